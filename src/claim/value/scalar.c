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
    case VDMD_COMPLEX_RATIONAL:
        return &vdmd_complex_rational_operations;
    case VDMD_COMPLEX_BALL:
        return &vdmd_complex_ball_operations;
    case VDMD_COMPLEX_SYMBOLIC:
        return &vdmd_complex_symbolic_operations;
    case VDMD_ALGEBRAIC:
        return &vdmd_algebraic_operations;
    case VDMD_UNSET:
    case VDMD_TRUTH:
    case VDMD_STRING:
    case VDMD_FUNCTION:
    case VDMD_UNRESOLVED:
        break;
    }
    return NULL;
}

vdmd_type vdmd_type_with(vdmd_nature nature, bool is_complex)
{
    switch (nature) {
    case VDMD_NATURE_EXACT:
        return is_complex ? VDMD_COMPLEX_RATIONAL : VDMD_RATIONAL;
    case VDMD_NATURE_ENCLOSED:
        return is_complex ? VDMD_COMPLEX_BALL : VDMD_BALL;
    case VDMD_NATURE_ALGEBRAIC:
        return VDMD_ALGEBRAIC;
    case VDMD_NATURE_SYMBOLIC:
        return is_complex ? VDMD_COMPLEX_SYMBOLIC : VDMD_SYMBOLIC;
    }
    return VDMD_UNSET;
}

vdmd_type vdmd_type_join(vdmd_type a, vdmd_type b)
{
    vdmd_nature lower = FLINT_MIN(vdmd_nature_of(a), vdmd_nature_of(b));
    vdmd_nature higher = FLINT_MAX(vdmd_nature_of(a), vdmd_nature_of(b));
    if (higher == VDMD_NATURE_SYMBOLIC && lower != higher && lower != VDMD_NATURE_EXACT)
        return VDMD_UNSET;
    return vdmd_type_with(higher, vdmd_type_is_complex(a) || vdmd_type_is_complex(b));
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
    vdmd_operations_of(type)->set_fraction(y, x, vdmd_zero_fraction, field);
}

void vdmd_scalar_set_si(vdmd_scalar *y, slong x, vdmd_type type, const vdmd_field *field)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, x, 1);
    vdmd_scalar_set_fmpq(y, value, type, field);
    fmpq_clear(value);
}

static bool convert_fraction(vdmd_scalar *y, vdmd_type to, const vdmd_scalar *x, vdmd_type from,
                             const vdmd_field *field)
{
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    bool is_fraction = vdmd_operations_of(from)->get_fraction(re, im, x, field);
    if (is_fraction)
        vdmd_operations_of(to)->set_fraction(y, re, im, field);
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    return is_fraction;
}

static void convert_ball(vdmd_scalar *y, vdmd_type to, const vdmd_scalar *x, vdmd_type from,
                         const vdmd_field *field)
{
    acb_t ball;
    acb_init(ball);
    vdmd_operations_of(from)->get_ball(ball, x, field);
    vdmd_operations_of(to)->set_ball(y, ball, field);
    acb_clear(ball);
}

void vdmd_scalar_convert(vdmd_scalar *y, vdmd_type to, const vdmd_scalar *x, vdmd_type from,
                         const vdmd_field *field)
{
    if (from == to)
        vdmd_scalar_set(y, x, to, field);
    else if (from == VDMD_SYMBOLIC && to == VDMD_COMPLEX_SYMBOLIC)
        vdmd_scalar_set(y->pair.at, x, VDMD_SYMBOLIC, field);
    else if (from == VDMD_COMPLEX_SYMBOLIC && to == VDMD_SYMBOLIC)
        vdmd_scalar_set(y, x->pair.at, VDMD_SYMBOLIC, field);
    else if (!convert_fraction(y, to, x, from, field))
        convert_ball(y, to, x, from, field);
}

void vdmd_scalar_apply(vdmd_scalar *z, const vdmd_scalar *x, char op, const vdmd_scalar *y,
                       vdmd_type type, vdmd_field *field)
{
    static const char signs[] = "+-*/"; /* in the order of vdmd_scalar_operator */
    if (!field->has_overflowed)
        vdmd_operations_of(type)->apply(z, x, (vdmd_scalar_operator)(strchr(signs, op) - signs), y,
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
