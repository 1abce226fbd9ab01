/* The rank rules, on data U S V* whose singular values are known. */
#include <math.h>

#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

/* `rule` is "auto", "numerical" or a share. X stands on both sides. */
static vdmd_status choose(long *rank, const vdmd_matrix *x, const char *rule)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_matrix *share = *rule == '[' ? matrix_of(rule) : NULL;
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, x);
    vdmd_options_set_matrix(options, VDMD_OPTION_RANK_SHARE, share);
    if (!share)
        vdmd_options_set_number(options, VDMD_OPTION_RANK_RULE,
                                *rule == 'a' ? VDMD_RULE_AUTO : VDMD_RULE_NUMERICAL);
    vdmd_dmd *dmd;
    vdmd_status status = vdmd_dmd_compute(&dmd, x, VDMD_RESIDUAL, options, test_ctx);
    *rank = dmd ? vdmd_dmd_rank(dmd) : -1;
    vdmd_dmd_free(dmd);
    vdmd_matrix_free(share);
    vdmd_options_free(options);
    return status;
}

static long rank_by(const vdmd_matrix *x, const char *rule)
{
    long rank;
    REQUIRE_OK(choose(&rank, x, rule));
    return rank;
}

static long rank_of_literal(const char *literal, const char *rule)
{
    vdmd_matrix *x = matrix_of(literal);
    long rank = rank_by(x, rule);
    vdmd_matrix_free(x);
    return rank;
}

static vdmd_matrix *with_values(const slong *sigma, slong n, slong m, bool is_complex,
                                vdmd_random *random)
{
    vdmd_qmat x, q;
    VDMD_QMATS(vdmd_qmat_init, x, q);
    vdmd_qmat_zero(x, n, m, false);
    for (slong k = 0; k < FLINT_MIN(n, m); k++)
        fmpz_set_si(fmpz_mat_entry(x->re, k, k), sigma[k]);
    if (random) {
        random_unitary(q, n, is_complex, random);
        vdmd_qmat_mul(x, q, x);
        random_unitary(q, m, is_complex, random);
        vdmd_qmat_mul(x, x, q);
    }
    vdmd_matrix *matrix = vdmd_matrix_from_qmat(x, 1);
    VDMD_QMATS(vdmd_qmat_clear, x, q);
    return matrix;
}

static long count_above(const slong *sigma, slong count, double threshold)
{
    long above = 0;
    while (above < count && (double)sigma[above] > threshold)
        above++;
    return above;
}

static long least_with_share(const slong *sigma, slong count, double share)
{
    double total = 0, held = 0;
    for (slong k = 0; k < count; k++)
        total += pow((double)sigma[k], 2);
    long rank = 0;
    for (; rank < count && held < share * total; rank++)
        held += pow((double)sigma[rank], 2);
    return rank;
}

TEST(rules_follow_their_formulas_on_known_singular_values)
{
    vdmd_random random = {13};
    for (slong trial = 0; trial < 24; trial++) {
        slong n = 2 + trial % 7 * 3, m = 2 + trial * 5 % 18, size = FLINT_MIN(n, m), sigma[20];
        for (slong k = 0; k < size; k++)
            sigma[k] = (slong)(1e9 * pow(0.3 + 0.02 * (double)trial, (double)k)) + size - k;
        vdmd_matrix *x = with_values(sigma, n, m, trial % 2, &random);
        double longer = (double)FLINT_MAX(n, m), beta = (double)size / longer;
        double omega = 0.56 * pow(beta, 3) - 0.95 * beta * beta + 1.82 * beta + 1.43;
        slong twice_median = sigma[(size - 1) / 2] + sigma[size / 2];
        long above = count_above(sigma, size, omega * (double)twice_median / 2);
        CU_ASSERT_EQUAL(rank_by(x, "auto"), FLINT_MAX(1, above));
        CU_ASSERT_EQUAL(rank_by(x, "[0.997]"), least_with_share(sigma, size, 0.997));
        CU_ASSERT_EQUAL(rank_by(x, "numerical"), size);
        vdmd_matrix_set_stored_type(x, VDMD_FLOAT16);
        CU_ASSERT_EQUAL(rank_by(x, "numerical"),
                        count_above(sigma, size, longer / 1024 * (double)sigma[0]));
        vdmd_matrix_free(x);
    }
}

TEST(ties_with_a_threshold_are_decided_exactly)
{
    CU_ASSERT_EQUAL(rank_of_literal("[3 0; 0 1]", "[0.9]"), 1);
    CU_ASSERT_EQUAL(rank_of_literal("[3 0; 0 1]", "[0.900000000000000000000000000000000001]"), 2);
    /* The first two squares are irrational, and their sum is 9. */
    CU_ASSERT_EQUAL(rank_of_literal("[2 1 0; 0 2 0; 0 0 1]", "[9/10]"), 2);
    static const slong at_omega[] = {900, 286, 100, 7, 1}, even[] = {900, 286, 110, 90, 7, 1};
    static const slong median_0[] = {9, 2, 0, 0, 0}, at_eps[] = {1L << 52, 4, 3};
    vdmd_random random = {5};
    vdmd_matrix *x[] = {
        with_values(at_omega, 5, 5, true, &random), with_values(even, 6, 6, false, &random),
        with_values(median_0, 5, 8, false, &random), with_values(at_eps, 3, 3, false, &random)};
    CU_ASSERT_EQUAL(rank_by(x[0], "auto"), 1);
    CU_ASSERT_EQUAL(rank_by(x[1], "auto"), 1);
    CU_ASSERT_EQUAL(rank_by(x[2], "auto"), 2);
    CU_ASSERT_EQUAL(rank_by(x[3], "numerical"), 2);
    for (int k = 0; k < 4; k++)
        vdmd_matrix_free(x[k]);
}

TEST(a_tie_beyond_exact_reach_names_both_ranks)
{
    slong sigma[66] = {3, 1};
    long rank;
    vdmd_matrix *x = with_values(sigma, 66, 66, false, NULL);
    CU_ASSERT_EQUAL(rank_by(x, "auto"), 2);
    vdmd_context_set(test_ctx, VDMD_MAX_BITS, 400);
    CHECK_FAILS(choose(&rank, x, "[0.9]"), VDMD_UNDECIDED, "`rank` 1 or 2");
    vdmd_matrix_free(x);
}

TEST(rules_that_part_equals_or_keep_nothing_are_refused)
{
    static const slong one[] = {1};
    long rank;
    vdmd_matrix *equal = matrix_of("[2 0 0; 0 2 0; 0 0 1]"), *zero = matrix_of("[0 0; 0 0]");
    vdmd_matrix *half = with_values(one, 1024, 1, false, NULL);
    CHECK_FAILS(choose(&rank, equal, "[0.3]"), VDMD_UNDEFINED, "1 and 2 are exactly equal");
    CHECK_FAILS(choose(&rank, equal, "auto"), VDMD_UNDEFINED, "1 and 2 are exactly equal");
    CHECK_FAILS(choose(&rank, zero, "auto"), VDMD_UNDEFINED, "every singular value is 0");
    CHECK_FAILS(choose(&rank, zero, "[0.5]"), VDMD_UNDEFINED, "every singular value is 0");
    vdmd_matrix_set_stored_type(half, VDMD_FLOAT16);
    CHECK_FAILS(choose(&rank, half, "numerical"), VDMD_UNDEFINED, "eps is 1 or more");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, equal, zero, half);
}
