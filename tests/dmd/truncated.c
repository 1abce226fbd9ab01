/* Data with a known rational SVD: X = U S V* and Z = U T S V* for a triangular T. The rank-r DMD
 * matrix is then U T_r U*, where T_r keeps r columns, and its eigenvalues are T's diagonal. */
#include "dmd/result.h"
#include "support/harness.h"
#include "support/matrices.h"

typedef enum { GRADED, NEAR_TIE, COLUMNS_APART, FLAT, SPECTRA } spectrum_style;
typedef enum { SIMPLE, REPEATED, DEFECTIVE, DYNAMICS } dynamics_style;

typedef struct {
    slong n, m, size, rank;
    vdmd_qmat u, v, sigma, t;
} known;

/* sigma_1 / sigma_rank is 10^decades, and the values go on falling after the cut. */
static void choose_sigma(known *k, spectrum_style style, slong decades)
{
    vdmd_qmat_zero(k->sigma, k->size, k->size, false);
    fmpz_set_ui(k->sigma->den, 10);
    fmpz_pow_ui(k->sigma->den, k->sigma->den, 70);
    for (slong j = 0; j < k->size; j++) {
        slong fall = j < k->rank ? j * decades / FLINT_MAX(1, k->rank - 1) : decades + j - k->rank;
        fmpz *entry = fmpz_mat_entry(k->sigma->re, j, j);
        fmpz_set_ui(entry, 10);
        fmpz_pow_ui(entry, entry, style == FLAT ? 70 : 70 - fall);
        fmpz_mul_ui(entry, entry,
                    style == FLAT ? 1 + (j < k->rank) : 20 - j); /* FLAT ties elsewhere */
        if (style == NEAR_TIE && j == k->rank)
            fmpz_sub_ui(entry, fmpz_mat_entry(k->sigma->re, j - 1, j - 1), 1);
    }
}

static void choose_dynamics(known *k, dynamics_style style, bool is_complex, vdmd_random *random)
{
    random_qmat(k->t, k->size, k->size, 5, is_complex, random);
    for (slong i = 0; i < k->size; i++)
        for (slong j = 0; j < k->size; j++)
            if (j <= i || style == REPEATED) {
                slong diagonal = style == SIMPLE ? 9 - i : 2 - i / 4;
                fmpz_set_si(fmpz_mat_entry(k->t->re, i, j), i == j ? diagonal : 0);
                if (is_complex)
                    fmpz_set_si(fmpz_mat_entry(k->t->im, i, j), i == j);
            }
}

static void invent(known *k, int trial, slong least_side, vdmd_random *random)
{
    bool is_complex = trial % 2;
    spectrum_style style = (spectrum_style)(trial / 2 % SPECTRA);
    slong most_side = least_side == 1 ? 7 : 19;
    k->n = vdmd_random_between(random, least_side, most_side);
    k->m = vdmd_random_between(random, least_side, most_side);
    k->size = FLINT_MIN(k->n, k->m);
    k->rank = vdmd_random_between(random, 1, k->size);
    random_unitary(k->u, k->n, is_complex, random);
    random_unitary(k->v, k->m, is_complex, random);
    if (style == COLUMNS_APART)
        vdmd_qmat_identity(k->v, k->m);
    vdmd_qmat_column_range(k->u, k->u, 0, k->size);
    vdmd_qmat_column_range(k->v, k->v, 0, k->size);
    choose_sigma(k, style, trial % 7 == 0 ? 17 : vdmd_random_between(random, 0, 3) * 10);
    choose_dynamics(k, (dynamics_style)(trial % DYNAMICS), is_complex, random);
}

static void check_eigenvalues(const vdmd_dmd *dmd, const known *k)
{
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    CU_ASSERT_EQUAL(vdmd_spectrum_size(&dmd->spectrum), k->rank);
    for (const vdmd_eigenvalue *it = dmd->spectrum.at; it < dmd->spectrum.at + dmd->spectrum.count;
         it++) {
        slong inside = 0;
        for (slong j = 0; j < k->rank; j++) {
            vdmd_qmat_get_entry(re, im, k->t, j, j);
            inside += arb_contains_fmpq(acb_realref(it->ball), re) &&
                      arb_contains_fmpq(acb_imagref(it->ball), im);
        }
        CU_ASSERT_EQUAL(inside, it->multiplicity);
    }
    VDMD_EACH(fmpq, fmpq_clear, re, im);
}

