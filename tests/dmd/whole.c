/* The untruncated DMD of large data, against exact arithmetic on all its entries. */
#include <veridmd/audit.h>

#include "core/balls.h"
#include "dmd/untruncated.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { LONG_SIDE = 2100, SHORT_SIDE = 5 };

typedef enum { NOISE, FROM_REST, REPEATED_STATE, CONSTANT_STATE, PERIODIC, STYLES } style;

static void impose(double *entry, slong i, slong j, slong row_step, slong column_step, style kind)
{
    if (kind == FROM_REST && j == 0)
        *entry = 0;
    if (kind == REPEATED_STATE && i == 1)
        *entry = entry[-row_step];
    if (kind == CONSTANT_STATE && i == 0)
        *entry = 1;
    if (kind == PERIODIC && j >= 4)
        *entry = entry[-4 * column_step];
}

static vdmd_matrix *snapshots(slong n, slong columns, bool is_complex, style kind,
                              vdmd_random *random)
{
    slong parts = is_complex ? 2 : 1;
    double *values = vdmd_allocate(n * columns * parts, sizeof *values);
    for (slong k = 0; k < n * columns * parts; k++) {
        values[k] = (double)vdmd_random_between(random, -1000000, 1000000) / 7;
        impose(values + k, k / parts / columns, k / parts % columns, columns * parts, parts, kind);
    }
    return vdmd_matrix_adopt_doubles(values, n, columns, is_complex ? VDMD_COMPLEX : 0);
}

static void check_same(const vdmd_matrix *a, const vdmd_matrix *b)
{
    REQUIRE(!a == !b);
    if (!a)
        return;
    REQUIRE(a->rows == b->rows && a->columns == b->columns);
    CU_ASSERT_EQUAL(vdmd_matrix_kind(a), vdmd_matrix_kind(b));
    acb_mat_t left, right;
    VDMD_BALLS(vdmd_balls_init, left, right);
    REQUIRE_OK(vdmd_matrix_get_balls(left, a, 0, 0, a->rows, a->columns, 1000, test_ctx));
    REQUIRE_OK(vdmd_matrix_get_balls(right, b, 0, 0, a->rows, a->columns, 1000, test_ctx));
    CU_ASSERT(acb_mat_overlaps(left, right));
    VDMD_BALLS(acb_mat_clear, left, right);
}

static void check_against_exact(const vdmd_model *data, unsigned parts)
{
    vdmd_dmd *ours = vdmd_dmd_new(parts), *exact = vdmd_dmd_new(parts);
    vdmd_problem problem = vdmd_problem_of(data, 0);
    REQUIRE_OK(vdmd_dmd_fill(ours, &problem, test_ctx));
    REQUIRE_OK(vdmd_dmd_untruncated(exact, &problem, test_ctx));
    CU_ASSERT(ours->rank == exact->rank && ours->is_closed == exact->is_closed &&
              ours->is_consistent == exact->is_consistent &&
              ours->has_eigenbasis == exact->has_eigenbasis);
    for (int k = 0; k < VDMD_PART_COUNT; k++)
        check_same(vdmd_dmd_part(ours, 1U << k), vdmd_dmd_part(exact, 1U << k));
    vdmd_dmd_free(ours);
    vdmd_dmd_free(exact);
}

TEST(large_data_gets_the_parts_of_the_exact_route)
{
    vdmd_random random = {31};
    for (int trial = 0; trial < 4 * STYLES; trial++) {
        bool is_tall = trial % 2;
        vdmd_matrix *matrix =
            snapshots(is_tall ? LONG_SIDE : SHORT_SIDE, is_tall ? SHORT_SIDE : LONG_SIDE,
                      trial % 4 >= 2, (style)(trial / 4), &random);
        vdmd_model data = vdmd_model_over(matrix, matrix->columns - 1);
        check_against_exact(&data, VDMD_CHARPOLY | VDMD_EIGENVALUES | (is_tall ? 0 : VDMD_MATRIX));
        check_against_exact(&data, VDMD_EIGENVECTOR_PARTS | VDMD_RESIDUAL);
        vdmd_matrix_free(matrix);
    }
}

static slong orbit_rank(style kind, slong steps)
{
    vdmd_random random = {32};
    vdmd_matrix *matrix = snapshots(LONG_SIDE, SHORT_SIDE, false, kind, &random);
    vdmd_model data = vdmd_model_over(matrix, SHORT_SIDE - 1);
    slong rank;
    REQUIRE_OK(vdmd_rank_for_enclosed_orbit(&rank, &data, steps, 30000, test_ctx));
    vdmd_matrix_free(matrix);
    return rank;
}

/* Each direction adds twice the 53 bits of a double to the fractions, or somewhat more. */
TEST(only_orbits_with_long_fractions_are_enclosed)
{
    CU_ASSERT_EQUAL(orbit_rank(NOISE, 200), 4);
    CU_ASSERT_EQUAL(orbit_rank(FROM_REST, 200), 3);
    CU_ASSERT_EQUAL(orbit_rank(NOISE, 10), 0);
    CU_ASSERT_EQUAL(orbit_rank(NOISE, 0), 0);
    CU_ASSERT_EQUAL(orbit_rank(PERIODIC, 10000), 0);
}

/* The last block alone holds the fifth direction. */
TEST(the_rank_in_double_counts_every_block)
{
    const slong length = 40000, width = 8;
    for (int trial = 0; trial < 4; trial++) {
        slong parts = 1 + trial / 2;
        vdmd_random random = {33};
        double *values = vdmd_allocate(length * width * parts, sizeof *values);
        for (slong k = 0; k < length * width * parts; k++)
            values[k] = k / parts % width < 4 ? (double)vdmd_random_between(&random, -99, 99)
                                              : values[k - 4 * parts] / 3;
        values[((length - 2) * width + 5) * parts] += 1;
        int layout = parts == 2 ? VDMD_COMPLEX : 0;
        vdmd_matrix *matrix = trial % 2 ? vdmd_matrix_adopt_doubles(values, length, width, layout)
                                        : vdmd_matrix_adopt_doubles(values, width, length,
                                                                    layout | VDMD_COLUMN_MAJOR);
        long rank;
        REQUIRE_OK(vdmd_double_rank(&rank, matrix, NULL, test_ctx));
        CU_ASSERT_EQUAL(rank, 5);
        vdmd_matrix_free(matrix);
    }
}
