#include <float.h>
#include <math.h>

#include "core/rounding.h"
#include "support/harness.h"
#include "support/matrices.h"

TEST(doubles_survive_every_layout_and_a_transpose)
{
    const double values[] = {1, -0.1, DBL_TRUE_MIN, 4, DBL_MAX, 0, 7, 8, 9, 10, 11, 0x1p-1022};
    for (int layout = 0; layout < 4; layout++) {
        slong columns = layout & VDMD_COMPLEX ? 3 : 6;
        vdmd_matrix *matrix;
        vdmd_qmat exact;
        vdmd_qmat_init(exact);
        REQUIRE_OK(vdmd_matrix_from_doubles(&matrix, values, 2, columns, layout, test_ctx));
        vdmd_matrix_transpose(matrix);
        REQUIRE_OK(vdmd_matrix_get_qmat(exact, matrix, "it", test_ctx));
        vdmd_matrix *rational = vdmd_matrix_from_qmat(exact, 1);
        CU_ASSERT(vdmd_matrix_equal(matrix, rational));
        double back[12];
        REQUIRE_OK(vdmd_matrix_to_doubles(back, rational, layout ^ VDMD_COLUMN_MAJOR, test_ctx));
        for (int k = 0; k < 12; k++)
            CU_ASSERT(back[k] == values[k]);
        vdmd_matrix_free(matrix);
        vdmd_matrix_free(rational);
        vdmd_qmat_clear(exact);
    }
}

TEST(bad_arrays_are_refused)
{
    const double values[] = {1, 2, NAN, 4};
    vdmd_matrix *matrix;
    CHECK_FAILS(vdmd_matrix_from_doubles(&matrix, values, 2, 2, VDMD_ROW_MAJOR, test_ctx),
                VDMD_INVALID, "row 2, column 1");
    CHECK_FAILS(vdmd_matrix_from_doubles(&matrix, values, 2, 2, VDMD_COLUMN_MAJOR, test_ctx),
                VDMD_INVALID, "row 1, column 2");
    CHECK_FAILS(vdmd_matrix_from_doubles(&matrix, values, -1, 2, 0, test_ctx), VDMD_INVALID,
                "negative");
    CHECK_FAILS(vdmd_matrix_from_doubles(&matrix, values, 1L << 40, 1L << 40, 0, test_ctx),
                VDMD_LIMIT, "limit");
    CU_ASSERT_PTR_NULL(matrix);
}

TEST(subnormals_are_rounded_once)
{
    fmpq_t x, nudge;
    fmpq_init(x);
    fmpq_init(nudge);
    fmpq_set_si(x, 5, 1);
    fmpq_div_2exp(x, x, 1075); /* halfway between 2 and 3 times the least subnormal */
    CU_ASSERT(vdmd_fmpq_nearest_double(x) == 2 * DBL_TRUE_MIN);
    fmpq_set_si(nudge, 1, 3);
    fmpq_div_2exp(nudge, nudge, 1200);
    fmpq_add(x, x, nudge);
    CU_ASSERT(vdmd_fmpq_nearest_double(x) == 3 * DBL_TRUE_MIN);
    fmpq_neg(x, x);
    CU_ASSERT(vdmd_fmpq_nearest_double(x) == -3 * DBL_TRUE_MIN);
    fmpq_clear(x);
    fmpq_clear(nudge);
}

TEST(cancelling_by_rows_gives_lowest_terms)
{
    vdmd_random random = {2};
    vdmd_qmat a;
    vdmd_qmat_init(a);
    for (int trial = 0; trial < 200; trial++) {
        random_qmat(a, trial % 5, trial % 7, 40, trial % 2, &random);
        fmpz_set_si(a->den, vdmd_random_between(&random, 1, 5040));
        vdmd_matrix *matrix = vdmd_matrix_from_qmat(a, 2);
        CU_ASSERT(encloses(matrix, a)); /* compares numerator and denominator with FLINT's own */
        vdmd_matrix_free(matrix);
    }
    vdmd_qmat_clear(a);
}
