/* norm(A), which is the 2-norm as in Octave; norm(A, 1), norm(A, "inf") and norm(A, "fro"). */
#include "certified/hermitian.h"
#include "claim/builtin/builtins.h"
#include "claim/value/elementary.h"
#include "core/balls.h"

static vdmd_status frobenius(vdmd_value *result, vdmd_value *a, vdmd_machine *m)
{
    vdmd_value_square_moduli(a);
    vdmd_value_zero(result, a->type, 1, 1, m->field);
    for (const vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
        vdmd_scalar_apply(result->at, result->at, '+', x, a->type, m->field);
    vdmd_value_sqrt_of_nonnegative(result);
    return VDMD_OK;
}

static vdmd_status largest_column_sum(vdmd_value *result, vdmd_value *a, vdmd_machine *m)
{
    vdmd_value sizes = {0}, sums = {0};
    vdmd_fn_abs(&sizes, a, 1, m);
    if (sizes.rows == 1)
        vdmd_value_copy(&sums, &sizes);
    else
        vdmd_fn_sum(&sums, &sizes, 1, m);
    vdmd_status status = vdmd_fn_max(result, &sums, 1, m);
    VDMD_VALUES_CLEAR(&sizes, &sums);
    return status;
}

static bool is_never_enough(const vdmd_hermitian *e, const void *state)
{
    (void)e, (void)state;
    return false;
}

/* From the largest eigenvalue of the midpoint's Gram matrix; the radii move it by their norm at
 * most. */
static vdmd_status spectral(vdmd_value *result, vdmd_value *a, vdmd_machine *m)
{
    slong prec = m->field->prec;
    if (a->rows < a->columns)
        vdmd_value_transpose(a, a);
    acb_mat_t balls, gram;
    mag_t spread;
    vdmd_hermitian eigen;
    VDMD_BALLS(vdmd_balls_init, balls, gram);
    mag_init(spread);
    vdmd_hermitian_init(&eigen, a->columns);
    vdmd_value_get_balls(balls, a);
    vdmd_balls_set(gram, balls);
    acb_mat_get_mid(gram, gram);
    acb_mat_sub(balls, balls, gram, prec);
    acb_mat_bound_frobenius_norm(spread, balls);
    vdmd_balls_adjoint_mul(gram, gram, gram, prec);
    vdmd_hermitian_refine(&eigen, gram, prec, is_never_enough, NULL, m->field->ctx);
    vdmd_value_zero(result, VDMD_BALL, 1, 1, m->field);
    arb_sqrtpos(&result->at->ball, eigen.lambda, prec);
    arb_add_error_mag(&result->at->ball, spread);
    arb_nonnegative_part(&result->at->ball, &result->at->ball);
    VDMD_BALLS(acb_mat_clear, balls, gram);
    mag_clear(spread);
    vdmd_hermitian_clear(&eigen);
    return VDMD_OK;
}

vdmd_status vdmd_fn_norm(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    vdmd_span name = vdmd_span_of(count == 2 && a[1].text ? a[1].text : "");
    slong p = 2;
    bool is_infinity = vdmd_span_is(name, "inf"), is_frobenius = vdmd_span_is(name, "fro");
    if (count == 2 && !is_infinity && !is_frobenius &&
        vdmd_value_get_integer(&p, a + 1, 1, 2, "p", m->field) != VDMD_OK)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "the norms are 1, 2, \"inf\" and \"fro\"");
    if (a->rows == 1) /* a vector has its norms whichever way it lies */
        vdmd_value_transpose(a, a);
    if (is_frobenius || vdmd_value_count(a) == 0 || (a->columns == 1 && p == 2 && !is_infinity))
        return frobenius(result, a, m);
    if (is_infinity)
        vdmd_value_transpose(a, a);
    return is_infinity || p == 1 ? largest_column_sum(result, a, m) : spectral(result, a, m);
}
