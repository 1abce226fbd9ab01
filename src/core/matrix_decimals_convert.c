/* Between one short decimal and rationals or doubles. */
#include <float.h>
#include <pthread.h>
#include <string.h>

#include "core/matrix_decimals.h"
#include "core/rounding.h"

/* The power lies in [t, t + 1) 2^shift, where t = 2^64 high + low has 128 bits. */
typedef struct {
    ulong high, low;
    int shift;
} power_of_ten;

static vdmd_power_of_five fives[VDMD_MOST_FIVES + 1];
static power_of_ten tens[VDMD_MOST_FIVES + 1]; /* from the least short exponent on */
static pthread_once_t tables_once = PTHREAD_ONCE_INIT;

static power_of_ten find_power_of_ten(int exponent)
{
    enum { RECIPROCAL_BITS = 1024 }; /* leaves over 128 bits of any quotient */
    mpz_t t, five;
    mpz_init(t);
    mpz_roinit_n(five, fives[FLINT_ABS(exponent)].limbs, fives[FLINT_ABS(exponent)].size);
    if (exponent >= 0) {
        mpz_mul_2exp(t, five, RECIPROCAL_BITS);
    } else {
        mpz_setbit(t, RECIPROCAL_BITS);
        mpz_tdiv_q(t, t, five);
    }
    int dropped = (int)mpz_sizeinbase(t, 2) - 2 * FLINT_BITS;
    mpz_tdiv_q_2exp(t, t, (mp_bitcnt_t)dropped);
    power_of_ten power = {mpz_getlimbn(t, 1), mpz_getlimbn(t, 0),
                          exponent + dropped - RECIPROCAL_BITS};
    mpz_clear(t);
    return power;
}

static void fill_tables(void)
{
    fives[0] = (vdmd_power_of_five){1, 1, {1}};
    for (vdmd_power_of_five *it = fives + 1; it <= fives + VDMD_MOST_FIVES; it++) {
        *it = it[-1];
        mp_limb_t carry = mpn_mul_1(it->limbs, it->limbs, it->size, 5);
        if (carry != 0)
            it->limbs[it->size++] = carry;
        it->bits = (int)mpn_sizeinbase(it->limbs, it->size, 2);
    }
    for (int k = 0; k <= VDMD_MOST_FIVES; k++)
        tens[k] = find_power_of_ten(k + VDMD_LEAST_SHORT_EXPONENT);
}

const vdmd_power_of_five *vdmd_powers_of_five(void)
{
    pthread_once(&tables_once, fill_tables);
    return fives;
}

static void set_power_of_five(fmpz_t power, slong exponent)
{
    const vdmd_power_of_five *five = vdmd_powers_of_five() + exponent;
    fmpz_set_ui_array(power, five->limbs, five->size);
}

/* If the denominator is 2^a 5^b, it divides 10^max(a, b), and b is below half its bits. */
bool vdmd_decimal_set_fmpq(vdmd_decimal *x, const fmpq_t value)
{
    const fmpz *den = fmpq_denref(value);
    slong twos = (slong)fmpz_val2(den);
    slong places = FLINT_MAX(twos, ((slong)fmpz_bits(den) - twos) / 2);
    if (places > -VDMD_LEAST_SHORT_EXPONENT || fmpz_bits(fmpq_numref(value)) > FLINT_BITS)
        return false;
    fmpz_t digits, rest;
    VDMD_EACH(fmpz, fmpz_init, digits, rest);
    set_power_of_five(digits, places);
    fmpz_mul_2exp(digits, digits, (ulong)places);
    fmpz_tdiv_qr(digits, rest, digits, den);
    fmpz_mul(digits, digits, fmpq_numref(value));
    fmpz_abs(digits, digits);
    for (; places > 0 && fmpz_fdiv_ui(digits, 10) == 0; places--)
        fmpz_tdiv_q_ui(digits, digits, 10);
    bool is_short = fmpz_is_zero(rest) && fmpz_abs_fits_ui(digits);
    if (is_short)
        *x = (vdmd_decimal){.digits = fmpz_get_ui(digits),
                            .exponent = (int)-places,
                            .is_negative = fmpq_sgn(value) < 0};
    VDMD_EACH(fmpz, fmpz_clear, digits, rest);
    return is_short;
}

/* Only twos and fives can cancel, which spares a greatest common divisor. */
void vdmd_decimal_get_fmpq(fmpq_t value, vdmd_decimal x)
{
    fmpq_zero(value);
    if (x.is_odd)
        fmpq_set(value, x.odd);
    if (x.is_odd || x.digits == 0)
        return;
    int twos = x.exponent, fives_left = x.exponent;
    for (; twos < 0 && x.digits % 2 == 0; twos++)
        x.digits /= 2;
    for (; fives_left < 0 && x.digits % 5 == 0; fives_left++)
        x.digits /= 5;
    fmpz *num = fmpq_numref(value), *power = x.exponent < 0 ? fmpq_denref(value) : num;
    fmpz_one(num);
    set_power_of_five(power, FLINT_ABS(fives_left));
    fmpz_mul_2exp(power, power, (ulong)FLINT_ABS(twos));
    fmpz_mul_ui(num, num, x.digits);
    if (x.is_negative)
        fmpz_neg(num, num);
}

static double nearest_by_fraction(vdmd_decimal x)
{
    fmpq_t value;
    fmpq_init(value);
    vdmd_decimal_get_fmpq(value, x);
    double nearest = vdmd_fmpq_nearest_double(value);
    fmpq_clear(value);
    return nearest;
}

/* The upper two words of the digits times the table's power are short of the true product by less
 * than 2. So they round as it does, unless a tie lies that near. No short decimal overflows. */
double vdmd_decimal_nearest_double(vdmd_decimal x)
{
    if (x.is_odd)
        return vdmd_fmpq_nearest_double(x.odd);
    if (x.digits == 0)
        return 0;
    pthread_once(&tables_once, fill_tables);
    const power_of_ten *power = &tens[x.exponent - VDMD_LEAST_SHORT_EXPONENT];
    int zeros = __builtin_clzl(x.digits);
    mp_limb_t factor[2] = {power->low, power->high}, product[2];
    ulong high = mpn_mul_1(product, factor, 2, x.digits << zeros), low = product[1];
    int spare = FLINT_BITS - DBL_MANT_DIG - __builtin_clzl(high);
    ulong half = UWORD(1) << (spare - 1), rest = high & (2 * half - 1);
    int biased = power->shift - zeros + 2 * FLINT_BITS + spare + DBL_MANT_DIG + DBL_MAX_EXP - 2;
    if (biased < 1 || (rest == half && low == 0) || (rest == half - 1 && low >= UWORD_MAX - 1))
        return nearest_by_fraction(x);
    /* The leading bit of the significand adds 1 to the field of the exponent. */
    uint64_t bits = ((uint64_t)(biased - 1) << (DBL_MANT_DIG - 1)) + (high >> spare) +
                    (rest >= half) + ((uint64_t)x.is_negative << (FLINT_BITS - 1));
    double nearest;
    memcpy(&nearest, &bits, sizeof nearest);
    return nearest;
}
