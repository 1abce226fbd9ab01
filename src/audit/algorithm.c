#include "audit/algorithm.h"

#include <math.h>

#include "core/balls.h"

vdmd_algorithm vdmd_algorithm_named(const char *name, slong bits)
{
    return (vdmd_algorithm){.name = name,
                            .bits = bits,
                            .score.worst = NAN,
                            .modes = {.digits = NAN, .amplitude_digits = NAN},
                            .roundoff_digits = NAN,
                            .matrix_digits = NAN};
}

void vdmd_algorithm_clear(vdmd_algorithm *algorithm)
{
    vdmd_score_clear(&algorithm->score);
    vdmd_pairing_clear(&algorithm->modes.pairing);
}

/* fmin passes over a NaN. */
double vdmd_algorithm_worst(const vdmd_algorithm *algorithm)
{
    return fmin(fmin(algorithm->score.worst, algorithm->matrix_digits),
                fmin(algorithm->modes.digits, algorithm->modes.amplitude_digits));
}

static vdmd_status score_matrix(double *digits, const vdmd_matrix *computed,
                                const vdmd_matrix *truth, slong most_digits, vdmd_context *ctx)
{
    slong n = truth->rows, prec = vdmd_comparison_bits(most_digits);
    acb_mat_t a, b;
    VDMD_BALLS(vdmd_balls_init, a, b);
    vdmd_status status = vdmd_matrix_get_balls(a, computed, 0, 0, n, n, prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_balls(b, truth, 0, 0, n, n, prec, ctx);
    if (status == VDMD_OK)
        *digits = vdmd_matrix_digits(a, b, most_digits);
    VDMD_BALLS(acb_mat_clear, a, b);
    return status;
}

vdmd_status vdmd_algorithm_judge(vdmd_algorithm *algorithm, const vdmd_computed *computed,
                                 const vdmd_dmd *reference, slong most_digits, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (computed->values)
        vdmd_score_eigenvalues(&algorithm->score, computed->values, &reference->spectrum,
                               most_digits);
    if (computed->matrix)
        status = score_matrix(&algorithm->matrix_digits, computed->matrix,
                              vdmd_dmd_part(reference, VDMD_MATRIX), most_digits, ctx);
    if (status == VDMD_OK && computed->modes)
        status = vdmd_score_modes(&algorithm->modes, computed->modes, computed->amplitudes,
                                  reference, most_digits, ctx);
    return status;
}
