/* Built-ins on numbers. Each stays exact where the result is plainly rational. */
#include "claim/builtin/builtins.h"
#include "core/balls.h"

vdmd_status vdmd_fn_abs(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
        if (a->type == VDMD_RATIONAL)
            fmpq_abs(&x->rational, &x->rational);
        else
            arb_abs(&x->ball, &x->ball);
    return vdmd_value_settle(result, a, VDMD_OK);
}

static bool are_squares(const vdmd_value *a)
{
    bool are = a->type == VDMD_RATIONAL;
    for (const vdmd_scalar *x = a->at; are && x < a->at + vdmd_value_count(a); x++)
        are =
            fmpz_is_square(fmpq_numref(&x->rational)) && fmpz_is_square(fmpq_denref(&x->rational));
    return are;
}

vdmd_status vdmd_fn_sqrt(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_value_promote(a, are_squares(a) ? VDMD_RATIONAL : VDMD_BALL);
    vdmd_status status = VDMD_OK;
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        if (a->type == VDMD_RATIONAL) {
            fmpz_sqrt(fmpq_numref(&x->rational), fmpq_numref(&x->rational));
            fmpz_sqrt(fmpq_denref(&x->rational), fmpq_denref(&x->rational));
        } else if (arb_is_nonnegative(&x->ball)) {
            arb_sqrt(&x->ball, &x->ball, m->field->prec);
        } else if (arb_is_negative(&x->ball)) {
            return vdmd_fail(m->field->ctx, VDMD_INVALID,
                             "sqrt of a negative number; claims are real");
        } else {
            status =
                vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "the argument of sqrt may be negative");
        }
    }
    return vdmd_value_settle(result, a, status);
}

vdmd_status vdmd_fn_exp(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_value_promote(a, VDMD_BALL);
    bool is_finite = true;
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        arb_exp(&x->ball, &x->ball, m->field->prec);
        is_finite = is_finite && arb_is_finite(&x->ball);
    }
    return vdmd_value_settle(
        result, a,
        is_finite ? VDMD_OK
                  : vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "exp is too large to enclose"));
}

vdmd_status vdmd_fn_expm(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_status status = vdmd_value_require_square(a, "expm");
    if (status != VDMD_OK)
        return status;
    acb_mat_t balls;
    vdmd_balls_init(balls);
    vdmd_value_get_balls(balls, a);
    acb_mat_exp(balls, balls, m->field->prec);
    if (!acb_mat_is_finite(balls))
        status = vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "expm is too large to enclose");
    vdmd_value_set_balls(result, balls, m->field);
    acb_mat_clear(balls);
    return status;
}

vdmd_status vdmd_fn_pi(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    (void)arguments, (void)count;
    vdmd_value_zero(result, VDMD_BALL, 1, 1, m->field);
    arb_const_pi(&result->at->ball, m->field->prec);
    return VDMD_OK;
}

/* Of two scalars, of a vector, or of each column. */
static vdmd_status extreme(vdmd_value *result, vdmd_value *a, slong count, int sign,
                           vdmd_field *field)
{
    if (count == 1 && a->rows > 1 && a->columns == 0) { /* no column, so none is empty */
        vdmd_value_zero(result, a->type, 1, 0, field);
        return VDMD_OK;
    }
    if (count == 2 ? vdmd_value_count(a) != 1 || vdmd_value_count(a + 1) != 1
                   : vdmd_value_count(a) == 0)
        return vdmd_fail(field->ctx, VDMD_INVALID,
                         "min and max take two scalars, or one matrix that is not empty");
    vdmd_status status = vdmd_value_join(a, a, count, true, field);
    if (status != VDMD_OK)
        return status;
    if (a->rows == 1)
        vdmd_value_transpose(a, a);
    vdmd_value_select(result, a, NULL, 1, NULL, a->columns);
    for (slong k = a->columns; k < vdmd_value_count(a); k++) {
        vdmd_scalar *best = result->at + k % a->columns;
        if (a->type == VDMD_BALL && sign > 0)
            arb_max(&best->ball, &best->ball, &a->at[k].ball, field->prec);
        else if (a->type == VDMD_BALL)
            arb_min(&best->ball, &best->ball, &a->at[k].ball, field->prec);
        else if (sign > 0 ? fmpq_cmp(&a->at[k].rational, &best->rational) > 0
                          : fmpq_cmp(&a->at[k].rational, &best->rational) < 0)
            fmpq_set(&best->rational, &a->at[k].rational);
    }
    return VDMD_OK;
}

vdmd_status vdmd_fn_min(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    return extreme(result, arguments, count, -1, m->field);
}

vdmd_status vdmd_fn_max(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    return extreme(result, arguments, count, 1, m->field);
}

vdmd_status vdmd_fn_nchoosek(vdmd_value *result, vdmd_value *arguments, slong count,
                             vdmd_machine *m)
{
    (void)count;
    slong n, k;
    vdmd_status status =
        vdmd_value_get_integer(&n, arguments, 0, VDMD_MOST_NUMBER_BITS, "n", m->field);
    if (status == VDMD_OK)
        status = vdmd_value_get_integer(&k, arguments + 1, 0, WORD_MAX, "k", m->field);
    vdmd_value_integer(result, 0, m->field);
    if (status == VDMD_OK)
        fmpz_bin_uiui(fmpq_numref(&result->at->rational), n, k);
    return status;
}

vdmd_status vdmd_fn_factorial(vdmd_value *result, vdmd_value *arguments, slong count,
                              vdmd_machine *m)
{
    (void)count;
    slong n, most = VDMD_MOST_NUMBER_BITS / 30; /* n! < n^n */
    vdmd_status status = vdmd_value_get_integer(&n, arguments, 0, most, "n", m->field);
    vdmd_value_integer(result, 0, m->field);
    fmpz_fac_ui(fmpq_numref(&result->at->rational), n);
    return status;
}
