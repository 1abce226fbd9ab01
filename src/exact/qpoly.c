#include "exact/qpoly.h"

void vdmd_qpoly_init(vdmd_qpoly f)
{
    fmpq_poly_init(f->re);
    fmpq_poly_init(f->im);
}

void vdmd_qpoly_clear(vdmd_qpoly f)
{
    fmpq_poly_clear(f->re);
    fmpq_poly_clear(f->im);
}

void vdmd_qpoly_set(vdmd_qpoly g, const vdmd_qpoly f)
{
    fmpq_poly_set(g->re, f->re);
    fmpq_poly_set(g->im, f->im);
}

void vdmd_qpoly_set_linear(vdmd_qpoly f, const fmpq_t re, const fmpq_t im)
{
    fmpq_poly_set_fmpq(f->re, re);
    fmpq_poly_set_fmpq(f->im, im);
    fmpq_poly_neg(f->re, f->re);
    fmpq_poly_neg(f->im, f->im);
    fmpq_poly_set_coeff_si(f->re, 1, 1);
}

slong vdmd_qpoly_degree(const vdmd_qpoly f)
{
    return FLINT_MAX(fmpq_poly_degree(f->re), fmpq_poly_degree(f->im));
}

void vdmd_qpoly_derivative(vdmd_qpoly g, const vdmd_qpoly f)
{
    fmpq_poly_derivative(g->re, f->re);
    fmpq_poly_derivative(g->im, f->im);
}

/* product = f conj(g) */
static void mul_conjugate(vdmd_qpoly product, const vdmd_qpoly f, const vdmd_qpoly g)
{
    vdmd_qpoly sum;
    vdmd_qpoly_init(sum);
    fmpq_poly_addmul(sum->re, f->re, g->re);
    fmpq_poly_addmul(sum->re, f->im, g->im);
    fmpq_poly_addmul(sum->im, f->im, g->re);
    fmpq_poly_submul(sum->im, f->re, g->im);
    vdmd_qpoly_set(product, sum);
    vdmd_qpoly_clear(sum);
}

void vdmd_qpoly_norm(fmpq_poly_t norm, const vdmd_qpoly f)
{
    vdmd_qpoly product;
    vdmd_qpoly_init(product);
    mul_conjugate(product, f, f);
    fmpq_poly_swap(norm, product->re);
    vdmd_qpoly_clear(product);
}

/* Multiplying both by conj(g) keeps the quotient and makes the divisor real. */
static void divide(vdmd_qpoly quotient, const vdmd_qpoly f, const vdmd_qpoly g)
{
    fmpq_poly_t divisor;
    fmpq_poly_init(divisor);
    if (fmpq_poly_is_zero(g->im)) {
        fmpq_poly_set(divisor, g->re);
        vdmd_qpoly_set(quotient, f);
    } else {
        vdmd_qpoly_norm(divisor, g);
        mul_conjugate(quotient, f, g);
    }
    fmpq_poly_div(quotient->re, quotient->re, divisor);
    fmpq_poly_div(quotient->im, quotient->im, divisor);
    fmpq_poly_clear(divisor);
}

void vdmd_qpoly_divrem(vdmd_qpoly quotient, vdmd_qpoly remainder, const vdmd_qpoly f,
                       const vdmd_qpoly g)
{
    vdmd_qpoly q, multiple;
    vdmd_qpoly_init(q);
    vdmd_qpoly_init(multiple);
    divide(q, f, g);
    if (remainder) {
        vdmd_qpoly_set(multiple, g);
        fmpq_poly_neg(multiple->im, multiple->im);
        mul_conjugate(multiple, q, multiple);
        fmpq_poly_sub(remainder->re, f->re, multiple->re);
        fmpq_poly_sub(remainder->im, f->im, multiple->im);
    }
    if (quotient)
        vdmd_qpoly_set(quotient, q);
    vdmd_qpoly_clear(q);
    vdmd_qpoly_clear(multiple);
}

