#include "floating/pbit.h"

/* Jacobi converges in a dozen sweeps; at a few bits it may never settle. */
enum { MOST_SWEEPS = 40 };

vdmd_floats vdmd_floats_new(slong rows, slong columns, int width, slong bits)
{
    slong count = rows * columns * width;
    vdmd_floats a = {vdmd_allocate(count, sizeof(mpfr_t)), rows, columns, bits, width};
    for (slong k = 0; k < count; k++) {
        mpfr_init2(a.values + k, bits);
        mpfr_set_zero(a.values + k, 1);
    }
    return a;
}

void vdmd_floats_free(vdmd_floats *a)
{
    for (slong k = 0; k < a->rows * a->columns * a->width; k++)
        mpfr_clear(a->values + k);
    flint_free(a->values);
}

mpfr_ptr vdmd_floats_entry(const vdmd_floats *a, slong row, slong column)
{
    return a->values + (column * a->rows + row) * a->width;
}

/* sum += sign x y, rounded twice as hardware without a fused operation does. */
static void accumulate(mpfr_ptr sum, int sign, mpfr_srcptr x, mpfr_srcptr y, mpfr_ptr scratch)
{
    mpfr_mul(scratch, x, y, MPFR_RNDN);
    (sign > 0 ? mpfr_add : mpfr_sub)(sum, sum, scratch, MPFR_RNDN);
}

/* sum += x y, or conj(x) y if `conjugation` is -1. */
static void accumulate_entry(mpfr_ptr sum, int conjugation, mpfr_srcptr x, mpfr_srcptr y, int width,
                             mpfr_ptr scratch)
{
    accumulate(sum, 1, x, y, scratch);
    if (width == 2) {
        accumulate(sum, -conjugation, x + 1, y + 1, scratch);
        accumulate(sum + 1, 1, x, y + 1, scratch);
        accumulate(sum + 1, conjugation, x + 1, y, scratch);
    }
}

void vdmd_floats_dot(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr y, slong length,
                     const vdmd_floats *like)
{
    mpfr_t scratch;
    mpfr_init2(scratch, like->bits);
    for (int part = 0; part < like->width; part++)
        mpfr_set_zero(result + part, 1);
    for (slong k = 0; k < length * like->width; k += like->width)
        accumulate_entry(result, -1, x + k, y + k, like->width, scratch);
    mpfr_clear(scratch);
}

void vdmd_floats_add_multiple(mpfr_ptr y, mpfr_srcptr factor, mpfr_srcptr x, slong length,
                              const vdmd_floats *like)
{
    mpfr_t scratch;
    mpfr_init2(scratch, like->bits);
    for (slong k = 0; k < length * like->width; k += like->width)
        accumulate_entry(y + k, 1, factor, x + k, like->width, scratch);
    mpfr_clear(scratch);
}

static void modulus(mpfr_ptr result, mpfr_srcptr x, int width)
{
    if (width == 2)
        mpfr_hypot(result, x, x + 1, MPFR_RNDN);
    else
        mpfr_abs(result, x, MPFR_RNDN);
}

/* Turns x into the vector v = x + phase(x_0) |x| e_0 of a reflection, and sets `top` to what the
 * reflection makes of x_0 and `weight` to -2 / v* v. False if x is 0. */
