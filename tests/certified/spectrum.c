/* Eigenvalues, modes and amplitudes without truncation. */
#include "dmd/result.h"
#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { PREC = 400, ALL_PARTS = VDMD_MATRIX | VDMD_MODES | VDMD_AMPLITUDES | VDMD_CHARPOLY };

/* With X = I, the DMD matrix is Z itself. */
static vdmd_dmd *dmd_of_map(const char *x_literal, const char *z_literal)
{
    vdmd_matrix *x = matrix_of(x_literal), *z = matrix_of(z_literal);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, z);
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, x, ALL_PARTS, options, test_ctx));
    vdmd_options_free(options);
    vdmd_matrix_free(x);
    vdmd_matrix_free(z);
    return dmd;
}

static const char *const identity = "[1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]";

TEST(rational_eigenvalues_are_exact_with_their_multiplicities)
{
    vdmd_dmd *dmd = dmd_of_map(identity, "[1/3+i 1 0 0; 0 1/3+i 5 0; 0 0 -2 7; 0 0 0 i/2]");
    CU_ASSERT(is_matrix(vdmd_dmd_part(dmd, VDMD_EIGENVALUES), "[-2; 1/3+i; i/2]"));
    CU_ASSERT(vdmd_dmd_multiplicity(dmd, 0) == 1 && vdmd_dmd_multiplicity(dmd, 1) == 2);
    CU_ASSERT(vdmd_dmd_has_eigenbasis(dmd) == VDMD_NO && !vdmd_dmd_part(dmd, VDMD_MODES));
    vdmd_dmd_free(dmd);
}

TEST(an_eigenbasis_is_decided_exactly)
{
    const struct {
        const char *x, *z;
        vdmd_answer has;
    } cases[] = {{identity, "[0 2 0 0; 1 0 0 0; 0 0 0 2; 0 0 1 0]", VDMD_YES}, /* +-sqrt 2, twice */
                 {identity, "[0 2 1 0; 1 0 0 1; 0 0 0 2; 0 0 1 0]", VDMD_NO},
                 {"[1; 0]", "[0; 1]", VDMD_NO}, /* the Jordan block reaches outside the span */
                 {"[1; 0]", "[0; 0]", VDMD_YES},
                 {"[0; 0]", "[1; 1]", VDMD_YES}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        vdmd_dmd *dmd = dmd_of_map(cases[k].x, cases[k].z);
        CU_ASSERT_EQUAL(vdmd_dmd_has_eigenbasis(dmd), cases[k].has);
        vdmd_dmd_free(dmd);
    }
}

/* It has a root modulo every prime, and none in Q(i). */
TEST(roots_that_only_look_rational_are_enclosed)
{
    vdmd_qpoly f;
    vdmd_factors factors = {0};
    vdmd_qpoly_init(f);
    fmpq_poly_set_str(f->re, "7  -36 0 36 0 -11 0 1"); /* (x^2 - 2)(x^2 - 3)(x^2 - 6) */
    vdmd_factors_split(&factors, f);
    CU_ASSERT(factors.count == 1 && vdmd_qpoly_degree(factors.at->poly) == 6);
    vdmd_factors_clear(&factors);
    vdmd_qpoly_clear(f);
}

static void get_part(acb_mat_t balls, const vdmd_dmd *dmd, vdmd_part part)
{
    const vdmd_matrix *matrix = vdmd_dmd_part(dmd, part);
    REQUIRE(matrix != NULL);
    REQUIRE_OK(
        vdmd_matrix_get_balls(balls, matrix, 0, 0, matrix->rows, matrix->columns, PREC, test_ctx));
}

/* A Phi = Phi Lambda, and A x_0 = Phi Lambda b. */
static void check_modal_form(const vdmd_dmd *dmd, const vdmd_matrix *snapshots)
{
    acb_mat_t a, modes, b, lambda, left, right;
    VDMD_BALLS(vdmd_balls_init, a, modes, b, lambda, left, right);
    get_part(a, dmd, VDMD_MATRIX);
    get_part(modes, dmd, VDMD_MODES);
    get_part(b, dmd, VDMD_AMPLITUDES);
    vdmd_spectrum_get_repeated(left, &dmd->spectrum);
    vdmd_balls_resize(lambda, dmd->rank, dmd->rank);
    for (slong k = 0; k < dmd->rank; k++)
        acb_set(acb_mat_entry(lambda, k, k), acb_mat_entry(left, k, 0));
    vdmd_balls_mul(left, a, modes, PREC);
    vdmd_balls_mul(right, modes, lambda, PREC);
    CU_ASSERT(acb_mat_overlaps(left, right) && vdmd_balls_radius_exponent(modes) < -60);
    REQUIRE_OK(vdmd_matrix_get_balls(left, snapshots, 0, 0, snapshots->rows, 1, PREC, test_ctx));
    vdmd_balls_mul(left, a, left, PREC);
    vdmd_balls_mul(right, right, b, PREC);
    CU_ASSERT(acb_mat_overlaps(left, right));
    VDMD_BALLS(acb_mat_clear, a, modes, b, lambda, left, right);
}

TEST(modes_and_amplitudes_rebuild_the_dynamics_with_and_without_truncation)
{
    vdmd_random random = {6};
    vdmd_qmat s;
    vdmd_qmat_init(s);
    vdmd_options *options = vdmd_options_new();
    int checked = 0;
    for (int trial = 0; trial < 240; trial++) {
        slong n = vdmd_random_between(&random, 1, 6), m = vdmd_random_between(&random, 1, 6);
        random_qmat(s, n, m + 1, trial % 3 ? 9 : 1, trial % 2, &random);
        vdmd_options_set_number(options, VDMD_OPTION_RANK,
                                trial % 3 == 2 ? (FLINT_MIN(n, m) + 1) / 2 : 0);
        vdmd_matrix *snapshots = vdmd_matrix_from_qmat(s, 1);
        vdmd_dmd *dmd;
        vdmd_status status = vdmd_dmd_compute(&dmd, snapshots, ALL_PARTS, options, test_ctx);
        CU_ASSERT(status == VDMD_OK || status == VDMD_UNDEFINED);
        if (dmd && vdmd_dmd_has_eigenbasis(dmd) == VDMD_YES && ++checked)
            check_modal_form(dmd, snapshots);
        vdmd_dmd_free(dmd);
        vdmd_matrix_free(snapshots);
    }
    CU_ASSERT(checked > 200);
    vdmd_options_free(options);
    vdmd_qmat_clear(s);
}

TEST(repeated_irrational_eigenvalues_get_independent_modes)
{
    vdmd_dmd *dmd = dmd_of_map(identity, "[0 2 0 0; 1 0 0 0; 0 0 0 2; 0 0 1 0]");
    vdmd_matrix *x = matrix_of(identity);
    check_modal_form(dmd, x);
    acb_mat_t modes;
    vdmd_balls_init(modes);
    get_part(modes, dmd, VDMD_MODES);
    CU_ASSERT(vdmd_balls_solve(modes, modes, modes, PREC));
    acb_mat_clear(modes);
    vdmd_matrix_free(x);
    vdmd_dmd_free(dmd);
}
