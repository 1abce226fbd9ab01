/* Advice on the rank, for data whose rank and noise are known by construction. */
#include <math.h>

#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

typedef double rounder(double value);

static double as_it_is(double value)
{
    return value;
}

static double to_single(double value)
{
    return (float)value;
}

static double uniform(vdmd_random *random)
{
    return ldexp((double)vdmd_random_between(random, -(1L << 52), 1L << 52), -52);
}

/* A sum of `rank` products of uniform numbers, each entry of mean square rank / 9, and noise. */
static vdmd_matrix *noisy(slong n, slong columns, slong rank, double noise, rounder *round_it,
                          vdmd_random *random)
{
    double *values = vdmd_allocate(n * columns, sizeof *values);
    double *factors = vdmd_allocate(n + columns, sizeof *factors);
    for (slong r = 0; r < rank; r++) {
        for (slong k = 0; k < n + columns; k++)
            factors[k] = uniform(random);
        for (slong k = 0; k < n * columns; k++)
            values[k] += factors[k / columns] * factors[n + k % columns];
    }
    for (slong k = 0; k < n * columns; k++)
        values[k] = round_it(values[k] + noise * uniform(random));
    flint_free(factors);
    return vdmd_matrix_adopt_doubles(values, n, columns, VDMD_ROW_MAJOR);
}

/* Frees the matrix. */
static vdmd_noise look_at(vdmd_matrix *data, long exact_rank)
{
    vdmd_noise noise;
    REQUIRE_OK(vdmd_find_noise(&noise, data, NULL, exact_rank, NULL, test_ctx));
    vdmd_matrix_free(data);
    return noise;
}

TEST(noise_and_rounding_are_told_apart)
{
    static const slong shapes[][2] = {{200, 31}, {30, 201}, {40, 41}, {500, 16}};
    vdmd_random random = {21};
    for (slong trial = 0; trial < 20; trial++) {
        slong n = shapes[trial % 4][0], columns = shapes[trial % 4][1], rank = 1 + trial % 5;
        vdmd_noise seen = look_at(noisy(n, columns, rank, 0.01, to_single, &random), 0);
        CU_ASSERT(seen.kind == VDMD_NOISE_FLOOR && seen.rank == rank);
        CU_ASSERT_DOUBLE_EQUAL(seen.level / (0.01 * sqrt(3 / (double)rank)), 1, 0.4);
        seen = look_at(noisy(n, columns, rank, 0, to_single, &random), 0);
        CU_ASSERT(seen.kind == VDMD_FLOAT32_ROUNDING && seen.rank == rank);
        seen = look_at(noisy(n, columns, rank, 0, as_it_is, &random), 0);
        CU_ASSERT(seen.kind == VDMD_FLOAT64_ROUNDING && seen.rank == rank);
        seen = look_at(noisy(n, columns, 0, 1, as_it_is, &random), 0);
        CU_ASSERT(seen.kind == VDMD_NOTHING_SEEN && seen.rank == 0);
    }
}

TEST(noise_shows_as_a_gap_in_the_leading_singular_values)
{
    vdmd_random random = {22};
    vdmd_matrix *data = noisy(100, 31, 3, 1e-3, as_it_is, &random);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_SINGULAR_VALUES, 8);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 7);
    vdmd_dmd *dmd;
    vdmd_noise seen;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, VDMD_SINGULAR_VALUES, options, test_ctx));
    const vdmd_matrix *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
    REQUIRE_OK(vdmd_find_noise(&seen, data, sigma, 0, options, test_ctx));
    CU_ASSERT(seen.kind == VDMD_CLEAR_GAP && seen.rank == 3 && seen.gap > 100);
    CHECK_FAILS(vdmd_find_noise(&seen, data, data, 0, NULL, test_ctx), VDMD_INVALID, "column");
    CHECK_FAILS(vdmd_find_noise(&seen, NULL, NULL, 0, NULL, test_ctx), VDMD_INVALID, "missing");
    vdmd_dmd_free(dmd);
    vdmd_options_free(options);
    vdmd_matrix_free(data);
}

TEST(noise_is_not_seen_in_exact_data)
{
    static const char *const literals[] = {"[1 2 3; 2 4 6]", "[1 0 0; 0 1e-150 0]",
                                           "[1 0.5 1; 0.5 0.26 1]", "[0 0 0; 0 0 0]",
                                           "[0 1 1 2; 20 10 30 40; 1e40 2e40 4e40 8e40]"};
    for (size_t k = 0; k < sizeof literals / sizeof *literals; k++)
        CU_ASSERT_EQUAL(look_at(matrix_of(literals[k]), 0).kind, VDMD_NOTHING_SEEN);
    vdmd_matrix *hilbert = vdmd_matrix_new_rational(10, 11, false);
    fmpq_mat_hilbert_matrix(hilbert->rational[VDMD_RE]);
    CU_ASSERT_EQUAL(look_at(hilbert, 10).kind, VDMD_NOTHING_SEEN);
    static const double twice[] = {0.1, 0.7, 0.3, 0.2, 1.4, 0.6};
    vdmd_matrix *doubled;
    REQUIRE_OK(vdmd_matrix_from_doubles(&doubled, twice, 2, 3, VDMD_ROW_MAJOR, test_ctx));
    CU_ASSERT_EQUAL(look_at(doubled, 1).kind, VDMD_NOTHING_SEEN);
}
