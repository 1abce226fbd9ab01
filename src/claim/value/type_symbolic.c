/* Rational functions of the real symbols. */
#include "claim/value/operations.h"
#include "core/limits.h"

/* Caps on one operation: its pairs of terms times their length, and its degree. */
#define MOST_SYMBOLIC_WORK (VDMD_MOST_ENTRIES * 4.0)
#define MOST_DEGREE (VDMD_MOST_NUMBER_BITS / 3000.0)

static const fmpz_mpoly_struct *top_of(const vdmd_scalar *x)
{
    return fmpz_mpoly_q_numref(&x->symbolic);
}

static const fmpz_mpoly_struct *bottom_of(const vdmd_scalar *x)
{
    return fmpz_mpoly_q_denref(&x->symbolic);
}

static void init(vdmd_scalar *x, const vdmd_field *field)
{
    fmpz_mpoly_q_init(&x->symbolic, field->ring);
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    fmpz_mpoly_q_clear(&x->symbolic, field->ring);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    fmpz_mpoly_q_set(&y->symbolic, &x->symbolic, field->ring);
}

static void set_fraction(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field)
{
    (void)im;
    fmpz_mpoly_q_set_fmpq(&y->symbolic, re, field->ring);
}

static bool get_fraction(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field)
{
    if (!fmpz_mpoly_q_is_fmpq(&x->symbolic, field->ring))
        return false;
    fmpz_mpoly_get_fmpz(fmpq_numref(re), top_of(x), field->ring);
    fmpz_mpoly_get_fmpz(fmpq_denref(re), bottom_of(x), field->ring);
    fmpq_canonicalise(re);
    fmpq_zero(im);
    return true;
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return top_of(x)->length + bottom_of(x)->length - 1;
}

/* A term has an exponent for each symbol, besides its coefficient. */
static double bits_per_unit(const vdmd_field *field)
{
    (void)field;
    return 8 * VDMD_MOST_SYMBOLS;
}

static void measure(double *degree, double *limbs, const vdmd_scalar *x, const vdmd_field *field)
{
    slong degrees[] = {fmpz_mpoly_total_degree_si(top_of(x), field->ring),
                       fmpz_mpoly_total_degree_si(bottom_of(x), field->ring)};
    slong bits[] = {fmpz_mpoly_max_bits(top_of(x)), fmpz_mpoly_max_bits(bottom_of(x))};
    *degree = (double)FLINT_MAX(*degree, (double)FLINT_MAX(degrees[0], degrees[1]));
    *limbs += (double)(FLINT_ABS(bits[0]) + FLINT_ABS(bits[1])) / FLINT_BITS;
}

static bool is_too_large(const vdmd_scalar *x, vdmd_scalar_operator op, const vdmd_scalar *y,
                         const vdmd_field *field)
{
    double left = (double)size(x, field), right = (double)size(y, field), degree = 0, limbs = 8;
    measure(&degree, &limbs, x, field);
    measure(&degree, &limbs, y, field);
    bool is_plain_sum = (op == VDMD_SUM || op == VDMD_DIFFERENCE) &&
                        bottom_of(x)->length + bottom_of(y)->length == 2;
    return degree > MOST_DEGREE || limbs * FLINT_BITS > (double)VDMD_MOST_NUMBER_BITS ||
           (is_plain_sum ? left + right : left * right) * limbs > MOST_SYMBOLIC_WORK;
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    static void (*const functions[])(fmpz_mpoly_q_struct *, const fmpz_mpoly_q_struct *,
                                     const fmpz_mpoly_q_struct *, const fmpz_mpoly_ctx_struct *) = {
        fmpz_mpoly_q_add, fmpz_mpoly_q_sub, fmpz_mpoly_q_mul, fmpz_mpoly_q_div};
    field->has_overflowed = field->has_overflowed || is_too_large(x, op, y, field);
    if (field->has_overflowed)
        return;
    fmpz_mpoly_q_t result; /* so as not to depend on how Calcium treats aliases */
    fmpz_mpoly_q_init(result, field->ring);
    functions[op](result, &x->symbolic, &y->symbolic, field->ring);
    fmpz_mpoly_q_swap(&z->symbolic, result, field->ring);
    fmpz_mpoly_q_clear(result, field->ring);
}

static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    return vdmd_answer_of(fmpz_mpoly_q_is_zero(&x->symbolic, field->ring));
}

static void write_text(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    char *top = vdmd_field_describe(field, top_of(x));
    char *bottom = vdmd_field_describe(field, bottom_of(x));
    if (fmpz_mpoly_is_one(bottom_of(x), field->ring))
        vdmd_text_append(text, top);
    else
        vdmd_text_printf(text, "(%s)/(%s)", top, bottom);
    vdmd_free(top);
    vdmd_free(bottom);
}

/* A constant, or else the shortest, keeps the exceptions few. */
static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    return (fmpz_mpoly_q_is_fmpq(&x->symbolic, field->ring) &&
            !fmpz_mpoly_q_is_fmpq(&best->symbolic, field->ring)) ||
           size(x, field) < size(best, field);
}

static void zero_set(fmpz_mpoly_t polynomial, const vdmd_scalar *x, vdmd_field *field)
{
    fmpz_mpoly_set(polynomial, top_of(x), field->ring);
}

const vdmd_scalar_operations vdmd_symbolic_operations = {.nature = VDMD_NATURE_SYMBOLIC,
                                                         .init = init,
                                                         .clear = clear,
                                                         .set = set,
                                                         .set_fraction = set_fraction,
                                                         .get_fraction = get_fraction,
                                                         .apply = apply,
                                                         .is_zero = is_zero,
                                                         .size = size,
                                                         .bits_per_unit = bits_per_unit,
                                                         .write = write_text,
                                                         .is_better_pivot = is_better_pivot,
                                                         .zero_set = zero_set};
