/* Sums, products and powers of values. */
#include "claim/value.h"
#include "core/balls.h"

#define MOST_PRODUCT_WORK (VDMD_MOST_ENTRIES * 200.0)

static vdmd_status clash(const vdmd_value *a, const char *op, const vdmd_value *b)
{
    return vdmd_fail(a->field->ctx, VDMD_INVALID, "the shapes clash in (%ld x %ld) %s (%ld x %ld)",
                     a->rows, a->columns, op, b->rows, b->columns);
}

static vdmd_status broadcast(slong *rows, slong *columns, const vdmd_value *a, const char *op,
                             const vdmd_value *b)
{
    *rows = a->rows == 1 ? b->rows : a->rows;
    *columns = a->columns == 1 ? b->columns : a->columns;
    if ((b->rows != 1 && b->rows != *rows) || (b->columns != 1 && b->columns != *columns))
        return clash(a, op, b);
    return vdmd_value_check_size(*rows, *columns, a, b);
}

static vdmd_scalar *stretched(const vdmd_value *a, slong row, slong column)
{
    return vdmd_value_at(a, a->rows == 1 ? 0 : row, a->columns == 1 ? 0 : column);
}

static vdmd_status require_divisors(const vdmd_value *b)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; k < vdmd_value_count(b); k++) {
        vdmd_answer is_zero = vdmd_scalar_is_zero(b->at + k, b->type, b->field);
        if (is_zero == VDMD_YES)
            return vdmd_fail(b->field->ctx, VDMD_INVALID, "division by zero");
        if (is_zero == VDMD_UNKNOWN)
            status = vdmd_fail(b->field->ctx, VDMD_UNDECIDED, "the divisor may be 0");
        vdmd_field_exclude(b->field, b->at + k, b->type);
    }
    return status;
}

vdmd_status vdmd_value_each(vdmd_value *c, const vdmd_value *a, char op, const vdmd_value *b)
{
    const char *name = op == '+' ? "+" : op == '-' ? "-" : op == '*' ? ".*" : "./";
    vdmd_value x = {0}, y = {0}, result = {0};
    slong rows, columns;
    vdmd_status status = broadcast(&rows, &columns, a, name, b);
    if (status == VDMD_OK && op == '/')
        status = require_divisors(b);
    if (status == VDMD_OK && (status = vdmd_value_unify(&x, &y, a, b)) == VDMD_OK) {
        vdmd_value_zero(&result, x.type, rows, columns, a->field);
        for (slong i = 0; i < rows; i++)
            for (slong j = 0; j < columns; j++)
                vdmd_scalar_apply(vdmd_value_at(&result, i, j), stretched(&x, i, j), op,
                                  stretched(&y, i, j), x.type, a->field);
    }
    VDMD_VALUES_CLEAR(&x, &y);
    return vdmd_value_settle(c, &result, status);
}

static vdmd_status multiply_rationals(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_qmat x, y;
    VDMD_QMATS(vdmd_qmat_init, x, y);
    vdmd_value_get_qmat(x, a);
    vdmd_value_get_qmat(y, b);
    slong bits = FLINT_MAX(vdmd_qmat_bits(x) + vdmd_qmat_bits(y),
                           (slong)(fmpz_bits(x->den) + fmpz_bits(y->den)));
    vdmd_status status =
        vdmd_check_size(a->rows, b->columns, (double)bits, "the result", a->field->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(x, x, y);
        vdmd_value_set_qmat(c, x, a->field);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, y);
    return status;
}

static void multiply_balls(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    acb_mat_t x, y;
    VDMD_BALLS(vdmd_balls_init, x, y);
    vdmd_value_get_balls(x, a);
    vdmd_value_get_balls(y, b);
    vdmd_balls_mul(x, x, y, a->field->prec);
    vdmd_value_set_balls(c, x, a->field);
    VDMD_BALLS(acb_mat_clear, x, y);
}

static void multiply_symbols(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_field *field = a->field;
    vdmd_value term = {0};
    vdmd_value_zero(&term, VDMD_SYMBOLIC, 1, 1, field);
    vdmd_value_zero(c, VDMD_SYMBOLIC, a->rows, b->columns, field);
    for (slong at = 0; at < vdmd_value_count(c); at++)
        for (slong k = 0; k < a->columns; k++) {
            vdmd_scalar_apply(term.at, vdmd_value_at(a, at / c->columns, k), '*',
                              vdmd_value_at(b, k, at % c->columns), VDMD_SYMBOLIC, field);
            vdmd_scalar_apply(c->at + at, c->at + at, '+', term.at, VDMD_SYMBOLIC, field);
        }
    vdmd_value_clear(&term);
}

