libinternal_la_SOURCES += \
	src/io/text/fast/abridge.c \
	src/io/text/fast/bulk.c src/io/text/fast/bulk.h \
	src/io/text/fast/gaps.c src/io/text/fast/gaps.h \
	src/io/text/fast/large.c src/io/text/fast/large.h \
	src/io/text/fast/plain.c src/io/text/fast/plain.h \
	src/io/text/fast/text.c \
	src/io/text/filler.h \
	src/io/text/table_advice.c \
	src/io/text/table_empty.c \
	src/io/text/table_fill.c

tests_test_io_SOURCES += \
	tests/io/fast/decimals.c \
	tests/io/fast/products.c \
	tests/io/fast/tables.c

SCRIPT_TESTS += tests/cli/large_text.sh
