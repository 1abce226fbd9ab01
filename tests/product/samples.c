#include "product/samples.h"

#include <float.h>
#include <math.h>

double random_double(style chosen, vdmd_random *random)
{
    double fraction = ldexp((double)vdmd_random_between(random, -(1L << 53), 1L << 53), -53);
    switch (chosen) {
    case INTEGERS:
        return (double)vdmd_random_between(random, -3, 3);
    case WORST_CARRIES: /* the first two slices are as large as they can be */
        return 0x1p21 - 0.5 - 0x1p-23;
    case WIDE_RANGE:
        return ldexp(fraction, (int)vdmd_random_between(random, -300, 300));
    case SUBNORMAL:
        return ldexp(fraction, -1050);
    case EXTREMES:
        return fraction < -0.5  ? -DBL_MAX
               : fraction < 0   ? DBL_TRUE_MIN
               : fraction < 0.5 ? 0
                                : 0x1p1000;
    default:
        return fraction * fraction * fraction;
    }
}

vdmd_matrix *random_binary(slong rows, slong columns, int layout, style chosen, vdmd_random *random)
{
    slong count = rows * columns * (layout & VDMD_COMPLEX ? 2 : 1);
    double *values = vdmd_allocate(count, sizeof *values);
    for (slong k = 0; k < count; k++)
        values[k] = random_double(chosen, random);
    return vdmd_matrix_adopt_doubles(values, rows, columns, layout);
}
