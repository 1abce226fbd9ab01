/* The polynomials in t >= 0 that are not negative where |R| <= 1, for R = P/Q. */
#ifndef VDMD_RK_MARGINS_H
#define VDMD_RK_MARGINS_H

#include "rk/method.h"

/* {0} is empty. */
typedef struct {
    vdmd_apoly below_one, above_minus_one; /* Q - P and Q + P at z = -t */
    vdmd_apoly imaginary;                  /* |Q|^2 - |P|^2 at z = iy, for t = y^2 */
    vdmd_apoly q;
    slong numerator_length;
} vdmd_margins;

void vdmd_margins_clear(vdmd_margins *margins);
void vdmd_margins_of(vdmd_margins *margins, const vdmd_method *method);

/* Bounds on those of all tableaux within the rounding of the entries: upper ones if `side` is 1,
 * and lower ones if it is -1. For the upper ones, P and Q lose the leading terms that may be 0. */
void vdmd_margins_within_rounding(vdmd_margins *margins, const vdmd_method *method, int side);

#endif
