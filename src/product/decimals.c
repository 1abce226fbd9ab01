/* Cutting decimals. A short one, m 10^e, has c x = m 5^(e + k) 2^(e - s). */
#include "product/decimals.h"

#include <limits.h>

enum { TOP_BITS = VDMD_SLICE_BITS - 1 };

vdmd_decimal_factor vdmd_decimal_factor_for(int places)
{
    const vdmd_power_of_five *fives = vdmd_powers_of_five();
    return (vdmd_decimal_factor){places, fives[places].bits, fives};
}

static bool is_zero(const vdmd_decimal *x)
{
    return !x->is_odd && x->digits == 0;
}

static bool turns_binary(const vdmd_decimal *x, const vdmd_decimal_factor *c)
{
    return !x->is_odd && x->exponent + c->places >= 0;
}

/* A number of b bits lies in [2^(b - 1), 2^b). */
int vdmd_decimal_top(const vdmd_decimal *x, const vdmd_decimal_factor *c)
{
    if (is_zero(x))
        return VDMD_LEAST_TOP;
    slong top;
    if (x->is_odd) {
        top = (slong)fmpz_bits(fmpq_numref(x->odd)) - (slong)fmpz_bits(fmpq_denref(x->odd)) + 1;
    } else {
        int fives = x->exponent + c->places;
        top = FLINT_BITS - __builtin_clzl(x->digits) + x->exponent - c->shift +
              (fives >= 0 ? c->fives[fives].bits : 1 - c->fives[-fives].bits);
    }
    return (int)FLINT_MAX(top, VDMD_LEAST_TOP);
}

int vdmd_decimal_depth(const vdmd_decimal *x, const vdmd_decimal_factor *c, int exponent)
{
    if (is_zero(x))
        return 0;
    if (!turns_binary(x, c))
        return INT_MAX;
    int lowest_bit = __builtin_ctzl(x->digits) + x->exponent - c->shift;
    return 1 + (FLINT_MAX(exponent - lowest_bit, 0) + VDMD_SLICE_BITS - 1) / VDMD_SLICE_BITS;
}

/* The bits of one slice from this one on up, where those outside the limbs are 0. */
static inline int32_t bits_from(const mp_limb_t *limbs, slong size, slong bit)
{
    slong limb = bit >> 6;
    int offset = (int)(bit & (FLINT_BITS - 1));
    ulong low = (ulong)limb < (ulong)size ? limbs[limb] : 0;
    ulong high = (ulong)(limb + 1) < (ulong)size ? limbs[limb + 1] : 0;
    ulong window = low >> offset | high << 1 << (FLINT_BITS - 1 - offset);
    return (int32_t)(window & ((1 << VDMD_SLICE_BITS) - 1));
}

/* Drops what lies below `last_bit`. The first slice is below 2^21 before its carry, so it gives
 * none. */
static inline void cut_limbs(int32_t *digits, slong slice_step, const mp_limb_t *limbs, slong size,
                             slong last_bit, int sign, int depth)
{
    int32_t carry = 0;
    for (slong s = depth - 1, bit = last_bit; s >= 0; s--, bit += VDMD_SLICE_BITS) {
        int32_t digit = bits_from(limbs, size, bit) + carry;
        carry = digit > 1 << TOP_BITS;
        digits[s * slice_step] = sign * (digit - (carry << VDMD_SLICE_BITS));
    }
}

static void cut_fraction(int32_t *digits, slong slice_step, const vdmd_decimal *x,
                         const vdmd_decimal_factor *c, slong unit, int depth)
{
    fmpq_t value;
    fmpz_t units;
    fmpq_init(value);
    fmpz_init(units);
    vdmd_decimal_get_fmpq(value, *x);
    fmpz_set_ui_array(units, c->fives[c->places].limbs, c->fives[c->places].size);
    fmpz_mul(units, units, fmpq_numref(value));
    fmpz_abs(units, units);
    slong shift = -unit - c->shift;
    fmpz_mul_2exp(units, units, (ulong)FLINT_MAX(shift, 0));
    fmpz_tdiv_q(units, units, fmpq_denref(value));
    fmpz_tdiv_q_2exp(units, units, (ulong)FLINT_MAX(-shift, 0));
    enum { LIMBS = VDMD_MOST_CUT_SLICES * VDMD_SLICE_BITS / FLINT_BITS + 1 };
    mp_limb_t limbs[LIMBS];
    fmpz_get_ui_array(limbs, LIMBS, units);
    cut_limbs(digits, slice_step, limbs, LIMBS, 0, fmpq_sgn(value), depth);
    fmpz_clear(units);
    fmpq_clear(value);
}

