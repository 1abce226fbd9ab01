/* The enclosed trajectory of a forecast. With A = L K^-1 C*, the coordinates c = K^-1 C* y obey
 * c' = M c + K^-1 C* P s, and each step returns [L D] [c; s]. */
#ifndef VDMD_DMD_TRAJECTORY_H
#define VDMD_DMD_TRAJECTORY_H

#include "dmd/forecast.h"

/* The same in exact numbers. */
typedef struct {
    vdmd_qmat view;  /* [L D], of the states that are returned */
    vdmd_qmat step;  /* [M, K^-1 C* P] */
    vdmd_qmat start; /* c_0 */
} vdmd_recurrence;

/* Both return the statuses of vdmd_raise_precision. The first needs a settled, truncated problem.
 */
vdmd_status vdmd_enclose_truncated_trajectory(vdmd_matrix **trajectory, const vdmd_forecast *f,
                                              vdmd_context *ctx);
vdmd_status vdmd_enclose_recurrence(vdmd_matrix **trajectory, const vdmd_recurrence *exact,
                                    const vdmd_forecast *f, vdmd_context *ctx);

#endif
