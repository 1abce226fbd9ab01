#include "claim/value/elementary.h"

#include "claim/value/algebraic.h"

typedef void ball_function(acb_t y, const acb_t x, slong prec);
typedef bool exact_function(struct vdmd_algebraic *x, vdmd_field *field);

/* False if a result is not finite. */
static bool apply_to_balls(vdmd_value *a, ball_function *function)
{
    bool is_finite = true;
    vdmd_value_promote(a, VDMD_COMPLEX_BALL);
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        function(x->complex_ball, x->complex_ball, a->field->prec);
        is_finite = is_finite && acb_is_finite(x->complex_ball);
    }
    vdmd_value_simplify(a);
    return is_finite;
}

/* For a function that keeps numbers algebraic, and balls finite. */
static void apply_algebraic(vdmd_value *a, exact_function *exactly, ball_function *function)
{
    if (!a->field->is_algebraic) {
        apply_to_balls(a, function);
        return;
    }
    vdmd_value_promote(a, VDMD_ALGEBRAIC);
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
        if (!exactly(x->algebraic, a->field)) {
            function(x->algebraic->ball, x->algebraic->ball, a->field->prec);
            x->algebraic->is_known = false;
        }
    vdmd_value_simplify(a);
}

static bool take_rational_root(fmpq_t x)
{
    if (!fmpz_is_square(fmpq_numref(x)) || !fmpz_is_square(fmpq_denref(x)))
        return false;
    fmpz_sqrt(fmpq_numref(x), fmpq_numref(x));
    fmpz_sqrt(fmpq_denref(x), fmpq_denref(x));
    return true;
}

/* The root of z is sqrt((|z| + re)/2) + i sqrt((|z| - re)/2), conjugated below the real axis.
 * False, and the parts are spoilt, if it is not rational. */
static bool take_complex_root(fmpq_t re, fmpq_t im)
{
    bool is_below = fmpq_sgn(im) < 0;
    fmpq_t modulus;
    fmpq_init(modulus);
    fmpq_mul(modulus, re, re);
    fmpq_addmul(modulus, im, im);
    bool is_rational = take_rational_root(modulus);
    fmpq_sub(im, modulus, re);
    fmpq_add(re, modulus, re);
    fmpq_div_2exp(re, re, 1);
    fmpq_div_2exp(im, im, 1);
    is_rational = is_rational && take_rational_root(re) && take_rational_root(im);
    if (is_below)
        fmpq_neg(im, im);
    fmpq_clear(modulus);
    return is_rational;
}

/* False, with a as it was, unless all roots are rational. */
static bool take_exact_roots(vdmd_value *a)
{
    if (!vdmd_value_is_exact(a))
        return false;
    vdmd_value roots = {0};
    vdmd_value_copy(&roots, a);
    vdmd_value_promote(&roots, VDMD_COMPLEX_RATIONAL);
    bool are_rational = true;
    for (vdmd_scalar *x = roots.at; are_rational && x < roots.at + vdmd_value_count(a); x++)
        are_rational = take_complex_root(&x->pair.at[0].rational, &x->pair.at[1].rational);
    vdmd_value_simplify(&roots);
    vdmd_value_settle(a, &roots, are_rational ? VDMD_OK : VDMD_UNDEFINED);
    return are_rational;
}

static void root_of_nonnegative(acb_t y, const acb_t x, slong prec)
{
    arb_sqrtpos(acb_realref(y), acb_realref(x), prec);
    arb_zero(acb_imagref(y));
}

static void take_roots(vdmd_value *a, ball_function *root)
{
    if (!take_exact_roots(a))
        apply_algebraic(a, vdmd_algebraic_sqrt, root);
}

void vdmd_value_sqrt(vdmd_value *a)
{
    take_roots(a, acb_sqrt);
}

void vdmd_value_sqrt_of_nonnegative(vdmd_value *a)
{
    take_roots(a, root_of_nonnegative);
}

static void modulus(acb_t y, const acb_t x, slong prec)
{
    if (acb_is_real(x))
        arb_abs(acb_realref(y), acb_realref(x));
    else
        acb_abs(acb_realref(y), x, prec);
    arb_zero(acb_imagref(y));
}

static void exact_modulus(vdmd_value *a)
{
    if (vdmd_type_is_complex(a->type)) {
        vdmd_value_square_moduli(a);
        vdmd_value_sqrt_of_nonnegative(a);
        return;
    }
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++)
        fmpq_abs(&x->rational, &x->rational);
}

void vdmd_value_abs(vdmd_value *a)
{
    if (vdmd_value_is_exact(a))
        exact_modulus(a);
    else
        apply_algebraic(a, vdmd_algebraic_abs, modulus);
}

vdmd_status vdmd_value_exp(vdmd_value *a)
{
    if (apply_to_balls(a, acb_exp))
        return VDMD_OK;
    return vdmd_fail(a->field->ctx, VDMD_UNDECIDED, "exp is too large to enclose");
}

vdmd_status vdmd_value_log(vdmd_value *a)
{
    bool are_ones = a->type == VDMD_RATIONAL;
    for (const vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        if (vdmd_scalar_is_zero(x, a->type, a->field) == VDMD_YES)
            return vdmd_fail(a->field->ctx, VDMD_INVALID, "0 has no logarithm");
        are_ones = are_ones && fmpq_is_one(&x->rational);
    }
    if (are_ones)
        vdmd_value_zero(a, VDMD_RATIONAL, a->rows, a->columns, a->field);
    else if (!apply_to_balls(a, acb_log))
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED, "the argument of log may be 0");
    return VDMD_OK;
}

static vdmd_status raise_ball(acb_t x, const acb_t y, const vdmd_field *field)
{
    if (acb_is_zero(x) && arb_is_positive(acb_realref(y)))
        return VDMD_OK;
    if (acb_is_zero(x) && arb_is_nonpositive(acb_realref(y)))
        return vdmd_fail(field->ctx, VDMD_INVALID,
                         "a power of 0 needs a positive exponent, or an exact whole one");
    if (acb_contains_zero(x))
        return vdmd_fail(field->ctx, VDMD_UNDECIDED, "the base may be 0");
    if (acb_is_real(x) && acb_is_real(y) && arb_is_positive(acb_realref(x)))
        arb_pow(acb_realref(x), acb_realref(x), acb_realref(y), field->prec);
    else
        acb_pow(x, x, y, field->prec);
    return VDMD_OK;
}

static bool raise_exactly(vdmd_value *a, const vdmd_value *exponent)
{
    if (!a->field->is_algebraic || exponent->type != VDMD_RATIONAL ||
        vdmd_scalar_is_zero(a->at, a->type, a->field) != VDMD_NO)
        return false;
    vdmd_value_promote(a, VDMD_ALGEBRAIC);
    return vdmd_algebraic_raise(a->at->algebraic, &exponent->at->rational, a->field);
}

vdmd_status vdmd_value_raise(vdmd_value *a, const vdmd_value *exponent)
{
    if (raise_exactly(a, exponent))
        return VDMD_OK;
    acb_t y;
    acb_init(y);
    vdmd_operations_of(exponent->type)->get_ball(y, exponent->at, a->field);
    vdmd_value_promote(a, VDMD_COMPLEX_BALL);
    vdmd_status status = raise_ball(a->at->complex_ball, y, a->field);
    vdmd_value_simplify(a);
    acb_clear(y);
    return status;
}
