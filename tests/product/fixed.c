/* Sliced products against Arb's plain one, at precisions so low that a weak bound shows. */
#include <math.h>

#include "core/balls.h"
#include "product/ball_product.h"
#include "product/samples.h"
#include "support/harness.h"

static void random_points(acb_mat_t a, slong rows, slong columns, style chosen, vdmd_random *random)
{
    int layout = vdmd_random_between(random, 0, 1) ? VDMD_COMPLEX : 0;
    vdmd_matrix *doubles = random_binary(rows, columns, layout, chosen, random);
    REQUIRE_OK(vdmd_matrix_get_balls(a, doubles, 0, 0, rows, columns, EXACT_PREC, test_ctx));
    vdmd_matrix_free(doubles);
}

/* Every digit is `digit`, or random if that is 0. */
static vdmd_fixed random_fixed(slong rows, slong columns, int32_t digit, vdmd_random *random)
{
    int parts = (int)vdmd_random_between(random, 1, 2);
    int slices = (int)vdmd_random_between(random, 1, 6);
    vdmd_fixed a =
        vdmd_fixed_new(rows, columns, parts, slices, vdmd_random_between(random, -60, 60));
    for (slong k = 0; k < slices * a.slice_step; k++)
        a.digits[k] = digit ? digit : (int32_t)vdmd_random_between(random, -(1 << 21), 1 << 21);
    if (vdmd_random_between(random, 0, 2) == 0)
        mag_set_ui_2exp_si(&a.radius, 1, a.exponent - vdmd_random_between(random, -30, 100));
    return a;
}

/* The corner of each ball that lies furthest up. */
static void get_corner(acb_mat_t corner, const vdmd_fixed *a)
{
    vdmd_fixed_get_balls(corner, a, 1);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            for (int part = 0; part < 2; part++) {
                arb_ptr x = vdmd_component_of(acb_mat_entry(corner, i, j), part);
                arb_get_ubound_arf(arb_midref(x), x, EXACT_PREC);
                mag_zero(arb_radref(x));
            }
}

static void check_product(const vdmd_fixed *d, const vdmd_fixed *a, const vdmd_fixed *b,
                          slong tolerance)
{
    acb_mat_t truth, factor, first, other;
    VDMD_BALLS(vdmd_balls_init, truth, factor, first, other);
    get_corner(truth, a);
    get_corner(factor, b);
    vdmd_balls_mul(truth, truth, factor, EXACT_PREC);
    if (d) {
        get_corner(factor, d);
        acb_mat_sub(truth, factor, truth, EXACT_PREC);
    }
    for (int k = 0; vdmd_kernel_at(k); k++) {
        vdmd_fixed c = vdmd_fixed_product(d, d ? -1 : 1, a, b, tolerance,
                                          (vdmd_engine){vdmd_kernel_at(k), 1 + k});
        vdmd_fixed_get_balls(k == 0 ? first : other, &c, 1);
        CU_ASSERT(k == 0 ? acb_mat_contains(first, truth) : acb_mat_equal(first, other));
        if (mag_is_zero(&a->radius) && mag_is_zero(&b->radius) && (!d || mag_is_zero(&d->radius)))
            CU_ASSERT(mag_cmp_2exp_si(&c.radius, tolerance + 1) < 0);
        vdmd_fixed_clear(&c);
    }
    VDMD_BALLS(acb_mat_clear, truth, factor, first, other);
}

static void check_random_product(slong rows, slong inner, slong columns, int trial,
                                 vdmd_random *random)
{
    int32_t digit = trial % 3 == 0 ? 1 << 21 : 0;
    vdmd_fixed whole = random_fixed(inner + 1, rows + 1, digit, random);
    vdmd_fixed block = vdmd_fixed_block(&whole, 1, 1, inner, rows);
    vdmd_fixed a =
        trial % 2 ? vdmd_fixed_adjoint(&block) : random_fixed(rows, inner, digit, random);
    vdmd_fixed b = random_fixed(inner, columns, digit, random);
    vdmd_fixed d = random_fixed(rows, columns, -digit, random);
    slong tolerance = a.exponent + b.exponent + vdmd_random_between(random, -250, 100);
    check_product(trial % 5 < 2 ? &d : NULL, &a, &b, tolerance);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &whole, &a, &b, &d);
}

TEST(fixed_products_contain_the_exact_ones)
{
    vdmd_random random = {21};
    for (int trial = 0; trial < 300; trial++) {
        slong rows = vdmd_random_between(&random, 1, 11);
        slong inner = vdmd_random_between(&random, 1, 11);
        check_random_product(rows, inner, vdmd_random_between(&random, 1, 27), trial, &random);
    }
}

TEST(large_products_cross_blocks_runs_and_carries)
{
    vdmd_random random = {22};
    for (int trial = 0; trial < 2; trial++) {
        check_random_product(100, 3, 101, trial, &random);
        check_random_product(2, 700, 9, trial, &random);
    }
    vdmd_fixed row = vdmd_fixed_new(1, 600000, 1, 4, 0), column = vdmd_fixed_transpose(&row);
    for (slong k = 0; k < row.slices * row.slice_step; k++)
        row.digits[k] = 1 << 21;
    vdmd_fixed first = vdmd_fixed_block(&row, 0, 0, 1, 1);
    vdmd_fixed square = vdmd_fixed_product(NULL, 1, &row, &column, -1000, vdmd_engine_with(1));
    acb_t found, truth;
    VDMD_EACH(acb_struct, acb_init, found, truth);
    vdmd_fixed_get_entry(found, &square, 0, 0);
    vdmd_fixed_get_entry(truth, &first, 0, 0);
    acb_mul(truth, truth, truth, EXACT_PREC);
    acb_mul_si(truth, truth, row.columns, EXACT_PREC);
    CU_ASSERT(acb_equal(found, truth));
    VDMD_EACH(acb_struct, acb_clear, found, truth);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &row, &square);
}

