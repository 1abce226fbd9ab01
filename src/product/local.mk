libinternal_la_SOURCES += \
	src/product/ball_product.c src/product/ball_product.h \
	src/product/decimals.c src/product/decimals.h \
	src/product/decimals_factor.c \
	src/product/fixed.c src/product/fixed.h \
	src/product/fixed_balls.c \
	src/product/fixed_diagonal.c \
	src/product/fixed_doubles.c \
	src/product/fixed_product.c \
	src/product/kernel.c src/product/kernel.h \
	src/product/kernel_avx2.c \
	src/product/kernel_avx512.c \
	src/product/kernel_check.c \
	src/product/kernel_portable.c \
	src/product/kernel_shared.h \
	src/product/row_sums.c src/product/row_sums.h \
	src/product/row_sums_convert.c \
	src/product/scaling.h \
	src/product/slicer.c src/product/slicer.h \
	src/product/square.c src/product/square.h \
	src/product/square_sparse.c

check_PROGRAMS += tests/test-product
tests_test_product_SOURCES = \
	tests/product/fixed.c \
	tests/product/row_sums.c \
	tests/product/samples.c tests/product/samples.h
tests_test_product_LDADD = $(TEST_LIBS)
