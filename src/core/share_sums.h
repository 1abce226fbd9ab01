/* Sums over all members. None rounds, so their order and their number change no bit. */
#ifndef VDMD_CORE_SHARE_SUMS_H
#define VDMD_CORE_SHARE_SUMS_H

#include "core/qmat.h"
#include "core/share.h"

/* In place. The shapes must be the same on all members that have not failed. */
vdmd_status vdmd_share_sum_integers(fmpz *values, slong count, const vdmd_share *share,
                                    const char *step, vdmd_status status, vdmd_context *ctx);
vdmd_status vdmd_share_sum_qmat(vdmd_qmat a, const vdmd_share *share, const char *step,
                                vdmd_status status, vdmd_context *ctx);

/* A sum of matrices of balls, whose midpoints and radii are added apart and exactly. */
typedef struct {
    slong rows, columns;
    arb_ptr totals; /* for each component of each entry: of the midpoints, and of the radii */
} vdmd_ball_sum;

void vdmd_ball_sum_init(vdmd_ball_sum *sum, slong rows, slong columns);
void vdmd_ball_sum_add(vdmd_ball_sum *sum, const acb_mat_t term);
/* Encloses the total over all members, rounded once, and clears the sum. */
vdmd_status vdmd_ball_sum_finish(acb_mat_t total, vdmd_ball_sum *sum, slong prec,
                                 const vdmd_share *share, const char *step, vdmd_status status,
                                 vdmd_context *ctx);

#endif
