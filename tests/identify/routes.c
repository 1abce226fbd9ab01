/* The enclosed routes, held against the exact one and against the definitions. */
#include <string.h>

#include "core/balls.h"
#include "exact/linear.h"
#include "identify/checks.h"
#include "identify/inverse.h"
#include "identify/primes.h"
#include "support/harness.h"
#include "support/matrices.h"

static const char *const methods[] = {"euler", "heun", "rk4", "gauss2", "trapezoidal", "exact"};
enum { METHODS = sizeof methods / sizeof *methods };

static void compare_routes(const vdmd_qmat a, const vdmd_method *method, vdmd_options *options,
                           vdmd_random *random)
{
    slong n = vdmd_qmat_rows(a);
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    random_qmat_of_rank(x, n, n + 1, n, false, random);
    vdmd_qmat_mul(z, a, x);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 0);
    vdmd_identification *exact = identify_pairs(x, z, method, options);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, n);
    vdmd_identification *enclosed = identify_pairs(x, z, method, options);
    CU_ASSERT_STRING_EQUAL(vdmd_identification_count(exact), vdmd_identification_count(enclosed));
    CU_ASSERT_EQUAL(vdmd_identification_verdict(exact), vdmd_identification_verdict(enclosed));
    vdmd_matrix *step = vdmd_matrix_from_qmat(a, 1), *whole = NULL;
    CU_ASSERT_EQUAL(check_step_matrices(exact, method, step),
                    check_step_matrices(enclosed, method, step));
    CU_ASSERT_EQUAL(vdmd_identification_expand(&whole, exact, 0, test_ctx), VDMD_INVALID);
    if (vdmd_identification_candidate(enclosed, 0))
        REQUIRE_OK(vdmd_identification_expand(&whole, enclosed, 0, test_ctx));
    CU_ASSERT(overlap(whole, vdmd_identification_candidate(exact, 0)));
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, step, whole);
    VDMD_EACH(vdmd_identification, vdmd_identification_free, exact, enclosed);
    VDMD_QMATS(vdmd_qmat_clear, x, z);
}

TEST(a_rank_that_drops_nothing_changes_no_count)
{
    vdmd_random random = {3};
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_matrix *radius = matrix_of("45");
    vdmd_options *options = vdmd_options_new();
    for (int trial = 0; trial < 30 * METHODS; trial++) {
        vdmd_method *method = method_of(methods[trial % METHODS]);
        slong n = vdmd_random_between(&random, 1, 4);
        random_qmat(a, n, n, 4, false, &random);
        vdmd_options_set_matrix(options, VDMD_OPTION_RADIUS, trial / METHODS % 3 ? NULL : radius);
        compare_routes(a, method, options, &random);
        vdmd_method_free(method);
    }
    vdmd_options_free(options);
    vdmd_matrix_free(radius);
    vdmd_qmat_clear(a);
}

/* Under Heun's method: a repeated eigenvalue, a Jordan block, the branch point alone and in a
 * block, a root on the radius, and twins with no real root. */
TEST(exact_algebra_takes_over_where_balls_cannot_decide)
{
    const char *const maps[] = {"[2 0; 0 2]",     "[2 1; 0 2]",   "[1/2 0; 0 2]",
                                "[1/2 1; 0 1/2]", "[5 0; 0 5/2]", "[0 0; 0 0]"};
    vdmd_random random = {4};
    vdmd_method *heun = method_of("heun");
    vdmd_matrix *radius = matrix_of("48");
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_RADIUS, radius);
    vdmd_qmat a;
    vdmd_qmat_init(a);
    for (size_t k = 0; k < sizeof maps / sizeof *maps; k++) {
        vdmd_matrix *given = matrix_of(maps[k]);
        REQUIRE_OK(vdmd_matrix_get_qmat(a, given, "A", test_ctx));
        compare_routes(a, heun, options, &random);
        vdmd_matrix_free(given);
    }
    vdmd_qmat_clear(a);
    vdmd_options_free(options);
    vdmd_matrix_free(radius);
    vdmd_method_free(heun);
}

