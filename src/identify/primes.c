#include "identify/primes.h"

#include "core/random.h"
#include "exact/modular.h"

/* For measured data and the usual methods, about one prime in three gives the proof. */
enum { PRIMES_TO_TRY = 40 };

/* Whether P - lambda Q keeps its degree modulo the prime, and has no root there. */
static bool fibre_has_no_root(ulong lambda, const vdmd_method *method, nmod_t mod)
{
    const fmpq_poly_struct *p = method->p_exact, *q = method->q_exact;
    slong degree = FLINT_MAX(fmpq_poly_degree(p), fmpq_poly_degree(q));
    ulong of_p = fmpz_fdiv_ui(q->den, mod.n);
    ulong of_q = nmod_mul(lambda, fmpz_fdiv_ui(p->den, mod.n), mod);
    nmod_poly_t fibre;
    nmod_poly_init(fibre, mod.n);
    for (slong k = 0; k <= degree; k++) {
        ulong p_k = k < p->length ? fmpz_fdiv_ui(p->coeffs + k, mod.n) : 0;
        ulong q_k = k < q->length ? fmpz_fdiv_ui(q->coeffs + k, mod.n) : 0;
        nmod_poly_set_coeff_ui(fibre, k,
                               nmod_sub(nmod_mul(of_p, p_k, mod), nmod_mul(of_q, q_k, mod), mod));
    }
    bool has_none =
        degree > 1 && nmod_poly_degree(fibre) == degree && vdmd_image_has_no_root(fibre);
    nmod_poly_clear(fibre);
    return has_none;
}

/* A simple eigenvalue modulo p lifts to a p-adic one, and a rational Y would have a p-adic root of
 * R(z) = lambda on its eigenvector. */
static bool prime_rules_out(const vdmd_qmat a, const vdmd_method *method, vdmd_prime prime)
{
    ulong denominator = fmpz_fdiv_ui(a->den, prime.p);
    if (denominator == 0)
        return false;
    nmod_mat_t image;
    nmod_poly_t charpoly;
    nmod_poly_factor_t roots;
    vdmd_image_init(image, a, prime);
    nmod_poly_init(charpoly, prime.p);
    nmod_poly_factor_init(roots);
    nmod_mat_scalar_mul(image, image, n_invmod(denominator, prime.p));
    nmod_mat_charpoly(charpoly, image);
    nmod_poly_roots(roots, charpoly, 1);
    bool rules_out = false;
    for (slong k = 0; !rules_out && k < roots->num; k++) {
        ulong lambda = nmod_neg(nmod_poly_get_coeff_ui(roots->p + k, 0), image->mod);
        rules_out = roots->exp[k] == 1 && fibre_has_no_root(lambda, method, image->mod);
    }
    nmod_mat_clear(image);
    nmod_poly_clear(charpoly);
    nmod_poly_factor_clear(roots);
    return rules_out;
}

bool vdmd_has_no_rational_solution(const vdmd_qmat a, const vdmd_method *method)
{
    vdmd_prime prime = vdmd_first_prime();
    for (int k = 0; k < PRIMES_TO_TRY; k++, prime = vdmd_next_prime(prime))
        if (prime_rules_out(a, method, prime))
            return true;
    return false;
}

/* The characteristic polynomial of (S B)^-1 S L for a random S. False if S B is singular. */
static bool compressed_charpoly(nmod_poly_t charpoly, const nmod_mat_t l, const nmod_mat_t b,
                                vdmd_random *random)
{
    slong n = nmod_mat_nrows(b), r = nmod_mat_ncols(b);
    nmod_mat_t s, sl, sb, quotient;
    nmod_mat_init(s, r, n, b->mod.n);
    nmod_mat_init(sl, r, r, b->mod.n);
    nmod_mat_init(sb, r, r, b->mod.n);
    nmod_mat_init(quotient, r, r, b->mod.n);
    for (slong i = 0; i < r; i++)
        for (slong j = 0; j < n; j++)
            nmod_mat_entry(s, i, j) = (ulong)vdmd_random_between(random, 0, INT32_MAX);
    nmod_mat_mul(sl, s, l);
    nmod_mat_mul(sb, s, b);
    bool is_regular = nmod_mat_solve(quotient, sb, sl);
    if (is_regular)
        nmod_mat_charpoly(charpoly, quotient);
    VDMD_EACH(nmod_mat_struct, nmod_mat_clear, s, sl, sb, quotient);
    return is_regular;
}

/* An eigenvalue of the pencil is one of every compression. Denominators only scale them all. */
bool vdmd_pencil_has_no_eigenvalue(const vdmd_qmat l, const vdmd_qmat b)
{
    vdmd_prime prime = vdmd_first_prime();
    vdmd_random random = {1};
    nmod_mat_t l_image, b_image;
    nmod_poly_t first, second;
    vdmd_image_init(l_image, l, prime);
    vdmd_image_init(b_image, b, prime);
    nmod_poly_init(first, prime.p);
    nmod_poly_init(second, prime.p);
    bool are_found = compressed_charpoly(first, l_image, b_image, &random) &&
                     compressed_charpoly(second, l_image, b_image, &random);
    nmod_poly_gcd(first, first, second);
    bool has_none = are_found && nmod_poly_degree(first) == 0;
    VDMD_EACH(nmod_mat_struct, nmod_mat_clear, l_image, b_image);
    VDMD_EACH(nmod_poly_struct, nmod_poly_clear, first, second);
    return has_none;
}
