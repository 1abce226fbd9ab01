/* Complex numbers as a real and an imaginary part, both fractions or both rational functions. */
#include "claim/value/operations.h"

static vdmd_scalar *re(const vdmd_scalar *x)
{
    return x->pair.at;
}

static vdmd_scalar *im(const vdmd_scalar *x)
{
    return x->pair.at + 1;
}

static void init_over(vdmd_scalar *x, const vdmd_scalar_operations *real, const vdmd_field *field)
{
    x->pair.real = real;
    x->pair.at = vdmd_allocate(2, sizeof(vdmd_scalar));
    real->init(re(x), field);
    real->init(im(x), field);
}

static void init_fractions(vdmd_scalar *x, const vdmd_field *field)
{
    init_over(x, &vdmd_rational_operations, field);
}

static void init_functions(vdmd_scalar *x, const vdmd_field *field)
{
    init_over(x, &vdmd_symbolic_operations, field);
}

static void clear(vdmd_scalar *x, const vdmd_field *field)
{
    x->pair.real->clear(re(x), field);
    x->pair.real->clear(im(x), field);
    vdmd_free(x->pair.at);
}

static void set(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field)
{
    x->pair.real->set(re(y), re(x), field);
    x->pair.real->set(im(y), im(x), field);
}

static void set_fraction(vdmd_scalar *y, const fmpq_t real, const fmpq_t imaginary,
                         const vdmd_field *field)
{
    y->pair.real->set_fraction(re(y), real, vdmd_zero_fraction, field);
    y->pair.real->set_fraction(im(y), imaginary, vdmd_zero_fraction, field);
}

static bool get_fraction(fmpq_t real, fmpq_t imaginary, const vdmd_scalar *x,
                         const vdmd_field *field)
{
    fmpq_t zero;
    fmpq_init(zero);
    bool is_fraction = x->pair.real->get_fraction(real, zero, re(x), field) &&
                       x->pair.real->get_fraction(imaginary, zero, im(x), field);
    fmpq_clear(zero);
    return is_fraction;
}

/* z = a b + c d, or a b - c d. */
static void combine_products(vdmd_scalar *z, const vdmd_scalar *const factors[4],
                             vdmd_scalar_operator op, const vdmd_scalar_operations *real,
                             vdmd_field *field)
{
    vdmd_scalar second;
    real->init(&second, field);
    real->apply(&second, factors[2], VDMD_PRODUCT, factors[3], field);
    real->apply(z, factors[0], VDMD_PRODUCT, factors[1], field);
    real->apply(z, z, op, &second, field);
    real->clear(&second, field);
}

static void squared_modulus(vdmd_scalar *square, const vdmd_scalar *x, vdmd_field *field)
{
    combine_products(square, (const vdmd_scalar *[]){re(x), re(x), im(x), im(x)}, VDMD_SUM,
                     x->pair.real, field);
}

/* z, which is neither of them, becomes x y or x conj(y). */
static void multiply(vdmd_scalar *z, const vdmd_scalar *x, const vdmd_scalar *y, bool conjugates,
                     vdmd_field *field)
{
    combine_products(re(z), (const vdmd_scalar *[]){re(x), re(y), im(x), im(y)},
                     conjugates ? VDMD_SUM : VDMD_DIFFERENCE, x->pair.real, field);
    combine_products(im(z), (const vdmd_scalar *[]){im(x), re(y), re(x), im(y)},
                     conjugates ? VDMD_DIFFERENCE : VDMD_SUM, x->pair.real, field);
}

static void divide(vdmd_scalar *z, const vdmd_scalar *x, const vdmd_scalar *y, vdmd_field *field)
{
    const vdmd_scalar_operations *real = x->pair.real;
    vdmd_scalar square;
    real->init(&square, field);
    multiply(z, x, y, true, field);
    squared_modulus(&square, y, field);
    for (int part = 0; part < 2 && !field->has_overflowed; part++)
        real->apply(z->pair.at + part, z->pair.at + part, VDMD_QUOTIENT, &square, field);
    real->clear(&square, field);
}

static void apply(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field)
{
    vdmd_scalar result;
    init_over(&result, x->pair.real, field);
    switch (op) {
    case VDMD_SUM:
    case VDMD_DIFFERENCE:
        x->pair.real->apply(re(&result), re(x), op, re(y), field);
        x->pair.real->apply(im(&result), im(x), op, im(y), field);
        break;
    case VDMD_PRODUCT:
        multiply(&result, x, y, false, field);
        break;
    case VDMD_QUOTIENT:
        divide(&result, x, y, field);
        break;
    }
    clear(z, field);
    *z = result;
}

static vdmd_answer is_real(const vdmd_scalar *x, const vdmd_field *field)
{
    return x->pair.real->is_zero(im(x), field);
}

static bool is_imaginary(const vdmd_scalar *x, const vdmd_field *field)
{
    return x->pair.real->is_zero(re(x), field) == VDMD_YES;
}

static vdmd_answer is_zero(const vdmd_scalar *x, const vdmd_field *field)
{
    return vdmd_answer_of(is_real(x, field) == VDMD_YES && is_imaginary(x, field));
}