/* Moves each midpoint away, and widens the ball just enough to keep the point. */
static void blur(acb_mat_t blurred, const acb_mat_t a, slong bits)
{
    vdmd_balls_set(blurred, a);
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++)
            acb_set_round(acb_mat_entry(blurred, i, j), acb_mat_entry(a, i, j), bits);
}

TEST(sliced_products_of_balls_contain_the_plain_ones)
{
    vdmd_random random = {23};
    acb_mat_t a, b, truth, c;
    VDMD_BALLS(vdmd_balls_init, a, b, truth, c);
    for (int trial = 0; trial < 240; trial++) {
        slong inner = vdmd_random_between(&random, 1, 9), prec = 2 + trial % 97;
        random_points(a, 1 + trial % 9, inner, (style)(trial % STYLES), &random);
        random_points(b, inner, 1 + trial % 7, (style)(trial / STYLES % STYLES), &random);
        vdmd_balls_mul(truth, a, b, EXACT_PREC);
        blur(a, a, trial % 5 == 0 ? 9 : 53);
        blur(b, b, trial % 4 == 0 ? 5 : 53);
        vdmd_product_by_slices(c, a, b, prec, vdmd_engine_with(1));
        CU_ASSERT(acb_mat_contains(c, truth));
        slong scale = vdmd_balls_exponent(a) + vdmd_balls_exponent(b);
        if (acb_mat_is_exact(a) && acb_mat_is_exact(b) && !acb_mat_is_exact(c))
            CU_ASSERT(vdmd_balls_radius_exponent(c) <= scale - prec + 8);
        vdmd_fixed left =
            vdmd_fixed_from_balls(a, FLINT_MAX(vdmd_balls_exponent(a), -1200) - prec, 1);
        vdmd_fixed_times_balls(c, &left, b, prec, 1);
        CU_ASSERT(acb_mat_contains(c, truth));
        vdmd_fixed_clear(&left);
    }
    random_points(a, 30, 30, MEASURED, &random);
    vdmd_balls_adjoint_mul(truth, a, a, EXACT_PREC);
    vdmd_adjoint_product(c, a, a, 40, 2);
    CU_ASSERT(acb_mat_contains(c, truth));
    VDMD_BALLS(acb_mat_clear, a, b, truth, c);
}

static void check_doubles(const vdmd_matrix *matrix, bool by_rows, slong bits)
{
    double values[2 * 9 * 9];
    int exponents[9];
    vdmd_block block = vdmd_block_of_array(values, matrix->rows, matrix->columns,
                                           matrix->is_complex ? VDMD_COMPLEX : 0);
    REQUIRE(vdmd_matrix_read(matrix, &block));
    vdmd_fixed a =
        vdmd_fixed_from_doubles(by_rows ? exponents : NULL, &block, bits, vdmd_kernel_at(0));
    arb_t ball, truth;
    VDMD_EACH(arb_struct, arb_init, ball, truth);
    for (slong i = 0; i < a.rows; i++)
        for (slong k = 0; k < a.columns * a.parts; k++) {
            slong shift = by_rows ? exponents[i] : 0, j = k / a.parts;
            vdmd_fixed_get_midpoint(arb_midref(ball), &a, i, j, k % a.parts);
            mag_set(arb_radref(ball), &a.radius);
            arb_mul_2exp_si(ball, ball, shift);
            arb_set_d(truth, values[i * a.columns * a.parts + k]);
            CU_ASSERT(arb_contains(ball, truth));
            CU_ASSERT(vdmd_fixed_nearest_double(&a, i, j, k % a.parts, shift) ==
                      arf_get_d(arb_midref(ball), ARF_RND_NEAR));
        }
    VDMD_EACH(arb_struct, arb_clear, ball, truth);
    vdmd_fixed_clear(&a);
}

TEST(doubles_are_enclosed_and_come_back)
{
    vdmd_random random = {24};
    for (int trial = 0; trial < 120; trial++) {
        vdmd_matrix *matrix = random_binary(1 + trial % 9, 1 + trial % 7, trial / STYLES % 4,
                                            (style)(trial % STYLES), &random);
        check_doubles(matrix, trial % 5 < 2, (slong)trial * 10);
        vdmd_matrix_free(matrix);
    }
}

TEST(long_midpoints_round_to_the_nearest_double_and_bound_their_norm)
{
    vdmd_random random = {25};
    acb_mat_t corner;
    arb_t norm, bound;
    vdmd_balls_init(corner);
    VDMD_EACH(arb_struct, arb_init, norm, bound);
    for (int trial = 0; trial < 100; trial++) {
        vdmd_fixed a = random_fixed(20, 9, trial % 10 == 0 ? 1 << 21 : 0, &random);
        for (slong i = 0; i < a.rows; i++) {
            *vdmd_fixed_digits(&a, i, 0, VDMD_RE) = (int32_t)(i % 3) - 1;
            vdmd_fixed_get_midpoint(arb_midref(norm), &a, i, 0, VDMD_RE);
            CU_ASSERT(vdmd_fixed_nearest_double(&a, i, 0, VDMD_RE, 0) ==
                      arf_get_d(arb_midref(norm), ARF_RND_NEAR));
        }
        get_corner(corner, &a);
        acb_mat_frobenius_norm(norm, corner, 200);
        vdmd_fixed_bound_norm(arb_radref(bound), &a);
        CU_ASSERT(arb_contains(bound, norm));
        vdmd_fixed_clear(&a);
    }
    acb_mat_clear(corner);
    VDMD_EACH(arb_struct, arb_clear, norm, bound);
}