void vdmd_qpoly_make_monic(vdmd_qpoly f)
{
    slong degree = vdmd_qpoly_degree(f);
    if (degree < 0)
        return;
    vdmd_qpoly leading;
    vdmd_qpoly_init(leading);
    fmpq_poly_shift_right(leading->re, f->re, degree);
    fmpq_poly_shift_right(leading->im, f->im, degree);
    divide(f, f, leading);
    vdmd_qpoly_clear(leading);
}

void vdmd_qpoly_gcd(vdmd_qpoly gcd, const vdmd_qpoly f, const vdmd_qpoly g)
{
    vdmd_qpoly pair[2];
    for (int k = 0; k < 2; k++) {
        vdmd_qpoly_init(pair[k]);
        vdmd_qpoly_set(pair[k], k == 0 ? f : g);
    }
    int last = 0;
    if (fmpq_poly_is_zero(f->im) && fmpq_poly_is_zero(g->im))
        fmpq_poly_gcd(pair[0]->re, f->re, g->re);
    else
        for (; vdmd_qpoly_degree(pair[!last]) >= 0; last = !last) {
            vdmd_qpoly_make_monic(pair[!last]); /* or the coefficients grow exponentially */
            vdmd_qpoly_divrem(NULL, pair[last], pair[last], pair[!last]);
        }
    vdmd_qpoly_set(gcd, pair[last]);
    vdmd_qpoly_make_monic(gcd);
    vdmd_qpoly_clear(pair[0]);
    vdmd_qpoly_clear(pair[1]);
}

void vdmd_qpoly_evaluate_qmat(vdmd_qmat value, const vdmd_qpoly f, const vdmd_qmat a)
{
    slong n = vdmd_qmat_rows(a);
    vdmd_qmat constant;
    fmpq_t re, im;
    vdmd_qmat_init(constant);
    fmpq_init(re);
    fmpq_init(im);
    vdmd_qmat_zero(value, n, n, false);
    for (slong k = vdmd_qpoly_degree(f); k >= 0; k--) {
        fmpq_poly_get_coeff_fmpq(re, f->re, k);
        fmpq_poly_get_coeff_fmpq(im, f->im, k);
        vdmd_qmat_identity(constant, n);
        vdmd_qmat_scale(constant, constant, re, im);
        vdmd_qmat_mul(value, value, a);
        vdmd_qmat_add(value, value, constant);
        vdmd_qmat_reduce(value);
    }
    vdmd_qmat_clear(constant);
    fmpq_clear(re);
    fmpq_clear(im);
}

static void write_numerators(fmpz_mat_t row, const fmpq_poly_t f, const fmpz_t den)
{
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_divexact(factor, den, fmpq_poly_denref(f));
    for (slong k = 0; k < fmpq_poly_length(f); k++)
        fmpz_mul(fmpz_mat_entry(row, 0, k), fmpq_poly_numref(f) + k, factor);
    fmpz_clear(factor);
}

void vdmd_qpoly_get_qmat(vdmd_qmat row, const vdmd_qpoly f)
{
    vdmd_qmat_zero(row, 1, vdmd_qpoly_degree(f) + 1, !fmpq_poly_is_zero(f->im));
    fmpz_lcm(row->den, fmpq_poly_denref(f->re), fmpq_poly_denref(f->im));
    write_numerators(row->re, f->re, row->den);
    write_numerators(row->im, f->im, row->den);
}

static void read_numerators(fmpq_poly_t f, const fmpz_mat_t row, const fmpz_t den)
{
    fmpq_poly_zero(f);
    for (slong k = fmpz_mat_ncols(row) - 1; k >= 0; k--)
        fmpq_poly_set_coeff_fmpz(f, k, fmpz_mat_entry(row, 0, k));
    fmpq_poly_scalar_div_fmpz(f, f, den);
}

void vdmd_qpoly_set_qmat(vdmd_qpoly f, const vdmd_qmat row)
{
    read_numerators(f->re, row->re, row->den);
    read_numerators(f->im, row->im, row->den);
}
