libinternal_la_SOURCES += \
	src/product/kernel.c src/product/kernel.h \
	src/product/kernel_check.c \
	src/product/slicer.c src/product/slicer.h
