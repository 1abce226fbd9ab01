/* Tableau entries such as 1/4 - sqrt(3)/6. Debian's Calcium has no parser for qqbar. */
#include "io/text/number.h"
#include "rk/method.h"

enum { MOST_NESTING = 32, MOST_HEIGHT_BITS = 20000 };

typedef struct {
    const char *at, *end;
    const char *complaint; /* the first */
    int depth;
    vdmd_roots *roots;
} parser;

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

static bool is_short(parser *p, const qqbar_t value)
{
    return qqbar_height_bits(value) <= MOST_HEIGHT_BITS || fail(p, "is too long for a tableau");
}

static bool number(qqbar_t value, parser *p)
{
    const char *start = p->at;
    while (p->at < p->end &&
           (vdmd_is_one_of(*p->at, "0123456789.eEdD") ||
            (p->at > start && vdmd_is_one_of(*p->at, "+-") && vdmd_is_one_of(p->at[-1], "eEdD"))))
        p->at++;
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    vdmd_number_status status =
        vdmd_parse_number(re, im, (vdmd_span){start, (size_t)(p->at - start)});
    qqbar_set_fmpq(value, re);
    fmpq_clear(re);
    fmpq_clear(im);
    if (status != VDMD_NUMBER_OK)
        return fail(p, status < VDMD_NUMBER_EMPTY ? vdmd_number_complaint(status) : NULL);
    return is_short(p, value);
}

/* Each new root may double the degree of every number, and the time more than that. */
static bool square_root(qqbar_t value, parser *p)
{
    if (qqbar_sgn_re(value) < 0)
        return fail(p, "takes the square root of a negative number");
    qqbar_sqrt(value, value);
    bool is_known = qqbar_is_rational(value);
    for (int k = 0; !is_known && k < p->roots->count; k++)
        is_known = qqbar_equal(value, &p->roots->at[k]);
    if (is_known)
        return true;
    if (p->roots->count == VDMD_MOST_ROOTS)
        return fail(p, "brings a fifth distinct square root, and the limit is four");
    qqbar_init(&p->roots->at[p->roots->count]);
    qqbar_set(&p->roots->at[p->roots->count++], value);
    return true;
}

static bool sum(qqbar_t value, parser *p);

static bool factor(qqbar_t value, parser *p)
{
    bool is_negative = take(p, "-");
    take(p, is_negative ? "" : "+");
    bool is_root = take(p, "sqrt"), is_valid;
    if (take(p, "(")) {
        is_valid = (++p->depth <= MOST_NESTING || fail(p, "is nested too deeply")) &&
                   sum(value, p) && take(p, ")") && (!is_root || square_root(value, p));
        p->depth--;
    } else {
        is_valid = !is_root && number(value, p);
    }
    if (is_negative)
        qqbar_neg(value, value);
    return is_valid;
}

static bool product(qqbar_t value, parser *p)
{
    qqbar_t other;
    qqbar_init(other);
    bool is_valid = factor(value, p);
    while (is_valid) {
        bool divides = take(p, "/");
        if (!divides && !take(p, "*"))
            break;
        is_valid = factor(other, p) &&
                   (!divides || !qqbar_is_zero(other) || fail(p, "has a zero denominator"));
        if (is_valid && divides)
            qqbar_div(value, value, other);
        else if (is_valid)
            qqbar_mul(value, value, other);
        is_valid = is_valid && is_short(p, value);
    }
    qqbar_clear(other);
    return is_valid;
}

static bool sum(qqbar_t value, parser *p)
{
    qqbar_t other;
    qqbar_init(other);
    bool is_valid = product(value, p);
    while (is_valid) {
        bool subtracts = take(p, "-");
        if (!subtracts && !take(p, "+"))
            break;
        is_valid = product(other, p);
        if (is_valid && subtracts)
            qqbar_sub(value, value, other);
        else if (is_valid)
            qqbar_add(value, value, other);
        is_valid = is_valid && is_short(p, value);
    }
    qqbar_clear(other);
    return is_valid;
}

const char *vdmd_parse_radicals(qqbar_t value, vdmd_span text, vdmd_roots *roots)
{
    parser p = {text.start, text.start + text.length, NULL, 0, roots};
    if (sum(value, &p) && take(&p, "") && p.at == p.end)
        return NULL;
    return p.complaint ? p.complaint : "is not a real number made with + - * / ( ) and sqrt";
}
