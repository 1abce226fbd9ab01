/* Two routes to the dominant subspace of G and the singular values.
 *
 * Each is one attempt at `prec` bits. Success leaves t->singular_values, t->prec and, unless the
 * rank is 0, t->v with columns near 1 / sigma_j in length. That brings K near the identity, and M
 * near U* Z V Sigma^-1. */
#ifndef VDMD_CERTIFIED_ROUTES_H
#define VDMD_CERTIFIED_ROUTES_H

#include "certified/truncation.h"
#include "core/balls.h"

/* For a large G, at m^2 r a step. If it sets t->is_ladder_unsuited, the other must take over. */
vdmd_status vdmd_route_by_ladder(vdmd_truncation *t, slong prec, vdmd_context *ctx);
/* For any G, at m^3 a step. */
vdmd_status vdmd_route_by_eigenbasis(vdmd_truncation *t, slong prec, vdmd_context *ctx);

/* The square roots of the first `count` eigenvalues. True if they are good to `goal` bits. */
static inline bool vdmd_take_roots(acb_mat_t sigma, arb_srcptr lambda, slong count, slong goal,
                                   slong prec)
{
    vdmd_balls_resize(sigma, count, 1);
    for (slong k = 0; k < count; k++)
        arb_sqrtpos(acb_realref(acb_mat_entry(sigma, k, 0)), lambda + k, prec);
    return vdmd_balls_are_accurate(sigma, goal) && (arb_is_positive(lambda) || arb_is_zero(lambda));
}

#endif
