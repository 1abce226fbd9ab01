/* The dominant subspace of a positive semidefinite matrix that is made from the Gram matrix. */
#ifndef VDMD_CERTIFIED_DOMINANT_H
#define VDMD_CERTIFIED_DOMINANT_H

#include "certified/gram.h"

typedef struct {
    const acb_mat_struct *g;
    vdmd_gram_origin origin;
    slong rank;        /* 0 if only singular values are wanted */
    bool is_most_rank; /* a lower exact rank is no error, and takes the place of this one */
    slong value_count; /* of the square roots of its eigenvalues that are wanted */
} vdmd_dominant_task;

/* One attempt. Success proves that v holds a matrix whose columns lie in the subspace, and leaves
 * their independence to the caller. `sigma` may be NULL if no values are wanted. VDMD_UNDEFINED if
 * the rank is too high or cuts a tie. */
vdmd_status vdmd_find_dominant(acb_mat_t v, acb_mat_t sigma, const vdmd_dominant_task *task,
                               slong prec, vdmd_context *ctx);

#endif
