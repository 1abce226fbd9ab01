#include "core/decimal.h"

#include <string.h>

#include <veridmd/context.h>

enum { RADIUS_DIGITS = 2, MOST_LEADING_ZEROS = 4, SPARE_DIGITS = 5 };

/* The interval (middle +- radius) * 10^exponent. */
typedef struct {
    fmpz_t middle, radius, exponent;
} interval;

static void interval_init(interval *x)
{
    fmpz_init(x->middle);
    fmpz_init(x->radius);
    fmpz_init(x->exponent);
}

static void interval_clear(interval *x)
{
    fmpz_clear(x->middle);
    fmpz_clear(x->radius);
    fmpz_clear(x->exponent);
}

static void set_power_of_ten(fmpz_t power, slong exponent)
{
    fmpz_set_ui(power, 10);
    fmpz_pow_ui(power, power, exponent);
}

/* fmpz_sizeinbase may be one too large. */
static slong digit_count(const fmpz_t x)
{
    slong count = (slong)fmpz_sizeinbase(x, 10);
    fmpz_t power;
    fmpz_init(power);
    set_power_of_ten(power, count - 1);
    count -= fmpz_cmpabs(x, power) < 0;
    fmpz_clear(power);
    return count;
}

/* Appends mantissa * 10^exponent, showing every digit of the mantissa and no other. */
static void append_scaled(vdmd_text *text, const fmpz_t mantissa, const fmpz_t exponent)
{
    char *string = fmpz_get_str(NULL, 10, mantissa);
    const char *digits = string + (string[0] == '-');
    slong length = (slong)strlen(digits);
    vdmd_text_append(text, string[0] == '-' ? "-" : "");
    if (fmpz_is_zero(exponent)) {
        vdmd_text_append(text, digits);
    } else if (fmpz_sgn(exponent) < 0 && !fmpz_is_zero(mantissa) &&
               fmpz_cmp_si(exponent, -length - MOST_LEADING_ZEROS) > 0) {
        int whole = (int)(length + fmpz_get_si(exponent));
        if (whole > 0)
            vdmd_text_printf(text, "%.*s.%s", whole, digits, digits + whole);
        else
            vdmd_text_printf(text, "0.%.*s%s", -whole, "0000", digits);
    } else {
        fmpz_t leading;
        fmpz_init(leading);
        fmpz_add_si(leading, exponent, length - 1);
        vdmd_text_printf(text, "%c%s%se", digits[0], length > 1 ? "." : "", digits + 1);
        vdmd_text_append_fmpz(text, leading);
        fmpz_clear(leading);
    }
    vdmd_free(string);
}

/* Rounds the middle to a multiple of 10^dropped: y's middle counts those multiples, and y's radius
 * keeps x's unit. True if the widened radius is at most one such multiple. */
static bool drop_digits(interval *y, const interval *x, slong dropped)
{
    fmpz_t unit, error;
    fmpz_init(unit);
    fmpz_init(error);
    set_power_of_ten(unit, dropped);
    fmpz_ndiv_qr(y->middle, error, x->middle, unit);
    fmpz_abs(error, error);
    fmpz_add(y->radius, x->radius, error);
    fmpz_add_si(y->exponent, x->exponent, dropped);
    bool supported = fmpz_cmp(y->radius, unit) <= 0;
    fmpz_clear(unit);
    fmpz_clear(error);
    return supported;
}

static void append_rounded_up(vdmd_text *text, const fmpz_t radius, const fmpz_t exponent)
{
    fmpz_t shown, shifted;
    fmpz_init(shown);
    fmpz_init(shifted);
    if (!fmpz_is_zero(radius)) {
        slong dropped = FLINT_MAX(0, digit_count(radius) - RADIUS_DIGITS);
        set_power_of_ten(shown, dropped);
        fmpz_cdiv_q(shown, radius, shown);
        fmpz_add_si(shifted, exponent, dropped);
    }
    append_scaled(text, shown, shifted);
    fmpz_clear(shown);
    fmpz_clear(shifted);
}

/* An exact value needs no zeros after its last digit to show how well it is known. */
static void trim_zeros(interval *x)
{
    while (fmpz_sgn(x->exponent) < 0 && fmpz_divisible_si(x->middle, 10)) {
        fmpz_divexact_ui(x->middle, x->middle, 10);
        fmpz_add_ui(x->exponent, x->exponent, 1);
    }
}

static void append_interval(vdmd_text *middle, vdmd_text *radius, const interval *x, slong digits)
{
    interval shown;
    interval_init(&shown);
    slong dropped =
        FLINT_MAX(0, FLINT_MAX(digit_count(x->middle) - digits, digit_count(x->radius) - 1));
    while (!drop_digits(&shown, x, dropped) || digit_count(shown.middle) > digits)
        dropped++;
    if (fmpz_is_zero(shown.radius))
        trim_zeros(&shown);
    append_scaled(middle, shown.middle, shown.exponent);
    if (radius)
        append_rounded_up(radius, shown.radius, x->exponent);
    interval_clear(&shown);
}

void vdmd_decimal_of_ball(vdmd_text *middle, vdmd_text *radius, const arb_t x, slong digits)
{
    if (!arb_is_finite(x)) {
        vdmd_text_append(middle, "nan");
        if (radius)
            vdmd_text_append(radius, "inf");
        return;
    }
    interval decimal;
    interval_init(&decimal);
    arb_get_fmpz_mid_rad_10exp(decimal.middle, decimal.radius, decimal.exponent, x,
                               digits + SPARE_DIGITS);
    if (arb_contains_zero(x)) {
        fmpz_abs(decimal.middle, decimal.middle);
        fmpz_add(decimal.radius, decimal.radius, decimal.middle);
        fmpz_zero(decimal.middle);
    }
    append_interval(middle, radius, &decimal, FLINT_MAX(digits, 1));
    interval_clear(&decimal);
}

void vdmd_decimal_of_fmpq(vdmd_text *middle, vdmd_text *radius, const fmpq_t x, slong digits)
{
    slong magnitude =
        (slong)fmpz_sizeinbase(fmpq_numref(x), 10) - (slong)fmpz_sizeinbase(fmpq_denref(x), 10);
    slong shift = fmpq_is_zero(x) ? 0 : FLINT_MAX(0, digits + SPARE_DIGITS - magnitude);
    interval decimal;
    interval_init(&decimal);
    set_power_of_ten(decimal.middle, shift);
    fmpz_mul(decimal.middle, decimal.middle, fmpq_numref(x));
    fmpz_tdiv_qr(decimal.middle, decimal.radius, decimal.middle, fmpq_denref(x));
    fmpz_set_ui(decimal.radius, !fmpz_is_zero(decimal.radius));
    fmpz_set_si(decimal.exponent, -shift);
    append_interval(middle, radius, &decimal, FLINT_MAX(digits, 1));
    interval_clear(&decimal);
}