void vdmd_decimal_cut(int32_t *digits, slong slice_step, const vdmd_decimal *x,
                      const vdmd_decimal_factor *c, int exponent, int depth)
{
    slong unit = exponent - VDMD_SLICE_BITS * (depth - 1);
    mp_limb_t limbs[VDMD_FIVES_LIMBS + 1];
    if (is_zero(x)) {
        for (int s = 0; s < depth; s++)
            digits[s * slice_step] = 0;
    } else if (turns_binary(x, c)) {
        const vdmd_power_of_five *five = c->fives + (x->exponent + c->places);
        limbs[five->size] = mpn_mul_1(limbs, five->limbs, five->size, x->digits);
        cut_limbs(digits, slice_step, limbs, five->size + 1, unit - (x->exponent - c->shift),
                  1 - 2 * x->is_negative, depth);
    } else {
        cut_fraction(digits, slice_step, x, c, unit, depth);
    }
}

static const vdmd_decimal *entry_of(const vdmd_decimal_block *values, slong i, slong j)
{
    return values->entries + i * values->row_stride + j * values->column_stride;
}

/* Returns the top that all rows share, if any. */
static int choose_tops(int *tops, int *row_exponents, const vdmd_decimal_block *values,
                       const vdmd_decimal_factor *c)
{
    int overall = VDMD_LEAST_TOP;
    for (slong i = 0; i < values->rows; i++) {
        bool is_zero_row = true;
        tops[i] = VDMD_LEAST_TOP;
        for (slong j = 0; j < values->columns; j++) {
            int top = vdmd_decimal_top(entry_of(values, i, j), c);
            tops[i] = FLINT_MAX(tops[i], top);
            is_zero_row = is_zero_row && is_zero(entry_of(values, i, j));
        }
        overall = FLINT_MAX(overall, tops[i]);
        if (row_exponents)
            row_exponents[i] = is_zero_row ? VDMD_ZERO_ROW : tops[i];
    }
    for (slong i = 0; !row_exponents && i < values->rows; i++)
        tops[i] = overall;
    return row_exponents ? 0 : overall;
}

static int count_slices(const vdmd_decimal_block *values, const vdmd_decimal_factor *c,
                        const int *tops, int most)
{
    int deepest = 0;
    for (slong i = 0; i < values->rows && deepest < most; i++)
        for (slong j = 0; j < values->columns; j++) {
            int depth = vdmd_decimal_depth(entry_of(values, i, j), c, tops[i] - TOP_BITS);
            deepest = FLINT_MAX(deepest, depth);
        }
    return FLINT_MIN(deepest, most);
}

vdmd_fixed vdmd_fixed_from_decimals(int *row_exponents, const vdmd_decimal_block *values,
                                    int places, slong bits)
{
    enum { SLACK_OF_TOP = 2 };
    int most = (int)FLINT_MIN(VDMD_MOST_CUT_SLICES, (bits + SLACK_OF_TOP) / VDMD_SLICE_BITS + 1);
    vdmd_decimal_factor c = vdmd_decimal_factor_for(places);
    int *tops = vdmd_allocate(values->rows, sizeof *tops);
    slong exponent = choose_tops(tops, row_exponents, values, &c) - TOP_BITS;
    vdmd_fixed a = vdmd_fixed_new(values->rows, values->columns, 1,
                                  count_slices(values, &c, tops, most), exponent);
    mag_set_ui_2exp_si(&a.radius, 1, exponent - VDMD_SLICE_BITS * (most - 1));
    for (slong i = 0; i < a.rows; i++)
        for (slong j = 0; j < a.columns; j++)
            vdmd_decimal_cut(vdmd_fixed_digits(&a, i, j, VDMD_RE), a.slice_step,
                             entry_of(values, i, j), &c, tops[i] - TOP_BITS, a.slices);
    flint_free(tops);
    return a;
}
