/* The types of value in a claim, and scalars of any of those that are numbers. */
#ifndef VDMD_CLAIM_VALUE_SCALAR_H
#define VDMD_CLAIM_VALUE_SCALAR_H

#include "claim/value/operations.h"

typedef enum {
    VDMD_UNSET,
    VDMD_RATIONAL,
    VDMD_BALL,
    VDMD_SYMBOLIC,
    VDMD_COMPLEX_RATIONAL,
    VDMD_COMPLEX_BALL,
    VDMD_COMPLEX_SYMBOLIC,
    VDMD_ALGEBRAIC, /* real or complex */
    VDMD_TRUTH,
    VDMD_STRING,
    VDMD_FUNCTION,
    VDMD_UNRESOLVED /* its computation was undecided */
} vdmd_type;

/* NULL for a type that is no number. All else in this header takes numbers only. */
const vdmd_scalar_operations *vdmd_operations_of(vdmd_type type);

static inline vdmd_nature vdmd_nature_of(vdmd_type type)
{
    return vdmd_operations_of(type)->nature;
}

static inline bool vdmd_type_is_complex(vdmd_type type)
{
    return vdmd_operations_of(type)->take_part != NULL;
}

vdmd_type vdmd_type_with(vdmd_nature nature, bool is_complex);
/* The least type that holds both, or VDMD_UNSET. */
vdmd_type vdmd_type_join(vdmd_type a, vdmd_type b);

void vdmd_scalar_init(vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_clear(vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set(vdmd_scalar *y, const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set_fmpq(vdmd_scalar *y, const fmpq_t x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set_si(vdmd_scalar *y, slong x, vdmd_type type, const vdmd_field *field);
/* y is 0 so far, and its type can hold the value of x. */
void vdmd_scalar_convert(vdmd_scalar *y, vdmd_type to, const vdmd_scalar *x, vdmd_type from,
                         const vdmd_field *field);
/* `op` is one of + - * /. The caller has made sure of the divisor. */
void vdmd_scalar_apply(vdmd_scalar *z, const vdmd_scalar *x, char op, const vdmd_scalar *y,
                       vdmd_type type, vdmd_field *field);

vdmd_answer vdmd_scalar_is_zero(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
/* Records that x was taken to be non-zero, if it is symbolic. A denominator needs no record: it
 * came from a division, which made one. */
void vdmd_scalar_exclude(const vdmd_scalar *x, vdmd_type type, vdmd_field *field);
slong vdmd_scalar_size(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_write(vdmd_text *text, const vdmd_scalar *x, vdmd_type type,
                       const vdmd_field *field);

#endif