static bool prepare_reflection(mpfr_ptr x, mpfr_ptr top, mpfr_ptr weight, slong length,
                               const vdmd_floats *a)
{
    vdmd_floats_dot(top, x, x, length, a);
    if (mpfr_zero_p(top))
        return false;
    mpfr_t norm, first;
    mpfr_inits2(a->bits, norm, first, (mpfr_ptr)NULL);
    mpfr_sqrt(norm, top, MPFR_RNDN);
    modulus(first, x, a->width);
    for (int part = 0; part < a->width; part++) {
        if (mpfr_zero_p(first))
            mpfr_set_si(top + part, part == 0, MPFR_RNDN);
        else
            mpfr_div(top + part, x + part, first, MPFR_RNDN);
        mpfr_mul(top + part, top + part, norm, MPFR_RNDN);
        mpfr_add(x + part, x + part, top + part, MPFR_RNDN);
        mpfr_neg(top + part, top + part, MPFR_RNDN);
    }
    mpfr_add(weight, norm, first, MPFR_RNDN);
    mpfr_mul(weight, weight, norm, MPFR_RNDN);
    mpfr_si_div(weight, -1, weight, MPFR_RNDN);
    mpfr_clears(norm, first, (mpfr_ptr)NULL);
    return true;
}

void vdmd_floats_triangularise(vdmd_floats *a, slong size, const vdmd_context *ctx)
{
    vdmd_floats scalars = vdmd_floats_new(3, 1, 2, a->bits);
    mpfr_ptr top = scalars.values, weight = top + 2, factor = top + 4;
    for (slong k = 0; k < size && !vdmd_is_cancelled(ctx); k++) {
        slong length = a->rows - k;
        mpfr_ptr v = vdmd_floats_entry(a, k, k);
        if (!prepare_reflection(v, top, weight, length, a))
            continue;
        for (slong j = k + 1; j < a->columns; j++) {
            vdmd_floats_dot(factor, v, vdmd_floats_entry(a, k, j), length, a);
            for (int part = 0; part < a->width; part++)
                mpfr_mul(factor + part, factor + part, weight, MPFR_RNDN);
            vdmd_floats_add_multiple(vdmd_floats_entry(a, k, j), factor, v, length, a);
        }
        for (slong i = 0; i < length * a->width; i++)
            if (i < a->width)
                mpfr_set(v + i, top + i, MPFR_RNDN);
            else
                mpfr_set_zero(v + i, 1);
    }
    vdmd_floats_free(&scalars);
}

/* [p q] becomes [c p - conj(s) q, s p + c q], for a real c. */
static void rotate(vdmd_floats *a, slong p, slong q, mpfr_srcptr c, mpfr_srcptr s)
{
    vdmd_floats scratch = vdmd_floats_new(3, 1, 2, a->bits);
    mpfr_ptr old = scratch.values, minus_s = old + 2, spare = old + 4;
    for (int part = 0; part < a->width; part++)
        mpfr_neg(minus_s + part, s + part, MPFR_RNDN);
    for (slong i = 0; i < a->rows; i++) {
        mpfr_ptr x = vdmd_floats_entry(a, i, p), y = vdmd_floats_entry(a, i, q);
        for (int part = 0; part < a->width; part++) {
            mpfr_swap(old + part, x + part);
            mpfr_mul(x + part, c, old + part, MPFR_RNDN);
        }
        accumulate_entry(x, -1, minus_s, y, a->width, spare);
        for (int part = 0; part < a->width; part++)
            mpfr_mul(y + part, c, y + part, MPFR_RNDN);
        accumulate_entry(y, 1, s, old, a->width, spare);
    }
    vdmd_floats_free(&scratch);
}

/* From alpha = p* p, beta = q* q and gamma = p* q, which becomes s. With
 * zeta = (beta - alpha) / (2 |gamma|), the tangent is t = sign(zeta) / (|zeta| + hypot(1, zeta)).
 * False if the columns are orthogonal to working precision. */
