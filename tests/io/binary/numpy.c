/* Long doubles, and SciPy's sparse archives. */
#include "io/binary/loads.h"
#include "io/readers.h"

TEST(long_doubles_are_exact)
{
    const char *wide = "[0x1.0000000000000002p0 -3 0; 0x1p-16445 0x1p16383 0.5]";
    check_outcome(FIXTURE("wide.npy"), wide);
    check_outcome(FIXTURE("wide-big.npy"), wide);
    check_outcome(FIXTURE("wide-complex.npy"),
                  COMPLEX_BASE " / 1152921504606846976/1152921504606846977");
    check_outcome(FIXTURE("long-grid.npz:u"), BASE);
    check_outcome(FIXTURE("wide-nan.npy"), "row 2, column 1 is NaN");
    check_outcome(FIXTURE("wide-inf.npy"), "row 1, column 2 is infinite");
}

TEST(the_long_doubles_of_other_machines_are_told_apart)
{
    check_outcome(FIXTURE("wide-quad.npy"), "[0x1.0000000000000000000000000001p0; -3]");
    check_outcome(FIXTURE("wide-pairs.npy"), "look like neither");
}

static void check_minus_three(const char *type, const char *padding, size_t padding_bytes)
{
    vdmd_text file = {0};
    vdmd_text_append_bytes(&file, "\x93NUMPY\1\0\x40\0", 10);
    vdmd_text_printf(&file, "{'descr': '%s', %-46s", type, "'fortran_order': False, 'shape': ()}");
    vdmd_text_append_bytes(&file, "\0\0\0\0\0\0\0\xc0\0\xc0", 10);
    vdmd_text_append_bytes(&file, padding, padding_bytes);
    vdmd_matrix *matrix = NULL;
    REQUIRE_OK(vdmd_read_any(&matrix, (vdmd_span){file.data, file.length},
                             &(vdmd_reading){.name = "f", .ctx = test_ctx}));
    CU_ASSERT(is_matrix(matrix, "-3"));
    vdmd_matrix_free(matrix);
    vdmd_text_clear(&file);
}

TEST(the_padding_of_a_long_double_means_nothing)
{
    check_minus_three("<f12", "\xff\xff", 2);
    check_minus_three("<f16", "\xff\xff\xff\xff\xff\xff", 6);
    check_minus_three("<f16", "\0\0\0\0\xf0\x3f", 6); /* left over from a double */
}

TEST(each_sparse_layout_is_expanded)
{
    check_outcome(FIXTURE("sparse-csr.npz"), BASE);
    check_outcome(FIXTURE("sparse-csc.npz"), BASE);
    check_outcome(FIXTURE("sparse-coo.npz"), BASE);
    check_outcome(FIXTURE("sparse-dia.npz"), BASE);
    check_outcome(FIXTURE("sparse-bsr.npz"),
                  "[0 0 0 1 2 3; 0 0 0 -4 0 6; 2 4 6 0 0 0; -8 0 12 0 0 0]");
    check_outcome(FIXTURE("sparse-complex.npz"), COMPLEX_BASE);
    check_outcome(FIXTURE("sparse-padded.npz"), "[0 2 0; 5 0 3]");
    check_outcome(FIXTURE("sparse-zero.npz"), "[0 0; 0 0]");
    check_outcome(FIXTURE("sparse-repeated.npz"), "[0 0x1.000000000000000004p0; 5 0]");
    check_outcome(FIXTURE("sparse-csr.npz:shape"), "[2; 3]");
}

TEST(a_sparse_archive_must_fit_its_shape_and_the_limits)
{
    vdmd_matrix *matrix;
    check_outcome(FIXTURE("sparse-outside.npz"), "indices do not fit");
    CHECK_FAILS(vdmd_matrix_load(&matrix, FIXTURE("sparse-huge.npz"), NULL, test_ctx), VDMD_LIMIT,
                "1000000 x 1000000");
}
