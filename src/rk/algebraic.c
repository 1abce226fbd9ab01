#include "rk/algebraic.h"

#include "core/precision.h"

void vdmd_apoly_clear(vdmd_apoly *f)
{
    if (f->at)
        _qqbar_vec_clear(f->at, f->allocated);
    *f = (vdmd_apoly){0};
}

void vdmd_apoly_reset(vdmd_apoly *f, slong length)
{
    vdmd_apoly_clear(f);
    *f = (vdmd_apoly){_qqbar_vec_init(length + 1), length, length + 1};
}

void vdmd_apoly_trim(vdmd_apoly *f)
{
    while (f->length > 0 && qqbar_is_zero(f->at + f->length - 1))
        f->length--;
}

void vdmd_apoly_set(vdmd_apoly *g, const vdmd_apoly *f)
{
    vdmd_apoly_reset(g, f->length);
    for (slong k = 0; k < f->length; k++)
        qqbar_set(g->at + k, f->at + k);
}

void vdmd_apoly_reduce(vdmd_apoly *quotient, vdmd_apoly *f, const vdmd_apoly *g)
{
    qqbar_t factor;
    qqbar_init(factor);
    if (quotient)
        vdmd_apoly_reset(quotient, FLINT_MAX(0, f->length - g->length + 1));
    while (f->length >= g->length) {
        slong shift = f->length - g->length;
        qqbar_div(factor, f->at + f->length - 1, g->at + g->length - 1);
        if (quotient)
            qqbar_set(quotient->at + shift, factor);
        qqbar_neg(factor, factor);
        for (slong k = 0; k < g->length - 1; k++)
            vdmd_qqbar_addmul(f->at + shift + k, factor, g->at + k);
        f->length--;
        vdmd_apoly_trim(f);
    }
    qqbar_clear(factor);
}

void vdmd_apoly_gcd(vdmd_apoly *gcd, const vdmd_apoly *f, const vdmd_apoly *g)
{
    vdmd_apoly other = {0};
    vdmd_apoly_set(gcd, f);
    vdmd_apoly_set(&other, g);
    while (other.length > 0) {
        vdmd_apoly_reduce(NULL, gcd, &other);
        vdmd_apoly remainder = *gcd;
        *gcd = other;
        other = remainder;
    }
    vdmd_apoly_clear(&other);
}

bool vdmd_apoly_get_rational(fmpq_poly_t g, const vdmd_apoly *f)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_poly_zero(g);
    slong k = 0;
    for (; k < f->length && qqbar_is_rational(f->at + k); k++) {
        qqbar_get_fmpq(value, f->at + k);
        fmpq_poly_set_coeff_fmpq(g, k, value);
    }
    fmpq_clear(value);
    return k == f->length;
}

void vdmd_apoly_get_balls(acb_poly_t g, const vdmd_apoly *f, slong prec)
{
    acb_t value;
    acb_init(value);
    acb_poly_zero(g);
    for (slong k = 0; k < f->length; k++) {
        qqbar_get_arb(acb_realref(value), f->at + k, prec);
        acb_poly_set_coeff_acb(g, k, value);
    }
    acb_clear(value);
}

void vdmd_qqbar_addmul(qqbar_t sum, const qqbar_t x, const qqbar_t y)
{
    if (qqbar_is_zero(x) || qqbar_is_zero(y))
        return;
    qqbar_t product;
    qqbar_init(product);
    qqbar_mul(product, x, y);
    qqbar_add(sum, sum, product);
    qqbar_clear(product);
}

void vdmd_qqbar_dot(qqbar_t sum, qqbar_srcptr x, qqbar_srcptr y, slong length)
{
    qqbar_zero(sum);
    for (slong k = 0; k < length; k++)
        vdmd_qqbar_addmul(sum, x + k, y + k);
}

void vdmd_qqbar_apply(qqbar_ptr y, qqbar_srcptr a, qqbar_srcptr x, slong n)
{
    for (slong i = 0; i < n; i++)
        vdmd_qqbar_dot(y + i, a + i * n, x, n);
}

vdmd_matrix *vdmd_matrix_from_qqbars(qqbar_srcptr values, slong count, const vdmd_context *ctx)
{
    arb_mat_t row;
    fmpq_t value, zero;
    arb_mat_init(row, 1, count);
    fmpq_init(value);
    fmpq_init(zero);
    for (slong k = 0; k < count; k++)
        qqbar_get_arb(arb_mat_entry(row, 0, k), values + k, vdmd_goal_bits(ctx) + FLINT_BITS);
    vdmd_matrix *matrix = vdmd_matrix_from_real_balls(row);
    for (slong k = 0; k < count; k++)
        if (qqbar_is_rational(values + k)) {
            qqbar_get_fmpq(value, values + k);
            vdmd_matrix_set_entry(matrix, 0, k, value, zero);
        }
    arb_mat_clear(row);
    fmpq_clear(value);
    fmpq_clear(zero);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_ball(const arb_t x)
{
    arb_mat_t one;
    arb_mat_init(one, 1, 1);
    arb_set(arb_mat_entry(one, 0, 0), x);
    vdmd_matrix *matrix = vdmd_matrix_from_real_balls(one);
    arb_mat_clear(one);
    return matrix;
}
