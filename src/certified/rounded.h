/* Between the doubles that LAPACK works on and the long numbers that proofs do. */
#ifndef VDMD_CERTIFIED_ROUNDED_H
#define VDMD_CERTIFIED_ROUNDED_H

#include "floating/doubles.h"
#include "product/fixed.h"

/* The midpoints over 2^exponent, the exponent being a's. */
vdmd_doubles vdmd_round_fixed(const vdmd_fixed *a, slong threads);
/* Exact numbers near the finite doubles times 2^shift, to `bits` bits of the largest. */
vdmd_fixed vdmd_fix_doubles(const vdmd_doubles *a, slong shift, slong bits);

/* The midpoints of each column over 2^shifts[j], which is set to bring it near 1. */
vdmd_doubles vdmd_round_columns(slong *shifts, const acb_mat_t a, bool is_complex);
/* The doubles as points, with column j times 2^shifts[j] unless that is NULL. */
void vdmd_points_of_doubles(acb_mat_t points, const vdmd_doubles *a, const slong *shifts);

#endif
