/* Built-ins on numbers. Each stays exact where the result is plainly rational. */
#include "claim/builtin/builtins.h"
#include "claim/value/elementary.h"
#include "core/balls.h"

static vdmd_status part_of(vdmd_value *result, vdmd_value *a, vdmd_complex_part part)
{
    vdmd_value_take_part(a, part);
    return vdmd_value_settle(result, a, VDMD_OK);
}

vdmd_status vdmd_fn_real(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return part_of(result, a, VDMD_REAL_PART);
}

vdmd_status vdmd_fn_imag(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return part_of(result, a, VDMD_IMAGINARY_PART);
}

vdmd_status vdmd_fn_conj(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return part_of(result, a, VDMD_CONJUGATE);
}

vdmd_status vdmd_fn_abs(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_value_abs(a);
    return vdmd_value_settle(result, a, VDMD_OK);
}

vdmd_status vdmd_fn_sqrt(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_value_sqrt(a);
    return vdmd_value_settle(result, a, VDMD_OK);
}

vdmd_status vdmd_fn_exp(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_settle(result, a, vdmd_value_exp(a));
}

vdmd_status vdmd_fn_log(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_settle(result, a, vdmd_value_log(a));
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

/* Where it is open which is the larger, or the smaller, a ball holds that one. */
static void take_extreme(vdmd_scalar *best, const vdmd_scalar *x, int sign, const vdmd_value *of)
{
    const vdmd_scalar_operations *operations = vdmd_operations_of(of->type);
    vdmd_answer is_better =
        operations->is_less(sign > 0 ? best : x, sign > 0 ? x : best, of->field);
    if (is_better == VDMD_YES)
        operations->set(best, x, of->field);
    if (is_better != VDMD_UNKNOWN)
        return;
    acb_t first, second;
    VDMD_EACH(acb_struct, acb_init, first, second);
    operations->get_ball(first, best, of->field);
    operations->get_ball(second, x, of->field);
    if (sign > 0)
        arb_max(acb_realref(first), acb_realref(first), acb_realref(second), of->field->prec);
    else
        arb_min(acb_realref(first), acb_realref(first), acb_realref(second), of->field->prec);
    operations->set_ball(best, first, of->field);
    VDMD_EACH(acb_struct, acb_clear, first, second);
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
    if (status == VDMD_OK)
        status = vdmd_value_require_order(a);
    if (status != VDMD_OK)
        return status;
    if (a->rows == 1)
        vdmd_value_transpose(a, a);
    vdmd_value_select(result, a, NULL, 1, NULL, a->columns);
    for (slong k = a->columns; k < vdmd_value_count(a); k++)
        take_extreme(result->at + k % a->columns, a->at + k, sign, a);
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
