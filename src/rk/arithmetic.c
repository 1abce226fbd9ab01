/* The three types of number in which trees are weighed. */
#include "rk/algebraic.h"
#include "rk/trees.h"

static void *new_fractions(slong length)
{
    return _fmpq_vec_init(length);
}

static void free_fractions(void *vector, slong length)
{
    _fmpq_vec_clear(vector, length);
}

static void fraction_one(void *x)
{
    fmpq_one(x);
}

static void fraction_multiply(void *z, const void *x, const void *y, slong prec)
{
    (void)prec;
    fmpq_mul(z, x, y);
}

/* Most entries of a tableau are 0. */
static void fraction_dot(void *z, const void *x, const void *y, slong length, slong prec)
{
    (void)prec;
    const fmpq *left = x, *right = y;
    fmpq_zero(z);
    for (slong k = 0; k < length; k++)
        if (!fmpq_is_zero(left + k))
            fmpq_addmul(z, left + k, right + k);
}

const vdmd_arithmetic vdmd_fmpq_arithmetic = {sizeof(fmpq), new_fractions,     free_fractions,
                                              fraction_one, fraction_multiply, fraction_dot};

static void *new_algebraics(slong length)
{
    return _qqbar_vec_init(length);
}

static void free_algebraics(void *vector, slong length)
{
    _qqbar_vec_clear(vector, length);
}

static void algebraic_one(void *x)
{
    qqbar_one(x);
}

static void algebraic_multiply(void *z, const void *x, const void *y, slong prec)
{
    (void)prec;
    qqbar_mul(z, x, y);
}

static void algebraic_dot(void *z, const void *x, const void *y, slong length, slong prec)
{
    (void)prec;
    vdmd_qqbar_dot(z, x, y, length);
}

const vdmd_arithmetic vdmd_qqbar_arithmetic = {sizeof(qqbar_struct), new_algebraics,
                                               free_algebraics,      algebraic_one,
                                               algebraic_multiply,   algebraic_dot};

static void *new_balls(slong length)
{
    return _arb_vec_init(length);
}

static void free_balls(void *vector, slong length)
{
    _arb_vec_clear(vector, length);
}

static void ball_one(void *x)
{
    arb_one(x);
}

static void ball_multiply(void *z, const void *x, const void *y, slong prec)
{
    arb_mul(z, x, y, prec);
}

static void ball_dot(void *z, const void *x, const void *y, slong length, slong prec)
{
    arb_dot(z, NULL, 0, x, 1, y, 1, length, prec);
}

const vdmd_arithmetic vdmd_arb_arithmetic = {sizeof(arb_struct), new_balls,     free_balls,
                                             ball_one,           ball_multiply, ball_dot};
