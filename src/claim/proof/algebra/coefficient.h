/* The coefficients of polynomials: rational functions of the scalar symbols. Nearly all of them are
 * constant, and those are held as fractions, which are many times faster.
 *
 * An operation that would pass a limit sets the field's has_overflowed, which voids all results. */
#ifndef VDMD_CLAIM_PROOF_ALGEBRA_COEFFICIENT_H
#define VDMD_CLAIM_PROOF_ALGEBRA_COEFFICIENT_H

#include "claim/value/scalar.h"

typedef struct {
    vdmd_type type; /* VDMD_SYMBOLIC only if it is not constant */
    vdmd_scalar at;
} vdmd_coefficient;

/* A small integer owns no memory, so one that stays as it is need not be cleared. */
static inline vdmd_coefficient vdmd_coefficient_of(int x)
{
    return (vdmd_coefficient){VDMD_RATIONAL, {.rational = {x, 1}}};
}

static inline bool vdmd_coefficient_is_zero(const vdmd_coefficient *x)
{
    return x->type == VDMD_RATIONAL && fmpq_is_zero(&x->at.rational);
}

/* For all values of the symbols, so never for a function. */
static inline bool vdmd_coefficient_is_positive(const vdmd_coefficient *x)
{
    return x->type == VDMD_RATIONAL && fmpq_sgn(&x->at.rational) > 0;
}

/* These return a new one. */
vdmd_coefficient vdmd_coefficient_from(const vdmd_scalar *x, vdmd_type type,
                                       const vdmd_field *field);
vdmd_coefficient vdmd_coefficient_copy(const vdmd_coefficient *x, const vdmd_field *field);
vdmd_coefficient vdmd_coefficient_symbol(slong symbol, const vdmd_field *field);
void vdmd_coefficient_clear(vdmd_coefficient *x, const vdmd_field *field);

/* x = x op y, for one of + - * /. A divisor must not be 0, and is not recorded as an exception. */
void vdmd_coefficient_apply(vdmd_coefficient *x, char op, const vdmd_coefficient *y,
                            vdmd_field *field);
bool vdmd_coefficient_equal(const vdmd_coefficient *x, const vdmd_coefficient *y,
                            const vdmd_field *field);

#endif