static void check_parts(const vdmd_dmd *dmd, const known *k)
{
    vdmd_qmat truth, kept;
    VDMD_QMATS(vdmd_qmat_init, truth, kept);
    vdmd_qmat_zero(truth, k->size, 1, false);
    fmpz_set(truth->den, k->sigma->den);
    for (slong j = 0; j < k->size; j++)
        fmpz_set(fmpz_mat_entry(truth->re, j, 0), fmpz_mat_entry(k->sigma->re, j, j));
    CU_ASSERT(encloses(vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES), truth));
    vdmd_qmat_column_range(truth, k->t, 0, k->rank);
    vdmd_qmat_column_range(kept, k->u, 0, k->rank);
    vdmd_qmat_mul(truth, k->u, truth);
    vdmd_qmat_mul_adjoint(truth, truth, kept);
    CU_ASSERT(encloses(vdmd_dmd_part(dmd, VDMD_MATRIX), truth));
    check_eigenvalues(dmd, k);
    VDMD_QMATS(vdmd_qmat_clear, truth, kept);
}

/* The residual is |T S| over the columns that were dropped. */
static void check_residual(const vdmd_dmd *dmd, const known *k)
{
    vdmd_qmat dropped;
    acb_mat_t balls;
    arb_t norm;
    vdmd_qmat_init(dropped);
    acb_mat_init(balls, 0, 0);
    arb_init(norm);
    vdmd_qmat_mul(dropped, k->t, k->sigma);
    vdmd_qmat_column_range(dropped, dropped, k->rank, k->size - k->rank);
    vdmd_qmat_get_balls(balls, dropped, 20000);
    acb_mat_frobenius_norm(norm, balls, 20000);
    CU_ASSERT(arb_overlaps(
        norm, acb_realref(acb_mat_entry(vdmd_dmd_part(dmd, VDMD_RESIDUAL)->balls, 0, 0))));
    vdmd_qmat_clear(dropped);
    acb_mat_clear(balls);
    arb_clear(norm);
}

static vdmd_status certify_and_check(const known *k)
{
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    vdmd_qmat_mul_adjoint(x, k->sigma, k->v);
    vdmd_qmat_mul(z, k->t, x);
    vdmd_qmat_mul(x, k->u, x);
    vdmd_qmat_mul(z, k->u, z);
    vdmd_matrix *first = vdmd_matrix_from_qmat(x, 1), *next = vdmd_matrix_from_qmat(z, 1);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, next);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, k->rank);
    vdmd_dmd *dmd;
    vdmd_status status = vdmd_dmd_compute(
        &dmd, first, VDMD_MATRIX | VDMD_EIGENVALUES | VDMD_SINGULAR_VALUES | VDMD_RESIDUAL, options,
        test_ctx);
    if (status == VDMD_OK) {
        check_parts(dmd, k);
        check_residual(dmd, k);
    }
    vdmd_dmd_free(dmd);
    vdmd_options_free(options);
    vdmd_matrix_free(first);
    vdmd_matrix_free(next);
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    return status;
}

/* Returns how many were decided. */
static int run_trials(uint64_t seed, int trials, slong least_side, slong start_bits, slong digits,
                      slong max_bits)
{
    vdmd_random random = {seed};
    known k;
    VDMD_QMATS(vdmd_qmat_init, k.u, k.v, k.sigma, k.t);
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_DIGITS, digits));
    int decided = 0;
    for (int trial = 0; trial < trials; trial++) {
        REQUIRE_OK(
            vdmd_context_set(test_ctx, VDMD_START_BITS, start_bits ? start_bits + trial % 23 : 0));
        REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_MAX_BITS, max_bits ? max_bits + trial % 61 : 0));
        invent(&k, trial, least_side, &random);
        vdmd_status status = certify_and_check(&k);
        CU_ASSERT(status == VDMD_OK || status == VDMD_UNDECIDED);
        decided += status == VDMD_OK;
    }
    VDMD_QMATS(vdmd_qmat_clear, k.u, k.v, k.sigma, k.t);
    return decided;
}

TEST(truncated_enclosures_contain_the_known_truth)
{
    CU_ASSERT_EQUAL(run_trials(7, 120, 1, 0, 20, 0), 120);
}

/* With one digit wanted, results are accepted while the balls are still wide and a weak bound
 * shows. */
TEST(they_do_when_starting_from_a_few_bits)
{
    CU_ASSERT_EQUAL(run_trials(8, 200, 1, 2, 1, 0), 200);
}

TEST(a_low_cap_gives_the_truth_or_undecided)
{
    int decided = run_trials(9, 400, 1, 2, 1, 40);
    CU_ASSERT(decided > 20 && decided < 400);
}

/* From 16 on, G is held in slices and the ladder is tried first. */
TEST(they_do_at_the_sizes_of_the_ladder)
{
    CU_ASSERT_EQUAL(run_trials(10, 16, 16, 0, 20, 0), 16);
    CU_ASSERT_EQUAL(run_trials(11, 24, 16, 2, 1, 0), 24);
    int decided = run_trials(12, 48, 16, 2, 1, 70);
    CU_ASSERT(decided > 2 && decided < 48);
}