/* U* U = I, U* X X* U = Sigma^2, and no entry is further below 0 than the largest is above. */
static void check_basis(const vdmd_identification *found, const vdmd_matrix *data)
{
    const vdmd_matrix *basis = vdmd_identification_basis(found);
    acb_mat_t u, x, product, expected;
    VDMD_BALLS(vdmd_balls_init, u, x, product, expected);
    get_all_balls(u, basis);
    vdmd_balls_adjoint_mul(product, u, u, PREC);
    vdmd_balls_resize(expected, basis->columns, basis->columns);
    acb_mat_one(expected);
    CU_ASSERT(acb_mat_contains(product, expected));
    get_all_balls(x, vdmd_dmd_part(vdmd_identification_fit(found), VDMD_SINGULAR_VALUES));
    for (slong j = 0; j < basis->columns; j++) {
        acb_sqr(acb_mat_entry(expected, j, j), acb_mat_entry(x, j, 0), PREC);
        double least = 0, most = 0;
        for (slong i = 0; i < basis->rows; i++) {
            least = FLINT_MIN(least, vdmd_entry_double(basis, i, j, VDMD_RE));
            most = FLINT_MAX(most, vdmd_entry_double(basis, i, j, VDMD_RE));
        }
        CU_ASSERT(most >= -least);
    }
    get_all_balls(x, data);
    vdmd_balls_block(x, x, 0, 0, data->rows, data->columns - 1);
    vdmd_balls_adjoint_mul(x, x, u, PREC);
    vdmd_balls_adjoint_mul(product, x, x, PREC);
    CU_ASSERT(acb_mat_overlaps(product, expected));
    VDMD_BALLS(acb_mat_clear, u, x, product, expected);
}

/* The rates are the roots of the characteristic polynomial of the principal candidate. */
static void check_rates(const vdmd_identification *found)
{
    acb_mat_t f, rates;
    acb_poly_t of_f, of_rates;
    VDMD_BALLS(vdmd_balls_init, f, rates);
    VDMD_EACH(acb_poly_struct, acb_poly_init, of_f, of_rates);
    get_all_balls(f, vdmd_identification_candidate(found, 0));
    get_all_balls(rates, vdmd_identification_rates(found));
    acb_mat_charpoly(of_f, f, PREC);
    acb_poly_product_roots(of_rates, acb_mat_entry(rates, 0, 0), acb_mat_nrows(rates), PREC);
    CU_ASSERT(acb_poly_overlaps(of_f, of_rates));
    VDMD_BALLS(acb_mat_clear, f, rates);
    VDMD_EACH(acb_poly_struct, acb_poly_clear, of_f, of_rates);
}

static vdmd_matrix *random_walk(slong n, slong snapshots, vdmd_random *random)
{
    double *values = vdmd_allocate(n * snapshots, sizeof *values);
    for (slong k = 0; k < n * snapshots; k++)
        values[k] =
            (k < n ? 0 : values[k - n]) + (double)vdmd_random_between(random, -999, 999) / 7;
    return vdmd_matrix_adopt_doubles(values, n, snapshots, VDMD_COLUMN_MAJOR);
}

/* The first shape is long enough for its basis to be streamed. */
TEST(truncated_candidates_have_the_reduced_matrix_as_their_step_matrix)
{
    const slong shapes[][2] = {{256, 12}, {12, 9}, {5, 30}, {7, 8}, {20, 14}};
    vdmd_random random = {5};
    vdmd_matrix *h = matrix_of("1/16");
    vdmd_options *options = vdmd_options_new();
    long listed = 0;
    for (int trial = 0; trial < 18; trial++) {
        const slong *shape = shapes[trial == 0 ? 0 : 1 + trial % 4];
        vdmd_method *method = method_of(methods[trial % METHODS]);
        vdmd_matrix *data = random_walk(shape[0], shape[1], &random);
        vdmd_identification *found;
        vdmd_dmd *dmd;
        vdmd_options_set_number(options, VDMD_OPTION_RANK, 4 - trial % 3);
        REQUIRE_OK(vdmd_identify(&found, data, method, h, options, test_ctx));
        REQUIRE_OK(vdmd_dmd_compute(&dmd, data, VDMD_MATRIX, options, test_ctx));
        listed += check_step_matrices(found, method, vdmd_dmd_part(dmd, VDMD_MATRIX)) > 0;
        check_basis(found, data);
        if (vdmd_identification_candidate(found, 0))
            check_rates(found);
        vdmd_dmd_free(dmd);
        vdmd_identification_free(found);
        vdmd_matrix_free(data);
        vdmd_method_free(method);
    }
    CU_ASSERT(listed > 10);
    vdmd_options_free(options);
    vdmd_matrix_free(h);
}

