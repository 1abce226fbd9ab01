/* Images modulo primes, and the way back. */
#ifndef VDMD_EXACT_MODULAR_H
#define VDMD_EXACT_MODULAR_H

#include "core/context.h"
#include "core/qmat.h"

/* A prime that is 1 modulo 4, so that the imaginary unit has an image. */
typedef struct {
    ulong p;
    ulong i; /* i^2 = -1 modulo p */
} vdmd_prime;

enum { VDMD_PRIME_BITS = 58 }; /* every prime used exceeds 2^58 */

vdmd_prime vdmd_first_prime(void);
vdmd_prime vdmd_next_prime(vdmd_prime prime);

/* Initialises `image` with the numerators of a modulo the prime. */
void vdmd_image_init(nmod_mat_t image, const vdmd_qmat a, vdmd_prime prime);

/* A typical polynomial has no root modulo a prime with chance 1/e; all of these miss 1 in 10^4. */
enum { VDMD_PRIMES_TO_RULE_OUT_ROOTS = 20 };

bool vdmd_image_has_no_root(const nmod_poly_t f);

/* Writes the residues of the wanted integers; false skips the prime. Runs on several threads, and
 * may skip only finitely many primes. */
typedef bool (*vdmd_imager)(ulong *residues, vdmd_prime prime, const void *state);

/* The `count` integers of least absolute value with those residues, modulo a product of primes
 * above 2^(bits + 1). That product goes to `modulus` unless it is NULL. VDMD_CANCELLED. */
vdmd_status vdmd_lift(fmpz *values, fmpz_t modulus, slong count, slong bits, vdmd_imager imager,
                      const void *state, vdmd_context *ctx);

/* An upper bound on log2 of the Euclidean length of a column of numerators, and at least 0. */
double vdmd_column_bits(const vdmd_qmat a, slong column);

#endif
