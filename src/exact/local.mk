libinternal_la_SOURCES += \
	src/exact/charpoly.c \
	src/exact/eigenvectors.c \
	src/exact/factored.c src/exact/factored.h \
	src/exact/factored_variants.c \
	src/exact/factors.c \
	src/exact/linear.h \
	src/exact/modular.c src/exact/modular.h \
	src/exact/pinv.c \
	src/exact/qpoly.c src/exact/qpoly.h \
	src/exact/rank.c \
	src/exact/reduced.h \
	src/exact/reduced_gram.c \
	src/exact/reduced_images.c \
	src/exact/roots.c src/exact/roots.h \
	src/exact/solve.c \
	src/exact/span.c src/exact/span.h \
	src/exact/support.c src/exact/support.h

check_PROGRAMS += tests/test-exact
tests_test_exact_SOURCES = \
	tests/exact/factored.c \
	tests/exact/models.c tests/exact/models.h \
	tests/exact/pinv.c \
	tests/exact/reduced.c \
	tests/exact/span.c
tests_test_exact_LDADD = $(TEST_LIBS)
