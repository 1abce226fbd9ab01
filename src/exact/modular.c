#include "exact/modular.h"

#include "core/parallel.h"

/* Below this many residues, starting a thread costs more than it saves. */
enum { RESIDUES_WORTH_THREADS = 2000, VALUES_PER_TASK = 64 };

vdmd_prime vdmd_next_prime(vdmd_prime prime)
{
    ulong p = prime.p + 4;
    while (!n_is_prime(p))
        p += 4;
    return (vdmd_prime){p, n_sqrtmod(p - 1, p)};
}

vdmd_prime vdmd_first_prime(void)
{
    return vdmd_next_prime((vdmd_prime){(UWORD(1) << VDMD_PRIME_BITS) + 1, 0});
}

void vdmd_image_init(nmod_mat_t image, const vdmd_qmat a, vdmd_prime prime)
{
    nmod_mat_init(image, vdmd_qmat_rows(a), vdmd_qmat_columns(a), prime.p);
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        for (slong j = 0; j < vdmd_qmat_columns(a); j++) {
            ulong residue = fmpz_get_nmod(fmpz_mat_entry(a->re, i, j), image->mod);
            if (a->is_complex)
                residue =
                    nmod_addmul(residue, prime.i,
                                fmpz_get_nmod(fmpz_mat_entry(a->im, i, j), image->mod), image->mod);
            nmod_mat_entry(image, i, j) = residue;
        }
}

bool vdmd_image_has_no_root(const nmod_poly_t f)
{
    nmod_poly_factor_t roots;
    nmod_poly_factor_init(roots);
    nmod_poly_roots(roots, f, 0);
    bool none = roots->num == 0;
    nmod_poly_factor_clear(roots);
    return none;
}

typedef struct {
    vdmd_imager imager;
    const void *state;
    slong count, prime_count;
    vdmd_prime *primes;
    bool *is_done;
    ulong *residues; /* `count` for each prime in turn */
    fmpz_comb_t comb;
    fmpz *values;
    const vdmd_context *ctx;
} lifting;

static void take_image(void *state, slong k, slong worker)
{
    (void)worker;
    lifting *work = state;
    if (!work->is_done[k] && !vdmd_is_cancelled(work->ctx))
        work->is_done[k] =
            work->imager(work->residues + k * work->count, work->primes[k], work->state);
}

static void take_images(lifting *work, slong threads)
{
    vdmd_prime next = vdmd_first_prime();
    for (bool pending = true; pending && !vdmd_is_cancelled(work->ctx);) {
        pending = false;
        for (slong k = 0; k < work->prime_count; k++)
            if (!work->is_done[k]) {
                work->primes[k] = next;
                next = vdmd_next_prime(next);
                pending = true;
            }
        if (pending)
            vdmd_parallel_for(take_image, work, work->prime_count, threads);
    }
}

static void recombine(void *state, slong task, slong worker)
{
    (void)worker;
    lifting *work = state;
    ulong *residues = vdmd_allocate(work->prime_count, sizeof *residues);
    fmpz_comb_temp_t scratch;
    fmpz_comb_temp_init(scratch, work->comb);
    slong end = FLINT_MIN(work->count, (task + 1) * VALUES_PER_TASK);
    for (slong at = task * VALUES_PER_TASK; at < end && !vdmd_is_cancelled(work->ctx); at++) {
        for (slong k = 0; k < work->prime_count; k++)
            residues[k] = work->residues[k * work->count + at];
        fmpz_multi_CRT_ui(work->values + at, residues, work->comb, scratch, 1);
    }
    fmpz_comb_temp_clear(scratch);
    flint_free(residues);
}

static void recombine_all(lifting *work, fmpz_t modulus, slong threads)
{
    ulong *moduli = vdmd_allocate(work->prime_count, sizeof *moduli);
    for (slong k = 0; k < work->prime_count; k++)
        moduli[k] = work->primes[k].p;
    fmpz_comb_init(work->comb, moduli, work->prime_count);
    vdmd_parallel_for(recombine, work, (work->count + VALUES_PER_TASK - 1) / VALUES_PER_TASK,
                      threads);
    if (modulus)
        fmpz_one(modulus);
    for (slong k = 0; modulus && k < work->prime_count; k++)
        fmpz_mul_ui(modulus, modulus, moduli[k]);
    fmpz_comb_clear(work->comb);
    flint_free(moduli);
}

vdmd_status vdmd_lift(fmpz *values, fmpz_t modulus, slong count, slong bits, vdmd_imager imager,
                      const void *state, vdmd_context *ctx)
{
    slong prime_count = (bits + 1) / VDMD_PRIME_BITS + 1;
    lifting work = {.imager = imager,
                    .state = state,
                    .count = count,
                    .prime_count = prime_count,
                    .primes = vdmd_allocate(prime_count, sizeof(vdmd_prime)),
                    .is_done = vdmd_allocate(prime_count, sizeof(bool)),
                    .residues = vdmd_allocate(prime_count * count, sizeof(ulong)),
                    .values = values,
                    .ctx = ctx};
    slong threads = prime_count * count < RESIDUES_WORTH_THREADS ? 1 : ctx->threads;
    take_images(&work, threads);
    if (!vdmd_is_cancelled(ctx))
        recombine_all(&work, modulus, threads);
    flint_free(work.primes);
    flint_free(work.is_done);
    flint_free(work.residues);
    return vdmd_check_cancel(ctx);
}

double vdmd_column_bits(const vdmd_qmat a, slong column)
{
    mag_t sum, entry;
    mag_init(sum);
    mag_init(entry);
    for (slong i = 0; i < vdmd_qmat_rows(a); i++) {
        mag_set_fmpz(entry, fmpz_mat_entry(a->re, i, column));
        mag_addmul(sum, entry, entry);
        if (a->is_complex) {
            mag_set_fmpz(entry, fmpz_mat_entry(a->im, i, column));
            mag_addmul(sum, entry, entry);
        }
    }
    double bits = mag_is_zero(sum) ? 0 : fmpz_get_d(MAG_EXPREF(sum)) / 2; /* sum < 2^exponent */
    mag_clear(sum);
    mag_clear(entry);
    return bits;
}
