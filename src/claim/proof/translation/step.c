/* rkstep is Q(hF)^-1 P(hF), where Q(z) = det(I - zA) and R = P/Q is the stability function. The
 * stage equations have the determinant of Q(hF), so they are singular exactly when that is. */
#include "claim/builtin/methods.h"
#include "claim/proof/translation/operand.h"
#include "claim/value/polynomial.h"

/* Rows of coefficients, from degree 0. */
typedef struct {
    vdmd_value *p, *q;
} stability;

static void set_row(vdmd_value *row, const fmpq_poly_t f, vdmd_field *field)
{
    vdmd_value_zero(row, VDMD_RATIONAL, 1, fmpq_poly_length(f), field);
    for (slong k = 0; k < row->columns; k++)
        fmpq_poly_get_coeff_fmpq(&row->at[k].rational, f, k);
}

/* No method of the catalogue has a pole that cancels. */
static vdmd_status from_name(stability r, const char *name, vdmd_machine *m)
{
    const vdmd_method *method;
    vdmd_status status = vdmd_catalogued_method(&method, name, m);
    if (status != VDMD_OK)
        return status;
    if (method->stages == 0 || !method->is_rational)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "a proof needs a method with a rational stability function");
    set_row(r.p, method->p_exact, m->field);
    set_row(r.q, method->q_exact, m->field);
    return VDMD_OK;
}

/* P(z) = det(I - z (A - e b')). */
static vdmd_status from_tableau(stability r, const vdmd_value *written)
{
    vdmd_value tableau = {0}, a = {0}, b = {0};
    vdmd_value_copy(&tableau, written);
    vdmd_status status = vdmd_cut_tableau_for_all_values(&tableau);
    if (status == VDMD_OK) {
        slong stages = tableau.columns;
        vdmd_value_select(&a, &tableau, NULL, stages, NULL, stages);
        vdmd_value_select(&b, &tableau, &stages, 1, NULL, stages);
        status = vdmd_value_characteristic(r.q, &a);
    }
    if (status == VDMD_OK)
        status = vdmd_value_each(&a, &a, '-', &b);
    if (status == VDMD_OK)
        status = vdmd_value_characteristic(r.p, &a);
    VDMD_VALUES_CLEAR(&tableau, &a, &b);
    return status;
}

static const vdmd_poly *polynomial_in(vdmd_translation *t, const vdmd_value *row,
                                      const vdmd_poly *z)
{
    const vdmd_poly *identity = vdmd_eye(t, z->shape.rows), *sum = vdmd_new_poly(t, z->shape);
    for (slong k = row->columns - 1; k >= 0; k--)
        sum = vdmd_plus(t, vdmd_times(t, sum, z), vdmd_scaled(t, identity, row, k));
    return sum;
}

static const vdmd_poly *step_matrix(vdmd_translation *t, vdmd_operand method, const vdmd_poly *z)
{
    stability r = {vdmd_new_value(t), vdmd_new_value(t)};
    vdmd_status status = VDMD_OK;
    if (method.kind == VDMD_KNOWN && method.value->type == VDMD_STRING)
        status = from_name(r, method.value->text, &t->scope->machine);
    else if (vdmd_is_exact(method))
        status = from_tableau(r, method.value);
    else
        return vdmd_decline(t, "in a proof, a tableau is made of exact numbers and scalars");
    if (status != VDMD_OK)
        return vdmd_decline(t, "%s", vdmd_context_error(t->algebra.field->ctx));
    const vdmd_poly *p = polynomial_in(t, r.p, z), *q = polynomial_in(t, r.q, z);
    if (vdmd_poly_equal(q, vdmd_eye(t, z->shape.rows), &t->algebra))
        return p;
    return vdmd_times(t, vdmd_inverse_of(t, q), p);
}

vdmd_operand vdmd_step_operand(vdmd_translation *t, const vdmd_operand *arguments, slong count)
{
    (void)count;
    const vdmd_poly *f = vdmd_square_matrix(t, vdmd_as_matrix(t, arguments[1]));
    if (!f || !vdmd_is_number(arguments[2]))
        return vdmd_known(vdmd_decline(t, "in a proof, the step is an exact number or a scalar"));
    const vdmd_poly *z = vdmd_scaled(t, f, arguments[2].value, 0);
    return vdmd_operand_of(VDMD_POLY, step_matrix(t, arguments[0], z));
}
