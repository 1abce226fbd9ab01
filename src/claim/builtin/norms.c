/* norm(A), which is the 2-norm as in Octave; norm(A, 1), norm(A, Inf) and norm(A, "fro"). */
#include "claim/builtin/builtins.h"
#include "claim/value/eigenvalues.h"
#include "claim/value/elementary.h"

/* Over one denominator, since each sum of two long fractions would take a gcd. */
static void add_exact_squares(vdmd_value *sum, const vdmd_value *a)
{
    vdmd_qmat q;
    vdmd_qmat_init(q);
    vdmd_value_get_qmat(q, a);
    vdmd_value_integer(sum, 0, a->field);
    vdmd_qmat_inner_product(&sum->at->rational, q, q);
    vdmd_qmat_clear(q);
}

static vdmd_status frobenius(vdmd_value *result, vdmd_value *a, vdmd_machine *m)
{
    if (vdmd_value_is_exact(a)) {
        add_exact_squares(result, a);
    } else {
        vdmd_value_square_moduli(a);
        vdmd_value_zero(result, a->type, 1, 1, m->field);
        for (const vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
            vdmd_scalar_apply(result->at, result->at, '+', x, a->type, m->field);
    }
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

static vdmd_status spectral(vdmd_value *result, const vdmd_value *a, vdmd_machine *m)
{
    vdmd_status status = VDMD_OK;
    if (m->field->is_algebraic)
        status = vdmd_value_singular_values(result, a);
    else
        vdmd_value_enclose_singular_values(result, a);
    if (status == VDMD_OK)
        vdmd_value_select(result, result, NULL, 1, NULL, 1);
    return status;
}

vdmd_status vdmd_fn_norm(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    vdmd_span name = vdmd_span_of(count == 2 && a[1].text ? a[1].text : "");
    slong p = 2;
    bool is_infinity = vdmd_span_is(name, "inf"), is_frobenius = vdmd_span_is(name, "fro");
    if (count == 2 && !is_infinity && !is_frobenius &&
        vdmd_value_get_integer(&p, a + 1, 1, 2, "p", m->field) != VDMD_OK)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "the norms are 1, 2, Inf and \"fro\"");
    if (a->rows == 1) /* a vector has its norms whichever way it lies */
        vdmd_value_transpose(a, a);
    if (is_frobenius || vdmd_value_count(a) == 0 || (a->columns == 1 && p == 2 && !is_infinity))
        return frobenius(result, a, m);
    if (is_infinity)
        vdmd_value_transpose(a, a);
    return is_infinity || p == 1 ? largest_column_sum(result, a, m) : spectral(result, a, m);
}

/* There are no infinite numbers, so it stands for the name of that norm. */
vdmd_status vdmd_fn_infinity(vdmd_value *result, vdmd_value *none, slong count, vdmd_machine *m)
{
    (void)none, (void)count, (void)m;
    *result = (vdmd_value){.type = VDMD_STRING, .text = vdmd_string_copy("inf")};
    return VDMD_OK;
}
