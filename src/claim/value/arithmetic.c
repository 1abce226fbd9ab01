/* Sums, products and powers of values. */
#include "claim/value/value.h"
#include "core/balls.h"

#define MOST_PRODUCT_WORK (VDMD_MOST_ENTRIES * 200.0)

enum { MOST_ALGEBRAIC_PRODUCTS = 50000 }; /* exact algebra would give up half way through more */

vdmd_status vdmd_value_clash(const vdmd_value *a, const char *op, const vdmd_value *b)
{
    return vdmd_fail(a->field->ctx, VDMD_INVALID, "the shapes clash in (%ld x %ld) %s (%ld x %ld)",
                     a->rows, a->columns, op, b->rows, b->columns);
}

vdmd_status vdmd_value_broadcast(slong *rows, slong *columns, const vdmd_value *a, const char *op,
                                 const vdmd_value *b)
{
    *rows = a->rows == 1 ? b->rows : a->rows;
    *columns = a->columns == 1 ? b->columns : a->columns;
    if ((b->rows != 1 && b->rows != *rows) || (b->columns != 1 && b->columns != *columns))
        return vdmd_value_clash(a, op, b);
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
        vdmd_scalar_exclude(b->at + k, b->type, b->field);
    }
    return status;
}

static const char *name_for_each(char op)
{
    if (op == '+')
        return "+";
    if (op == '-')
        return "-";
    return op == '*' ? ".*" : "./";
}

vdmd_status vdmd_value_each(vdmd_value *c, const vdmd_value *a, char op, const vdmd_value *b)
{
    const char *name = name_for_each(op);
    vdmd_value x = {0}, y = {0}, result = {0};
    slong rows, columns;
    vdmd_status status = vdmd_value_broadcast(&rows, &columns, a, name, b);
    if (status == VDMD_OK && op == '/')
        status = require_divisors(b);
    if (status == VDMD_OK)
        status = vdmd_value_unify(&x, &y, a, b);
    if (status == VDMD_OK) {
        vdmd_value_zero(&result, x.type, rows, columns, a->field);
        for (slong i = 0; i < rows; i++)
            for (slong j = 0; j < columns; j++)
                vdmd_scalar_apply(vdmd_value_at(&result, i, j), stretched(&x, i, j), op,
                                  stretched(&y, i, j), x.type, a->field);
    }
    VDMD_VALUES_CLEAR(&x, &y);
    return vdmd_value_settle(c, &result, status);
}

void vdmd_value_negate(vdmd_value *a)
{
    vdmd_scalar zero;
    vdmd_scalar_init(&zero, a->type, a->field);
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
        vdmd_scalar_apply(x, &zero, '-', x, a->type, a->field);
    vdmd_scalar_clear(&zero, a->type, a->field);
}

static vdmd_status multiply_exactly(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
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

static void multiply_entries(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_field *field = a->field;
    vdmd_value term = {0};
    vdmd_value_zero(&term, a->type, 1, 1, field);
    vdmd_value_zero(c, a->type, a->rows, b->columns, field);
    for (slong at = 0; at < vdmd_value_count(c); at++)
        for (slong k = 0; k < a->columns; k++) {
            vdmd_scalar_apply(term.at, vdmd_value_at(a, at / c->columns, k), '*',
                              vdmd_value_at(b, k, at % c->columns), a->type, field);
            vdmd_scalar_apply(c->at + at, c->at + at, '+', term.at, a->type, field);
        }
    vdmd_value_clear(&term);
}

static vdmd_status multiply_alike(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    switch (vdmd_nature_of(a->type)) {
    case VDMD_NATURE_EXACT:
        return multiply_exactly(c, a, b);
    case VDMD_NATURE_ENCLOSED:
        multiply_balls(c, a, b);
        break;
    case VDMD_NATURE_ALGEBRAIC:
        if (a->rows * vdmd_value_count(b) <= MOST_ALGEBRAIC_PRODUCTS)
            multiply_entries(c, a, b);
        else
            multiply_balls(c, a, b);
        break;
    case VDMD_NATURE_SYMBOLIC:
        multiply_entries(c, a, b);
        break;
    }
    return VDMD_OK;
}

vdmd_status vdmd_value_multiply(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    if (vdmd_value_count(a) == 1 || vdmd_value_count(b) == 1)
        return vdmd_value_each(c, a, '*', b);
    if (a->columns != b->rows)
        return vdmd_value_clash(a, "*", b);
    vdmd_value x = {0}, y = {0}, product = {0};
    vdmd_status status = vdmd_value_check_size(a->rows, b->columns, a, b);
    if (status == VDMD_OK && (double)a->rows * (double)vdmd_value_count(b) > MOST_PRODUCT_WORK)
        return vdmd_fail(a->field->ctx, VDMD_LIMIT,
                         "this product passes the limit of %.0f operations", MOST_PRODUCT_WORK);
    if (status == VDMD_OK)
        status = vdmd_value_unify(&x, &y, a, b);
    if (status == VDMD_OK)
        status = multiply_alike(&product, &x, &y);
    VDMD_VALUES_CLEAR(&x, &y);
    return vdmd_value_settle(c, &product, status);
}

vdmd_status vdmd_value_kron(vdmd_value *c, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_value x = {0}, y = {0}, product = {0};
    slong rows = a->rows * b->rows, columns = a->columns * b->columns;
    vdmd_status status = vdmd_value_check_size(rows, columns, a, b);
    if (status == VDMD_OK)
        status = vdmd_value_unify(&x, &y, a, b);
    if (status == VDMD_OK) {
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
