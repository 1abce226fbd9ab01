libinternal_la_SOURCES += \
	src/io/snapshots/exact.c src/io/snapshots/exact.h \
	src/io/snapshots/files.c src/io/snapshots/files.h \
	src/io/snapshots/mask.c src/io/snapshots/mask.h \
	src/io/snapshots/masked.c \
	src/io/snapshots/numbered.c src/io/snapshots/numbered.h \
	src/io/snapshots/order.c \
	src/io/snapshots/select.c src/io/snapshots/select.h
