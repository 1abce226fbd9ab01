#include <stddef.h>
#include <string.h>

#include "claim/value/field.h"
#include "core/decimal.h"
#include "core/limits.h"

/* Caps on one symbolic operation: its pairs of terms times their length, and its degree. */
#define MOST_SYMBOLIC_WORK (VDMD_MOST_ENTRIES * 4.0)
#define MOST_DEGREE (VDMD_MOST_NUMBER_BITS / 3000.0)

void vdmd_scalar_init(vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    if (type == VDMD_RATIONAL)
        fmpq_init(&x->rational);
    else if (type == VDMD_BALL)
        arb_init(&x->ball);
    else
        fmpz_mpoly_q_init(&x->symbolic, field->ring);
}

void vdmd_scalar_clear(vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    if (type == VDMD_RATIONAL)
        fmpq_clear(&x->rational);
    else if (type == VDMD_BALL)
        arb_clear(&x->ball);
    else
        fmpz_mpoly_q_clear(&x->symbolic, field->ring);
}

void vdmd_scalar_set(vdmd_scalar *y, const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    if (type == VDMD_RATIONAL)
        fmpq_set(&y->rational, &x->rational);
    else if (type == VDMD_BALL)
        arb_set(&y->ball, &x->ball);
    else
        fmpz_mpoly_q_set(&y->symbolic, &x->symbolic, field->ring);
}

void vdmd_scalar_set_fmpq(vdmd_scalar *y, const fmpq_t x, vdmd_type type, const vdmd_field *field)
{
    if (type == VDMD_RATIONAL)
        fmpq_set(&y->rational, x);
    else if (type == VDMD_BALL)
        arb_set_fmpq(&y->ball, x, field->prec);
    else
        fmpz_mpoly_q_set_fmpq(&y->symbolic, x, field->ring);
}

void vdmd_scalar_set_si(vdmd_scalar *y, slong x, vdmd_type type, const vdmd_field *field)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, x, 1);
    vdmd_scalar_set_fmpq(y, value, type, field);
    fmpq_clear(value);
}

slong vdmd_scalar_size(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    (void)field;
    if (type == VDMD_RATIONAL)
        return (slong)fmpq_height_bits(&x->rational);
    return type == VDMD_BALL ? 1
                             : fmpz_mpoly_q_numref(&x->symbolic)->length +
                                   fmpz_mpoly_q_denref(&x->symbolic)->length - 1;
}

static void measure(double *degree, double *limbs, const fmpz_mpoly_q_t x, const vdmd_field *field)
{
    const fmpz_mpoly_struct *top = fmpz_mpoly_q_numref(x), *bottom = fmpz_mpoly_q_denref(x);
    slong degrees[] = {fmpz_mpoly_total_degree_si(top, field->ring),
                       fmpz_mpoly_total_degree_si(bottom, field->ring)};
    slong bits[] = {fmpz_mpoly_max_bits(top), fmpz_mpoly_max_bits(bottom)};
    *degree = (double)FLINT_MAX(*degree, (double)FLINT_MAX(degrees[0], degrees[1]));
    *limbs += (double)(FLINT_ABS(bits[0]) + FLINT_ABS(bits[1])) / FLINT_BITS;
}

static bool is_too_large(const vdmd_scalar *x, char op, const vdmd_scalar *y, vdmd_type type,
                         const vdmd_field *field)
{
    double left = (double)vdmd_scalar_size(x, type, field),
           right = (double)vdmd_scalar_size(y, type, field);
    if (type != VDMD_SYMBOLIC)
        return left + right > (double)VDMD_MOST_NUMBER_BITS;
    double degree = 0, limbs = 8;
    measure(&degree, &limbs, &x->symbolic, field);
    measure(&degree, &limbs, &y->symbolic, field);
    bool is_plain_sum =
        (op == '+' || op == '-') &&
        fmpz_mpoly_q_denref(&x->symbolic)->length + fmpz_mpoly_q_denref(&y->symbolic)->length == 2;
    return degree > MOST_DEGREE || limbs * FLINT_BITS > (double)VDMD_MOST_NUMBER_BITS ||
           (is_plain_sum ? left + right : left * right) * limbs > MOST_SYMBOLIC_WORK;
}

void vdmd_scalar_apply(vdmd_scalar *z, const vdmd_scalar *x, char op, const vdmd_scalar *y,
                       vdmd_type type, vdmd_field *field)
{
    field->has_overflowed = field->has_overflowed || is_too_large(x, op, y, type, field);
    if (field->has_overflowed)
        return;
    static const char order[] = "+-*/"; /* of the tables below */
    ptrdiff_t k = strchr(order, op) - order;
    if (type == VDMD_RATIONAL) {
        void (*const ops[])(fmpq *, const fmpq *, const fmpq *) = {fmpq_add, fmpq_sub, fmpq_mul,
                                                                   fmpq_div};
        ops[k](&z->rational, &x->rational, &y->rational);
    } else if (type == VDMD_BALL) {
        void (*const ops[])(arb_ptr, arb_srcptr, arb_srcptr, slong) = {arb_add, arb_sub, arb_mul,
                                                                       arb_div};
        ops[k](&z->ball, &x->ball, &y->ball, field->prec);
    } else {
        void (*const ops[])(fmpz_mpoly_q_struct *, const fmpz_mpoly_q_struct *,
                            const fmpz_mpoly_q_struct *, const fmpz_mpoly_ctx_struct *) = {
            fmpz_mpoly_q_add, fmpz_mpoly_q_sub, fmpz_mpoly_q_mul, fmpz_mpoly_q_div};
        fmpz_mpoly_q_t result; /* so as not to depend on how Calcium treats aliases */
        fmpz_mpoly_q_init(result, field->ring);
        ops[k](result, &x->symbolic, &y->symbolic, field->ring);
        fmpz_mpoly_q_swap(&z->symbolic, result, field->ring);
        fmpz_mpoly_q_clear(result, field->ring);
    }
}

vdmd_answer vdmd_scalar_is_zero(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field)
{
    if (type == VDMD_BALL && arb_is_zero(&x->ball))
        return VDMD_YES;
    if (type == VDMD_BALL)
        return arb_is_nonzero(&x->ball) ? VDMD_NO : VDMD_UNKNOWN;
    bool is_zero = type == VDMD_RATIONAL ? fmpq_is_zero(&x->rational)
                                         : fmpz_mpoly_q_is_zero(&x->symbolic, field->ring);
    return is_zero ? VDMD_YES : VDMD_NO;
}

void vdmd_scalar_write(vdmd_text *text, const vdmd_scalar *x, vdmd_type type,
                       const vdmd_field *field)
{
    if (type == VDMD_RATIONAL) {
        vdmd_text_append_fmpq(text, &x->rational);
    } else if (type == VDMD_BALL) {
        vdmd_text_append(text, "~");
        vdmd_decimal_of_ball(text, NULL, &x->ball, field->ctx->digits);
    } else {
        char *top = vdmd_field_describe(field, fmpz_mpoly_q_numref(&x->symbolic));
        char *bottom = vdmd_field_describe(field, fmpz_mpoly_q_denref(&x->symbolic));
        if (fmpz_mpoly_is_one(fmpz_mpoly_q_denref(&x->symbolic), field->ring))
            vdmd_text_append(text, top);
        else
            vdmd_text_printf(text, "(%s)/(%s)", top, bottom);
        vdmd_free(top);
        vdmd_free(bottom);
    }
}
