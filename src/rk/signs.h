/* Where real polynomials are negative, and where their roots lie. All of it is decided exactly. */
#ifndef VDMD_RK_SIGNS_H
#define VDMD_RK_SIGNS_H

#include "rk/algebraic.h"

/* The largest T with f(t) >= 0 on [0, T]. */
typedef struct {
    bool is_infinite, is_rational;
    fmpq_t value; /* if it is rational */
    arb_t ball;   /* unless it is infinite */
} vdmd_reach;

/* It starts infinite. */
void vdmd_reach_init(vdmd_reach *reach);
void vdmd_reach_clear(vdmd_reach *reach);
/* Lowers it to that of f, if that is less.
 * VDMD_UNDECIDED at the limit of the precision. */
vdmd_status vdmd_reach_limit(vdmd_reach *reach, const vdmd_apoly *f, vdmd_context *ctx);
void vdmd_reach_take_root(vdmd_reach *reach, const vdmd_context *ctx);

/* Whether each root of f, which is not 0, has a positive real part. */
bool vdmd_has_roots_on_the_right_only(const vdmd_apoly *f);

#endif
