/* The invariant subspace of the r largest eigenvalues of a positive semidefinite G. */
#ifndef VDMD_CERTIFIED_SUBSPACE_H
#define VDMD_CERTIFIED_SUBSPACE_H

#include "certified/hermitian.h"
#include "certified/ladder.h"
#include "certified/operand.h"

typedef struct {
    const vdmd_operand *g;
    const arb_struct *next; /* is at least eigenvalue r + 1, or holds a number that is */
    /* Takes from V the error that S = V - G V Psi shows. Nothing rests on how well. */
    void (*correct)(acb_mat_t v, const acb_mat_t s, const void *basis, slong prec);
    const void *basis;
    slong lookahead; /* the precision that S needs beyond the bits that V had a step before */
    slong most_corrections;
    const vdmd_context *ctx;
} vdmd_subspace_task;

/* Improves the midpoints of v and widens them. True proves that v then contains a matrix whose r
 * columns lie in the subspace; that they are independent is for the caller to show. *has_stalled
 * says that the corrections stopped gaining before the precision did. */
bool vdmd_enclose_subspace(acb_mat_t v, bool *has_stalled, const vdmd_subspace_task *task,
                           slong prec);

/* That, from either kind of eigenbasis. The first needs lambda_r > lambda_(r+1) proved in `e`. The
 * second goes on from v, unless that is empty. */
bool vdmd_subspace_from_hermitian(acb_mat_t v, const vdmd_operand *g, const vdmd_hermitian *e,
                                  slong r, slong prec, const vdmd_context *ctx);
vdmd_fast_outcome vdmd_subspace_from_ladder(acb_mat_t v, const vdmd_operand *g,
                                            const vdmd_ladder *ladder, const arb_t next, slong r,
                                            slong prec, const vdmd_context *ctx);

#endif
