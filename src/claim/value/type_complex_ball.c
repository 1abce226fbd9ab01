/* Complex balls, at the precision of the field. */
#include "claim/value/operations.h"
#include "core/decimal.h"

static void init(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    x->complex_ball = _acb_vec_init(1);
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    _acb_vec_clear(x->complex_ball, 1);
}

static void set_ball(vdmd_scalar *y, const acb_t ball, const vdmd_field *field)
{
    (void)field;
    acb_set(y->complex_ball, ball);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    set_ball(y, x->complex_ball, field);
}

static void set_fraction(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field)
{
    arb_set_fmpq(acb_realref(y->complex_ball), re, field->prec);
    arb_set_fmpq(acb_imagref(y->complex_ball), im, field->prec);
}

static bool get_fraction(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)re, (void)im, (void)x, (void)field;
    return false;
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    static void (*const functions[])(acb_ptr, acb_srcptr, acb_srcptr, slong) = {acb_add, acb_sub,
                                                                                acb_mul, acb_div};
    functions[op](z->complex_ball, x->complex_ball, y->complex_ball, field->prec);
}

static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(acb_is_zero(x->complex_ball), !acb_contains_zero(x->complex_ball));
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)x, (void)field;
    return 1;
}

static double bits_per_unit(const vdmd_field *field)
{
    return 2 * vdmd_ball_operations.bits_per_unit(field);
}

static void write_text(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    vdmd_text_append(text, "~");
    vdmd_decimal_of_ball(text, NULL, acb_realref(x->complex_ball), field->ctx->digits);
    if (acb_is_real(x->complex_ball))
        return;
    vdmd_text imaginary = {0};
    vdmd_decimal_of_ball(&imaginary, NULL, acb_imagref(x->complex_ball), field->ctx->digits);
    vdmd_text_printf(text, "%s%si", *imaginary.data == '-' ? "" : "+", imaginary.data);
    vdmd_text_clear(&imaginary);
}

/* The largest keeps radii small. */
static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    (void)field;
    mag_t size_of_x, size_of_best;
    VDMD_EACH(mag_struct, mag_init, size_of_x, size_of_best);
    acb_get_mag_lower(size_of_x, x->complex_ball);
    acb_get_mag_lower(size_of_best, best->complex_ball);
    bool is_larger = mag_cmp(size_of_x, size_of_best) > 0;
    VDMD_EACH(mag_struct, mag_clear, size_of_x, size_of_best);
    return is_larger;
}

static void get_ball(acb_t ball, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    acb_set(ball, x->complex_ball);
}

static vdmd_answer are_equal(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(acb_eq(x->complex_ball, y->complex_ball),
                            acb_ne(x->complex_ball, y->complex_ball));
}

static vdmd_answer is_real(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_from(acb_is_real(x->complex_ball),
                            arb_is_nonzero(acb_imagref(x->complex_ball)));
}

static void take_part(vdmd_scalar *x, vdmd_complex_part part, vdmd_field *field)
{
    (void)field;
    acb_ptr ball = x->complex_ball;
    if (part == VDMD_IMAGINARY_PART)
        arb_swap(acb_realref(ball), acb_imagref(ball));
    if (part == VDMD_CONJUGATE)
        acb_conj(ball, ball);
    else
        arb_zero(acb_imagref(ball));
}

const vdmd_scalar_operations vdmd_complex_ball_operations = {.nature = VDMD_NATURE_ENCLOSED,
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
                                                             .set_ball = set_ball,
                                                             .is_real = is_real,
                                                             .take_part = take_part};
