pkginclude_HEADERS += \
	include/veridmd/io.h

libinternal_la_SOURCES += \
	src/io/columns.c \
	src/io/delimiter.c \
	src/io/detect.c \
	src/io/element.c src/io/element.h \
	src/io/encoding.c \
	src/io/filler.c \
	src/io/grid.c src/io/grid.h \
	src/io/input.c src/io/input.h \
	src/io/inspect.c \
	src/io/json.c \
	src/io/layout.c src/io/layout.h \
	src/io/literal.c \
	src/io/load.c \
	src/io/marks.c src/io/marks.h \
	src/io/mat.c src/io/mat.h \
	src/io/mat_framing.c \
	src/io/mat_write.c \
	src/io/mtx.c \
	src/io/mtx_write.c \
	src/io/notation.c src/io/notation.h \
	src/io/npy.c src/io/npy.h \
	src/io/npy_header.c \
	src/io/npy_stream.c \
	src/io/npy_write.c \
	src/io/npz.c \
	src/io/number.c src/io/number.h \
	src/io/octave.c \
	src/io/output.c src/io/output.h \
	src/io/print.c \
	src/io/readers.h \
	src/io/save.c \
	src/io/table.c \
	src/io/tex.c \
	src/io/variables.c \
	src/io/writers.h

check_PROGRAMS += tests/test-io
tests_test_io_SOURCES = \
	tests/io/binary.c \
	tests/io/text.c
tests_test_io_LDADD = $(TEST_LIBS)
