#include "rk/margins.h"

#include "rk/rounding.h"

void vdmd_margins_clear(vdmd_margins *m)
{
    VDMD_EACH(vdmd_apoly, vdmd_apoly_clear, &m->below_one, &m->above_minus_one, &m->imaginary,
              &m->q);
}

/* sum += sign f(-t). */
static void add_reflected(vdmd_apoly *sum, int sign, const vdmd_apoly *f)
{
    qqbar_t factor;
    qqbar_init(factor);
    for (slong k = 0; k < f->length; k++) {
        qqbar_set_si(factor, k % 2 ? -sign : sign);
        vdmd_qqbar_addmul(sum->at + k, factor, f->at + k);
    }
    qqbar_clear(factor);
}

/* sum += sign f(iy) f(-iy), whose coefficient of t^k is the sum of (-1)^(j+k) f_j f_(2k-j). */
static void add_squared_modulus(vdmd_apoly *sum, int sign, const vdmd_apoly *f)
{
    qqbar_t factor;
    qqbar_init(factor);
    for (slong j = 0; j < f->length; j++)
        for (slong l = j; l < f->length; l += 2) {
            slong k = (j + l) / 2, times = l > j ? 2 * sign : sign;
            qqbar_mul_si(factor, f->at + j, (j + k) % 2 ? -times : times);
            vdmd_qqbar_addmul(sum->at + k, factor, f->at + l);
        }
    qqbar_clear(factor);
}

void vdmd_margins_of(vdmd_margins *m, const vdmd_method *method)
{
    const vdmd_apoly *p = &method->p, *q = &method->q;
    vdmd_apoly *all[] = {&m->below_one, &m->above_minus_one, &m->imaginary};
    for (int k = 0; k < 3; k++)
        vdmd_apoly_reset(all[k], FLINT_MAX(p->length, q->length));
    add_reflected(&m->below_one, 1, q);
    add_reflected(&m->below_one, -1, p);
    add_reflected(&m->above_minus_one, 1, q);
    add_reflected(&m->above_minus_one, 1, p);
    add_squared_modulus(&m->imaginary, 1, q);
    add_squared_modulus(&m->imaginary, -1, p);
    for (int k = 0; k < 3; k++)
        vdmd_apoly_trim(all[k]);
    vdmd_apoly_set(&m->q, q);
    m->numerator_length = p->length;
}

/* Q = det(I - zA), and P = Q (1 + z b'e + z^2 b'Ae + ...) up to degree s. */
static void enclose_function(arb_poly_t p, arb_poly_t q, const vdmd_method *method, slong prec)
{
    slong s = method->stages;
    arb_ptr entries = vdmd_entry_balls(method, true, prec), vectors = _arb_vec_init(2 * s + 1);
    arb_mat_t a;
    arb_mat_init(a, s, s);
    for (slong k = 0; k < s * s; k++)
        arb_set(arb_mat_entry(a, k / s, k % s), entries + k);
    arb_mat_charpoly(q, a, prec);
    _arb_poly_reverse(q->coeffs, q->coeffs, s + 1, s + 1);
    _arb_poly_normalise(q);
    arb_poly_one(p);
    for (slong i = 0; i < s; i++)
        arb_one(vectors + i);
    for (slong k = 1; k <= s; k++) {
        arb_ptr old = vectors + (k - 1) % 2 * s, next = vectors + k % 2 * s, term = vectors + 2 * s;
        arb_dot(term, NULL, 0, entries + s * s, 1, old, 1, s, prec);
        arb_poly_set_coeff_arb(p, k, term);
        for (slong i = 0; i < s; i++)
            arb_dot(next + i, NULL, 0, entries + i * s, 1, old, 1, s, prec);
    }
    arb_poly_mullow_classical(p, p, q, s + 1, prec);
    arb_mat_clear(a);
    _arb_vec_clear(vectors, 2 * s + 1);
    vdmd_entry_balls_free(entries, method);
}

static void reflect(arb_poly_t f)
{
    for (slong k = 1; k < f->length; k += 2)
        arb_neg(f->coeffs + k, f->coeffs + k);
}

/* f(z) f(-z) is even, and z^2 is -t. */
static void squared_modulus(arb_poly_t result, const arb_poly_t f, slong prec)
{
    arb_poly_t product;
    arb_poly_init(product);
    arb_poly_set(product, f);
    reflect(product);
    arb_poly_mullow_classical(product, product, f, 2 * f->length, prec);
    arb_poly_zero(result);
    for (slong k = 0; k < product->length; k += 2)
        arb_poly_set_coeff_arb(result, k / 2, product->coeffs + k);
    reflect(result);
    arb_poly_clear(product);
}

/* The end of each ball on that side, or its midpoint for the side 0. */
static void take_side(vdmd_apoly *f, const arb_poly_t balls, slong length, int side, slong prec)
{
    arf_t bound;
    fmpq_t value;
    arf_init(bound);
    fmpq_init(value);
    vdmd_apoly_reset(f, length);
    for (slong k = 0; k < length; k++) {
        if (side > 0)
            arb_get_ubound_arf(bound, balls->coeffs + k, prec);
        else if (side < 0)
            arb_get_lbound_arf(bound, balls->coeffs + k, prec);
        else
            arf_set(bound, arb_midref(balls->coeffs + k));
        arf_get_fmpq(value, bound);
        qqbar_set_fmpq(f->at + k, value);
    }
    vdmd_apoly_trim(f);
    arf_clear(bound);
    fmpq_clear(value);
}

static slong length_of(const arb_poly_t f, int side)
{
    slong length = f->length;
    while (side > 0 && arb_contains_zero(f->coeffs + length - 1))
        length--;
    return length;
}

void vdmd_margins_within_rounding(vdmd_margins *m, const vdmd_method *method, int side)
{
    slong prec = vdmd_bits_for_decimals(method);
    arb_poly_t p, q, f, g;
    VDMD_EACH(arb_poly_struct, arb_poly_init, p, q, f, g);
    enclose_function(p, q, method, prec);
    arb_poly_sub(f, q, p, prec);
    arb_poly_add(g, q, p, prec);
    VDMD_EACH(arb_poly_struct, reflect, f, g);
    take_side(&m->below_one, f, f->length, side, prec);
    take_side(&m->above_minus_one, g, g->length, side, prec);
    squared_modulus(f, q, prec);
    squared_modulus(g, p, prec);
    arb_poly_sub(f, f, g, prec);
    take_side(&m->imaginary, f, f->length, side, prec);
    take_side(&m->q, q, length_of(q, side), 0, prec);
    m->numerator_length = length_of(p, side);
    VDMD_EACH(arb_poly_struct, arb_poly_clear, p, q, f, g);
}
