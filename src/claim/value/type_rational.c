/* Fractions. */
#include "claim/value/operations.h"
#include "core/limits.h"

static void init(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    fmpq_init(&x->rational);
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    fmpq_clear(&x->rational);
}

static void set_fraction(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field)
{
    (void)im, (void)field;
    fmpq_set(&y->rational, re);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    set_fraction(y, &x->rational, vdmd_zero_fraction, field);
}

static bool get_fraction(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    fmpq_set(re, &x->rational);
    fmpq_zero(im);
    return true;
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return (slong)fmpq_height_bits(&x->rational);
}

static double bits_per_unit(const vdmd_field *field)
{
    (void)field;
    return 1;
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    static void (*const functions[])(fmpq *, const fmpq *, const fmpq *) = {fmpq_add, fmpq_sub,
                                                                            fmpq_mul, fmpq_div};
    if (size(x, field) + size(y, field) > VDMD_MOST_NUMBER_BITS)
        field->has_overflowed = true;
    else
        functions[op](&z->rational, &x->rational, &y->rational);
}

static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_of(fmpq_is_zero(&x->rational));
}

static void write_text(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    vdmd_text_append_fmpq(text, &x->rational);
}

static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    return size(x, field) < size(best, field);
}

static void get_ball(acb_t ball, const vdmd_scalar *x, const vdmd_field *field)
{
    acb_set_fmpq(ball, &x->rational, field->prec);
}

static vdmd_answer are_equal(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_of(fmpq_equal(&x->rational, &y->rational));
}

static vdmd_answer is_less(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_of(fmpq_cmp(&x->rational, &y->rational) < 0);
}

const vdmd_scalar_operations vdmd_rational_operations = {.nature = VDMD_NATURE_EXACT,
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
                                                         .get_ball = get_ball,
                                                         .are_equal = are_equal,
                                                         .is_less = is_less};
