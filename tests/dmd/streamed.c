/* Modes and trajectories that are streamed from doubles, against those that Arb's plain products
 * give for the same numbers as rationals. */
#include <math.h>

#include "core/balls.h"
#include "dmd/result.h"
#include "support/harness.h"
#include "support/matrices.h"

typedef enum { NOISY, GRADED_ROWS, SUBNORMAL, TRAVELLING, MIRRORED, STYLES } style;

enum { SNAPSHOTS = 7, RANK = 3 };

static double sample(style chosen, slong n, slong i, slong k, double phase, vdmd_random *random)
{
    double x = 2 * M_PI * (double)i / (double)n, t = (double)k;
    double noise = 1e-9 * (double)vdmd_random_between(random, -999, 999);
    double wave = pow(0.95, t) * cos(x - 0.3 * t + phase), rest = pow(0.5, t) * sin(3 * x);
    switch (chosen) {
    case GRADED_ROWS:
        return i % 7 == 3 ? 0 : ldexp(wave + rest + noise, -(int)(i % 200));
    case SUBNORMAL:
        return ldexp(wave + rest + noise, -1040);
    case TRAVELLING:
        return wave + 1e-3 * pow(0.5, t) * (i % 2 ? 1 : -1);
    default:
        return wave + rest + noise;
    }
}

/* MIRRORED repeats its first half with the other sign, so that the largest entries tie exactly. */
static vdmd_matrix *invent(style chosen, slong n, bool is_complex, vdmd_random *random)
{
    slong width = SNAPSHOTS * (is_complex ? 2 : 1);
    double *values = vdmd_allocate(n * width, sizeof *values);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < width; j++)
            values[i * width + j] =
                chosen == MIRRORED && i >= n / 2
                    ? -values[(i - n / 2) * width + j]
                    : sample(chosen, n, i, is_complex ? j / 2 : j, is_complex && j % 2, random);
    return vdmd_matrix_adopt_doubles(values, n, SNAPSHOTS, is_complex ? VDMD_COMPLEX : 0);
}

static vdmd_matrix *as_rationals(const vdmd_matrix *a)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    REQUIRE_OK(vdmd_matrix_get_qmat(exact, a, "the data", test_ctx));
    vdmd_matrix *copy = vdmd_matrix_from_qmat(exact, 1);
    vdmd_qmat_clear(exact);
    return copy;
}

/* Saved doubles are the midpoints, in either layout. */
static void check_doubles(const vdmd_matrix *a)
{
    double *values = vdmd_allocate(2 * a->rows * a->columns, sizeof *values);
    arb_t ball;
    arb_init(ball);
    REQUIRE_OK(vdmd_matrix_to_doubles(values, a, VDMD_COLUMN_MAJOR | VDMD_COMPLEX, test_ctx));
    for (slong k = 0; k < 2 * a->rows * a->columns; k++) {
        vdmd_entry_ball(ball, a, k / 2 % a->rows, k / 2 / a->rows, (vdmd_component)(k % 2), 200);
        CU_ASSERT(values[k] == arf_get_d(arb_midref(ball), ARF_RND_NEAR));
    }
    arb_clear(ball);
    flint_free(values);
}

typedef struct {
    vdmd_dmd *dmd;
    vdmd_matrix *trajectory;
} results;

static results compute(const vdmd_matrix *data, const vdmd_matrix *x0, slong digits,
                       slong start_bits)
{
    results found;
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, RANK);
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_DIGITS, digits));
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_START_BITS, start_bits));
    REQUIRE_OK(vdmd_dmd_compute(&found.dmd, data, VDMD_MODES | VDMD_AMPLITUDES, options, test_ctx));
    REQUIRE_OK(vdmd_predict(&found.trajectory, NULL, data, x0,
                            vdmd_matrix_rows(data) > 1000 ? 2 : 7, options, test_ctx));
    vdmd_options_free(options);
    return found;
}

static void results_clear(results *it)
{
    vdmd_dmd_free(it->dmd);
    vdmd_matrix_free(it->trajectory);
}

static void check_agreement(results *streamed, const results *plain)
{
    const vdmd_matrix *modes = vdmd_dmd_part(streamed->dmd, VDMD_MODES);
    REQUIRE(modes && modes->storage == VDMD_STORED_COMPACT);
    CU_ASSERT(overlap(modes, vdmd_dmd_part(plain->dmd, VDMD_MODES)));
    CU_ASSERT(overlap(vdmd_dmd_part(streamed->dmd, VDMD_AMPLITUDES),
                      vdmd_dmd_part(plain->dmd, VDMD_AMPLITUDES)));
    CU_ASSERT(overlap(streamed->trajectory, plain->trajectory));
    CU_ASSERT_EQUAL(vdmd_matrix_kind(streamed->trajectory), VDMD_ENCLOSED);
    check_doubles(modes);
    vdmd_matrix_transpose(streamed->trajectory);
    CU_ASSERT_EQUAL(vdmd_entry_kind(streamed->trajectory, 0, 5, VDMD_RE), VDMD_EXACT);
    check_doubles(streamed->trajectory);
}

TEST(streamed_results_agree_with_plain_products)
{
    vdmd_random random = {41};
    vdmd_qmat start;
    vdmd_qmat_init(start);
    for (int trial = 0; trial < 2 * STYLES; trial++) {
        slong n = trial % 3 == 0 ? 1100 : 260;
        vdmd_matrix *doubles = invent((style)(trial % STYLES), n, trial >= STYLES, &random);
        vdmd_matrix *rationals = as_rationals(doubles);
        random_qmat(start, n, 1, 1000, trial % 4 == 1, &random);
        vdmd_matrix *x0 = vdmd_matrix_from_qmat(start, 1);
        results plain = compute(rationals, x0, 60, 0);
        for (slong digits = 1; digits < 30; digits *= 5) {
            test_ctx->threads = 1 + digits % 3;
            results streamed = compute(doubles, x0, digits, digits == 1 ? 2 + trial : 0);
            check_agreement(&streamed, &plain);
            results_clear(&streamed);
        }
        results_clear(&plain);
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, doubles, rationals, x0);
    }
    vdmd_qmat_clear(start);
}

TEST(each_streamed_entry_has_its_digits_and_outlives_the_data)
{
    vdmd_random random = {42};
    vdmd_matrix *data = invent(GRADED_ROWS, 300, false, &random);
    vdmd_matrix *x0 = vdmd_matrix_new_rational(300, 1, false);
    fmpq_one(fmpq_mat_entry(x0->rational[VDMD_RE], 1, 0));
    results found = compute(data, x0, 20, 0);
    vdmd_matrix_free(data);
    acb_mat_t balls;
    acb_mat_init(balls, 0, 0);
    const vdmd_matrix *modes = vdmd_dmd_part(found.dmd, VDMD_MODES);
    REQUIRE_OK(vdmd_matrix_get_balls(balls, modes, 0, 0, 300, RANK, 200, test_ctx));
    CU_ASSERT(vdmd_balls_are_accurate(balls, 67));
    CU_ASSERT(acb_is_zero(acb_mat_entry(balls, 3, 0)) &&
              !acb_contains_zero(acb_mat_entry(balls, 198, 0)));
    CHECK_FAILS(vdmd_pinv(NULL, &(long){0}, modes, test_ctx), VDMD_INVALID, "must be exact");
    acb_mat_clear(balls);
    results_clear(&found);
    vdmd_matrix_free(x0);
}
