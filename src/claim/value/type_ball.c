/* Real balls, at the precision of the field. */
#include "claim/value/operations.h"
#include "core/decimal.h"

static void init(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    arb_init(&x->ball);
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    arb_clear(&x->ball);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    arb_set(&y->ball, &x->ball);
}

static void set_fraction(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field)
{
    (void)im;
    arb_set_fmpq(&y->ball, re, field->prec);
}

/* Not even without a radius: the type of a value must not depend on the precision. */
static bool get_fraction(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)re, (void)im, (void)x, (void)field;
    return false;
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    static void (*const functions[])(arb_ptr, arb_srcptr, arb_srcptr, slong) = {arb_add, arb_sub,
                                                                                arb_mul, arb_div};
    functions[op](&z->ball, &x->ball, &y->ball, field->prec);
}

static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(arb_is_zero(&x->ball), arb_is_nonzero(&x->ball));
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)x, (void)field;
    return 1;
}

/* A result is reckoned as long as its two operands together, but a ball does not grow. */
static double bits_per_unit(const vdmd_field *field)
{
    return (double)field->prec / 2;
}

static void write_text(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    vdmd_text_append(text, "~");
    vdmd_decimal_of_ball(text, NULL, &x->ball, field->ctx->digits);
}

/* The largest keeps radii small. */
static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    (void)field;
    return arf_cmpabs(arb_midref(&x->ball), arb_midref(&best->ball)) > 0;
}

static void get_ball(acb_t ball, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    acb_set_arb(ball, &x->ball);
}

static vdmd_answer are_equal(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(arb_eq(&x->ball, &y->ball), arb_ne(&x->ball, &y->ball));
}

static vdmd_answer is_less(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(arb_lt(&x->ball, &y->ball), arb_ge(&x->ball, &y->ball));
}

static void set_ball(vdmd_scalar *y, const acb_t ball, const vdmd_field *field)
{
    (void)field;
    arb_set(&y->ball, acb_realref(ball));
}

const vdmd_scalar_operations vdmd_ball_operations = {.nature = VDMD_NATURE_ENCLOSED,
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
                                                     .is_less = is_less,
                                                     .set_ball = set_ball};
