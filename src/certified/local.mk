pkginclude_HEADERS += \
	include/veridmd/dmd.h

libinternal_la_SOURCES += \
	src/certified/dmd.c \
	src/certified/eigen.c src/certified/eigen.h \
	src/certified/gram.c src/certified/gram.h \
	src/certified/gram_sliced.c \
	src/certified/hermitian.c src/certified/hermitian.h \
	src/certified/hermitian_step.c \
	src/certified/kernel.c src/certified/kernel.h \
	src/certified/kernel_basis.c \
	src/certified/kernel_check.c \
	src/certified/modes.c \
	src/certified/orbit.c src/certified/orbit.h \
	src/certified/predict.c \
	src/certified/result.c src/certified/result.h \
	src/certified/slicer.c src/certified/slicer.h \
	src/certified/subspace.c src/certified/subspace.h \
	src/certified/ties.c \
	src/certified/truncated.c \
	src/certified/truncation.c src/certified/truncation.h \
	src/certified/untruncated.c \
	src/certified/weierstrass.c

check_PROGRAMS += tests/test-certified
tests_test_certified_SOURCES = \
	tests/certified/gram.c \
	tests/certified/parts.c \
	tests/certified/spectrum.c \
	tests/certified/subspace.c \
	tests/certified/threads.c \
	tests/certified/truncated.c
tests_test_certified_LDADD = $(TEST_LIBS)
