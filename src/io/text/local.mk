libinternal_la_SOURCES += \
	src/io/text/cells.c src/io/text/cells.h \
	src/io/text/delimiter.c \
	src/io/text/doubt.c \
	src/io/text/encoding.c \
	src/io/text/escapes.c src/io/text/escapes.h \
	src/io/text/filler.c \
	src/io/text/foam.h \
	src/io/text/foam_field.c \
	src/io/text/foam_probes.c \
	src/io/text/fortran.c src/io/text/fortran.h \
	src/io/text/fortran_form.c \
	src/io/text/grid_cell.c \
	src/io/text/fortran_fields.c \
	src/io/text/grid.c src/io/text/grid.h \
	src/io/text/grouping.c \
	src/io/text/header.c \
	src/io/text/json.c \
	src/io/text/labels.c \
	src/io/text/layout.c src/io/text/layout.h \
	src/io/text/literal.c \
	src/io/text/marks.c src/io/text/marks.h \
	src/io/text/mtx.c \
	src/io/text/mtx_write.c \
	src/io/text/names.c src/io/text/names.h \
	src/io/text/notation.c src/io/text/notation.h \
	src/io/text/number.c src/io/text/number.h \
	src/io/text/octave.c \
	src/io/text/print.c \
	src/io/text/printed.c src/io/text/printed.h \
	src/io/text/printed_form.c \
	src/io/text/suspects.c \
	src/io/text/table.c src/io/text/table.h \
	src/io/text/tex.c

tests_test_io_SOURCES += \
	tests/io/text/formats.c

SCRIPT_TESTS += tests/cli/layouts.sh tests/cli/tables.sh

include src/io/text/fast/local.mk