vdmd_status vdmd_value_multiply(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    if (vdmd_value_count(a) == 1 || vdmd_value_count(b) == 1)
        return vdmd_value_each(c, a, '*', b);
    if (a->columns != b->rows)
        return clash(a, "*", b);
    vdmd_value x = {0}, y = {0}, product = {0};
    vdmd_status status = vdmd_value_check_size(a->rows, b->columns, a, b);
    if (status == VDMD_OK && (double)a->rows * (double)vdmd_value_count(b) > MOST_PRODUCT_WORK)
        return vdmd_fail(a->field->ctx, VDMD_LIMIT,
                         "this product passes the limit of %.0f operations", MOST_PRODUCT_WORK);
    if (status == VDMD_OK)
        status = vdmd_value_unify(&x, &y, a, b);
    if (x.type == VDMD_RATIONAL)
        status = multiply_rationals(&product, &x, &y);
    else if (status == VDMD_OK)
        (x.type == VDMD_BALL ? multiply_balls : multiply_symbols)(&product, &x, &y);
    VDMD_VALUES_CLEAR(&x, &y);
    return vdmd_value_settle(c, &product, status);
}

vdmd_status vdmd_value_kron(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_value x = {0}, y = {0}, product = {0};
    slong rows = a->rows * b->rows, columns = a->columns * b->columns;
    vdmd_status status = vdmd_value_check_size(rows, columns, a, b);
    if (status == VDMD_OK && (status = vdmd_value_unify(&x, &y, a, b)) == VDMD_OK) {
        vdmd_value_zero(&product, x.type, rows, columns, a->field);
        for (slong i = 0; i < rows; i++)
            for (slong j = 0; j < columns; j++)
                vdmd_scalar_apply(vdmd_value_at(&product, i, j),
                                  vdmd_value_at(&x, i / y.rows, j / y.columns), '*',
                                  vdmd_value_at(&y, i % y.rows, j % y.columns), x.type, a->field);
    }
    VDMD_VALUES_CLEAR(&x, &y);
    return vdmd_value_settle(c, &product, status);
}

/* a \ b and b / a. As in Octave, a matrix that is not square gives the least-squares solution. */
static vdmd_status divide(vdmd_value *c, const vdmd_value *a, const vdmd_value *b, bool from_left)
{
    if (vdmd_value_count(a) == 1)
        return vdmd_value_each(c, b, '/', a);
    if (from_left ? a->rows != b->rows : a->columns != b->columns)
        return from_left ? clash(a, "\\", b) : clash(b, "/", a);
    vdmd_value inverse = {0};
    vdmd_status status =
        (a->rows == a->columns ? vdmd_value_inverse : vdmd_value_pinv)(&inverse, a);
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

static vdmd_status real_power(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_context *ctx = a->field->ctx;
    if (vdmd_value_count(a) != 1 || a->type == VDMD_SYMBOLIC || b->type == VDMD_SYMBOLIC)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a power of a matrix or with symbols needs an exact integer exponent");
    vdmd_value x = {0}, y = {0};
    vdmd_value_copy(&x, a);
    vdmd_value_copy(&y, b);
    vdmd_value_promote(&x, VDMD_BALL);
    vdmd_value_promote(&y, VDMD_BALL);
    vdmd_status status = VDMD_OK;
    if (arb_is_positive(&x.at->ball) || (arb_is_zero(&x.at->ball) && arb_is_positive(&y.at->ball)))
        arb_pow(&x.at->ball, &x.at->ball, &y.at->ball, a->field->prec);
    else
        status = vdmd_fail(ctx, arb_is_nonpositive(&x.at->ball) ? VDMD_INVALID : VDMD_UNDECIDED,
                           "the base must be positive unless the exponent is an exact integer");
    vdmd_value_clear(&y);
    return vdmd_value_settle(c, &x, status);
}

static vdmd_status power(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    if (vdmd_value_count(b) != 1 || a->rows != a->columns)
        return clash(a, "^", b);
    if (b->type == VDMD_RATIONAL && fmpz_is_one(fmpq_denref(&b->at->rational)))
        return integer_power(c, a, fmpq_numref(&b->at->rational));
    return real_power(c, a, b);
}

static vdmd_status power_each(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    slong rows, columns;
    vdmd_status status = broadcast(&rows, &columns, a, ".^", b);
    vdmd_value result = {0}, base = {0}, exponent = {0};
    double bits = 0;
    if (status == VDMD_OK)
        vdmd_value_zero(&result, VDMD_RATIONAL, rows, columns, a->field);
    for (slong k = 0; status == VDMD_OK && k < rows * columns; k++) {
        slong i = k / columns, j = k % columns, first = 0;
        vdmd_value_select(&base, a, a->rows > 1 ? &i : &first, 1, a->columns > 1 ? &j : &first, 1);
        vdmd_value_select(&exponent, b, b->rows > 1 ? &i : &first, 1, b->columns > 1 ? &j : &first,
                          1);
        if ((status = power(&base, &base, &exponent)) != VDMD_OK)
            break;
        vdmd_value_promote(base.type == VDMD_RATIONAL ? &base : &result,
                           base.type == VDMD_RATIONAL ? result.type : base.type);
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
    default:
        return power_each(c, a, b);
    }
}
