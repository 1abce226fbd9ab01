/* What a prediction starts from, and what drives it.
 *
 * With y the delayed state less the mean of X, and the signals s = [u; 1], a step is y' = A y + P
 * s. P holds a known B and the difference of the two means. What is returned is the newest part of
 * A y, plus D s, where D holds the newest parts of a known B and of the mean of Z. */
#ifndef VDMD_DMD_FORECAST_H
#define VDMD_DMD_FORECAST_H

#include "model/problem.h"

typedef struct {
    vdmd_problem problem; /* after the transform */
    slong states, steps;
    vdmd_qmat given;   /* states x delay: the first columns of the result */
    vdmd_qmat start;   /* T y_0 */
    vdmd_qmat signals; /* a column for each step; no rows without inputs and centring */
    vdmd_qmat push;    /* T P */
    vdmd_qmat direct;  /* D */
    vdmd_qmat back;    /* the newest rows of T^-1, or 0 x 0 */
    vdmd_problem original;
    vdmd_matrix *transformed;
} vdmd_forecast;

/* Must be cleared even if it fails. VDMD_INVALID, VDMD_UNDEFINED, VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_forecast_init(vdmd_forecast *f, const vdmd_matrix *snapshots,
                               const vdmd_matrix *x0, slong steps, const vdmd_options *options,
                               vdmd_context *ctx);
void vdmd_forecast_clear(vdmd_forecast *f);

/* From the model's states to those that are returned: the newest rows of T^-1 a. */
void vdmd_forecast_observe(vdmd_qmat a, const vdmd_forecast *f);
/* Puts an exact B that was found for the transformed data into P and D. */
void vdmd_forecast_add_input_matrix(vdmd_forecast *f, const vdmd_qmat b);

#endif
