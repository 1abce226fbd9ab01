/* The eigenvectors of a large Gram matrix in double, however graded its spectrum is.
 *
 * Double resolves only the eigenvalues near the largest. Each rung takes those out of G, in long
 * arithmetic, and rounds what is left. See "The ladder" in docs/algorithms.md. */
#ifndef VDMD_CERTIFIED_LADDER_H
#define VDMD_CERTIFIED_LADDER_H

#include "floating/doubles.h"
#include "product/fixed.h"

/* How a method that starts from double has fared. */
typedef enum {
    VDMD_FAST_DONE,
    VDMD_FAST_NEEDS_BITS,
    VDMD_FAST_UNSUITED /* eigenvalues lie closer than double can tell */
} vdmd_fast_outcome;

/* {0} holds nothing. Only `next` is proved. */
typedef struct {
    vdmd_doubles q;
    /* Eigenvalue k is near values[k] 2^scales[k], where the first value of each rung is near 1. */
    double *values;
    slong *scales;
    slong count; /* of the eigenvalues that stand out from the rounding of G */
    mag_t next;  /* at least eigenvalue count + 1, if there is one; perhaps infinite */
} vdmd_ladder;

void vdmd_ladder_clear(vdmd_ladder *ladder);

/* Goes down to eigenvalue `wanted`, or to the noise of working with `bits` bits of G.
 * VDMD_LIMIT if LAPACK has no memory. */
vdmd_status vdmd_ladder_descend(vdmd_ladder *ladder, const vdmd_fixed *g, slong wanted, slong bits,
                                vdmd_context *ctx);

/* About log2 of eigenvalue k, for k below the count; and eigenvalue i over it, for any i. */
slong vdmd_ladder_size(const vdmd_ladder *ladder, slong k);
double vdmd_ladder_ratio(const vdmd_ladder *ladder, slong i, slong k);
/* Whether double tells eigenvalue k from the next. */
bool vdmd_ladder_has_gap_after(const vdmd_ladder *ladder, slong k);

/* Leaves at least the largest eigenvalue of the Hermitian part of every matrix in s, or infinity.
 * The bound is below guess + slack if that eigenvalue is below guess - slack. */
void vdmd_bound_largest_eigenvalue(mag_t bound, const vdmd_fixed *s, const mag_t guess,
                                   const mag_t slack, slong threads);

#endif
