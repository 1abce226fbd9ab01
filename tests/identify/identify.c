#include <stdlib.h>

#include "exact/linear.h"
#include "identify/checks.h"
#include "rk/method.h"
#include "support/harness.h"
#include "support/matrices.h"

static void check_candidates(const vdmd_identification *found, const vdmd_method *method,
                             const vdmd_matrix *step)
{
    CU_ASSERT_EQUAL(check_step_matrices(found, method, step),
                    strtol(vdmd_identification_count(found), NULL, 10));
}

/* A triangular matrix with one eigenvalue, in another basis; or any matrix. */
static void random_system(vdmd_qmat f, slong n, bool is_defective, vdmd_random *random)
{
    random_qmat(f, n, n, 3, false, random);
    if (!is_defective)
        return;
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j <= i + 1 && j < n; j++)
            fmpz_set_si(fmpz_mat_entry(f->re, i, j), j < i ? 0 : j == i ? -1 : 2);
    vdmd_qmat basis;
    vdmd_qmat_init(basis);
    random_qmat_of_rank(basis, n, n, n, false, random);
    vdmd_qmat_mul(f, basis, f);
    REQUIRE_OK(vdmd_qmat_solve_right(f, f, basis, test_ctx));
    vdmd_qmat_clear(basis);
}

/* False if the trajectory did not reach rank n. */
static bool round_trip(const vdmd_method *method, const vdmd_qmat system, vdmd_random *random)
{
    slong n = vdmd_qmat_rows(system);
    vdmd_qmat start;
    vdmd_qmat_init(start);
    random_qmat(start, n, 1, 9, false, random);
    vdmd_matrix *f = vdmd_matrix_from_qmat(system, 1), *x0 = vdmd_matrix_from_qmat(start, 1);
    vdmd_matrix *h = matrix_of("1/16"), *snapshots, *step;
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_CANDIDATES, 1000);
    vdmd_identification *found;
    REQUIRE_OK(vdmd_simulate(&snapshots, f, x0, n + 1, method, h, test_ctx));
    REQUIRE_OK(vdmd_step_matrix(&step, NULL, method, f, h, test_ctx));
    REQUIRE_OK(vdmd_identify(&found, snapshots, method, h, options, test_ctx));
    bool is_full = vdmd_identification_verdict(found) != VDMD_PARTIAL;
    if (is_full) {
        CU_ASSERT(vdmd_matrix_equal(vdmd_identification_candidate(found, 0), f)); /* hF is small */
        check_candidates(found, method, step);
    }
    vdmd_identification_free(found);
    vdmd_options_free(options);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, f, x0, h, snapshots, step);
    vdmd_qmat_clear(start);
    return is_full;
}

TEST(the_true_system_is_the_principal_candidate_for_every_rational_method)
{
    vdmd_random random = {17};
    vdmd_qmat system;
    vdmd_qmat_init(system);
    int full = 0;
    for (long k = 0; vdmd_method_name(k); k++) {
        vdmd_method *method;
        REQUIRE_OK(vdmd_method_load(&method, vdmd_method_name(k), test_ctx));
        for (int trial = 0; method->is_rational && trial < 6; trial++) {
            random_system(system, 1 + trial % 4, trial >= 5 || (trial == 2 && k % 2), &random);
            full += round_trip(method, system, &random);
        }
        vdmd_method_free(method);
    }
    CU_ASSERT(full > 100);
    vdmd_qmat_clear(system);
}

/* These have irrational snapshots, so the way is from a rational A and back to it. */
TEST(enclosed_candidates_have_the_step_matrix_for_sdirk2_and_exact_sampling)
{
    const char *const maps[] = {"[1 1/8; -1/4 7/8]", "[3/4 1; 0 3/4]", "[1/2 1/9; 1/7 9/8]"};
    vdmd_matrix *identity = matrix_of("[1 0; 0 1]"), *h = matrix_of("1/16"),
                *radius = matrix_of("200");
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_RADIUS, radius);
    for (int k = 0; k < 6; k++) {
        vdmd_method *method;
        vdmd_identification *found;
        vdmd_matrix *a = matrix_of(maps[k / 2]);
        vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, a);
        REQUIRE_OK(vdmd_method_load(&method, k % 2 ? "exact" : "sdirk2", test_ctx));
        REQUIRE_OK(vdmd_identify(&found, identity, method, h, options, test_ctx));
        CU_ASSERT_PTR_NOT_NULL(vdmd_identification_candidate(found, 0));
        check_candidates(found, method, a);
        vdmd_identification_free(found);
        vdmd_method_free(method);
        vdmd_matrix_free(a);
    }
    vdmd_options_free(options);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, identity, h, radius);
}
