/* Stability verdicts against R itself, evaluated point by point from the stage equations. */
#include <math.h>

#include "core/random.h"
#include "rk/method.h"
#include "support/harness.h"

enum { PREC = 200, METHODS = 400, POINTS = 40 };

/* Whether |1 + z b' (I - zA)^-1 e| is proved to be above 1. */
static bool grows_at(const vdmd_method *method, double x, double y)
{
    slong s = method->stages;
    acb_mat_t m, k;
    acb_t z, r, b;
    acb_mat_init(m, s, s);
    acb_mat_init(k, s, 1);
    VDMD_EACH(acb_struct, acb_init, z, r, b);
    acb_set_d_d(z, -x, -y);
    for (slong i = 0; i < s * s; i++) {
        acb_ptr entry = acb_mat_entry(m, i / s, i % s);
        qqbar_get_acb(entry, method->a + i, PREC);
        acb_mul(entry, entry, z, PREC);
        acb_add_si(entry, entry, i / s == i % s, PREC);
        acb_neg(acb_mat_entry(k, i / s, 0), z);
    }
    bool is_solved = acb_mat_solve(k, m, k, PREC);
    acb_one(r);
    for (slong i = 0; i < s; i++) {
        qqbar_get_acb(b, method->b + i, PREC);
        acb_addmul(r, b, acb_mat_entry(k, i, 0), PREC);
    }
    acb_abs(acb_realref(z), r, PREC);
    arb_one(acb_realref(b));
    bool grows = is_solved && arb_gt(acb_realref(z), acb_realref(b));
    acb_mat_clear(m);
    acb_mat_clear(k);
    VDMD_EACH(acb_struct, acb_clear, z, r, b);
    return grows;
}

static void check_interval(const vdmd_method *method, const vdmd_matrix *length, double x, double y)
{
    double end = length ? vdmd_entry_double(length, 0, 0, VDMD_RE) : 1e6;
    for (int k = 1; k < POINTS; k++) {
        double t = length ? end * k / POINTS : pow(end, 2.0 * k / POINTS - 1);
        CU_ASSERT(!grows_at(method, t * x, t * y));
    }
    CU_ASSERT(!length || grows_at(method, (end + 1e-7) * x, (end + 1e-7) * y));
}

static vdmd_method *random_method(vdmd_random *random)
{
    slong s = vdmd_random_between(random, 1, 3);
    bool has_root = s < 3 && vdmd_random_between(random, 0, 3) == 0;
    vdmd_text text = {0};
    for (slong k = 0; k < s * (s + 1); k++) {
        slong top = vdmd_random_between(random, -1, 3) + (k / s == k % s);
        vdmd_text_printf(&text, "%s%s %ld/4%s", k == 0 ? "[" : "", k > 0 && k % s == 0 ? ";" : "",
                         k == s * s && top == 0 ? 1 : top, has_root && k == 0 ? "*sqrt(2)" : "");
    }
    vdmd_text_append(&text, "]");
    vdmd_method *method;
    REQUIRE_OK(vdmd_method_load(&method, text.data, test_ctx));
    vdmd_text_clear(&text);
    return method;
}

/* Near a pole |R| is large, so the poles are found by floating roots and then shown by R. */
static bool has_pole_on_the_left(const vdmd_method *method)
{
    slong degree = method->q.length - 1;
    acb_ptr roots = _acb_vec_init(degree + 1);
    acb_poly_t q;
    acb_poly_init(q);
    vdmd_apoly_get_balls(q, &method->q, PREC);
    if (degree > 0)
        acb_poly_find_roots(roots, q, NULL, PREC, PREC);
    bool has = false;
    for (slong k = 0; k < degree; k++) {
        double x = arf_get_d(arb_midref(acb_realref(roots + k)), ARF_RND_NEAR) - 1e-9;
        has = has ||
              (x < 0 &&
               grows_at(method, x, arf_get_d(arb_midref(acb_imagref(roots + k)), ARF_RND_NEAR)));
    }
    _acb_vec_clear(roots, degree + 1);
    acb_poly_clear(q);
    return has;
}

TEST(verdicts_and_intervals_agree_with_the_stage_equations)
{
    vdmd_random random = {16};
    int stable = 0, spoilt_by_a_pole = 0;
    for (int k = 0; k < METHODS; k++) {
        vdmd_method *method = random_method(&random);
        vdmd_stability *stability;
        REQUIRE_OK(vdmd_method_stability(&stability, method, test_ctx));
        const vdmd_matrix *imaginary = vdmd_stability_interval(stability, VDMD_IMAGINARY_INTERVAL);
        check_interval(method, vdmd_stability_interval(stability, VDMD_REAL_INTERVAL), -1, 0);
        check_interval(method, imaginary, 0, 1);
        bool is_stable = vdmd_stability_holds(stability, VDMD_A_STABLE);
        CU_ASSERT_EQUAL(is_stable, !imaginary && !has_pole_on_the_left(method));
        if (is_stable)
            check_interval(method, NULL, -1, 2);
        stable += is_stable;
        spoilt_by_a_pole += !is_stable && !imaginary;
        vdmd_stability_free(stability);
        vdmd_method_free(method);
    }
    CU_ASSERT(stable > METHODS / 10 && spoilt_by_a_pole > METHODS / 50);
}

static void check_region(const char *source, double left)
{
    enum { CELLS = 41 };
    vdmd_method *method;
    bool is_stable[CELLS * CELLS], leaves_out_islands;
    double frame[4];
    REQUIRE_OK(vdmd_method_load(&method, source, test_ctx));
    REQUIRE_OK(
        vdmd_stability_region(is_stable, frame, &leaves_out_islands, CELLS, method, test_ctx));
    CU_ASSERT(frame[0] < left && frame[0] > 2.5 * left && !leaves_out_islands);
    for (int k = 0; k < CELLS * CELLS; k++) {
        int i = k / CELLS, j = k % CELLS;
        double x = frame[0] + (j + 0.5) / CELLS * (frame[1] - frame[0]);
        double y = frame[2] + (i + 0.5) / CELLS * (frame[3] - frame[2]);
        CU_ASSERT_EQUAL(is_stable[k], !grows_at(method, x, y));
        CU_ASSERT(!is_stable[k] || (i % (CELLS - 1) != 0 && j % (CELLS - 1) != 0));
    }
    vdmd_method_free(method);
}

TEST(the_picture_holds_a_bounded_region_whole)
{
    check_region("[1/2 - sqrt(3)/6, 0; sqrt(3)/3, 1/2 - sqrt(3)/6; 1/2, 1/2]", -12.9);
    check_region("dopri5", -3.3);
    check_region("[0; 1/100]", -200);
}
