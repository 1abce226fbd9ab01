/* Division and powers, which may need an inverse, and the choice of an operator. */
#include "claim/value/elementary.h"

/* a \ b and b / a. As in Octave, a matrix that is not square gives the least-squares solution. */
static vdmd_status divide(vdmd_value *c, const vdmd_value *a, const vdmd_value *b, bool from_left)
{
    if (vdmd_value_count(a) == 1)
        return vdmd_value_each(c, b, '/', a);
    if (from_left ? a->rows != b->rows : a->columns != b->columns)
        return from_left ? vdmd_value_clash(a, "\\", b) : vdmd_value_clash(b, "/", a);
    vdmd_value inverse = {0};
    vdmd_status status =
        a->rows == a->columns ? vdmd_value_inverse(&inverse, a) : vdmd_value_pinv(&inverse, a);
    if (status == VDMD_OK)
        status = vdmd_value_multiply(c, from_left ? &inverse : b, from_left ? b : &inverse);
    vdmd_value_clear(&inverse);
    return status;
}

static vdmd_status integer_power(vdmd_value *c, const vdmd_value *a, const fmpz_t exponent)
{
    vdmd_field *field = a->field;
    bool is_number = a->type == VDMD_RATIONAL && vdmd_value_count(a) == 1;
    double growth = is_number ? (double)fmpq_height_bits(&a->at->rational) - 1 : 0;
    if (fmpz_bits(exponent) >= FLINT_BITS - 1)
        return vdmd_fail(field->ctx, VDMD_LIMIT, "the exponent is beyond the limit of 2^62");
    slong left = FLINT_ABS(fmpz_get_si(exponent));
    vdmd_value square = {0}, power = {0};
    vdmd_value_copy(&square, a);
    vdmd_value_identity(&power, a->rows, a->rows, field);
    vdmd_status status = vdmd_check_size(1, 1, growth * (double)left, "the power", field->ctx);
    if (status == VDMD_OK && fmpz_sgn(exponent) < 0)
        status = vdmd_value_count(a) == 1 ? vdmd_value_each(&square, &power, '/', a)
                                          : vdmd_value_inverse(&square, a);
    for (; status == VDMD_OK && left > 0; left /= 2) {
        if (left % 2)
            status = vdmd_value_multiply(&power, &power, &square);
        if (status == VDMD_OK && left > 1)
            status = vdmd_value_multiply(&square, &square, &square);
    }
    vdmd_value_clear(&square);
    return vdmd_value_settle(c, &power, status);
}

static vdmd_status other_power(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    if (vdmd_value_count(a) != 1 || vdmd_value_is_symbolic(a) || vdmd_value_is_symbolic(b))
        return vdmd_fail(a->field->ctx, VDMD_INVALID,
                         "a power of a matrix or with symbols needs an exact integer exponent");
    vdmd_value x = {0};
    vdmd_value_copy(&x, a);
    return vdmd_value_settle(c, &x, vdmd_value_raise(&x, b));
}

static vdmd_status power(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    if (vdmd_value_count(b) != 1 || a->rows != a->columns)
        return vdmd_value_clash(a, "^", b);
    if (b->type == VDMD_RATIONAL && fmpz_is_one(fmpq_denref(&b->at->rational)))
        return integer_power(c, a, fmpq_numref(&b->at->rational));
    return other_power(c, a, b);
}

static vdmd_status power_each(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    slong rows, columns;
    vdmd_status status = vdmd_value_broadcast(&rows, &columns, a, ".^", b);
    vdmd_value result = {0}, base = {0}, exponent = {0};
    double bits = 0;
    if (status == VDMD_OK)
        vdmd_value_zero(&result, VDMD_RATIONAL, rows, columns, a->field);
    for (slong k = 0; status == VDMD_OK && k < rows * columns; k++) {
        slong i = k / columns, j = k % columns, first = 0;
        vdmd_value_select(&base, a, a->rows > 1 ? &i : &first, 1, a->columns > 1 ? &j : &first, 1);
        vdmd_value_select(&exponent, b, b->rows > 1 ? &i : &first, 1, b->columns > 1 ? &j : &first,
                          1);
        vdmd_value_simplify(&exponent);
        status = power(&base, &base, &exponent);
        if (status == VDMD_OK)
            status = vdmd_value_unify(&result, &base, &result, &base);
        if (status != VDMD_OK)
            break;
        vdmd_scalar_set(result.at + k, base.at, result.type, a->field);
        bits += (double)vdmd_scalar_size(base.at, base.type, a->field);
        status = vdmd_check_size(1, k + 1, bits / (double)(k + 1), "the result", a->field->ctx);
    }
    VDMD_VALUES_CLEAR(&base, &exponent);
    return vdmd_value_settle(c, &result, status);
}

vdmd_status vdmd_value_arithmetic(vdmd_value *c, const vdmd_value *a, vdmd_operator op,
                                  const vdmd_value *b)
{
    switch (op) {
    case VDMD_OP_ADD:
        return vdmd_value_each(c, a, '+', b);
    case VDMD_OP_SUBTRACT:
        return vdmd_value_each(c, a, '-', b);
    case VDMD_OP_MULTIPLY_EACH:
        return vdmd_value_each(c, a, '*', b);
    case VDMD_OP_DIVIDE_EACH:
        return vdmd_value_each(c, a, '/', b);
    case VDMD_OP_MULTIPLY:
        return vdmd_value_multiply(c, a, b);
    case VDMD_OP_DIVIDE:
        return divide(c, b, a, false);
    case VDMD_OP_SOLVE:
        return divide(c, a, b, true);
    case VDMD_OP_POWER:
        return power(c, a, b);
    case VDMD_OP_POWER_EACH:
        return power_each(c, a, b);
    default:
        return vdmd_fail(a->field->ctx, VDMD_INVALID, "this is no arithmetic operator");
    }
}
