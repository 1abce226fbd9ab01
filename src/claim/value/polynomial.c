#include "claim/value/polynomial.h"

#include "claim/value/pencil.h"
#include "exact/qpoly.h"

vdmd_status vdmd_value_shift(vdmd_value *a, char op, const vdmd_value *c)
{
    vdmd_value term = {0};
    vdmd_status status = vdmd_value_unify(a, &term, a, c);
    for (slong k = 0; status == VDMD_OK && k < a->rows; k++)
        vdmd_scalar_apply(vdmd_value_at(a, k, k), vdmd_value_at(a, k, k), op, term.at, a->type,
                          a->field);
    vdmd_value_clear(&term);
    return status;
}

static void reverse(vdmd_value *row)
{
    for (slong k = 0, other = row->columns - 1; k < other; k++, other--) {
        vdmd_scalar held = row->at[k];
        row->at[k] = row->at[other];
        row->at[other] = held;
    }
}

static vdmd_status exact_characteristic(vdmd_value *p, const vdmd_value *a)
{
    vdmd_pencil pencil;
    vdmd_qpoly f;
    vdmd_qpoly_init(f);
    vdmd_status status = vdmd_pencil_init(&pencil, a);
    if (status == VDMD_OK)
        status = vdmd_pencil_charpoly(f, pencil.h, pencil.k, a->field->ctx);
    if (status == VDMD_OK) {
        fmpq_poly_shift_left(f->re, f->re, pencil.zeros);
        fmpq_poly_shift_left(f->im, f->im, pencil.zeros);
        vdmd_qpoly_get_qmat(pencil.h, f);
        vdmd_value_set_qmat(p, pencil.h, a->field);
        reverse(p);
    }
    vdmd_pencil_clear(&pencil);
    vdmd_qpoly_clear(f);
    return status;
}

/* Faddeev and LeVerrier divide by integers alone, so symbols get no exceptions:
 * N_0 = I, c_k = -trace(A N_(k-1)) / k, N_k = A N_(k-1) + c_k I. */
static vdmd_status characteristic_from_traces(vdmd_value *p, const vdmd_value *a)
{
    vdmd_value n = {0}, divisor = {0}, *c = vdmd_allocate(a->rows + 1, sizeof *c);
    vdmd_value_integer(c, 1, a->field);
    vdmd_value_identity(&n, a->rows, a->rows, a->field);
    vdmd_status status = VDMD_OK;
    for (slong k = 1; status == VDMD_OK && k <= a->rows; k++) {
        status = vdmd_value_multiply(&n, a, &n);
        vdmd_value_trace(c + k, &n);
        vdmd_value_integer(&divisor, -k, a->field);
        status = status ? status : vdmd_value_each(c + k, c + k, '/', &divisor);
        status = status ? status : vdmd_value_shift(&n, '+', c + k);
    }
    if (status == VDMD_OK)
        status = vdmd_value_join(p, c, a->rows + 1, false, a->field);
    VDMD_VALUES_CLEAR(&n, &divisor);
    vdmd_values_free(c, a->rows + 1);
    return status;
}

vdmd_status vdmd_value_characteristic(vdmd_value *p, const vdmd_value *a)
{
    vdmd_value result = {0};
    vdmd_status status = vdmd_value_is_exact(a) && a->rows > 0
                             ? exact_characteristic(&result, a)
                             : characteristic_from_traces(&result, a);
    return vdmd_value_settle(p, &result, status);
}

vdmd_status vdmd_value_from_roots(vdmd_value *p, const vdmd_value *roots)
{
    vdmd_field *field = roots->field;
    vdmd_type type = roots->type;
    slong degree = vdmd_value_count(roots);
    vdmd_value product = {0}, term = {0};
    vdmd_value_zero(&product, type, 1, degree + 1, field);
    vdmd_value_zero(&term, type, 1, 1, field);
    vdmd_scalar *c = product.at;
    vdmd_scalar_set_si(c, 1, type, field);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < degree; k++) {
        for (slong j = k + 1; j > 0; j--) {
            vdmd_scalar_apply(term.at, c + j - 1, '*', roots->at + k, type, field);
            vdmd_scalar_apply(c + j, c + j, '-', term.at, type, field);
        }
        /* The work so far is that of a triangle of such numbers. */
        status =
            vdmd_unless_cancelled(vdmd_value_check_size(k + 1, k + 1, &term, NULL), field->ctx);
    }
    vdmd_value_clear(&term);
    return vdmd_value_settle(p, &product, status);
}

typedef vdmd_status horner_step(vdmd_value *y, const vdmd_value *x, const vdmd_value *c);

static vdmd_status step_for_each(vdmd_value *y, const vdmd_value *x, const vdmd_value *c)
{
    vdmd_status status = vdmd_value_each(y, y, '*', x);
    return status == VDMD_OK ? vdmd_value_each(y, y, '+', c) : status;
}

static vdmd_status step_for_matrix(vdmd_value *y, const vdmd_value *a, const vdmd_value *c)
{
    vdmd_status status = vdmd_value_multiply(y, y, a);
    return status == VDMD_OK ? vdmd_value_shift(y, '+', c) : status;
}

static vdmd_status horner(vdmd_value *y, const vdmd_value *p, const vdmd_value *x,
                          horner_step *step)
{
    vdmd_value sum = {0};
    vdmd_value_zero(&sum, VDMD_RATIONAL, x->rows, x->columns, x->field);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < vdmd_value_count(p); k++) {
        vdmd_value c = vdmd_value_entry(p, k);
        status = vdmd_unless_cancelled(step(&sum, x, &c), x->field->ctx);
    }
    return vdmd_value_settle(y, &sum, status);
}

vdmd_status vdmd_value_polynomial_of_each(vdmd_value *y, const vdmd_value *p, const vdmd_value *x)
{
    return horner(y, p, x, step_for_each);
}

vdmd_status vdmd_value_polynomial_of_matrix(vdmd_value *y, const vdmd_value *p, const vdmd_value *a)
{
    return horner(y, p, a, step_for_matrix);
}
