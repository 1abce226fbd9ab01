/* Sums and products of exact matrices. */
#include "core/integer_product.h"
#include "core/qmat.h"

/* sum += sign * term, where the denominator of the sum is a multiple of the term's. */
static void accumulate(vdmd_qmat sum, const vdmd_qmat term, int sign)
{
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_divexact(factor, sum->den, term->den);
    fmpz_mul_si(factor, factor, sign);
    fmpz_mat_scalar_addmul_fmpz(sum->re, term->re, factor);
    if (term->is_complex)
        fmpz_mat_scalar_addmul_fmpz(sum->im, term->im, factor);
    fmpz_clear(factor);
}

static void combine(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b, int sign)
{
    vdmd_qmat sum;
    vdmd_qmat_init(sum);
    vdmd_qmat_zero(sum, vdmd_qmat_rows(a), vdmd_qmat_columns(a), a->is_complex || b->is_complex);
    fmpz_lcm(sum->den, a->den, b->den);
    accumulate(sum, a, 1);
    accumulate(sum, b, sign);
    vdmd_qmat_swap(c, sum);
    vdmd_qmat_clear(sum);
}

void vdmd_qmat_add(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    combine(c, a, b, 1);
}

void vdmd_qmat_sub(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    combine(c, a, b, -1);
}

bool vdmd_qmat_equal(const vdmd_qmat a, const vdmd_qmat b)
{
    if (vdmd_qmat_rows(a) != vdmd_qmat_rows(b) || vdmd_qmat_columns(a) != vdmd_qmat_columns(b))
        return false;
    vdmd_qmat difference;
    vdmd_qmat_init(difference);
    vdmd_qmat_sub(difference, a, b);
    bool equal = vdmd_qmat_is_zero(difference);
    vdmd_qmat_clear(difference);
    return equal;
}

/* sum += sign * a b */
static void add_product(fmpz_mat_t sum, const fmpz_mat_t a, const fmpz_mat_t b, int sign,
                        slong threads)
{
    fmpz_mat_t product;
    fmpz_mat_init(product, fmpz_mat_nrows(sum), fmpz_mat_ncols(sum));
    vdmd_integer_product(product, a, b, threads);
    fmpz_mat_scalar_addmul_si(sum, product, sign);
    fmpz_mat_clear(product);
}

void vdmd_qmat_mul_threaded(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b, slong threads)
{
    vdmd_qmat product;
    vdmd_qmat_init(product);
    vdmd_qmat_zero(product, vdmd_qmat_rows(a), vdmd_qmat_columns(b),
                   a->is_complex || b->is_complex);
    if (!fmpz_mat_is_empty(a->re) && !fmpz_mat_is_empty(b->re)) {
        vdmd_integer_product(product->re, a->re, b->re, threads);
        if (a->is_complex)
            vdmd_integer_product(product->im, a->im, b->re, threads);
        if (b->is_complex)
            add_product(product->im, a->re, b->im, 1, threads);
        if (a->is_complex && b->is_complex)
            add_product(product->re, a->im, b->im, -1, threads);
        fmpz_mul(product->den, a->den, b->den);
    }
    vdmd_qmat_swap(c, product);
    vdmd_qmat_clear(product);
}

void vdmd_qmat_mul(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat_mul_threaded(c, a, b, 1);
}

void vdmd_qmat_adjoint_mul(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat adjoint;
    vdmd_qmat_init(adjoint);
    vdmd_qmat_adjoint(adjoint, a);
    vdmd_qmat_mul(c, adjoint, b);
    vdmd_qmat_clear(adjoint);
}

void vdmd_qmat_mul_adjoint(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat adjoint;
    vdmd_qmat_init(adjoint);
    vdmd_qmat_adjoint(adjoint, b);
    vdmd_qmat_mul(c, a, adjoint);
    vdmd_qmat_clear(adjoint);
}

void vdmd_qmat_gram(vdmd_qmat g, const vdmd_qmat a, bool of_columns)
{
    if (of_columns)
        vdmd_qmat_adjoint_mul(g, a, a);
    else
        vdmd_qmat_mul_adjoint(g, a, a);
}

static void scale_by_real(vdmd_qmat b, const vdmd_qmat a, const fmpq_t factor)
{
    vdmd_qmat_set(b, a);
    fmpz_mat_scalar_mul_fmpz(b->re, b->re, fmpq_numref(factor));
    fmpz_mat_scalar_mul_fmpz(b->im, b->im, fmpq_numref(factor));
    fmpz_mul(b->den, b->den, fmpq_denref(factor));
}

void vdmd_qmat_scale(vdmd_qmat b, const vdmd_qmat a, const fmpq_t re, const fmpq_t im)
{
    if (!im || fmpq_is_zero(im)) {
        scale_by_real(b, a, re);
        return;
    }
    vdmd_qmat turned;
    vdmd_qmat_init(turned);
    scale_by_real(turned, a, im);
    vdmd_qmat_make_complex(turned);
    fmpz_mat_swap(turned->re, turned->im); /* i (u + i v) = -v + i u */
    fmpz_mat_neg(turned->re, turned->re);
    scale_by_real(b, a, re);
    vdmd_qmat_add(b, b, turned);
    vdmd_qmat_clear(turned);
}

void vdmd_qmat_inner_product(fmpq_t product, const vdmd_qmat a, const vdmd_qmat b)
{
    fmpq_zero(product);
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        for (slong j = 0; j < vdmd_qmat_columns(a); j++) {
            fmpz_addmul(fmpq_numref(product), fmpz_mat_entry(a->re, i, j),
                        fmpz_mat_entry(b->re, i, j));
            if (a->is_complex && b->is_complex)
                fmpz_addmul(fmpq_numref(product), fmpz_mat_entry(a->im, i, j),
                            fmpz_mat_entry(b->im, i, j));
        }
    fmpz_mul(fmpq_denref(product), a->den, b->den);
    fmpq_canonicalise(product);
}
