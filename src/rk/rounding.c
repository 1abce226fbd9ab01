#include "rk/rounding.h"

/* Published coefficients come out of a solver, and are often a few digits worse than they are long.
 * So one digit in DIGITS_PER_DOUBTFUL is not trusted, up to MOST_DOUBTFUL of them. */
enum { DIGITS_PER_DOUBTFUL = 3, MOST_DOUBTFUL = 5, SHORTEST_ROUNDED_NUMBER = 7, SPARE_BITS = 128 };

/* Significant digits, if the expansion ends; else 0. */
static slong decimal_length(const fmpq_t x)
{
    fmpz_t rest, base;
    fmpz_init(rest);
    fmpz_init_set_ui(base, 5);
    slong places =
        FLINT_MAX(fmpz_remove(rest, fmpq_denref(x), base), (slong)fmpz_val2(fmpq_denref(x)));
    fmpz_tdiv_q_2exp(rest, rest, fmpz_val2(rest));
    bool ends = fmpz_is_one(rest) && places > 0;
    fmpz_set_ui(base, 10);
    fmpz_pow_ui(base, base, (ulong)places);
    fmpz_divexact(base, base, ends ? fmpq_denref(x) : base);
    fmpz_mul(rest, base, fmpq_numref(x));
    fmpz_abs(rest, rest);
    slong length = ends ? fmpz_flog_ui(rest, 10) + 1 : 0;
    VDMD_EACH(fmpz, fmpz_clear, rest, base);
    return length;
}

slong vdmd_digits_of_number(const fmpq_t x, const vdmd_matrix *matrix)
{
    slong length = decimal_length(x);
    if (length < SHORTEST_ROUNDED_NUMBER)
        return 0;
    slong of_the_type = (vdmd_fraction_bits(matrix->stored_type) + 2) * 3 / 10;
    return matrix->storage == VDMD_STORED_BINARY ? of_the_type : length;
}

/* A whole number is exact. Any other entry is off in its last digit, or in that many decimal places
 * if it is below 1. One that is far shorter than the longest has had its zeros dropped. */
void vdmd_rounding_radius(mag_t radius, const qqbar_t x, slong digits, slong longest)
{
    mag_zero(radius);
    if (longest == 0 || qqbar_is_integer(x))
        return;
    digits = 2 * digits > longest ? digits : longest;
    slong trusted = digits - FLINT_MIN(digits / DIGITS_PER_DOUBTFUL, MOST_DOUBTFUL);
    fmpz_t whole;
    arb_t unit;
    qqbar_t size;
    fmpz_init(whole);
    arb_init(unit);
    qqbar_init(size);
    qqbar_abs(size, x);
    qqbar_floor(whole, size);
    slong before_the_point = fmpz_is_zero(whole) ? 0 : fmpz_flog_ui(whole, 10) + 1;
    fmpz_set_si(whole, before_the_point - trusted);
    arb_set_ui(unit, 10);
    arb_pow_fmpz(unit, unit, whole, FLINT_BITS);
    arb_get_mag(radius, unit);
    mag_mul_2exp_si(radius, radius, -1);
    fmpz_clear(whole);
    arb_clear(unit);
    qqbar_clear(size);
}

bool vdmd_looks_rounded(const vdmd_method *method)
{
    enum { LARGEST_PLAIN_POWER_OF_TWO = 1024 };
    for (slong k = 0; k < (method->stages + 2) * method->stages; k++) {
        const fmpz *denominator = QQBAR_COEFFS(method->a + k) + qqbar_degree(method->a + k);
        bool is_halved = fmpz_cmp_ui(denominator, LARGEST_PLAIN_POWER_OF_TWO) <= 0 &&
                         LARGEST_PLAIN_POWER_OF_TWO % fmpz_get_ui(denominator) == 0;
        if (method->digits[k] > 1 && !is_halved)
            return true;
    }
    return false;
}

slong vdmd_bits_for_decimals(const vdmd_method *method)
{
    return method->longest_decimal * 10 / 3 + SPARE_BITS;
}

arb_ptr vdmd_entry_balls(const vdmd_method *method, bool is_widened, slong prec)
{
    slong count = (method->stages + 2) * method->stages;
    arb_ptr balls = _arb_vec_init(count);
    mag_t radius;
    mag_init(radius);
    for (slong k = 0; k < count; k++) {
        qqbar_get_arb(balls + k, method->a + k, prec);
        if (is_widened)
            vdmd_rounding_radius(radius, method->a + k, method->digits[k], method->longest_decimal);
        arb_add_error_mag(balls + k, radius);
    }
    mag_clear(radius);
    return balls;
}

void vdmd_entry_balls_free(arb_ptr balls, const vdmd_method *method)
{
    _arb_vec_clear(balls, (method->stages + 2) * method->stages);
}
