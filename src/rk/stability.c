/* R(z) = 1 + z b' (I - z A)^-1 e = det(I - z A + z e b') / det(I - z A). */
#include "rk/method.h"

static bool is_zero_from_diagonal(const vdmd_method *method, slong offset)
{
    for (slong i = 0; i < method->stages; i++)
        for (slong j = i + offset; j < method->stages; j++)
            if (!qqbar_is_zero(method->a + i * method->stages + j))
                return false;
    return true;
}

/* traces[k] = trace(A^k) for k = 1 ... s. Of a triangular A only the diagonal matters. */
static void power_traces(qqbar_ptr traces, const vdmd_method *method)
{
    slong s = method->stages;
    bool is_triangular = is_zero_from_diagonal(method, 1);
    qqbar_ptr vectors = _qqbar_vec_init(2 * s);
    for (slong j = 0; j < s; j++) {
        for (slong i = 0; i < s; i++)
            qqbar_set_si(vectors + i, i == j);
        for (slong k = 1; k <= s; k++) {
            qqbar_ptr old = vectors + (k - 1) % 2 * s, new = vectors + k % 2 * s;
            if (is_triangular)
                qqbar_mul(new + j, old + j, method->a + j * s + j);
            else
                vdmd_qqbar_apply(new, method->a, old, s);
            qqbar_add(traces + k, traces + k, new + j);
        }
    }
    _qqbar_vec_clear(vectors, 2 * s);
}

/* Newton's identities: k d_k = -(d_(k-1) t_1 + ... + d_0 t_k). */
static void stage_determinant(vdmd_apoly *d, const vdmd_method *method)
{
    slong s = method->stages;
    qqbar_ptr traces = _qqbar_vec_init(s + 1);
    power_traces(traces, method);
    vdmd_apoly_reset(d, s + 1);
    qqbar_one(d->at);
    for (slong k = 1; k <= s; k++) {
        for (slong j = 1; j <= k; j++)
            vdmd_qqbar_addmul(d->at + k, d->at + k - j, traces + j);
        qqbar_div_si(d->at + k, d->at + k, -k);
    }
    vdmd_apoly_trim(d);
    _qqbar_vec_clear(traces, s + 1);
}

/* r_0 = 1 and r_k = b' A^(k-1) e, as far as r_s and as far as they equal 1/k!. A rational function
 * of degree s cannot match exp beyond z^(2s), which bounds the loop. */
static void taylor_series(qqbar_ptr r, vdmd_method *method)
{
    slong s = method->stages;
    qqbar_ptr vectors = _qqbar_vec_init(2 * s + 1), expected = vectors + 2 * s;
    for (slong i = 0; i < s; i++)
        qqbar_one(vectors + i);
    qqbar_one(r);
    qqbar_one(expected);
    for (slong k = 1; k <= s || (k <= 2 * s && method->linear_order == k - 1); k++) {
        qqbar_ptr old = vectors + (k - 1) % 2 * s;
        vdmd_qqbar_dot(r + k, method->b, old, s);
        vdmd_qqbar_apply(vectors + k % 2 * s, method->a, old, s);
        qqbar_div_si(expected, expected, k);
        if (method->linear_order == k - 1 && qqbar_equal(r + k, expected))
            method->linear_order = k;
    }
    _qqbar_vec_clear(vectors, 2 * s + 1);
}

void vdmd_method_analyse(vdmd_method *method)
{
    slong s = method->stages;
    vdmd_apoly numerator = {0}, denominator = {0}, *common = &method->hidden;
    qqbar_ptr r = _qqbar_vec_init(2 * s + 1);
    taylor_series(r, method);
    stage_determinant(&denominator, method);
    vdmd_apoly_reset(&numerator, s + 1);
    for (slong k = 0; k <= s; k++)
        for (slong j = 0; j <= k && j < denominator.length; j++)
            vdmd_qqbar_addmul(numerator.at + k, denominator.at + j, r + k - j);
    vdmd_apoly_trim(&numerator);

    vdmd_apoly_gcd(common, &numerator, &denominator);
    for (slong k = common->length - 1; k >= 0; k--)
        qqbar_div(common->at + k, common->at + k, common->at);
    vdmd_apoly_reduce(&method->p, &numerator, common);
    vdmd_apoly_reduce(&method->q, &denominator, common);
    method->is_rational = vdmd_apoly_get_rational(method->p_exact, &method->p) &&
                          vdmd_apoly_get_rational(method->q_exact, &method->q);
    method->is_explicit = is_zero_from_diagonal(method, 0);
    _qqbar_vec_clear(r, 2 * s + 1);
    vdmd_apoly_clear(&numerator);
    vdmd_apoly_clear(&denominator);
}

long vdmd_method_property(const vdmd_method *method, vdmd_property property)
{
    VDMD_ENTER_LIBRARY;
    switch (property) {
    case VDMD_STAGES:
        return method->stages;
    case VDMD_IS_EXPLICIT:
        return method->is_explicit;
    case VDMD_DEGREE:
        return FLINT_MAX(method->p.length, method->q.length) - 1;
    case VDMD_LINEAR_ORDER:
        return method->linear_order;
    case VDMD_ODD_STAGE:
        return method->odd_stage;
    case VDMD_WRONG_STAGE:
        return method->wrong_stage;
    case VDMD_DECIMAL_DIGITS:
        return method->longest_decimal;
    }
    return -1;
}

vdmd_status vdmd_method_require_tableau(const vdmd_method *method, vdmd_context *ctx)
{
    if (!method)
        return vdmd_missing("the method", ctx);
    return method->stages > 0 ? VDMD_OK
                              : vdmd_fail(ctx, VDMD_INVALID,
                                          "'exact' samples exp(hF) and has no tableau; use it with "
                                          "simulate or identify");
}

vdmd_status vdmd_stability_function(vdmd_matrix **numerator, vdmd_matrix **denominator,
                                    const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_status status = vdmd_method_require_tableau(method, ctx);
    *numerator = status ? NULL : vdmd_matrix_from_qqbars(method->p.at, method->p.length, ctx);
    *denominator = status ? NULL : vdmd_matrix_from_qqbars(method->q.at, method->q.length, ctx);
    return status;
}
