/* For any L and tau, S = tau I - L L* + R gives Re x* S x <= tau + |R| for each unit x. LAPACK
 * finds an L that makes R small, and a sliced product encloses R. */
#include <math.h>

#include "certified/ladder.h"
#include "certified/rounded.h"
#include "core/balls.h"
#include "floating/lapack.h"

/* Near the Cholesky factor of tau I - S, to `bits` bits. */
static bool find_factor(vdmd_fixed *factor, const vdmd_fixed *s, const mag_t tau, slong bits,
                        slong threads)
{
    slong half = vdmd_mag_exponent(tau) / 2;
    mag_t scaled;
    mag_init(scaled);
    mag_mul_2exp_si(scaled, tau, -2 * half);
    vdmd_doubles a = vdmd_round_fixed(s, threads);
    slong shift = FLINT_MAX(-1000, FLINT_MIN(1000, 2 * half - s->exponent));
    for (slong j = 0; j < a.columns; j++) {
        vdmd_doubles_divide_column(&a, j, -ldexp(1, (int)shift));
        *vdmd_doubles_entry(&a, j, j) += mag_get_d(scaled);
    }
    bool found = vdmd_doubles_cholesky(&a) == VDMD_OK;
    if (found)
        *factor = vdmd_fix_doubles(&a, half, bits);
    vdmd_doubles_free(&a);
    mag_clear(scaled);
    return found;
}

/* |p - tau I| <= the largest entry on its diagonal + the Frobenius norm of the rest, which p
 * becomes. */
static void bound_distance(mag_t distance, vdmd_fixed *p, const mag_t tau)
{
    acb_t entry;
    arf_t subtrahend;
    mag_t size;
    acb_init(entry);
    arf_init(subtrahend);
    mag_init(size);
    arf_set_mag(subtrahend, tau);
    mag_zero(distance);
    for (slong k = 0; k < p->rows; k++) {
        vdmd_fixed_get_entry(entry, p, k, k);
        arb_sub_arf(acb_realref(entry), acb_realref(entry), subtrahend, FLINT_BITS);
        acb_get_mag(size, entry);
        mag_max(distance, distance, size);
        for (int part = 0; part < p->parts; part++)
            for (int s = 0; s < p->slices; s++)
                vdmd_fixed_digits(p, k, k, part)[s * p->slice_step] = 0;
    }
    vdmd_fixed_trim(p);
    vdmd_fixed_bound_norm(size, p);
    mag_add(distance, distance, size);
    acb_clear(entry);
    arf_clear(subtrahend);
    mag_clear(size);
}

/* An error e in each entry of L or of the product shows in |R| as about m e. */
void vdmd_bound_largest_eigenvalue(mag_t bound, const vdmd_fixed *s, const mag_t guess,
                                   const mag_t slack, slong threads)
{
    slong tolerance = vdmd_mag_exponent(slack) - (slong)FLINT_BIT_COUNT(s->rows) - 4;
    vdmd_fixed factor = {0};
    mag_inf(bound);
    if (!find_factor(&factor, s, guess, FLINT_MAX(1, vdmd_mag_exponent(guess) - tolerance),
                     threads))
        return;
    vdmd_fixed adjoint = vdmd_fixed_adjoint(&factor);
    vdmd_fixed sum =
        vdmd_fixed_product(s, 1, &factor, &adjoint, tolerance, vdmd_engine_with(threads));
    bound_distance(bound, &sum, guess);
    mag_add(bound, bound, guess);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &factor, &sum);
}
