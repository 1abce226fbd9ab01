/* Eigenvalues of a large Gram matrix that double can tell apart. See "Isolated singular values" in
 * docs/algorithms.md. */
#ifndef VDMD_CERTIFIED_ISOLATED_H
#define VDMD_CERTIFIED_ISOLATED_H

#include "certified/ladder.h"

/* VDMD_FAST_DONE proves that `lambda` encloses the ladder's count of leading eigenvalues, which are
 * all simple. It aims at `goal` bits of each. */
vdmd_fast_outcome vdmd_isolate_eigenvalues(arb_ptr lambda, const vdmd_fixed *g,
                                           const vdmd_ladder *ladder, slong goal,
                                           vdmd_context *ctx);

/* The bound itself. On entry, `lambda` holds the Rayleigh quotients of `count` vectors and
 * `residuals` bounds on |G q - theta q| / |q|, for any theta; `next` bounds eigenvalue count + 1,
 * or is NULL if there is none. True proves that the widened quotients enclose the leading
 * eigenvalues.
 */
bool vdmd_widen_quotients(arb_ptr lambda, mag_srcptr residuals, slong count, mag_srcptr next,
                          slong prec);

#endif
