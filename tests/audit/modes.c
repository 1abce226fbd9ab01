/* Modes at a known angle from the truth: no count may exceed it, or fall far short. */
#include <math.h>

#include "audit/modes.h"
#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

/* Unit vectors 0 and 1 of this length, each entry within `radius`, and amplitudes of 1. */
static vdmd_dmd *reference_of(slong n, bool is_cluster, double radius)
{
    vdmd_dmd *dmd = vdmd_dmd_new(0);
    acb_mat_t a;
    acb_mat_init(a, n, 2);
    acb_mat_one(a);
    vdmd_spectrum_add(&dmd->spectrum, acb_mat_entry(a, 0, 0), is_cluster ? 2 : 1);
    if (!is_cluster)
        vdmd_spectrum_add(&dmd->spectrum, acb_mat_entry(a, 0, 1), 1);
    for (slong k = 0; k < 2 * n; k++)
        mag_set_d(arb_radref(acb_realref(acb_mat_entry(a, k / 2, k % 2))), radius);
    vdmd_dmd_store(dmd, VDMD_MODES, vdmd_matrix_from_balls(a));
    vdmd_dmd_store(dmd, VDMD_AMPLITUDES, matrix_of("[1; 1]"));
    acb_mat_clear(a);
    return dmd;
}

static void check_score(vdmd_dmd *reference, vdmd_matrix *modes, const char *amplitudes,
                        double digits, double amplitude_digits)
{
    vdmd_mode_score score = {0};
    vdmd_matrix *b = matrix_of(amplitudes);
    REQUIRE_OK(vdmd_score_modes(&score, modes, b, reference, 20, test_ctx));
    CU_ASSERT(score.digits <= digits && score.digits >= digits - 0.35);
    CU_ASSERT(score.amplitude_digits <= amplitude_digits &&
              score.amplitude_digits >= amplitude_digits - 0.35);
    vdmd_pairing_clear(&score.pairing);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, modes, b);
    vdmd_dmd_free(reference);
}

TEST(modes_are_directions_of_any_scale_and_order)
{
    check_score(reference_of(3, false, 0), matrix_of("[0 1e200i; -4 0; 8e-18 0]"),
                "[-1/4 -1e-200i]", -log10(2e-18), -log10(2e-18));
    check_score(reference_of(3, false, 0), matrix_of("[2 0; 0 1; 0 0]"), "[0.5; 1.003]", 20,
                -log10(0.003));
}

TEST(a_cluster_is_judged_by_its_span_and_its_sum)
{
    const char *turned = "[1 1; 1 -1; 3e-12 3e-12]";
    check_score(reference_of(3, true, 0), matrix_of(turned), "[1 0]", -log10(3e-12),
                -log10(3e-12 / sqrt(2)));
    check_score(reference_of(3, false, 0), matrix_of(turned), "[1 0]", -log10(sqrt(0.5)), 0);
}

TEST(modes_that_miss_part_of_a_span_have_no_digits)
{
    check_score(reference_of(3, true, 0), matrix_of("[1 2; 1 2; 0 0]"), "[1 0]", 0, 20);
    check_score(reference_of(3, true, 0), matrix_of("[1 1; 1 1; 0 1e-9]"), "[1 0]", 0, 20);
    check_score(reference_of(3, false, 0), matrix_of("[1 0; 0 0; 0 0]"), "[1 1]", 0, 0);
}

TEST(the_width_of_the_reference_counts_as_error)
{
    check_score(reference_of(4, false, 1e-9), matrix_of("[1 0; 0 1; 0 0; 0 0]"), "[1 1]",
                -log10(sqrt(3) * 1e-9), -log10(2e-9));
}

TEST(every_block_of_long_modes_counts)
{
    enum { N = 10001 };
    double *values = vdmd_allocate(2 * N, sizeof *values);
    values[0] = values[N + 1] = 1;
    for (slong i = 2; i < N; i++)
        values[i] = i < N - 1 ? 1e-9 : 1e-7;
    double digits = -log10(hypot(1e-9 * sqrt(N - 3), 1e-7));
    check_score(reference_of(N, false, 0),
                vdmd_matrix_adopt_doubles(values, N, 2, VDMD_COLUMN_MAJOR), "[1 1]", digits,
                digits);
}