static bool find_rotation(mpfr_ptr c, mpfr_ptr gamma, mpfr_srcptr alpha, mpfr_srcptr beta,
                          const vdmd_floats *y)
{
    mpfr_t size, t, one;
    mpfr_inits2(y->bits, size, t, one, (mpfr_ptr)NULL);
    mpfr_set_ui(one, 1, MPFR_RNDN);
    modulus(size, gamma, y->width);
    mpfr_mul(t, alpha, beta, MPFR_RNDN);
    mpfr_mul_si(t, t, y->rows, MPFR_RNDN);
    mpfr_sqrt(t, t, MPFR_RNDN);
    mpfr_mul_2si(t, t, 1 - y->bits, MPFR_RNDN);
    bool is_needed = mpfr_greater_p(size, t);
    mpfr_sub(t, beta, alpha, MPFR_RNDN);
    mpfr_div(t, t, size, MPFR_RNDN);
    mpfr_div_2ui(t, t, 1, MPFR_RNDN);
    mpfr_hypot(c, one, t, MPFR_RNDN);
    mpfr_copysign(c, c, t, MPFR_RNDN);
    mpfr_add(t, t, c, MPFR_RNDN);
    mpfr_div(t, one, t, MPFR_RNDN);
    mpfr_hypot(c, one, t, MPFR_RNDN);
    mpfr_div(c, one, c, MPFR_RNDN);
    mpfr_mul(t, t, c, MPFR_RNDN);
    mpfr_div(t, t, size, MPFR_RNDN);
    for (int part = 0; part < y->width; part++)
        mpfr_mul(gamma + part, gamma + part, t, MPFR_RNDN);
    mpfr_clears(size, t, one, (mpfr_ptr)NULL);
    return is_needed;
}

void vdmd_floats_orthogonalise(vdmd_floats *y, vdmd_floats *v, const vdmd_context *ctx)
{
    vdmd_floats scalars = vdmd_floats_new(4, 1, 2, y->bits);
    mpfr_ptr alpha = scalars.values, beta = alpha + 2, s = alpha + 4, c = alpha + 6;
    bool has_turned = true;
    for (int sweep = 0; has_turned && sweep < MOST_SWEEPS; sweep++) {
        has_turned = false;
        for (slong p = 0; p < y->columns && !vdmd_is_cancelled(ctx); p++)
            for (slong q = p + 1; q < y->columns; q++) {
                mpfr_srcptr left = vdmd_floats_entry(y, 0, p), right = vdmd_floats_entry(y, 0, q);
                vdmd_floats_dot(alpha, left, left, y->rows, y);
                vdmd_floats_dot(beta, right, right, y->rows, y);
                vdmd_floats_dot(s, left, right, y->rows, y);
                if (find_rotation(c, s, alpha, beta, y)) {
                    rotate(y, p, q, c, s);
                    rotate(v, p, q, c, s);
                    has_turned = true;
                }
            }
    }
    vdmd_floats_free(&scalars);
}

void vdmd_floats_keep_dominant(vdmd_floats *y, vdmd_floats *v, slong rank)
{
    vdmd_floats sigma = vdmd_floats_new(y->columns, 1, 2, y->bits);
    for (slong j = 0; j < y->columns; j++) {
        mpfr_ptr column = vdmd_floats_entry(y, 0, j), length = vdmd_floats_entry(&sigma, j, 0);
        vdmd_floats_dot(length, column, column, y->rows, y);
        mpfr_sqrt(length, length, MPFR_RNDN);
    }
    for (slong j = 0; j < rank; j++) {
        slong best = j;
        for (slong k = j + 1; k < y->columns; k++)
            if (mpfr_greater_p(vdmd_floats_entry(&sigma, k, 0), vdmd_floats_entry(&sigma, best, 0)))
                best = k;
        mpfr_ptr length = vdmd_floats_entry(&sigma, j, 0);
        mpfr_swap(length, vdmd_floats_entry(&sigma, best, 0));
        for (vdmd_floats *a = y; a; a = a == y ? v : NULL)
            for (slong i = 0; i < a->rows * a->width; i++) {
                mpfr_ptr entry = vdmd_floats_entry(a, 0, j) + i;
                mpfr_swap(entry, vdmd_floats_entry(a, 0, best) + i);
                mpfr_div(entry, entry, length, MPFR_RNDN);
            }
    }
    vdmd_floats_free(&sigma);
}
