/* The factored DMD and its shortcuts, against Z X^+ formed in the plain way. */
#include "exact/factored.h"
#include "exact/linear.h"
#include "support/harness.h"
#include "support/matrices.h"

static void random_data(vdmd_factored *a, int style, bool is_complex, vdmd_random *random)
{
    slong n = vdmd_random_between(random, 1, 7), m = vdmd_random_between(random, 1, 7);
    vdmd_qmat map, column;
    VDMD_QMATS(vdmd_qmat_init, map, column);
    random_qmat_of_rank(map, n, n, vdmd_random_between(random, n / 2, n), is_complex, random);
    random_qmat_of_rank(a->x, n, m, vdmd_random_between(random, 0, FLINT_MIN(n, m)), is_complex,
                        random);
    random_qmat(a->z, n, m, 3, style == 0 && !is_complex, random);
    if (style == 2)
        vdmd_qmat_mul(a->z, map, a->x);
    if (style == 3) {
        vdmd_qmat_column_range(column, a->z, 0, 1);
        vdmd_qmat_set(a->x, column);
        while (vdmd_qmat_columns(a->x) < m) {
            vdmd_qmat_mul(column, map, column);
            vdmd_qmat_beside(a->x, a->x, column);
        }
        vdmd_qmat_mul(a->z, map, a->x);
    }
    VDMD_QMATS(vdmd_qmat_clear, map, column);
}

static void sum_of_squares(fmpq_t sum, const vdmd_qmat a)
{
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    fmpq_zero(sum);
    for (slong k = 0; k < vdmd_qmat_rows(a) * vdmd_qmat_columns(a); k++) {
        vdmd_qmat_get_entry(re, im, a, k % vdmd_qmat_rows(a), k / vdmd_qmat_rows(a));
        fmpq_addmul(sum, re, re);
        fmpq_addmul(sum, im, im);
    }
    VDMD_EACH(fmpq, fmpq_clear, re, im);
}

/* A has n - r more zero eigenvalues than its compression. Arb's polynomial is an independent one.
 */
static void check_charpoly(const vdmd_factored *a, const vdmd_qmat plain)
{
    const slong prec = 4000;
    vdmd_qpoly exact;
    acb_poly_t ours, arbs;
    acb_mat_t balls;
    vdmd_qpoly_init(exact);
    VDMD_EACH(acb_poly_struct, acb_poly_init, ours, arbs);
    acb_mat_init(balls, 0, 0);
    REQUIRE_OK(vdmd_factored_charpoly(exact, a, test_ctx));
    acb_poly_set2_fmpq_poly(ours, exact->re, exact->im, prec);
    acb_poly_shift_left(ours, ours, vdmd_qmat_rows(plain) - a->rank);
    vdmd_qmat_get_balls(balls, plain, prec);
    acb_mat_charpoly(arbs, balls, prec);
    CU_ASSERT(acb_poly_overlaps(ours, arbs));
    vdmd_qpoly_clear(exact);
    VDMD_EACH(acb_poly_struct, acb_poly_clear, ours, arbs);
    acb_mat_clear(balls);
}

static void check_against_plain(vdmd_factored *a)
{
    vdmd_qmat p, plain, rest;
    fmpq_t residual, total, expected;
    VDMD_QMATS(vdmd_qmat_init, p, plain, rest);
    VDMD_EACH(fmpq, fmpq_init, residual, total, expected);
    slong rank;
    REQUIRE_OK(vdmd_qmat_pinv(p, &rank, a->x, test_ctx));
    vdmd_qmat_mul(plain, a->z, p);
    REQUIRE_OK(vdmd_factored_compute(a, test_ctx));
    REQUIRE_OK(vdmd_factored_expand(a, test_ctx));
    CU_ASSERT(a->rank == rank && vdmd_qmat_equal(a->matrix, plain));
    check_charpoly(a, plain);

    vdmd_qmat_mul(rest, plain, a->x);
    vdmd_qmat_sub(rest, a->z, rest);
    sum_of_squares(expected, rest);
    REQUIRE_OK(vdmd_factored_residual(residual, total, a, test_ctx));
    CU_ASSERT(fmpq_equal(residual, expected) && a->is_consistent == fmpq_is_zero(expected));

    vdmd_qmat_mul(rest, a->x, p);
    vdmd_qmat_mul(rest, rest, a->z);
    CU_ASSERT_EQUAL(a->is_closed, vdmd_qmat_equal(rest, a->z));
    VDMD_QMATS(vdmd_qmat_clear, p, plain, rest);
    VDMD_EACH(fmpq, fmpq_clear, residual, total, expected);
}

TEST(factored_dmd_equals_the_plain_formula)
{
    vdmd_random random = {5};
    int companions = 0;
    for (int trial = 0; trial < 400; trial++) {
        vdmd_factored a;
        vdmd_factored_init(&a);
        random_data(&a, trial % 4, trial % 8 >= 4, &random);
        check_against_plain(&a);
        companions += a.is_companion;
        vdmd_factored_clear(&a);
    }
    CU_ASSERT(companions > 20);
}
