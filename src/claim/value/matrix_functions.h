/* The principal square root and logarithm of a square matrix without symbols. As for a number, a
 * negative eigenvalue has the argument pi. VDMD_UNDEFINED if there is none. */
#ifndef VDMD_CLAIM_VALUE_MATRIX_FUNCTIONS_H
#define VDMD_CLAIM_VALUE_MATRIX_FUNCTIONS_H

#include "claim/value/value.h"

vdmd_status vdmd_value_sqrtm(vdmd_value *root, const vdmd_value *a);
vdmd_status vdmd_value_logm(vdmd_value *logarithm, const vdmd_value *a);

/* Replaces an enclosure of the principal root of an exact matrix by that root, if it is rational
 * and short enough to be guessed from the balls. */
void vdmd_value_recognise_root(vdmd_value *root, const vdmd_value *a);

#endif
