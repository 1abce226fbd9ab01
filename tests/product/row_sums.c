/* Sliced inner products against Arb's exact ones, on every kernel and thread count. */
#include <math.h>

#include "product/row_sums.h"
#include "core/balls.h"
#include "product/samples.h"
#include "support/harness.h"

static bool read_columns(const void *state, double *values, slong stride, slong first, slong rows)
{
    const vdmd_matrix *a = state;
    vdmd_block block = {
        first, 0, rows, a->columns, values, a->is_complex ? values + a->columns : NULL, stride, 1};
    return vdmd_matrix_read(a, &block);
}

/* Both forms of the products. */
static void sum_rows(acb_mat_t balls, acb_mat_t rounded, const vdmd_matrix *a, slong bits,
                     int kernel, slong threads)
{
    vdmd_vectors vectors = {a->columns, a->rows, a->is_complex, read_columns, .state = a};
    vdmd_row_sums sums;
    test_ctx->threads = threads;
    REQUIRE_OK(vdmd_row_sums_compute(&sums, &vectors, bits, vdmd_kernel_at(kernel), test_ctx));
    vdmd_row_sums_get_balls(balls, &sums);
    vdmd_fixed fixed = vdmd_row_sums_get_fixed(&sums, bits, threads);
    vdmd_fixed_get_balls(rounded, &fixed, threads);
    vdmd_fixed_clear(&fixed);
    vdmd_row_sums_clear(&sums);
}

static bool is_good_to(const acb_mat_t a, slong bits)
{
    return acb_mat_is_exact(a) ||
           vdmd_balls_radius_exponent(a) < vdmd_balls_exponent(a) - bits + 20;
}

/* Frees the matrix. */
static void check_sums(vdmd_matrix *a, slong bits, bool must_be_exact)
{
    acb_mat_t plain, first, rounded, other, other_rounded;
    VDMD_BALLS(vdmd_balls_init, plain, first, rounded, other, other_rounded);
    REQUIRE_OK(vdmd_matrix_get_balls(plain, a, 0, 0, a->rows, a->columns, EXACT_PREC, test_ctx));
    vdmd_balls_adjoint_mul(plain, plain, plain, EXACT_PREC);
    sum_rows(first, rounded, a, bits, 0, 1);
    CU_ASSERT(acb_mat_is_exact(plain));
    CU_ASSERT(acb_mat_contains(first, plain) && acb_mat_contains(rounded, plain));
    CU_ASSERT(must_be_exact ? acb_mat_is_exact(first) : is_good_to(first, bits));
    CU_ASSERT(is_good_to(rounded, bits));
    for (int k = 0; vdmd_kernel_at(k); k++) {
        sum_rows(other, other_rounded, a, bits, k, 2 + k);
        CU_ASSERT(acb_mat_equal(first, other) && acb_mat_equal(rounded, other_rounded));
    }
    VDMD_BALLS(acb_mat_clear, plain, first, rounded, other, other_rounded);
    vdmd_matrix_free(a);
}

TEST(sliced_sums_contain_the_exact_ones_in_every_layout)
{
    vdmd_random random = {11};
    for (int trial = 0; trial < 120; trial++) {
        style chosen = (style)(trial % STYLES);
        slong rows = vdmd_random_between(&random, 1, 30);
        slong columns = vdmd_random_between(&random, 1, 30);
        slong bits = trial % 7 == 0 ? VDMD_MOST_SLICED_BITS : 2 + trial * 2;
        check_sums(random_binary(rows, columns, trial / STYLES % 4, chosen, &random), bits,
                   chosen == INTEGERS ||
                       (bits > 30 && (chosen == WORST_CARRIES || chosen == SUBNORMAL)));
    }
}

TEST(long_vectors_cross_blocks_and_carries)
{
    vdmd_random random = {12};
    for (style chosen = MEASURED; chosen < STYLES; chosen++)
        check_sums(
            random_binary(chosen == WORST_CARRIES ? 140000 : 9000, 2, chosen % 2, chosen, &random),
            150, chosen == INTEGERS || chosen == WORST_CARRIES || chosen == MEASURED);
}

TEST(many_vectors_are_shared_out_by_columns)
{
    vdmd_random random = {13};
    check_sums(random_binary(3, 305, VDMD_COMPLEX, MEASURED, &random), 60, false);
}

TEST(a_few_deep_entries_are_multiplied_one_by_one)
{
    enum { ROWS = 30, COLUMNS = 203 };
    vdmd_random random = {15};
    double *values = vdmd_allocate(ROWS * COLUMNS, sizeof *values);
    for (slong k = 0; k < ROWS * COLUMNS; k++) {
        bool is_deep = k % 211 == 0 || k % 1055 == 3;
        values[k] = is_deep ? ldexp(random_double(MEASURED, &random), -30)
                            : random_double(INTEGERS, &random);
    }
    check_sums(vdmd_matrix_adopt_doubles(values, ROWS, COLUMNS, VDMD_ROW_MAJOR), 300, true);
}

/* Rows far below the largest skip their leading slices. */
TEST(rows_of_very_different_sizes)
{
    enum { ROWS = 3000, COLUMNS = 3 };
    vdmd_random random = {14};
    double *values = vdmd_allocate(ROWS * COLUMNS, sizeof *values);
    for (slong k = 0; k < ROWS * COLUMNS; k++)
        values[k] = ldexp(random_double(WORST_CARRIES, &random), -(int)(k / 40));
    check_sums(vdmd_matrix_adopt_doubles(values, ROWS, COLUMNS, VDMD_ROW_MAJOR), 300, true);
}

static void cut_as_if_reassociated(int32_t *digits, slong slice_step, const double *row,
                                   slong width, int depth)
{
    for (int s = 0; s < depth; s++)
        for (slong j = 0; j < width; j++)
            digits[s * slice_step + j] = s == 0 ? (int32_t)row[j] : 0;
}

TEST(a_miscompiled_kernel_is_refused)
{
    vdmd_kernel broken = *vdmd_kernel_at(0);
    broken.cut = cut_as_if_reassociated;
    vdmd_row_sums sums;
    CHECK_FAILS(vdmd_row_sums_compute(&sums, &(vdmd_vectors){.count = 1, .length = 1}, 60, &broken,
                                      test_ctx),
                VDMD_INVALID, "fast-math");
}