static void check_count_by_families(const vdmd_identification *found, const vdmd_qmat a,
                                    const vdmd_method *method)
{
    vdmd_inverse inverse;
    fmpz_t count;
    bool is_infinite;
    vdmd_inverse_init(&inverse, method, test_ctx);
    fmpz_init(count);
    vdmd_qmat_set(inverse.a, a);
    REQUIRE_OK(vdmd_inverse_find_families(&inverse));
    REQUIRE_OK(vdmd_inverse_find_sites(&inverse, PREC));
    REQUIRE_OK(vdmd_inverse_count(count, &is_infinite, &inverse));
    char *text = fmpz_get_str(NULL, 10, count);
    CU_ASSERT_STRING_EQUAL(vdmd_identification_count(found), is_infinite ? "infinite" : text);
    flint_free(text);
    fmpz_clear(count);
    vdmd_inverse_clear(&inverse);
}

/* At this order balls go first, unless a candidate may be rational. */
TEST(larger_systems_keep_their_counts_and_their_rational_candidates)
{
    enum { N = 10 };
    vdmd_random random = {6};
    vdmd_qmat y, a, identity;
    VDMD_QMATS(vdmd_qmat_init, y, a, identity);
    vdmd_qmat_identity(identity, N);
    for (int trial = 0; trial < 2 * METHODS; trial++) {
        vdmd_method *method = method_of(methods[trial % METHODS]);
        bool is_rational = method->is_rational && trial < METHODS;
        random_qmat(y, N, N, 3, false, &random);
        fmpz_set_si(y->den, 16);
        vdmd_qmat_add(a, identity, y);
        if (is_rational)
            REQUIRE_OK(vdmd_method_step_exact(a, method, y, test_ctx));
        if (method->is_rational && vdmd_method_property(method, VDMD_DEGREE) > 1)
            CU_ASSERT_EQUAL(vdmd_has_no_rational_solution(a, method), !is_rational);
        vdmd_identification *found = identify_pairs(identity, a, method, NULL);
        fmpz_one(y->den);
        vdmd_matrix *step = vdmd_matrix_from_qmat(a, 1), *f = vdmd_matrix_from_qmat(y, 1);
        check_step_matrices(found, method, step);
        check_count_by_families(found, a, method);
        CU_ASSERT(!is_rational || vdmd_matrix_equal(vdmd_identification_candidate(found, 0), f));
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, step, f);
        vdmd_identification_free(found);
        vdmd_method_free(method);
    }
    VDMD_QMATS(vdmd_qmat_clear, y, a, identity);
}

TEST(the_other_options_of_a_model_are_refused_by_name)
{
    const vdmd_number_option keys[] = {VDMD_OPTION_CENTER, VDMD_OPTION_TLS, VDMD_OPTION_PROJECTED,
                                       VDMD_OPTION_FIT};
    const char *const names[] = {"`center`", "`tls`", "`projected`", "`fit`", "`inputs`"};
    vdmd_method *euler = method_of("euler");
    vdmd_matrix *data = matrix_of("[1 2 5]"), *h = matrix_of("1");
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        vdmd_options *options = vdmd_options_new();
        if (k < sizeof keys / sizeof *keys)
            vdmd_options_set_number(options, keys[k], 1);
        else
            vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, data);
        vdmd_identification *found;
        CU_ASSERT_EQUAL(vdmd_identify(&found, data, euler, h, options, test_ctx), VDMD_INVALID);
        CU_ASSERT_PTR_NOT_NULL(strstr(vdmd_context_error(test_ctx), names[k]));
        vdmd_options_free(options);
    }
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data, h);
    vdmd_method_free(euler);
}
