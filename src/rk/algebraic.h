/* Polynomials with real algebraic coefficients. {0} is the zero polynomial. */
#ifndef VDMD_RK_ALGEBRAIC_H
#define VDMD_RK_ALGEBRAIC_H

#include "core/matrix.h"

typedef struct {
    qqbar_ptr at; /* from degree 0; the last of `length` is not 0 once trimmed */
    slong length, allocated;
} vdmd_apoly;

/* Makes room for `length` coefficients, all 0. */
void vdmd_apoly_reset(vdmd_apoly *f, slong length);
void vdmd_apoly_clear(vdmd_apoly *f);
void vdmd_apoly_trim(vdmd_apoly *f);
void vdmd_apoly_set(vdmd_apoly *g, const vdmd_apoly *f);

/* Leaves the remainder in f. `quotient` may be NULL. */
void vdmd_apoly_reduce(vdmd_apoly *quotient, vdmd_apoly *f, const vdmd_apoly *g);
/* Up to a constant factor. */
void vdmd_apoly_gcd(vdmd_apoly *gcd, const vdmd_apoly *f, const vdmd_apoly *g);

/* False if a coefficient is irrational. */
bool vdmd_apoly_get_rational(fmpq_poly_t g, const vdmd_apoly *f);
void vdmd_apoly_get_balls(acb_poly_t g, const vdmd_apoly *f, slong prec);

/* sum += x y */
void vdmd_qqbar_addmul(qqbar_t sum, const qqbar_t x, const qqbar_t y);
void vdmd_qqbar_dot(qqbar_t sum, qqbar_srcptr x, qqbar_srcptr y, slong length);
/* y = A x for a row-major square A; the two vectors must differ. */
void vdmd_qqbar_apply(qqbar_ptr y, qqbar_srcptr a, qqbar_srcptr x, slong n);

/* A row: exact where rational, else enclosed to the context's digits. */
vdmd_matrix *vdmd_matrix_from_qqbars(qqbar_srcptr values, slong count, const vdmd_context *ctx);
/* 1 x 1. */
vdmd_matrix *vdmd_matrix_from_ball(const arb_t x);

#endif
