pkginclude_HEADERS += \
	include/veridmd/context.h \
	include/veridmd/matrix.h \
	include/veridmd/options.h \
	include/veridmd/team.h

libinternal_la_SOURCES += \
	src/core/balls.c src/core/balls.h \
	src/core/choice.c src/core/choice.h \
	src/core/compat.h \
	src/core/context.c src/core/context.h \
	src/core/decimal.c src/core/decimal.h \
	src/core/host.c src/core/host.h \
	src/core/integer_product.c src/core/integer_product.h \
	src/core/limits.c src/core/limits.h \
	src/core/limits_system.c src/core/limits_system.h \
	src/core/matrix.c src/core/matrix.h \
	src/core/matrix_binary.c \
	src/core/matrix_convert.c \
	src/core/matrix_decimals.c src/core/matrix_decimals.h \
	src/core/matrix_decimals_convert.c \
	src/core/matrix_entry.c \
	src/core/matrix_radii.c \
	src/core/matrix_type.c \
	src/core/memory.c src/core/memory.h \
	src/core/options.c src/core/options.h \
	src/core/parallel.c src/core/parallel.h \
	src/core/precision.c src/core/precision.h \
	src/core/qmat.c src/core/qmat.h \
	src/core/qmat_arithmetic.c \
	src/core/qmat_fractions.c \
	src/core/random.c src/core/random.h \
	src/core/rounding.c src/core/rounding.h \
	src/core/share.c src/core/share.h \
	src/core/share_balls.c src/core/share_balls.h \
	src/core/share_sums.c src/core/share_sums.h \
	src/core/spectrum.c src/core/spectrum.h \
	src/core/spectrum_order.c \
	src/core/spelling.c \
	src/core/team.c src/core/team.h \
	src/core/text.c src/core/text.h

# It holds the version, which comes from the command line and so from no file that it includes.
src/core/context.lo: $(srcdir)/configure.ac

check_PROGRAMS += tests/test-core
tests_test_core_SOURCES = \
	tests/core/choice.c \
	tests/core/decimal.c \
	tests/core/limits.c \
	tests/core/matrix.c \
	tests/core/precision.c \
	tests/core/products.c
tests_test_core_LDADD = $(TEST_LIBS)
