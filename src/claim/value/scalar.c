#include "claim/value/scalar.h"

#include <string.h>

const vdmd_scalar_operations *vdmd_operations_of(vdmd_type type)
{
    switch (type) {
    case VDMD_RATIONAL:
        return &vdmd_rational_operations;
    case VDMD_BALL:
        return &vdmd_ball_operations;
    case VDMD_SYMBOLIC:
        return &vdmd_symbolic_operations;
    case VDMD_UNSET:
    case VDMD_TRUTH:
    case VDMD_STRING:
    case VDMD_UNRESOLVED:
        break;
    }
    return NULL;
}

vdmd_type vdmd_type_join(vdmd_type a, vdmd_type b)
{
    if (a == b || b == VDMD_RATIONAL)
        return a;
    return a == VDMD_RATIONAL ? b : VDMD_UNSET;
}

void vdmd_scalar_init(vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    vdmd_operations_of(type)->init(x, field);
}

void vdmd_scalar_clear(vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    vdmd_operations_of(type)->clear(x, field);
}

void vdmd_scalar_set(vdmd_scalar *y, const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    vdmd_operations_of(type)->set(y, x, field);
}

void vdmd_scalar_set_fmpq(vdmd_scalar *y, const fmpq_t x, vdmd_type type, const vdmd_field *field)
{
    vdmd_operations_of(type)->set_fraction(y, x, field);
}

void vdmd_scalar_set_si(vdmd_scalar *y, slong x, vdmd_type type, const vdmd_field *field)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, x, 1);
    vdmd_scalar_set_fmpq(y, value, type, field);
    fmpq_clear(value);
}

void vdmd_scalar_convert(vdmd_scalar *y, vdmd_type to, const vdmd_scalar *x, vdmd_type from,
                         const vdmd_field *field)
{
    fmpq_t fraction;
    fmpq_init(fraction);
    if (to == from)
        vdmd_scalar_set(y, x, to, field);
    else if (vdmd_operations_of(from)->get_fraction(fraction, x, field))
        vdmd_scalar_set_fmpq(y, fraction, to, field);
    fmpq_clear(fraction);
}

void vdmd_scalar_apply(vdmd_scalar *z, const vdmd_scalar *x, char op, const vdmd_scalar *y,
                       vdmd_type type, vdmd_field *field)
{
    static const char signs[] = "+-*/"; /* in the order of vdmd_arithmetic */
    if (!field->has_overflowed)
        vdmd_operations_of(type)->apply(z, x, (vdmd_arithmetic)(strchr(signs, op) - signs), y,
                                        field);
}

vdmd_answer vdmd_scalar_is_zero(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    return vdmd_operations_of(type)->is_zero(x, field);
}

void vdmd_scalar_exclude(const vdmd_scalar *x, vdmd_type type, vdmd_field *field)
{
    if (vdmd_nature_of(type) != VDMD_NATURE_SYMBOLIC)
        return;
    fmpz_mpoly_t zeros;
    fmpz_mpoly_init(zeros, field->ring);
    vdmd_operations_of(type)->zero_set(zeros, x, field);
    vdmd_field_exclude(field, zeros);
    fmpz_mpoly_clear(zeros, field->ring);
}

slong vdmd_scalar_size(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    return vdmd_operations_of(type)->size(x, field);
}

void vdmd_scalar_write(vdmd_text *text, const vdmd_scalar *x, vdmd_type type,
                       const vdmd_field *field)
{
    vdmd_operations_of(type)->write(text, x, field);
}
