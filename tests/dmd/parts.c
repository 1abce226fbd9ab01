/* A part is one true matrix, whatever else is asked for, and at any digits and thread count. */
#include <math.h>

#include "dmd/result.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { PART_COUNT = 9 }; /* all but B */
enum { ALL_PARTS = (1 << PART_COUNT) - 1, MOST_SIDE = 16 };

static vdmd_dmd *compute(const vdmd_matrix *data, unsigned parts, const vdmd_options *options,
                         slong digits)
{
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_DIGITS, digits));
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_THREADS, 1 + digits % 2));
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, parts, options, test_ctx));
    return dmd;
}

/* Each part alone or with random others, against all parts at 80 digits. Frees the data. */
static void check_parts_agree(vdmd_matrix *data, slong rank, vdmd_random *random)
{
    const slong digits[] = {1, 2, 3, 4, 5, 6, 20};
    vdmd_matrix *step = matrix_of("1/10");
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_STEP, step);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, rank);
    vdmd_dmd *whole = compute(data, ALL_PARTS, options, 80);
    CU_ASSERT_EQUAL(vdmd_dmd_has_eigenbasis(whole), VDMD_YES);
    for (int k = 0; k < 7 * PART_COUNT; k++) {
        unsigned part = 1U << k % PART_COUNT;
        unsigned others = (unsigned)vdmd_random_between(random, -ALL_PARTS, ALL_PARTS);
        unsigned parts = others <= ALL_PARTS ? part | others : part;
        vdmd_dmd *some = compute(data, parts, options, digits[k % 7]);
        for (part = 1; part < ALL_PARTS; part *= 2)
            if (parts & part)
                CU_ASSERT(overlap(vdmd_dmd_part(some, part), vdmd_dmd_part(whole, part)));
        vdmd_dmd_free(some);
    }
    vdmd_dmd_free(whole);
    vdmd_options_free(options);
    vdmd_matrix_free(step);
    vdmd_matrix_free(data);
}

/* All entries of a travelling wave's mode have one modulus, but for rounding and noise. */
static vdmd_matrix *travelling_wave(slong n, slong m, double speed, double noise,
                                    vdmd_random *random)
{
    double values[MOST_SIDE * MOST_SIDE];
    for (slong j = 0; j < n; j++)
        for (slong k = 0; k < m; k++)
            values[j * m + k] =
                pow(0.95, (double)k) * cos(2 * M_PI * (double)j / (double)n - speed * (double)k) +
                noise * (double)vdmd_random_between(random, -9, 9);
    vdmd_matrix *data;
    REQUIRE_OK(vdmd_matrix_from_doubles(&data, values, n, m, VDMD_ROW_MAJOR, test_ctx));
    return data;
}

TEST(parts_of_travelling_waves_fit_together)
{
    vdmd_random random = {1};
    check_parts_agree(travelling_wave(16, 8, 0.3, 0, &random), 2, &random);
    for (int trial = 0; trial < 6; trial++) {
        slong n = vdmd_random_between(&random, 3, MOST_SIDE);
        slong m = vdmd_random_between(&random, 4, MOST_SIDE);
        double noise = trial % 2 ? 0 : pow(10, -3 * trial - 2);
        check_parts_agree(travelling_wave(n, m, 0.4 * (trial + 1), noise, &random), 2, &random);
    }
}

TEST(parts_of_random_data_fit_together)
{
    vdmd_random random = {2};
    vdmd_qmat a;
    vdmd_qmat_init(a);
    for (int trial = 0; trial < 12; trial++) {
        slong n = vdmd_random_between(&random, 2, 5);
        slong m = vdmd_random_between(&random, 3, 6);
        random_qmat(a, n, m, 1000, trial % 2, &random);
        slong rank = vdmd_random_between(&random, 1, FLINT_MIN(n, m - 1));
        check_parts_agree(vdmd_matrix_from_qmat(a, 1), trial % 3 ? rank : 0, &random);
    }
    vdmd_qmat_clear(a);
}

TEST(parts_fit_together_where_values_nearly_tie)
{
    const char *const cases[] = {
        /* rows of very different sizes */
        "[0 1 1 2; 20 10 30 40; 1e40 2e40 4e40 8e40]",
        /* the eigenvalues sqrt(2) and -sqrt(2), with the second longer by 1e-25 */
        "[1 0 2; 0 1 -1e-25]",
        /* -1 +- 1.4e-25 i, on either side of the negative axis */
        "[1 0 -1.00000000000000000000000000000000000000000000000002; 0 1 -2]"};
    vdmd_random random = {3};
    for (int k = 0; k < 3; k++)
        check_parts_agree(matrix_of(cases[k]), 0, &random);
    check_parts_agree(matrix_of(cases[1]), 2, &random);
}

/* A = diag(B, B) for B with the eigenvalues (1 +- sqrt 5) / 2: any basis of each plane would do. */
TEST(a_repeated_irrational_eigenvalue_has_one_basis)
{
    vdmd_matrix *x = matrix_of("[1 1 0 0; 0 1 1 0; 0 0 1 1; 1/3 0 0 1]");
    vdmd_matrix *z = matrix_of("[1 2 1 0; 1 1 0 0; 1/3 0 1 2; 0 0 1 1]");
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, z);
    vdmd_dmd *fine = compute(x, VDMD_MODES, options, 80);
    CU_ASSERT_EQUAL(vdmd_dmd_multiplicity(fine, 0), 2);
    for (slong digits = 1; digits < 30; digits++) {
        vdmd_dmd *coarse = compute(x, VDMD_MODES, options, digits);
        CU_ASSERT(overlap(vdmd_dmd_part(coarse, VDMD_MODES), vdmd_dmd_part(fine, VDMD_MODES)));
        vdmd_dmd_free(coarse);
    }
    vdmd_dmd_free(fine);
    vdmd_options_free(options);
    vdmd_matrix_free(x);
    vdmd_matrix_free(z);
}
