libinternal_la_SOURCES += \
	src/certified/cholesky.c \
	src/certified/dominant.c src/certified/dominant.h \
	src/certified/eigen.c src/certified/eigen.h \
	src/certified/eigen_boxes.c src/certified/eigen_boxes.h \
	src/certified/eigen_double.c \
	src/certified/eigen_jordan.c \
	src/certified/eigen_qr.c \
	src/certified/factors.c \
	src/certified/gram.c src/certified/gram.h \
	src/certified/hermitian.c src/certified/hermitian.h \
	src/certified/hermitian_step.c \
	src/certified/image.c src/certified/image.h \
	src/certified/image_adjoint.c \
	src/certified/image_blocks.c src/certified/image_blocks.h \
	src/certified/image_leads.c \
	src/certified/image_matrix.c \
	src/certified/image_quality.c src/certified/image_quality.h \
	src/certified/isolated.c src/certified/isolated.h \
	src/certified/isolated_step.c src/certified/isolated_step.h \
	src/certified/kernel_basis.c \
	src/certified/ladder.c src/certified/ladder.h \
	src/certified/map.c src/certified/map.h \
	src/certified/map_amplitudes.c \
	src/certified/map_inner.c \
	src/certified/map_inputs.c \
	src/certified/map_residual.c \
	src/certified/map_tls.c \
	src/certified/operand.c src/certified/operand.h \
	src/certified/rounded.c src/certified/rounded.h \
	src/certified/route_eigenbasis.c \
	src/certified/route_ladder.c \
	src/certified/routes.h \
	src/certified/solve.c src/certified/solve.h \
	src/certified/solve_scaling.c src/certified/solve_scaling.h \
	src/certified/subspace.c src/certified/subspace.h \
	src/certified/subspace_hermitian.c \
	src/certified/subspace_ladder.c \
	src/certified/ties.c src/certified/ties.h \
	src/certified/truncation.c src/certified/truncation.h \
	src/certified/weierstrass.c

check_PROGRAMS += tests/test-certified
tests_test_certified_SOURCES = \
	tests/certified/eigen.c \
	tests/certified/gram.c \
	tests/certified/ladder.c \
	tests/certified/solve.c \
	tests/certified/spectrum.c \
	tests/certified/subspace.c
tests_test_certified_LDADD = $(TEST_LIBS)
