/* Polynomials as vectors of coefficients, from the highest degree down, as in Octave. */
#ifndef VDMD_CLAIM_VALUE_POLYNOMIAL_H
#define VDMD_CLAIM_VALUE_POLYNOMIAL_H

#include "claim/value/value.h"

/* det(xI - A), for a square A. Read from degree 0 up, it is det(I - xA). */
vdmd_status vdmd_value_characteristic(vdmd_value *p, const vdmd_value *a);
vdmd_status vdmd_value_from_roots(vdmd_value *p, const vdmd_value *roots);

/* p of each entry, and p of a square matrix. */
vdmd_status vdmd_value_polynomial_of_each(vdmd_value *y, const vdmd_value *p, const vdmd_value *x);
vdmd_status vdmd_value_polynomial_of_matrix(vdmd_value *y, const vdmd_value *p,
                                            const vdmd_value *a);

/* Adds the number c to the diagonal, or subtracts it. */
vdmd_status vdmd_value_shift(vdmd_value *a, char op, const vdmd_value *c);

#endif
