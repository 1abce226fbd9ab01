/* The characteristic polynomial of K^-1 H, without forming that matrix and its long entries. */
#include "core/limits.h"
#include "exact/modular.h"
#include "exact/qpoly.h"

typedef struct {
    const vdmd_qmat_struct *h, *k;
    bool is_complex;
} pencil;

/* The coefficients of det(x K - H) for the numerators; false if K is singular modulo the prime. */
static bool determinant_image(ulong *coefficients, vdmd_prime prime, const pencil *both)
{
    slong r = vdmd_qmat_rows(both->k);
    nmod_mat_t h, k, quotient;
    nmod_poly_t charpoly;
    vdmd_image_init(h, both->h, prime);
    vdmd_image_init(k, both->k, prime);
    nmod_mat_init(quotient, r, r, prime.p);
    nmod_poly_init(charpoly, prime.p);
    bool invertible = nmod_mat_solve(quotient, k, h);
    if (invertible) {
        nmod_mat_charpoly(charpoly, quotient);
        _nmod_vec_scalar_mul_nmod(coefficients, charpoly->coeffs, r + 1, nmod_mat_det(k), k->mod);
    }
    nmod_poly_clear(charpoly);
    nmod_mat_clear(quotient);
    nmod_mat_clear(h);
    nmod_mat_clear(k);
    return invertible;
}

/* Real parts, then imaginary parts. The two images of i give re + i im and re - i im. */
static bool coefficient_images(ulong *residues, vdmd_prime prime, const void *state)
{
    const pencil *both = state;
    slong count = vdmd_qmat_rows(both->k) + 1;
    if (!determinant_image(residues, prime, both))
        return false;
    if (!both->is_complex)
        return true;
    if (!determinant_image(residues + count, (vdmd_prime){prime.p, prime.p - prime.i}, both))
        return false;
    nmod_t mod;
    nmod_init(&mod, prime.p);
    ulong half = nmod_inv(2, mod), over_2i = nmod_div(half, prime.i, mod);
    for (slong j = 0; j < count; j++) {
        ulong plus = residues[j], minus = residues[count + j];
        residues[j] = nmod_mul(nmod_add(plus, minus, mod), half, mod);
        residues[count + j] = nmod_mul(nmod_sub(plus, minus, mod), over_2i, mod);
    }
    return true;
}

/* On |x| = 1, Hadamard gives |det(x K - H)| <= product of |K_j| + |H_j|; by Cauchy's estimate the
 * same bounds each coefficient. */
static slong coefficient_bits(const pencil *both)
{
    double sum = 0;
    for (slong j = 0; j < vdmd_qmat_columns(both->k); j++) {
        double h = vdmd_column_bits(both->h, j), k = vdmd_column_bits(both->k, j);
        sum += FLINT_MAX(h, k) + 1;
    }
    return (slong)sum + 1;
}

vdmd_status vdmd_pencil_charpoly(vdmd_qpoly charpoly, const vdmd_qmat h, const vdmd_qmat k,
                                 vdmd_context *ctx)
{
    pencil both = {h, k, h->is_complex || k->is_complex};
    slong r = vdmd_qmat_rows(k), count = (both.is_complex ? 2 : 1) * (r + 1);
    slong bits = coefficient_bits(&both);
    vdmd_status status = vdmd_check_size(1, count, (double)bits, "the exact polynomial", ctx);
    fmpq_poly_one(charpoly->re);
    fmpq_poly_zero(charpoly->im);
    if (status != VDMD_OK || r == 0)
        return status;
    vdmd_progress(ctx, "finding the characteristic polynomial, of up to %ld bits", bits);
    fmpz *coefficients = _fmpz_vec_init(count);
    status = vdmd_lift(coefficients, NULL, count, bits, coefficient_images, &both, ctx);
    for (slong j = 0; status == VDMD_OK && j < count; j++)
        fmpq_poly_set_coeff_fmpz(j <= r ? charpoly->re : charpoly->im, j % (r + 1),
                                 coefficients + j);
    _fmpz_vec_clear(coefficients, count);
    if (status != VDMD_OK)
        return status;

    fmpq_t ratio; /* the denominators scale the variable */
    fmpq_init(ratio);
    fmpq_set_fmpz_frac(ratio, h->den, k->den);
    fmpq_poly_rescale(charpoly->re, charpoly->re, ratio);
    fmpq_poly_rescale(charpoly->im, charpoly->im, ratio);
    vdmd_qpoly_make_monic(charpoly);
    fmpq_clear(ratio);
    return VDMD_OK;
}

vdmd_status vdmd_qmat_charpoly(vdmd_qpoly charpoly, const vdmd_qmat a, vdmd_context *ctx)
{
    vdmd_qmat identity;
    vdmd_qmat_init(identity);
    vdmd_qmat_identity(identity, vdmd_qmat_rows(a));
    vdmd_status status = vdmd_pencil_charpoly(charpoly, a, identity, ctx);
    vdmd_qmat_clear(identity);
    return status;
}
