pkginclude_HEADERS += \
	include/veridmd/rk.h

libinternal_la_SOURCES += \
	src/rk/absolute.c \
	src/rk/algebraic.c src/rk/algebraic.h \
	src/rk/arithmetic.c \
	src/rk/catalogue.c \
	src/rk/layout.c \
	src/rk/margins.c src/rk/margins.h \
	src/rk/method.h \
	src/rk/order.c \
	src/rk/radicals.c \
	src/rk/region.c \
	src/rk/rounded_order.c \
	src/rk/rounding.c src/rk/rounding.h \
	src/rk/rules.c src/rk/rules.h \
	src/rk/shape.c \
	src/rk/signs.c src/rk/signs.h \
	src/rk/simulate.c \
	src/rk/stability.c \
	src/rk/step.c \
	src/rk/tableau.c src/rk/tableau.h \
	src/rk/trees.c src/rk/trees.h

check_PROGRAMS += tests/test-rk
tests_test_rk_SOURCES = \
	tests/rk/absolute.c \
	tests/rk/order.c \
	tests/rk/step.c
tests_test_rk_LDADD = $(TEST_LIBS)

SCRIPT_TESTS += \
	tests/cli/stability.sh
