/* What images of M = K^-1 H modulo primes prove about M. */
#include "exact/modular.h"
#include "exact/reduced.h"

enum { CHANCE_BITS = 64 }; /* keeps a long fraction from looking like a short one */

/* Initialises the image of M, or of its last column if M is a companion matrix. False if the prime
 * divides det K or a denominator. */
static bool quotient_init(nmod_mat_t m, const vdmd_factored *a, vdmd_prime prime)
{
    slong first = a->is_companion ? a->rank - 1 : 0;
    vdmd_qmat columns;
    nmod_mat_t k, h;
    vdmd_qmat_init(columns);
    vdmd_qmat_column_range(columns, a->h, first, a->rank - first);
    vdmd_image_init(k, a->k, prime);
    vdmd_image_init(h, columns, prime);
    nmod_mat_init(m, a->rank, a->rank - first, prime.p);
    ulong k_den = fmpz_get_nmod(a->k->den, m->mod), h_den = fmpz_get_nmod(columns->den, m->mod);
    bool exists = k_den != 0 && h_den != 0 && nmod_mat_solve(m, k, h);
    if (exists)
        nmod_mat_scalar_mul(m, m, nmod_div(k_den, h_den, m->mod));
    nmod_mat_clear(k);
    nmod_mat_clear(h);
    vdmd_qmat_clear(columns);
    return exists;
}

static bool charpoly_image(nmod_poly_t f, const vdmd_factored *a, vdmd_prime prime)
{
    nmod_mat_t m;
    bool exists = quotient_init(m, a, prime);
    if (exists && a->is_companion) {
        nmod_poly_set_coeff_ui(f, a->rank, 1);
        for (slong j = 0; j < a->rank; j++)
            nmod_poly_set_coeff_ui(f, j, nmod_neg(nmod_mat_entry(m, j, 0), m->mod));
    } else if (exists) {
        nmod_mat_charpoly(f, m);
    }
    nmod_mat_clear(m);
    return exists;
}

/* The polynomial is monic, so a repeated factor or a complex rational root shows in every image. */
bool vdmd_factored_is_generic(const vdmd_factored *a)
{
    bool is_squarefree = false, has_no_root = false;
    vdmd_prime prime = vdmd_first_prime();
    for (int k = 0; a->rank > 1 && k < VDMD_PRIMES_TO_RULE_OUT_ROOTS; k++) {
        nmod_poly_t f;
        nmod_poly_init(f, prime.p);
        if (charpoly_image(f, a, prime)) {
            is_squarefree = is_squarefree || nmod_poly_is_squarefree(f);
            has_no_root = has_no_root || vdmd_image_has_no_root(f);
        }
        nmod_poly_clear(f);
        if (is_squarefree && has_no_root)
            return true;
        prime = vdmd_next_prime(prime);
    }
    return false;
}

static bool add_trace(ulong *sum, const vdmd_factored *a, vdmd_prime prime)
{
    nmod_mat_t m;
    bool exists = quotient_init(m, a, prime);
    slong count = nmod_mat_ncols(m);
    for (slong j = 0; exists && j < count; j++)
        *sum = nmod_add(*sum, nmod_mat_entry(m, a->rank - count + j, j), m->mod);
    nmod_mat_clear(m);
    return exists;
}

/* The trace of a real M; for a complex one, the two images of i give twice its real part. */
static bool trace_image(ulong *residue, vdmd_prime prime, const void *state)
{
    const vdmd_factored *a = state;
    *residue = 0;
    if (!add_trace(residue, a, prime))
        return false;
    bool is_real = !a->k->is_complex && !a->h->is_complex;
    return is_real || add_trace(residue, a, (vdmd_prime){prime.p, prime.p - prime.i});
}

/* With numbers below 2^bits, that value would be a fraction below 2 r 2^bits over one below 2^bits,
 * and rational reconstruction finds such a fraction whenever there is one. */
bool vdmd_factored_is_long(const vdmd_factored *a, slong bits, vdmd_context *ctx)
{
    if (a->rank == 0)
        return false;
    fmpz_t bound, trace, modulus;
    fmpq_t fraction;
    VDMD_EACH(fmpz, fmpz_init, bound, trace, modulus);
    fmpq_init(fraction);
    fmpz_set_si(bound, 2 * a->rank);
    fmpz_mul_2exp(bound, bound, bits);
    slong lifted_bits = 2 * (slong)fmpz_bits(bound) + CHANCE_BITS;
    bool is_long = false;
    if (vdmd_lift(trace, modulus, 1, lifted_bits, trace_image, a, ctx) == VDMD_OK) {
        fmpz_mod(trace, trace, modulus);
        is_long = !fmpq_reconstruct_fmpz_2(fraction, trace, modulus, bound, bound);
    }
    VDMD_EACH(fmpz, fmpz_clear, bound, trace, modulus);
    fmpq_clear(fraction);
    return is_long;
}
