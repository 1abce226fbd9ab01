/* Questions about a long column of balls that no member can answer from its own rows. */
#ifndef VDMD_CORE_SHARE_BALLS_H
#define VDMD_CORE_SHARE_BALLS_H

#include "core/share.h"

/* Real balls, each with its place among all rows. {0} is the empty list. */
typedef struct {
    slong count, *places;
    arb_ptr balls;
} vdmd_placed_balls;

/* Appends a 0, and returns it. */
arb_ptr vdmd_placed_balls_add(vdmd_placed_balls *list, slong place);
void vdmd_placed_balls_clear(vdmd_placed_balls *list);

/* 0 unless the rows are shared, since nothing compares it then. */
uint64_t vdmd_fingerprint_balls(uint64_t so_far, const acb_mat_t a, const vdmd_share *share);

/* Gives every member the matrix of the one that `has_it`. All have one of that shape. */
vdmd_status vdmd_share_hand_round(acb_mat_t a, bool has_it, const vdmd_share *share,
                                  vdmd_status status, vdmd_context *ctx);

/* The place that vdmd_first_largest picks from the moduli of all members, whose places rise.
 * VDMD_UNDECIDED where that is false. */
vdmd_status vdmd_share_first_largest(slong *place, const vdmd_placed_balls *moduli, slong prec,
                                     const vdmd_share *share, vdmd_context *ctx);

/* VDMD_UNDECIDED unless vdmd_balls_are_accurate holds of the rows of all members. */
vdmd_status vdmd_share_check_accuracy(const acb_mat_t a, slong bits, const vdmd_share *share,
                                      vdmd_context *ctx);

#endif
