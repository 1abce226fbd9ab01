/* Numbers that are enclosed, and also known exactly for as long as qqbar can afford it.
 *
 * Exact algebra is slow, so a field makes these only where balls alone have left a doubt. */
#ifndef VDMD_CLAIM_VALUE_ALGEBRAIC_H
#define VDMD_CLAIM_VALUE_ALGEBRAIC_H

#include "claim/value/operations.h"

/* Of any polynomial that qqbar has to factor: 12 x 12 suits two norms of 6 x 6 matrices. */
enum { VDMD_MOST_DEGREE = 144 };

struct vdmd_algebraic {
    acb_t ball;
    bool is_known;
    qqbar_t exact; /* if it is known */
};

/* Whether a doubt at this precision is worth a run with exact algebra. That is so at the first, and
 * at the last for what needs both. qqbar raises its precision as it likes, so a `max_bits` that was
 * lowered rules it out. */
bool vdmd_algebra_is_due(slong prec, const vdmd_context *ctx);
/* Appends to the reason for a doubt what kept exact algebra from its work, if anything did. */
void vdmd_algebra_excuse(vdmd_text *reason, const vdmd_field *field);

/* Whether the field can still pay for a polynomial of this degree and height; if so, it pays. */
bool vdmd_algebra_affords(vdmd_field *field, double degree, double bits);

void vdmd_algebraic_set(struct vdmd_algebraic *x, const qqbar_t value, const vdmd_field *field);

/* These replace x, and return true; or return false, with x as it was, if it is not known or the
 * result costs too much. The power is the principal one, and the base is not 0. */
bool vdmd_algebraic_raise(struct vdmd_algebraic *x, const fmpq_t exponent, vdmd_field *field);
bool vdmd_algebraic_sqrt(struct vdmd_algebraic *x, vdmd_field *field);
bool vdmd_algebraic_abs(struct vdmd_algebraic *x, vdmd_field *field);

/* Makes known each of these numbers whose ball holds just one root of f. All that are not known yet
 * must be roots. */
void vdmd_algebraic_recognise(vdmd_scalar *numbers, slong count, const fmpq_poly_t f,
                              vdmd_field *field);

#endif
