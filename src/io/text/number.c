#include "io/text/number.h"

#include <string.h>

#include "core/limits.h"

enum { DIGITS_IN_A_WORD = 15 }; /* in either base */

typedef struct {
    const char *at, *end;
    vdmd_number_status status; /* of a number that is well formed so far */
} scanner;

static char peek(const scanner *s)
{
    return s->at < s->end ? *s->at : '\0';
}

static bool take(scanner *s, const char *set)
{
    bool found = vdmd_is_one_of(peek(s), set);
    s->at += found;
    return found;
}

static void skip_blanks(scanner *s)
{
    while (vdmd_is_blank(peek(s)))
        s->at++;
}

static int digit_value(char c, int base)
{
    if (vdmd_is_digit(c))
        return c - '0';
    return base == 16 && vdmd_is_one_of(c, "abcdefABCDEF") ? (c | 0x20) - 'a' + 10 : -1;
}

static vdmd_span digit_run(scanner *s, int base)
{
    const char *start = s->at;
    while (s->at < s->end && digit_value(*s->at, base) >= 0)
        s->at++;
    return (vdmd_span){start, (size_t)(s->at - start)};
}

static void set_digits(fmpz_t value, vdmd_span whole, vdmd_span fraction, int base)
{
    if (whole.length + fraction.length <= DIGITS_IN_A_WORD) {
        ulong sum = 0;
        for (size_t k = 0; k < whole.length + fraction.length; k++)
            sum = sum * base +
                  digit_value(k < whole.length ? whole.start[k] : fraction.start[k - whole.length],
                              base);
        fmpz_set_ui(value, sum);
        return;
    }
    vdmd_text digits = {0};
    vdmd_text_append_bytes(&digits, whole.start, whole.length);
    vdmd_text_append_bytes(&digits, fraction.start, fraction.length);
    fmpz_set_str(value, digits.data, base);
    vdmd_text_clear(&digits);
}

static bool exponent(slong *value, scanner *s)
{
    bool is_negative = peek(s) == '-';
    take(s, "+-");
    vdmd_span digits = digit_run(s, 10);
    if (!vdmd_parse_count(value, digits) || *value > VDMD_MOST_EXPONENT) {
        s->status = VDMD_NUMBER_HUGE_EXPONENT;
        *value = 0;
    }
    *value = is_negative ? -*value : *value;
    return digits.length > 0;
}

static void scale(fmpq_t value, ulong base, slong power)
{
    if (power == 0)
        return;
    fmpz_t factor;
    fmpz_init_set_ui(factor, base);
    fmpz_pow_ui(factor, factor, FLINT_ABS(power));
    if (power > 0)
        fmpq_mul_fmpz(value, value, factor);
    else
        fmpq_div_fmpz(value, value, factor);
    fmpz_clear(factor);
}

static bool unsigned_real(fmpq *value, scanner *s)
{
    bool is_hex = vdmd_span_starts_with((vdmd_span){s->at, (size_t)(s->end - s->at)}, "0x");
    int base = is_hex ? 16 : 10;
    s->at += is_hex ? 2 : 0;
    vdmd_span whole = digit_run(s, base), fraction = {s->at, 0};
    if (take(s, "."))
        fraction = digit_run(s, base);
    slong power = 0, digits = (slong)(whole.length + fraction.length);
    if (digits == 0 || (take(s, is_hex ? "pP" : "eEdD") && !exponent(&power, s)))
        return false;
    if (digits > VDMD_MOST_NUMBER_BITS / 3)
        s->status = VDMD_NUMBER_TOO_LONG;
    if (value && s->status == VDMD_NUMBER_OK) {
        set_digits(fmpq_numref(value), whole, fraction, base);
        fmpz_one(fmpq_denref(value));
        scale(value, is_hex ? 2 : 10, power - (is_hex ? 4 : 1) * (slong)fraction.length);
    }
    return true;
}

static bool imaginary_unit(scanner *s)
{
    const char *before = s->at;
    take(s, "*");
    if (take(s, "i")) {
        take(s, "m"); /* Julia */
        return true;
    }
    if (take(s, "jIJ"))
        return true;
    s->at = before;
    return false;
}

static bool divide(fmpq *value, scanner *s)
{
    fmpq_t divisor;
    fmpq_init(divisor);
    skip_blanks(s);
    if (peek(s) == '-' && value)
        fmpq_neg(value, value);
    take(s, "+-");
    bool found = unsigned_real(value ? divisor : NULL, s);
    if (found && value && s->status == VDMD_NUMBER_OK) {
        if (fmpq_is_zero(divisor))
            s->status = VDMD_NUMBER_ZERO_DENOMINATOR;
        else
            fmpq_div(value, value, divisor);
    }
    fmpq_clear(divisor);
    return found;
}

