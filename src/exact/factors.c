/* Splitting a polynomial by multiplicity, and splitting off its complex rational roots. */
#include "exact/modular.h"
#include "exact/roots.h"

void vdmd_factors_clear(vdmd_factors *factors)
{
    for (slong k = 0; k < factors->count; k++) {
        vdmd_factor *factor = &factors->at[k];
        if (factor->guesses)
            _acb_vec_clear(factor->guesses, vdmd_qpoly_degree(factor->poly));
        vdmd_qpoly_clear(factor->poly);
    }
    vdmd_free(factors->at);
    *factors = (vdmd_factors){0};
}

static void append(vdmd_factors *factors, const vdmd_qpoly f, slong multiplicity)
{
    factors->at = flint_realloc(factors->at, (factors->count + 1) * sizeof *factors->at);
    vdmd_factor *added = &factors->at[factors->count++];
    *added = (vdmd_factor){.multiplicity = multiplicity};
    vdmd_qpoly_init(added->poly);
    vdmd_qpoly_set(added->poly, f);
}

static bool is_squarefree(const nmod_poly_t f)
{
    return nmod_poly_is_squarefree(f);
}

/* A repeated factor or a complex rational root survives reduction modulo any prime that keeps the
 * degree. So one image that is free of it proves that f is. */
static bool some_image(bool (*is_free)(const nmod_poly_t), const vdmd_qpoly f, int tries)
{
    vdmd_qmat row;
    vdmd_qmat_init(row);
    vdmd_qpoly_get_qmat(row, f);
    bool proved = false;
    for (vdmd_prime prime = vdmd_first_prime(); !proved && tries > 0; tries--) {
        nmod_mat_t residues;
        nmod_poly_t image;
        vdmd_image_init(residues, row, prime);
        nmod_poly_init(image, prime.p);
        for (slong k = 0; k < vdmd_qmat_columns(row); k++)
            nmod_poly_set_coeff_ui(image, k, nmod_mat_entry(residues, 0, k));
        proved = nmod_poly_degree(image) == vdmd_qpoly_degree(f) && is_free(image);
        nmod_poly_clear(image);
        nmod_mat_clear(residues);
        prime = vdmd_next_prime(prime);
    }
    vdmd_qmat_clear(row);
    return proved;
}

/* The root re + i im with im >= 0 of an irreducible g, if it is a complex rational. */
static bool rational_root(fmpq_t re, fmpq_t im, const fmpz_poly_t g)
{
    const fmpz *c = g->coeffs;
    fmpq_zero(im);
    if (fmpz_poly_degree(g) == 1) {
        fmpq_set_fmpz_frac(re, c, c + 1);
        fmpq_neg(re, re);
        return true;
    }
    if (fmpz_poly_degree(g) != 2)
        return false;
    fmpz_t square, twice_leading;
    fmpz_init(square);
    fmpz_init(twice_leading);
    fmpz_mul_2exp(twice_leading, c + 2, 1);
    fmpz_mul(square, twice_leading, c);
    fmpz_mul_2exp(square, square, 1);
    fmpz_submul(square, c + 1, c + 1); /* minus the discriminant */
    bool rational = fmpz_sgn(square) > 0 && fmpz_is_square(square);
    if (rational) {
        fmpz_sqrt(square, square);
        fmpq_set_fmpz_frac(im, square, twice_leading);
        fmpq_set_fmpz_frac(re, c + 1, twice_leading);
        fmpq_neg(re, re);
    }
    fmpz_clear(square);
    fmpz_clear(twice_leading);
    return rational;
}

/* Moves x - (re + i im) from `rest` to the factors if it divides. */
static void try_root(vdmd_factors *factors, vdmd_qpoly rest, const fmpq_t re, const fmpq_t im,
                     slong multiplicity)
{
    vdmd_qpoly linear, quotient, remainder;
    vdmd_qpoly_init(linear);
    vdmd_qpoly_init(quotient);
    vdmd_qpoly_init(remainder);
    vdmd_qpoly_set_linear(linear, re, im);
    vdmd_qpoly_divrem(quotient, remainder, rest, linear);
    if (vdmd_qpoly_degree(remainder) < 0) {
        append(factors, linear, multiplicity);
        vdmd_qpoly_set(rest, quotient);
    }
    vdmd_qpoly_clear(linear);
    vdmd_qpoly_clear(quotient);
    vdmd_qpoly_clear(remainder);
}

/* A complex rational root of f belongs to a factor of degree 1 or 2 of f conj(f) over Q. */
static void split_off_roots(vdmd_factors *factors, vdmd_qpoly rest, slong multiplicity)
{
    fmpq_poly_t real;
    fmpz_poly_t integers;
    fmpz_poly_factor_t irreducible;
    fmpq_t re, im;
    fmpq_poly_init(real);
    fmpz_poly_init(integers);
    fmpz_poly_factor_init(irreducible);
    fmpq_init(re);
    fmpq_init(im);
    if (fmpq_poly_is_zero(rest->im))
        fmpq_poly_set(real, rest->re);
    else
        vdmd_qpoly_norm(real, rest);
    fmpq_poly_get_numerator(integers, real);
    fmpz_poly_factor(irreducible, integers);
    for (slong k = 0; k < irreducible->num; k++)
        if (rational_root(re, im, irreducible->p + k)) {
            try_root(factors, rest, re, im, multiplicity);
            fmpq_neg(im, im);
            try_root(factors, rest, re, im, multiplicity);
        }
    fmpq_poly_clear(real);
    fmpz_poly_clear(integers);
    fmpz_poly_factor_clear(irreducible);
    fmpq_clear(re);
    fmpq_clear(im);
}

static void append_squarefree(vdmd_factors *factors, const vdmd_qpoly f, slong multiplicity)
{
    vdmd_qpoly rest;
    vdmd_qpoly_init(rest);
    vdmd_qpoly_set(rest, f);
    if (vdmd_qpoly_degree(f) > 1 &&
        !some_image(vdmd_image_has_no_root, f, VDMD_PRIMES_TO_RULE_OUT_ROOTS))
        split_off_roots(factors, rest, multiplicity);
    if (vdmd_qpoly_degree(rest) > 0)
        append(factors, rest, multiplicity);
    vdmd_qpoly_clear(rest);
}

void vdmd_factors_split(vdmd_factors *factors, const vdmd_qpoly f)
{
    if (some_image(is_squarefree, f, 1)) {
        append_squarefree(factors, f, 1);
        return;
    }
    /* At multiplicity e, `distinct` has each root of multiplicity e or more once, and `excess` has
     * each of them e times less often than f. */
    vdmd_qpoly excess, distinct, higher;
    vdmd_qpoly_init(excess);
    vdmd_qpoly_init(distinct);
    vdmd_qpoly_init(higher);
    vdmd_qpoly_derivative(excess, f);
    vdmd_qpoly_gcd(excess, f, excess);
    vdmd_qpoly_divrem(distinct, NULL, f, excess);
    for (slong e = 1; vdmd_qpoly_degree(distinct) > 0; e++) {
        vdmd_qpoly_gcd(higher, distinct, excess);
        vdmd_qpoly_divrem(distinct, NULL, distinct, higher);
        append_squarefree(factors, distinct, e);
        vdmd_qpoly_divrem(excess, NULL, excess, higher);
        vdmd_qpoly_set(distinct, higher);
    }
    vdmd_qpoly_clear(excess);
    vdmd_qpoly_clear(distinct);
    vdmd_qpoly_clear(higher);
}
