/* Linear systems whose solution is known exactly. */
#include "certified/solve.h"
#include "certified/solve_scaling.h"
#include "core/balls.h"
#include "core/random.h"
#include "support/harness.h"

enum { EXACT = 20000, LONGEST = 40 };

/* Points of 80 bits, below 1. */
static void fill(acb_mat_t a, slong rows, slong columns, bool is_complex, vdmd_random *random)
{
    vdmd_balls_resize(a, rows, columns);
    for (slong k = 0; k < rows * columns; k++)
        for (int piece = 0; piece < (is_complex ? 8 : 4); piece++) {
            arb_ptr x = vdmd_component_of(acb_mat_entry(a, k / columns, k % columns), piece / 4);
            arb_add_si(x, x, vdmd_random_between(random, -999999, 999999), EXACT);
            arb_mul_2exp_si(x, x, -20);
        }
}

/* Moves each midpoint off, so that the point lies at the very edge of its ball. */
static void blur(acb_mat_t a, slong bits, vdmd_random *random)
{
    arb_t offset;
    arb_init(offset);
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++) {
            arb_ptr x = acb_realref(acb_mat_entry(a, i, j));
            arb_set_si(offset, vdmd_random_between(random, -1, 2));
            arb_mul_2exp_si(offset, offset, -bits);
            arb_add(x, x, offset, EXACT);
            arb_add_error(x, offset);
        }
    arb_clear(offset);
}

/* Row 1 comes within 2^-bits of row 0. */
static void nearly_tie(acb_mat_t a, slong bits)
{
    for (slong j = 0; j < acb_mat_ncols(a); j++) {
        acb_ptr x = acb_mat_entry(a, 1, j);
        acb_mul_2exp_si(x, x, -bits);
        acb_add(x, x, acb_mat_entry(a, 0, j), EXACT);
    }
}

static void grade(acb_mat_t a, acb_mat_t x, acb_mat_t b, slong step)
{
    slong rows[LONGEST], columns[LONGEST], inverse[LONGEST];
    for (slong k = 0; k < LONGEST; k++) {
        rows[k] = -1070 - step * k;
        columns[k] = -step * k;
        inverse[k] = step * k;
    }
    vdmd_scale_lines(a, rows, columns);
    vdmd_scale_lines(b, rows, NULL);
    vdmd_scale_lines(x, inverse, NULL);
}

TEST(a_solution_from_double_holds_the_truth_at_any_precision)
{
    vdmd_random random = {12};
    acb_mat_t a, b, truth, x;
    VDMD_BALLS(vdmd_balls_init, a, b, truth, x);
    int solved = 0;
    for (int trial = 0; trial < 600; trial++) {
        slong n = vdmd_random_between(&random, 2, 16), prec = vdmd_random_between(&random, 2, 150);
        fill(a, n, n, trial % 2, &random);
        fill(truth, n, vdmd_random_between(&random, 1, 3 * n), trial % 4 > 1, &random);
        if (trial % 3 == 0)
            nearly_tie(a, vdmd_random_between(&random, 0, 50));
        vdmd_balls_mul(b, a, truth, EXACT);
        if (trial % 5 < 2)
            blur(trial % 5 ? a : b, vdmd_random_between(&random, 8, 100), &random);
        if (trial % 7 < 3)
            grade(a, truth, b, trial % 7 * 90);
        if (vdmd_solve_from_double(x, a, b, prec, 1)) {
            CU_ASSERT(acb_mat_contains(x, truth));
            solved++;
        }
    }
    CU_ASSERT(solved > 400);
    VDMD_BALLS(acb_mat_clear, a, b, truth, x);
}

TEST(a_solution_from_double_is_sharp_and_the_same_on_two_threads)
{
    vdmd_random random = {13};
    acb_mat_t a, b, x;
    VDMD_BALLS(vdmd_balls_init, a, b, x);
    for (int trial = 0; trial < 6; trial++) {
        fill(a, 70, 70, trial % 2, &random);
        fill(b, 70, 1 + trial / 2 * 75, false, &random);
        REQUIRE(vdmd_solve_from_double(x, a, b, 400, 1));
        CU_ASSERT(vdmd_balls_radius_exponent(x) < -385);
        CU_ASSERT_EQUAL(acb_mat_is_real(x), acb_mat_is_real(a));
        CU_ASSERT(vdmd_solve(b, a, b, 400, 2) && acb_mat_equal(b, x));
    }
    VDMD_BALLS(acb_mat_clear, a, b, x);
}

TEST(a_system_beyond_double_is_solved_and_a_singular_one_is_refused)
{
    vdmd_random random = {14};
    acb_mat_t a, b, truth, x;
    VDMD_BALLS(vdmd_balls_init, a, b, truth, x);
    fill(a, 20, 20, true, &random);
    fill(truth, 20, 2, true, &random);
    nearly_tie(a, 100);
    vdmd_balls_mul(b, a, truth, EXACT);
    CU_ASSERT(vdmd_solve(x, a, b, 300, 1) && acb_mat_contains(x, truth));
    for (slong j = 0; j < 20; j++)
        acb_set(acb_mat_entry(a, 1, j), acb_mat_entry(a, 0, j));
    CU_ASSERT(!vdmd_solve(x, a, b, 300, 1));
    blur(a, 20, &random);
    CU_ASSERT(!vdmd_solve(x, a, b, 300, 1));
    acb_mat_zero(a);
    CU_ASSERT(!vdmd_solve(x, a, b, 300, 1));
    VDMD_BALLS(acb_mat_clear, a, b, truth, x);
}
