/* R(hF) against the paper's Kronecker formula, in balls so that irrational tableaux take part. */
#include "core/balls.h"
#include "rk/method.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { PREC = 300 };

/* I + (b' (x) I) (I - A (x) Z)^-1 (e (x) Z) */
static void kronecker_step(acb_mat_t step, const vdmd_method *method, const acb_mat_t z)
{
    slong s = method->stages, n = acb_mat_nrows(z);
    acb_mat_t stages, slopes;
    acb_t entry;
    acb_mat_init(stages, s * n, s * n);
    acb_mat_init(slopes, s * n, n);
    acb_init(entry);
    acb_mat_one(stages);
    for (slong i = 0; i < s * n; i++)
        for (slong j = 0; j < s * n; j++) {
            qqbar_get_acb(entry, method->a + i / n * s + j / n, PREC);
            acb_submul(acb_mat_entry(stages, i, j), entry, acb_mat_entry(z, i % n, j % n), PREC);
            acb_set(acb_mat_entry(slopes, i, j % n), acb_mat_entry(z, i % n, j % n));
        }
    REQUIRE(vdmd_balls_solve(slopes, stages, slopes, PREC));
    vdmd_balls_resize(step, n, n);
    acb_mat_one(step);
    for (slong i = 0; i < s * n; i++)
        for (slong j = 0; j < n; j++) {
            qqbar_get_acb(entry, method->b + i / n, PREC);
            acb_addmul(acb_mat_entry(step, i % n, j), entry, acb_mat_entry(slopes, i, j), PREC);
        }
    VDMD_BALLS(acb_mat_clear, stages, slopes);
    acb_clear(entry);
}

static void get_all(acb_mat_t balls, const vdmd_matrix *matrix)
{
    REQUIRE_OK(
        vdmd_matrix_get_balls(balls, matrix, 0, 0, matrix->rows, matrix->columns, PREC, test_ctx));
}

static void check_step(const vdmd_method *method, const vdmd_matrix *f, const vdmd_matrix *h)
{
    vdmd_matrix *step, *polynomial;
    acb_mat_t system, truth, ours;
    acb_poly_t p;
    VDMD_BALLS(vdmd_balls_init, system, truth, ours);
    acb_poly_init(p);
    REQUIRE_OK(vdmd_step_matrix(&step, &polynomial, method, f, h, test_ctx));
    get_all(system, f);
    get_all(ours, h);
    vdmd_balls_resize(truth, f->rows, f->rows);
    acb_mat_scalar_mul_acb(truth, system, acb_mat_entry(ours, 0, 0), PREC);
    vdmd_balls_set(ours, truth);
    kronecker_step(truth, method, ours);
    get_all(ours, step);
    CU_ASSERT(acb_mat_overlaps(ours, truth) && vdmd_balls_radius_exponent(truth) < -200);
    CU_ASSERT(!method->is_rational || vdmd_matrix_kind(step) == VDMD_EXACT);
    get_all(ours, polynomial);
    for (slong k = 0; k < polynomial->columns; k++)
        acb_poly_set_coeff_acb(p, k, acb_mat_entry(ours, 0, k));
    vdmd_polynomial_of_balls(ours, p, system, PREC);
    CU_ASSERT(acb_mat_overlaps(ours, truth) && polynomial->columns == f->rows);
    vdmd_matrix_free(step);
    vdmd_matrix_free(polynomial);
    VDMD_BALLS(acb_mat_clear, system, truth, ours);
    acb_poly_clear(p);
}

TEST(the_step_matrix_and_its_polynomial_equal_the_kronecker_formula)
{
    vdmd_random random = {16};
    vdmd_qmat system;
    vdmd_qmat_init(system);
    vdmd_matrix *h = matrix_of("1/23");
    for (long k = 0; vdmd_method_name(k); k++) {
        vdmd_method *method;
        REQUIRE_OK(vdmd_method_load(&method, vdmd_method_name(k), test_ctx));
        CU_ASSERT_EQUAL(method->hidden.length, 1); /* claims rely on this */
        for (slong n = 1; n <= 4; n++) {
            random_qmat(system, n, n, 4, false, &random);
            vdmd_matrix *f = vdmd_matrix_from_qmat(system, 1);
            check_step(method, f, h);
            vdmd_matrix_free(f);
        }
        vdmd_method_free(method);
    }
    vdmd_matrix_free(h);
    vdmd_qmat_clear(system);
}

TEST(a_method_can_come_from_a_matrix)
{
    vdmd_matrix *tableau = matrix_of("[0 0 0; 1 1 0; 0 1/2 1/2]"), *numerator, *denominator;
    vdmd_method *method;
    REQUIRE_OK(vdmd_method_from_matrix(&method, tableau, test_ctx));
    REQUIRE_OK(vdmd_stability_function(&numerator, &denominator, method, test_ctx));
    CU_ASSERT(is_matrix(numerator, "[1 1 1/2]") && is_matrix(denominator, "1"));
    vdmd_method_free(method);
    CHECK_FAILS(vdmd_method_from_matrix(&method, numerator, test_ctx), VDMD_INVALID, "1 x 3");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, tableau, numerator, denominator);
}
