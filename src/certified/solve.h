/* Linear systems of balls, at the orders that a truncation rank may have. */
#ifndef VDMD_CERTIFIED_SOLVE_H
#define VDMD_CERTIFIED_SOLVE_H

#include "core/compat.h"

/* x = a^-1 b, which may be a or b. True proves that every matrix in a is invertible.
 * Once a is equilibrated, the entries in a column of x may all be as wide as the widest.
 * The thread count changes no bit. */
bool vdmd_solve(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec, slong threads);

/* The same without Arb's solver to fall back on. False leaves x as it was. */
bool vdmd_solve_from_double(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec,
                            slong threads);

#endif
