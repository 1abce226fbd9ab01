/* Between one common denominator and entries in lowest terms. */
#include "core/balls.h"
#include "core/parallel.h"
#include "core/qmat.h"

/* Below this many limbs in all, starting a thread costs more than it saves. */
enum { LIMBS_WORTH_THREADS = 100000 };

static void gcd_with_entries(fmpz_t gcd, const fmpz_mat_t a)
{
    for (slong i = 0; i < fmpz_mat_nrows(a); i++)
        for (slong j = 0; j < fmpz_mat_ncols(a) && !fmpz_is_one(gcd); j++)
            if (!fmpz_divisible(fmpz_mat_entry(a, i, j), gcd))
                fmpz_gcd(gcd, gcd, fmpz_mat_entry(a, i, j));
}

void vdmd_qmat_reduce(vdmd_qmat a)
{
    if (a->is_complex && fmpz_mat_is_zero(a->im)) {
        fmpz_mat_clear(a->im);
        fmpz_mat_init(a->im, 0, 0);
        a->is_complex = false;
    }
    fmpz_t common;
    fmpz_init_set(common, a->den);
    gcd_with_entries(common, a->re);
    gcd_with_entries(common, a->im);
    if (!fmpz_is_one(common)) {
        fmpz_mat_scalar_divexact_fmpz(a->re, a->re, common);
        fmpz_mat_scalar_divexact_fmpz(a->im, a->im, common);
        fmpz_divexact(a->den, a->den, common);
    }
    fmpz_clear(common);
}

static void lcm_with_denominators(fmpz_t lcm, const fmpq_mat_t a)
{
    for (slong i = 0; i < fmpq_mat_nrows(a); i++)
        for (slong j = 0; j < fmpq_mat_ncols(a); j++)
            if (!fmpz_divisible(lcm, fmpq_mat_entry_den(a, i, j)))
                fmpz_lcm(lcm, lcm, fmpq_mat_entry_den(a, i, j));
}

static void put_over(fmpz_mat_t numerators, const fmpq_mat_t a, const fmpz_t den)
{
    for (slong i = 0; i < fmpq_mat_nrows(a); i++)
        for (slong j = 0; j < fmpq_mat_ncols(a); j++) {
            fmpz *entry = fmpz_mat_entry(numerators, i, j);
            fmpz_divexact(entry, den, fmpq_mat_entry_den(a, i, j));
            fmpz_mul(entry, entry, fmpq_mat_entry_num(a, i, j));
        }
}

void vdmd_qmat_set_fmpq_mat(vdmd_qmat a, const fmpq_mat_t re, const fmpq_mat_t im)
{
    vdmd_qmat_zero(a, fmpq_mat_nrows(re), fmpq_mat_ncols(re), im != NULL);
    lcm_with_denominators(a->den, re);
    if (im) {
        lcm_with_denominators(a->den, im);
        put_over(a->im, im, a->den);
    }
    put_over(a->re, re, a->den);
}

typedef struct {
    fmpq_mat_struct *fractions;
    const fmpz_mat_struct *numerators;
    const fmpz *den;
} cancellation;

/* gcd(den, product of the row's non-zero numerators). Each gcd(den, numerator) divides it, and it
 * is mostly tiny, so one long gcd serves the row where each entry would need its own. */
static void row_gcd(fmpz_t gcd, const cancellation *work, slong i)
{
    fmpz_one(gcd);
    for (slong j = 0; j < fmpz_mat_ncols(work->numerators) && !fmpz_is_zero(gcd); j++)
        if (!fmpz_is_zero(fmpz_mat_entry(work->numerators, i, j))) {
            fmpz_mul(gcd, gcd, fmpz_mat_entry(work->numerators, i, j));
            fmpz_mod(gcd, gcd, work->den);
        }
    fmpz_gcd(gcd, gcd, work->den);
}

static void cancel_row(void *state, slong i, slong worker)
{
    (void)worker;
    const cancellation *work = state;
    fmpz_t shared, gcd;
    fmpz_init(shared);
    fmpz_init(gcd);
    row_gcd(shared, work, i);
    for (slong j = 0; j < fmpz_mat_ncols(work->numerators); j++) {
        const fmpz *numerator = fmpz_mat_entry(work->numerators, i, j);
        fmpz_gcd(gcd, numerator, fmpz_is_zero(numerator) ? work->den : shared);
        fmpz_divexact(fmpq_mat_entry_num(work->fractions, i, j), numerator, gcd);
        fmpz_divexact(fmpq_mat_entry_den(work->fractions, i, j), work->den, gcd);
    }
    fmpz_clear(shared);
    fmpz_clear(gcd);
}

static void cancel(fmpq_mat_t fractions, const fmpz_mat_t numerators, const fmpz_t den,
                   slong threads)
{
    slong rows = fmpz_mat_nrows(numerators);
    bool large = rows * fmpz_mat_ncols(numerators) * (slong)fmpz_size(den) >= LIMBS_WORTH_THREADS;
    cancellation work = {fractions, numerators, den};
    vdmd_parallel_for(cancel_row, &work, rows, large ? threads : 1);
}

void vdmd_qmat_get_fmpq_mat(fmpq_mat_t re, fmpq_mat_t im, const vdmd_qmat a, slong threads)
{
    cancel(re, a->re, a->den, threads);
    if (im && a->is_complex)
        cancel(im, a->im, a->den, threads);
    else if (im)
        fmpq_mat_zero(im);
}

void vdmd_qmat_get_entry(fmpq_t re, fmpq_t im, const vdmd_qmat a, slong row, slong column)
{
    fmpq_set_fmpz_frac(re, fmpz_mat_entry(a->re, row, column), a->den);
    if (a->is_complex)
        fmpq_set_fmpz_frac(im, fmpz_mat_entry(a->im, row, column), a->den);
    else
        fmpq_zero(im);
}

void vdmd_qmat_get_balls(acb_mat_t balls, const vdmd_qmat a, slong prec)
{
    arb_t den;
    arb_init(den);
    arb_set_round_fmpz(den, a->den, prec);
    vdmd_balls_resize(balls, vdmd_qmat_rows(a), vdmd_qmat_columns(a));
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        for (slong j = 0; j < vdmd_qmat_columns(a); j++) {
            acb_ptr entry = acb_mat_entry(balls, i, j);
            arb_set_round_fmpz(acb_realref(entry), fmpz_mat_entry(a->re, i, j), prec);
            if (a->is_complex)
                arb_set_round_fmpz(acb_imagref(entry), fmpz_mat_entry(a->im, i, j), prec);
            acb_div_arb(entry, entry, den, prec);
        }
    arb_clear(den);
}
