/* Exact DMD multiplies data of one word by results of hundreds. FLINT 2.9 reduces both modulo as
 * many primes as the long factor needs, which is several times slower than the plain sum. */
#include "core/integer_product.h"

#include <string.h>

#include "core/parallel.h"

enum { LEAST_LONG_BITS = 4 * FLINT_BITS, LIMBS_WORTH_THREADS = 1000000 };

typedef struct {
    fmpz_mat_struct *c;
    const fmpz_mat_struct *words, *longs;
    bool longs_are_left;
    slong limbs; /* that hold any entry of c */
} product;

/* One row of a long left factor, or one column of a long right one, as magnitudes and signs. */
static void unpack(ulong *magnitudes, int *signs, const product *p, slong line, slong count)
{
    fmpz_t size;
    fmpz_init(size);
    for (slong k = 0; k < count; k++) {
        const fmpz *entry = p->longs_are_left ? fmpz_mat_entry(p->longs, line, k)
                                              : fmpz_mat_entry(p->longs, k, line);
        signs[k] = fmpz_sgn(entry);
        fmpz_abs(size, entry);
        fmpz_get_ui_array(magnitudes + k * p->limbs, p->limbs, size);
    }
    fmpz_clear(size);
}

/* Sums in two's complement, so that carries out of the top limb are rightly lost. */
static void multiply_line(void *state, slong line, slong worker)
{
    (void)worker;
    const product *p = state;
    slong count = p->longs_are_left ? fmpz_mat_nrows(p->words) : fmpz_mat_ncols(p->words);
    slong others = p->longs_are_left ? fmpz_mat_ncols(p->c) : fmpz_mat_nrows(p->c);
    ulong *magnitudes = vdmd_allocate((count + 1) * p->limbs, sizeof(ulong)),
          *sum = magnitudes + count * p->limbs;
    int *signs = vdmd_allocate(count, sizeof *signs);
    unpack(magnitudes, signs, p, line, count);
    for (slong other = 0; other < others; other++) {
        memset(sum, 0, p->limbs * sizeof *sum);
        for (slong k = 0; k < count; k++) {
            slong factor =
                signs[k] * fmpz_get_si(p->longs_are_left ? fmpz_mat_entry(p->words, k, other)
                                                         : fmpz_mat_entry(p->words, other, k));
            if (factor != 0)
                (factor > 0 ? mpn_addmul_1 : mpn_submul_1)(sum, magnitudes + k * p->limbs, p->limbs,
                                                           FLINT_ABS(factor));
        }
        fmpz_set_signed_ui_array(p->longs_are_left ? fmpz_mat_entry(p->c, line, other)
                                                   : fmpz_mat_entry(p->c, other, line),
                                 sum, p->limbs);
    }
    flint_free(magnitudes);
    flint_free(signs);
}

void vdmd_integer_product(fmpz_mat_t c, const fmpz_mat_t a, const fmpz_mat_t b, slong threads)
{
    slong left = fmpz_mat_max_bits(a), right = fmpz_mat_max_bits(b), count = fmpz_mat_ncols(a);
    left = FLINT_ABS(left);
    right = FLINT_ABS(right);
    if (FLINT_MIN(left, right) >= FLINT_BITS - 1 || FLINT_MAX(left, right) < LEAST_LONG_BITS) {
        fmpz_mat_mul(c, a, b);
        return;
    }
    bool longs_are_left = left > right;
    slong limbs = (left + right + (slong)FLINT_BIT_COUNT(count)) / FLINT_BITS + 1;
    product p = {c, longs_are_left ? b : a, longs_are_left ? a : b, longs_are_left, limbs};
    bool is_large = (double)(fmpz_mat_nrows(c) * fmpz_mat_ncols(c)) * (double)(count * limbs) >=
                    LIMBS_WORTH_THREADS;
    vdmd_parallel_for(multiply_line, &p, longs_are_left ? fmpz_mat_nrows(c) : fmpz_mat_ncols(c),
                      is_large ? threads : 1);
}
