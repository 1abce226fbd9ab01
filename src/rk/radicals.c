/* Tableau entries such as 1/4 - sqrt(3)/6 or cos(pi/18)^2. Debian's Calcium has no parser for
 * qqbar.
 *
 * A value is an algebraic number times a power of pi, and only cos and sin get rid of that. */
#include "io/text/number.h"
#include "rk/method.h"

enum { MOST_NESTING = 32, MOST_HEIGHT_BITS = 20000, MOST_DEGREE = 16, LARGEST_EXPONENT = 99 };

static const char too_long[] = "is too long for a tableau";
static const char not_algebraic[] = "is not algebraic; pi belongs in cos or sin, times a fraction";

typedef struct {
    const char *at, *end;
    const char *complaint; /* the first */
    int depth;
    slong digits;
    vdmd_roots *roots;
} parser;

typedef struct {
    qqbar_t x;
    slong pis;
} value;

void vdmd_roots_clear(vdmd_roots *roots)
{
    while (roots->count > 0)
        qqbar_clear(&roots->at[--roots->count]);
}

static bool fail(parser *p, const char *complaint)
{
    p->complaint = p->complaint ? p->complaint : complaint;
    return false;
}

static bool take(parser *p, const char *word)
{
    while (p->at < p->end && vdmd_is_blank(*p->at))
        p->at++;
    bool found = vdmd_span_starts_with((vdmd_span){p->at, (size_t)(p->end - p->at)}, word);
    p->at += found ? vdmd_span_of(word).length : 0;
    return found;
}

static bool is_short(parser *p, const value *v)
{
    return (qqbar_height_bits(v->x) <= MOST_HEIGHT_BITS && FLINT_ABS(v->pis) <= LARGEST_EXPONENT) ||
           fail(p, too_long);
}

static slong significant_digits(vdmd_span number)
{
    slong count = 0;
    for (size_t k = 0; k < number.length && !vdmd_is_one_of(number.start[k], "eEdD"); k++)
        count += vdmd_is_digit(number.start[k]) && (count > 0 || number.start[k] != '0');
    return count;
}

static bool number(value *v, parser *p)
{
    const char *start = p->at;
    while (p->at < p->end &&
           (vdmd_is_one_of(*p->at, "0123456789.eEdD") ||
            (p->at > start && vdmd_is_one_of(*p->at, "+-") && vdmd_is_one_of(p->at[-1], "eEdD"))))
        p->at++;
    vdmd_span text = {start, (size_t)(p->at - start)};
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    vdmd_number_status status = vdmd_parse_number(re, im, text);
    qqbar_set_fmpq(v->x, re);
    v->pis = 0;
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    if (status != VDMD_NUMBER_OK)
        return fail(p, status < VDMD_NUMBER_EMPTY ? vdmd_number_complaint(status) : NULL);
    if (!qqbar_is_integer(v->x))
        p->digits = FLINT_MAX(p->digits, significant_digits(text));
    return is_short(p, v);
}

/* Each new root may double the degree of every number, and the time more than that. The cosines of
 * the multiples of pi/n lie in one field, of degree phi(2n)/2. */
static bool has_low_degree(parser *p, int roots, ulong angles)
{
    ulong of_cosines = angles > 1 ? n_euler_phi(2 * angles) / 2 : 1;
    if (roots > VDMD_MOST_ROOTS)
        return fail(p, "brings a fifth distinct square root, and the limit is four");
    return of_cosines << roots <= MOST_DEGREE ||
           fail(p, "takes the degree of the entries together past the limit of 16");
}

static bool square_root(value *v, parser *p)
{
    vdmd_roots *roots = p->roots;
    if (v->pis != 0)
        return fail(p, not_algebraic);
    if (qqbar_sgn_re(v->x) < 0)
        return fail(p, "takes the square root of a negative number");
    qqbar_sqrt(v->x, v->x);
    bool is_known = qqbar_is_rational(v->x);
    for (int k = 0; !is_known && k < roots->count; k++)
        is_known = qqbar_equal(v->x, &roots->at[k]);
    if (is_known)
        return true;
    if (!has_low_degree(p, roots->count + 1, roots->angles))
        return false;
    qqbar_init(&roots->at[roots->count]);
    qqbar_set(&roots->at[roots->count++], v->x);
    return true;
}

static bool cosine_of_turn(value *v, fmpq_t angle, parser *p)
{
    enum { FINEST_ANGLE = 1000 };
    if (fmpz_cmp_ui(fmpq_denref(angle), FINEST_ANGLE) > 0)
        return has_low_degree(p, 0, FINEST_ANGLE);
    ulong n = fmpz_get_ui(fmpq_denref(angle)), known = FLINT_MAX(p->roots->angles, 1);
    ulong angles = n <= 3 ? known : known / n_gcd(FLINT_MAX(known, n), FLINT_MIN(known, n)) * n;
    if (!has_low_degree(p, p->roots->count, angles))
        return false;
    p->roots->angles = angles;
    qqbar_cos_pi(v->x, (slong)fmpz_fdiv_ui(fmpq_numref(angle), 2 * n), n);
    v->pis = 0;
    return true;
}