/* 2, 2i, i, 2/3, 2i/3 or 2/3i, where the last two are the same. */
static bool term(fmpq *value, bool *is_imaginary, scanner *s)
{
    bool is_negative = false;
    for (int signs = 0; signs < 2 && vdmd_is_one_of(peek(s), "+-"); signs++) { /* NumPy's 1+-2j */
        is_negative ^= *s->at++ == '-';
        skip_blanks(s);
    }
    *is_imaginary = peek(s) != '*' && imaginary_unit(s);
    if (*is_imaginary && value)
        fmpq_one(value);
    if (!*is_imaginary && !unsigned_real(value, s))
        return false;
    *is_imaginary = *is_imaginary || imaginary_unit(s);
    skip_blanks(s);
    if (take(s, "/")) {
        if (!divide(value, s))
            return false;
        *is_imaginary = *is_imaginary || imaginary_unit(s);
        skip_blanks(s);
    }
    if (is_negative && value)
        fmpq_neg(value, value);
    return true;
}

static bool complex_number(fmpq *re, fmpq *im, scanner *s)
{
    bool is_enclosed = take(s, "("), first_is_imaginary, second_is_imaginary;
    skip_blanks(s);
    if (!term(re, &first_is_imaginary, s))
        return false;
    if (is_enclosed && !first_is_imaginary && peek(s) == ')')
        s->status = VDMD_NUMBER_IN_BRACKETS;
    if (is_enclosed && take(s, ",")) {
        skip_blanks(s);
        if (!term(im, &second_is_imaginary, s) || first_is_imaginary || second_is_imaginary)
            return false;
    } else if (vdmd_is_one_of(peek(s), "+-") &&
               (!term(im, &second_is_imaginary, s) || first_is_imaginary == second_is_imaginary)) {
        return false;
    }
    if (first_is_imaginary && re && im)
        fmpq_swap(re, im);
    return (!is_enclosed || take(s, ")")) && s->at == s->end;
}

static bool is_missing(vdmd_span text)
{
    static const char *const words[] = {"nan",  "inf",     "infinity", "na", "n/a", "null",
                                        "none", "missing", "\u221e",   "",   "?"};
    static const char *const prefixes[] = {"#N/A",   "#DIV/0", "#VALUE!", "#REF!",
                                           "#NAME?", "#NUM!",  "#NULL!",  "1.#",
                                           "nan+",   "nan(",   "inf+"};
    while (text.length > 0 && vdmd_is_one_of(*text.start, "(+-*")) /* Fortran overflows to **** */
        text = (vdmd_span){text.start + 1, text.length - 1};
    for (size_t k = 0; k < sizeof words / sizeof *words; k++)
        if (vdmd_span_is(text, words[k]))
            return true;
    for (size_t k = 0; k < sizeof prefixes / sizeof *prefixes; k++)
        if (vdmd_span_starts_with(text, prefixes[k]))
            return true;
    return false;
}

vdmd_number_status vdmd_parse_number(fmpq *re, fmpq *im, vdmd_span text)
{
    text = vdmd_span_trim(text);
    if (text.length == 0)
        return VDMD_NUMBER_EMPTY;
    if (im)
        fmpq_zero(im);
    scanner s = {text.start, text.start + text.length, VDMD_NUMBER_OK};
    if (complex_number(re, im, &s))
        return s.status;
    return is_missing(text) ? VDMD_NUMBER_MISSING : VDMD_NUMBER_MALFORMED;
}

const char *vdmd_number_complaint(vdmd_number_status status)
{
    switch (status) {
    case VDMD_NUMBER_ZERO_DENOMINATOR:
        return "has a zero denominator";
    case VDMD_NUMBER_IN_BRACKETS:
        return "may be negative, as in accounts; write it with a sign and no brackets";
    case VDMD_NUMBER_TOO_LONG:
        return "is longer than the limit of 10,000,000 digits";
    case VDMD_NUMBER_HUGE_EXPONENT:
        return "has an exponent beyond the limit of 100,000";
    case VDMD_NUMBER_EMPTY:
        return "is empty";
    case VDMD_NUMBER_MISSING:
        return "is a missing or infinite value";
    default:
        return "is not a number";
    }
}

bool vdmd_parse_count(slong *count, vdmd_span text)
{
    *count = 0;
    for (size_t k = 0; k < text.length; k++) {
        if (!vdmd_is_digit(text.start[k]) || *count > (WORD_MAX - 9) / 10)
            return false;
        *count = *count * 10 + (text.start[k] - '0');
    }
    return text.length > 0;
}
