libinternal_la_SOURCES += \
	src/io/shared/gather.c src/io/shared/gather.h \
	src/io/shared/load.c \
	src/io/shared/write.c src/io/shared/write.h
