/* An exact square matrix without its kernel. A DMD matrix is often far larger than its rank.
 *
 * A = C K^-1 R for its pivot columns C and rows R, which cross in K. So it has the eigenvalues of
 * K^-1 H for H = R C, and zeros. At full rank, H is A and K the identity. */
#ifndef VDMD_CLAIM_VALUE_PENCIL_H
#define VDMD_CLAIM_VALUE_PENCIL_H

#include "claim/value/value.h"

typedef struct {
    vdmd_qmat h, k;
    slong zeros;
} vdmd_pencil;

/* It is initialised even on failure. */
vdmd_status vdmd_pencil_init(vdmd_pencil *p, const vdmd_value *a);
void vdmd_pencil_clear(vdmd_pencil *p);

/* Whether a characteristic polynomial is soon found and solved, for an order and the bits of the
 * entries. That holds at order 50 for small integers, and at order 25 for doubles. */
static inline bool vdmd_polynomial_is_cheap(slong order, slong bits)
{
    double square = (double)order * (double)order;
    return square * square * (double)FLINT_MAX(bits, 16) <= 1e8;
}

#endif
