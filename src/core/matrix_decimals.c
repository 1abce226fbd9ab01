/* Storing and fetching the entries. */
#include "core/matrix_decimals.h"

#include "core/memory.h"

/* A tag is the exponent's distance from the least, and these flags. */
enum { NEGATIVE = 1 << 15, ODD = 1 << 14, EXPONENT_MASK = ODD - 1 };
enum { HUGE_BITS = 1000 };

vdmd_decimals *vdmd_decimals_new(slong rows, slong columns)
{
    vdmd_decimals *decimals = vdmd_allocate(1, sizeof *decimals);
    *decimals = (vdmd_decimals){.digits = vdmd_allocate_large(rows * columns, sizeof(ulong)),
                                .tags = vdmd_allocate_large(rows * columns, sizeof(uint16_t)),
                                .row_step = columns,
                                .column_step = 1};
    return decimals;
}

void vdmd_decimals_free(vdmd_decimals *decimals)
{
    if (!decimals)
        return;
    for (slong k = 0; k < decimals->odd_count; k++)
        fmpq_clear(decimals->odd + k);
    vdmd_free(decimals->odd);
    flint_free(decimals->digits);
    flint_free(decimals->tags);
    flint_free(decimals);
}

static slong place_of(const vdmd_decimals *decimals, slong row, slong column)
{
    return row * decimals->row_step + column * decimals->column_step;
}

void vdmd_decimals_set_short(vdmd_decimals *decimals, slong row, slong column, vdmd_decimal value)
{
    slong at = place_of(decimals, row, column);
    decimals->digits[at] = value.digits;
    decimals->tags[at] = (uint16_t)((value.exponent - VDMD_LEAST_SHORT_EXPONENT) |
                                    (value.is_negative ? NEGATIVE : 0));
}

void vdmd_decimals_set_fmpq(vdmd_decimals *decimals, slong row, slong column, const fmpq_t value)
{
    vdmd_decimal x;
    if (vdmd_decimal_set_fmpq(&x, value)) {
        vdmd_decimals_set_short(decimals, row, column, x);
        return;
    }
    slong at = place_of(decimals, row, column);
    decimals->odd = vdmd_with_room(decimals->odd, decimals->odd_count, sizeof(fmpq));
    fmpq_init(decimals->odd + decimals->odd_count);
    fmpq_set(decimals->odd + decimals->odd_count, value);
    decimals->digits[at] = (ulong)decimals->odd_count++;
    decimals->tags[at] = ODD;
    if (fmpz_bits(fmpq_numref(value)) >= fmpz_bits(fmpq_denref(value)) + HUGE_BITS)
        decimals->has_huge = true;
}

static inline vdmd_decimal entry_at(const vdmd_decimals *decimals, slong at)
{
    int tag = decimals->tags[at];
    if (tag & ODD)
        return (vdmd_decimal){.odd = decimals->odd + decimals->digits[at], .is_odd = true};
    return (vdmd_decimal){.digits = decimals->digits[at],
                          .exponent = (tag & EXPONENT_MASK) + VDMD_LEAST_SHORT_EXPONENT,
                          .is_negative = (tag & NEGATIVE) != 0};
}

vdmd_decimal vdmd_decimals_get(const vdmd_decimals *decimals, slong row, slong column)
{
    return entry_at(decimals, place_of(decimals, row, column));
}

void vdmd_decimals_read(const vdmd_decimals *decimals, const vdmd_decimal_block *block)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++)
            block->entries[i * block->row_stride + j * block->column_stride] =
                entry_at(decimals, place_of(decimals, block->row + i, block->column + j));
}

/* Each further place lengthens every entry in slices by 2.3 bits, while an entry that has more
 * places than were chosen lengthens its own row only. So a few that lie far out are left out. */
void vdmd_matrix_choose_places(vdmd_matrix *matrix)
{
    enum { MOST = -VDMD_LEAST_SHORT_EXPONENT, FEW = 8, RARE = 1 << 14, NEAR = 6 };
    slong counts[MOST + 1] = {0}, total = matrix->rows * matrix->columns;
    for (slong at = 0; at < total; at++) {
        vdmd_decimal x = entry_at(matrix->decimals, at);
        if (x.exponent < 0 && x.digits != 0)
            counts[-x.exponent]++;
    }
    int usual = MOST;
    for (slong beyond = counts[usual]; usual > 0 && beyond <= FEW + total / RARE;)
        beyond += counts[--usual];
    int places = FLINT_MIN(MOST, usual + NEAR);
    while (places > usual && counts[places] == 0)
        places--;
    matrix->decimals->places = places;
}

static int least_exponent(const vdmd_matrix *matrix, slong row)
{
    int least = 0;
    for (slong j = 0; j < matrix->columns; j++) {
        vdmd_decimal x = vdmd_decimals_get(matrix->decimals, row, j);
        if (x.exponent < least && x.digits != 0)
            least = x.exponent;
    }
    return least;
}

/* The short entries are summed as integers, in units of the row's last place. */
void vdmd_matrix_sum_decimals(fmpq_t sum, const vdmd_matrix *matrix, slong row)
{
    const vdmd_power_of_five *fives = vdmd_powers_of_five();
    int least = least_exponent(matrix, row);
    mpz_t units, term, power;
    mpz_inits(units, term, NULL);
    fmpq_zero(sum);
    for (slong j = 0; j < matrix->columns; j++) {
        vdmd_decimal x = vdmd_decimals_get(matrix->decimals, row, j);
        if (x.is_odd) {
            fmpq_add(sum, sum, x.odd);
        } else if (x.digits != 0) {
            const vdmd_power_of_five *five = fives + (x.exponent - least);
            mpz_roinit_n(power, five->limbs, x.is_negative ? -five->size : five->size);
            mpz_mul_2exp(term, power, (mp_bitcnt_t)(x.exponent - least));
            mpz_addmul_ui(units, term, x.digits);
        }
    }
    fmpq_t shorts;
    fmpq_init(shorts);
    fmpz_set_mpz(fmpq_numref(shorts), units);
    fmpz_set_ui(fmpq_denref(shorts), 10);
    fmpz_pow_ui(fmpq_denref(shorts), fmpq_denref(shorts), (ulong)-least);
    fmpq_canonicalise(shorts);
    fmpq_add(sum, sum, shorts);
    fmpq_clear(shorts);
    mpz_clears(units, term, NULL);
}