/* cos(x - pi * half_turns/2), which is sin(x) for 1. */
static bool shifted_cosine(value *v, slong half_turns, parser *p)
{
    if (!qqbar_is_rational(v->x) || (v->pis != 1 && !qqbar_is_zero(v->x)))
        return fail(p, not_algebraic);
    fmpq_t angle, shift;
    VDMD_EACH(fmpq, fmpq_init, angle, shift);
    qqbar_get_fmpq(angle, v->x);
    fmpq_set_si(shift, half_turns, 2);
    fmpq_sub(angle, angle, shift);
    bool is_valid = cosine_of_turn(v, angle, p);
    VDMD_EACH(fmpq, fmpq_clear, angle, shift);
    return is_valid;
}

static bool sum(value *v, parser *p);

/* After the opening bracket. */
static bool bracketed(value *v, parser *p)
{
    p->depth++;
    bool is_valid =
        (p->depth <= MOST_NESTING || fail(p, "is nested too deeply")) && sum(v, p) && take(p, ")");
    p->depth--;
    return is_valid;
}

static bool primary(value *v, parser *p)
{
    if (take(p, "sqrt"))
        return take(p, "(") && bracketed(v, p) && square_root(v, p);
    if (take(p, "cos"))
        return take(p, "(") && bracketed(v, p) && shifted_cosine(v, 0, p);
    if (take(p, "sin"))
        return take(p, "(") && bracketed(v, p) && shifted_cosine(v, 1, p);
    if (take(p, "("))
        return bracketed(v, p);
    if (!take(p, "pi"))
        return number(v, p);
    qqbar_one(v->x);
    v->pis = 1;
    return true;
}

static bool raise_to_power(value *v, parser *p)
{
    slong exponent = 0;
    take(p, "");
    const char *start = p->at;
    for (; p->at < p->end && vdmd_is_digit(*p->at) && exponent <= LARGEST_EXPONENT; p->at++)
        exponent = 10 * exponent + (*p->at - '0');
    if (p->at == start || exponent > LARGEST_EXPONENT)
        return fail(p, "has a power that is not a whole number from 0 to 99");
    if (exponent * qqbar_height_bits(v->x) > MOST_HEIGHT_BITS)
        return fail(p, too_long);
    qqbar_pow_ui(v->x, v->x, (ulong)exponent);
    v->pis *= exponent;
    return is_short(p, v);
}

static bool factor(value *v, parser *p)
{
    bool is_negative = take(p, "-");
    take(p, is_negative ? "" : "+");
    bool is_valid = primary(v, p);
    if (is_valid && (take(p, "^") || take(p, "**")))
        is_valid = raise_to_power(v, p);
    if (is_negative)
        qqbar_neg(v->x, v->x);
    return is_valid;
}

static bool product(value *v, parser *p)
{
    value other = {0};
    qqbar_init(other.x);
    bool is_valid = factor(v, p);
    while (is_valid) {
        bool divides = take(p, "/");
        if (!divides && !take(p, "*"))
            break;
        is_valid = factor(&other, p) &&
                   (!divides || !qqbar_is_zero(other.x) || fail(p, "has a zero denominator"));
        if (is_valid && divides)
            qqbar_div(v->x, v->x, other.x);
        else if (is_valid)
            qqbar_mul(v->x, v->x, other.x);
        v->pis += divides ? -other.pis : other.pis;
        is_valid = is_valid && is_short(p, v);
    }
    qqbar_clear(other.x);
    return is_valid;
}

static bool sum(value *v, parser *p)
{
    value other = {0};
    qqbar_init(other.x);
    bool is_valid = product(v, p);
    while (is_valid) {
        bool subtracts = take(p, "-");
        if (!subtracts && !take(p, "+"))
            break;
        is_valid = product(&other, p) && (other.pis == v->pis || fail(p, not_algebraic));
        if (is_valid && subtracts)
            qqbar_sub(v->x, v->x, other.x);
        else if (is_valid)
            qqbar_add(v->x, v->x, other.x);
        is_valid = is_valid && is_short(p, v);
    }
    qqbar_clear(other.x);
    return is_valid;
}

const char *vdmd_parse_radicals(qqbar_t x, slong *digits, vdmd_span text, vdmd_roots *roots)
{
    parser p = {text.start, text.start + text.length, .roots = roots};
    value v = {0};
    qqbar_init(v.x);
    bool is_valid =
        sum(&v, &p) && take(&p, "") && p.at == p.end && (v.pis == 0 || fail(&p, not_algebraic));
    qqbar_swap(x, v.x);
    qqbar_clear(v.x);
    *digits = p.digits;
    if (is_valid)
        return NULL;
    return p.complaint ? p.complaint
                       : "is not a real number made with + - * / ^ ( ), sqrt, cos, sin and pi";
}
