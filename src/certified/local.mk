libinternal_la_SOURCES += \
	src/certified/eigen.c src/certified/eigen.h \
	src/certified/eigen_boxes.c src/certified/eigen_boxes.h \
	src/certified/eigen_double.c \
	src/certified/eigen_jordan.c \
	src/certified/eigen_qr.c \
	src/certified/gram.c src/certified/gram.h \
	src/certified/hermitian.c src/certified/hermitian.h \
	src/certified/hermitian_step.c \
	src/certified/kernel_basis.c \
	src/certified/operand.c src/certified/operand.h \
	src/certified/solve.c src/certified/solve.h \
	src/certified/solve_scaling.c src/certified/solve_scaling.h \
	src/certified/subspace.c src/certified/subspace.h \
	src/certified/ties.c \
	src/certified/truncation.c src/certified/truncation.h \
	src/certified/weierstrass.c

check_PROGRAMS += tests/test-certified
tests_test_certified_SOURCES = \
	tests/certified/eigen.c \
	tests/certified/gram.c \
	tests/certified/solve.c \
	tests/certified/spectrum.c \
	tests/certified/subspace.c
tests_test_certified_LDADD = $(TEST_LIBS)
