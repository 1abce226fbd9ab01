pkginclude_HEADERS += \
	include/veridmd/io.h \
	include/veridmd/mask.h

libinternal_la_SOURCES += \
	src/io/columns.c \
	src/io/content.c \
	src/io/detect.c src/io/detect.h \
	src/io/file.c src/io/file.h \
	src/io/input.c src/io/input.h \
	src/io/inspect.c src/io/inspect.h \
	src/io/load.c src/io/load.h \
	src/io/loan.c src/io/loan.h \
	src/io/missing.c src/io/missing.h \
	src/io/output.c src/io/output.h \
	src/io/portion.c src/io/portion.h \
	src/io/readers.h \
	src/io/reserved.c src/io/reserved.h \
	src/io/restored.c src/io/restored.h \
	src/io/save.c \
	src/io/spacing.c src/io/spacing.h \
	src/io/variables.c \
	src/io/weight.c src/io/weight.h \
	src/io/writers.h

check_PROGRAMS += tests/test-io
tests_test_io_SOURCES = \
	tests/io/save.c \
	tests/io/snapshots.c \
	tests/io/variables.c
tests_test_io_LDADD = $(TEST_LIBS)

include src/io/snapshots/local.mk
include src/io/shared/local.mk
include src/io/text/local.mk
include src/io/binary/local.mk
