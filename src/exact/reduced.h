/* The exact DMD without its long factors: all that the spectrum depends on. */
#ifndef VDMD_EXACT_REDUCED_H
#define VDMD_EXACT_REDUCED_H

#include "exact/factored.h"

/* From the Gram matrix of a binary model. Fills k, h, the rank and the three flags, and leaves the
 * other matrices empty. For wide data of full rank it also fills l and b, which is enough to
 * expand A. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_factored_from_gram(vdmd_factored *a, const vdmd_model *data, vdmd_context *ctx);

/* These two read k and h modulo primes, and are far quicker than the characteristic polynomial.
 * False proves nothing. */

/* True proves that there are eigenvalues, and that none is repeated or a complex rational. */
bool vdmd_factored_is_generic(const vdmd_factored *a);
/* True proves that in any basis of span X, the matrix of A over one denominator has a number of
 * more than `bits` bits. */
bool vdmd_factored_is_long(const vdmd_factored *a, slong bits, vdmd_context *ctx);

#endif
