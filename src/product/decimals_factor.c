/* Taking the factor c out of a result. */
#include "product/decimals.h"

/* c^-power = 2^twos / fives, and the first is returned. */
static slong split_factor(fmpz_t fives, int places, int power)
{
    fmpz_set_ui(fives, 5);
    fmpz_pow_ui(fives, fives, (ulong)places * (ulong)power);
    return (slong)vdmd_decimal_factor_for(places).shift * power;
}

void vdmd_balls_remove_factor(acb_mat_t a, int places, int power, slong prec)
{
    fmpz_t fives;
    fmpz_init(fives);
    acb_mat_scalar_mul_2exp_si(a, a, split_factor(fives, places, power));
    acb_mat_scalar_div_fmpz(a, a, fives, prec);
    fmpz_clear(fives);
}

void vdmd_qmat_remove_factor(vdmd_qmat a, int places, int power)
{
    fmpz_t fives;
    fmpz_init(fives);
    ulong twos = (ulong)split_factor(fives, places, power);
    fmpz_mat_scalar_mul_2exp(a->re, a->re, twos);
    fmpz_mat_scalar_mul_2exp(a->im, a->im, twos);
    fmpz_mul(a->den, a->den, fives);
    vdmd_qmat_reduce(a);
    fmpz_clear(fives);
}

/* The padded rows, end to end, are one row with the same layout, which a 1 x 1 matrix multiplies.
 */
void vdmd_fixed_remove_factor(vdmd_fixed *a, int places, int power, slong bits, slong threads)
{
    acb_mat_t number;
    acb_mat_init(number, 1, 1);
    acb_mat_one(number);
    vdmd_balls_remove_factor(number, places, power, bits + FLINT_BITS);
    vdmd_fixed left = vdmd_fixed_from_balls(number, -bits - FLINT_BITS / 2, 1);
    vdmd_fixed row = vdmd_fixed_block(a, 0, 0, 1, a->rows * a->row_step);
    vdmd_fixed product =
        vdmd_fixed_product(NULL, 1, &left, &row, a->exponent - bits, vdmd_engine_with(threads));
    product.rows = a->rows;
    product.columns = a->columns;
    product.row_step = a->row_step;
    vdmd_fixed_replace(a, product);
    vdmd_fixed_clear(&left);
    acb_mat_clear(number);
}
