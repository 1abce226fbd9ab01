/* Algebraic numbers, real or complex. Whatever is not known exactly is left to the ball. */
#include "claim/value/algebraic.h"

static const vdmd_scalar_operations *const balls = &vdmd_complex_ball_operations;

/* A view, through which the operations of complex balls reach the ball. */
static vdmd_scalar ball_of(const vdmd_scalar *x)
{
    return (vdmd_scalar){.complex_ball = x->algebraic->ball};
}

static bool are_known(const vdmd_scalar *x, const vdmd_scalar *y)
{
    return x->algebraic->is_known && y->algebraic->is_known;
}

static void init(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    x->algebraic = vdmd_allocate(1, sizeof *x->algebraic);
    acb_init(x->algebraic->ball);
    qqbar_init(x->algebraic->exact);
    x->algebraic->is_known = true;
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    acb_clear(x->algebraic->ball);
    qqbar_clear(x->algebraic->exact);
    vdmd_free(x->algebraic);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    acb_set(y->algebraic->ball, x->algebraic->ball);
    qqbar_set(y->algebraic->exact, x->algebraic->exact);
    y->algebraic->is_known = x->algebraic->is_known;
}

static void set_ball(vdmd_scalar *y, const acb_t ball, const vdmd_field *field)
{
    (void)field;
    acb_set(y->algebraic->ball, ball);
    y->algebraic->is_known = false;
}

static void set_fraction(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field)
{
    qqbar_t sum, imaginary;
    VDMD_EACH(qqbar_struct, qqbar_init, sum, imaginary);
    qqbar_i(imaginary);
    qqbar_mul_fmpq(imaginary, imaginary, im);
    qqbar_add_fmpq(sum, imaginary, re);
    vdmd_algebraic_set(y->algebraic, sum, field);
    VDMD_EACH(qqbar_struct, qqbar_clear, sum, imaginary);
}

static bool get_fraction(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    if (!x->algebraic->is_known || qqbar_degree(x->algebraic->exact) > 2)
        return false;
    qqbar_t real, imaginary;
    VDMD_EACH(qqbar_struct, qqbar_init, real, imaginary);
    qqbar_re_im(real, imaginary, x->algebraic->exact);
    bool is_fraction = qqbar_is_rational(real) && qqbar_is_rational(imaginary);
    if (is_fraction) {
        qqbar_get_fmpq(re, real);
        qqbar_get_fmpq(im, imaginary);
    }
    VDMD_EACH(qqbar_struct, qqbar_clear, real, imaginary);
    return is_fraction;
}

/* The result is a root of a resultant of the two minimal polynomials. */
static bool affords_resultant(const qqbar_t x, const qqbar_t y, vdmd_field *field)
{
    double m = (double)qqbar_degree(x), n = (double)qqbar_degree(y);
    return vdmd_algebra_affords(
        field, m * n, m * (double)qqbar_height_bits(y) + n * (double)qqbar_height_bits(x));
}

static bool apply_exactly(qqbar_t z, const qqbar_t x, vdmd_scalar_operator op, const qqbar_t y,
                          vdmd_field *field)
{
    static void (*const functions[])(qqbar_ptr, qqbar_srcptr,
                                     qqbar_srcptr) = {qqbar_add, qqbar_sub, qqbar_mul, qqbar_div};
    if (op == VDMD_DIFFERENCE && qqbar_equal(x, y)) { /* so x - y == 0 costs no more than x == y */
        qqbar_zero(z);
        return true;
    }
    if (!affords_resultant(x, y, field))
        return false;
    functions[op](z, x, y);
    return true;
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    qqbar_t exact;
    qqbar_init(exact);
    if (are_known(x, y) &&
        apply_exactly(exact, x->algebraic->exact, op, y->algebraic->exact, field)) {
        vdmd_algebraic_set(z->algebraic, exact, field);
    } else {
        vdmd_scalar result = ball_of(z), left = ball_of(x), right = ball_of(y);
        balls->apply(&result, &left, op, &right, field);
        z->algebraic->is_known = false;
    }
    qqbar_clear(exact);
}

/* The ball of a known number is accurate in each part, so it settles these two. */
static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    vdmd_scalar ball = ball_of(x);
    return balls->is_zero(&ball, field);
}

static vdmd_answer is_real(const vdmd_scalar *x, const vdmd_field *field)
{
    vdmd_scalar ball = ball_of(x);
    return balls->is_real(&ball, field);
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    (void)x, (void)field;
    return 1;
}

static double bits_per_unit(const vdmd_field *field)
{
    return 2 * balls->bits_per_unit(field);
}

static void write_text(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    vdmd_scalar ball = ball_of(x);
    balls->write(text, &ball, field);
}

static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    if (are_known(x, best))
        return qqbar_degree(x->algebraic->exact) < qqbar_degree(best->algebraic->exact);
    vdmd_scalar ball = ball_of(x), best_ball = ball_of(best);
    return balls->is_better_pivot(&ball, &best_ball, field);
}

static void get_ball(acb_t ball, const vdmd_scalar *x, const vdmd_field *field)
{
    (void)field;
    acb_set(ball, x->algebraic->ball);
}

static vdmd_answer are_equal(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    if (are_known(x, y))
        return vdmd_answer_of(qqbar_equal(x->algebraic->exact, y->algebraic->exact));
    vdmd_scalar left = ball_of(x), right = ball_of(y);
    return balls->are_equal(&left, &right, field);
}

/* Both are real. */
static vdmd_answer is_less(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    if (are_known(x, y))
        return vdmd_answer_of(qqbar_cmp_re(x->algebraic->exact, y->algebraic->exact) < 0);
    arb_srcptr left = acb_realref(x->algebraic->ball), right = acb_realref(y->algebraic->ball);
    return vdmd_answer_from(arb_lt(left, right), arb_ge(left, right));
}

static void take_part(vdmd_scalar *x, vdmd_complex_part part, vdmd_field *field)
{
    static void (*const functions[])(qqbar_ptr, qqbar_srcptr) = {qqbar_re, qqbar_im, qqbar_conj};
    qqbar_ptr exact = x->algebraic->exact;
    bool is_free = part == VDMD_CONJUGATE || is_real(x, field) == VDMD_YES;
    if (x->algebraic->is_known && (is_free || affords_resultant(exact, exact, field))) {
        functions[part](exact, exact);
        vdmd_algebraic_set(x->algebraic, exact, field);
    } else {
        vdmd_scalar ball = ball_of(x);
        balls->take_part(&ball, part, field);
        x->algebraic->is_known = false;
    }
}

const vdmd_scalar_operations vdmd_algebraic_operations = {.nature = VDMD_NATURE_ALGEBRAIC,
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
                                                          .set_ball = set_ball,
                                                          .is_real = is_real,
                                                          .take_part = take_part};