static slong size(const vdmd_scalar *x, const vdmd_field *field)
{
    return x->pair.real->size(re(x), field) + x->pair.real->size(im(x), field);
}

static double bits_of_fractions(const vdmd_field *field)
{
    return vdmd_rational_operations.bits_per_unit(field);
}

static double bits_of_functions(const vdmd_field *field)
{
    return vdmd_symbolic_operations.bits_per_unit(field);
}

/* As in 1/2-3i/4, with no blank, so that it is one entry between brackets. */
static void write_fractions(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    const fmpq *imaginary = &im(x)->rational;
    bool has_real_part = fmpq_is_zero(imaginary) || !is_imaginary(x, field);
    if (has_real_part)
        vdmd_text_append_fmpq(text, &re(x)->rational);
    if (fmpq_is_zero(imaginary))
        return;
    vdmd_text_append(text, has_real_part && fmpq_sgn(imaginary) > 0 ? "+" : "");
    vdmd_text_append_fmpz(text, fmpq_numref(imaginary));
    vdmd_text_append(text, "i");
    if (!fmpz_is_one(fmpq_denref(imaginary))) {
        vdmd_text_append(text, "/");
        vdmd_text_append_fmpz(text, fmpq_denref(imaginary));
    }
}

static void write_functions(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field)
{
    bool has_imaginary_part = is_real(x, field) == VDMD_NO;
    bool has_real_part = !has_imaginary_part || !is_imaginary(x, field);
    if (has_real_part)
        x->pair.real->write(text, re(x), field);
    if (!has_imaginary_part)
        return;
    vdmd_text_append(text, has_real_part ? "+(" : "(");
    x->pair.real->write(text, im(x), field);
    vdmd_text_append(text, ")*1i");
}

static bool is_better_pivot(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field)
{
    return size(x, field) < size(best, field);
}

static void get_ball(acb_t ball, const vdmd_scalar *x, const vdmd_field *field)
{
    arb_set_fmpq(acb_realref(ball), &re(x)->rational, field->prec);
    arb_set_fmpq(acb_imagref(ball), &im(x)->rational, field->prec);
}

static vdmd_answer are_equal(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field)
{
    (void)field;
    return vdmd_answer_of(fmpq_equal(&re(x)->rational, &re(y)->rational) &&
                          fmpq_equal(&im(x)->rational, &im(y)->rational));
}

/* The symbols are real, so x is 0 where the sum of the squares of its parts is. */
static void zero_set(fmpz_mpoly_t polynomial, const vdmd_scalar *x, vdmd_field *field)
{
    const vdmd_scalar_operations *real = x->pair.real;
    for (int part = 0; part < 2; part++) {
        real->zero_set(polynomial, x->pair.at + part, field);
        bool is_never_zero = fmpz_mpoly_is_fmpz(polynomial, field->ring) &&
                             !fmpz_mpoly_is_zero(polynomial, field->ring);
        if (is_never_zero || real->is_zero(x->pair.at + 1 - part, field) == VDMD_YES)
            return;
    }
    vdmd_scalar square;
    real->init(&square, field);
    squared_modulus(&square, x, field);
    real->zero_set(polynomial, &square, field);
    real->clear(&square, field);
}

static void take_part(vdmd_scalar *x, vdmd_complex_part part, vdmd_field *field)
{
    const vdmd_scalar_operations *real = x->pair.real;
    vdmd_scalar zero;
    real->init(&zero, field);
    if (part == VDMD_IMAGINARY_PART)
        real->set(re(x), im(x), field);
    if (part == VDMD_CONJUGATE)
        real->apply(im(x), &zero, VDMD_DIFFERENCE, im(x), field);
    else
        real->set(im(x), &zero, field);
    real->clear(&zero, field);
}

const vdmd_scalar_operations vdmd_complex_rational_operations = {.nature = VDMD_NATURE_EXACT,
                                                                 .init = init_fractions,
                                                                 .clear = clear,
                                                                 .set = set,
                                                                 .set_fraction = set_fraction,
                                                                 .get_fraction = get_fraction,
                                                                 .apply = apply,
                                                                 .is_zero = is_zero,
                                                                 .size = size,
                                                                 .bits_per_unit = bits_of_fractions,
                                                                 .write = write_fractions,
                                                                 .is_better_pivot = is_better_pivot,
                                                                 .get_ball = get_ball,
                                                                 .are_equal = are_equal,
                                                                 .is_real = is_real,
                                                                 .take_part = take_part};

const vdmd_scalar_operations vdmd_complex_symbolic_operations = {.nature = VDMD_NATURE_SYMBOLIC,
                                                                 .init = init_functions,
                                                                 .clear = clear,
                                                                 .set = set,
                                                                 .set_fraction = set_fraction,
                                                                 .get_fraction = get_fraction,
                                                                 .apply = apply,
                                                                 .is_zero = is_zero,
                                                                 .size = size,
                                                                 .bits_per_unit = bits_of_functions,
                                                                 .write = write_functions,
                                                                 .is_better_pivot = is_better_pivot,
                                                                 .zero_set = zero_set,
                                                                 .is_real = is_real,
                                                                 .take_part = take_part};
