/* Gauss-Jordan elimination for any type. For exact matrices, src/exact is far faster. */
#ifndef VDMD_CLAIM_VALUE_ECHELON_H
#define VDMD_CLAIM_VALUE_ECHELON_H

#include "claim/value/value.h"

/* {0} holds nothing. */
typedef struct {
    vdmd_value reduced;
    vdmd_value minor; /* the determinant of the pivot rows and columns, signed by the row swaps */
    slong rank;
    bool has_passed_doubt; /* a column was passed over that may hold a pivot */
    slong *rows, *columns; /* of the pivots, in the original matrix */
} vdmd_echelon;

/* Reduces [a b] with pivots in a; b may be NULL. Success proves the rank of a: for symbols,
 * wherever the minor is not 0, which is for the caller to record. */
vdmd_status vdmd_echelon_compute(vdmd_echelon *e, const vdmd_value *a, const vdmd_value *b);
void vdmd_echelon_clear(vdmd_echelon *e);

#endif
