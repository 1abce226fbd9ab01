libinternal_la_SOURCES += \
	src/io/snapshots/digest.c src/io/snapshots/digest.h \
	src/io/snapshots/exact.c src/io/snapshots/exact.h \
	src/io/snapshots/files.c src/io/snapshots/files.h \
	src/io/snapshots/mask.c src/io/snapshots/mask.h \
	src/io/snapshots/masked.c \
	src/io/snapshots/numbered.c src/io/snapshots/numbered.h \
	src/io/snapshots/order.c \
	src/io/snapshots/select.c src/io/snapshots/select.h \
	src/io/snapshots/series.c src/io/snapshots/series.h \
	src/io/snapshots/snapshots.c \
	src/io/snapshots/stack.c src/io/snapshots/stack.h

EXTRA_DIST += tests/support/arrays.sh

SCRIPT_TESTS += \
	tests/cli/masks.sh \
	tests/cli/series.sh
