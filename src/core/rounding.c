#include "core/rounding.h"

#include <float.h>
#include <math.h>

double vdmd_fmpq_nearest_double(const fmpq_t x)
{
    if (fmpz_bits(fmpq_numref(x)) <= DBL_MANT_DIG && fmpz_bits(fmpq_denref(x)) <= DBL_MANT_DIG)
        return (double)fmpz_get_si(fmpq_numref(x)) / (double)fmpz_get_si(fmpq_denref(x));

    /* Rounding to 53 bits and then to a subnormal would round twice. Truncating and setting one
     * more bit if anything was lost keeps the side of every tie, so only the last step rounds. */
    mpfr_t truncated;
    mpfr_init2(truncated, DBL_MANT_DIG + 2);
    if (fmpq_get_mpfr(truncated, x, MPFR_RNDZ) != 0) {
        mpfr_prec_round(truncated, DBL_MANT_DIG + 3, MPFR_RNDZ);
        if (fmpq_sgn(x) > 0)
            mpfr_nextabove(truncated);
        else
            mpfr_nextbelow(truncated);
    }
    double nearest = mpfr_get_d(truncated, MPFR_RNDN);
    mpfr_clear(truncated);
    return nearest;
}

void vdmd_fmpq_set_double(fmpq_t x, double value)
{
    int exponent;
    double fraction = frexp(value, &exponent);
    fmpq_set_si(x, (slong)ldexp(fraction, DBL_MANT_DIG), 1);
    if (exponent >= DBL_MANT_DIG)
        fmpq_mul_2exp(x, x, exponent - DBL_MANT_DIG);
    else if (value != 0)
        fmpq_div_2exp(x, x, DBL_MANT_DIG - exponent);
}
