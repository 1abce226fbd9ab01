/* Rows of doubles, and powers of two that bring them to the size of a slice. */
#ifndef VDMD_PRODUCT_SCALING_H
#define VDMD_PRODUCT_SCALING_H

#include <math.h>
#include <string.h>

#include "product/kernel.h"

/* For a normal result. Far quicker than ldexp, which is called for each row or entry. */
static inline double vdmd_power_of_two(int exponent)
{
    uint64_t bits = (uint64_t)(exponent + 1023) << 52;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* 2^-exponent as two factors, since it may be no double. Multiplying by one and then the other is
 * exact if it scales up, and is off by less than 2^-1073 otherwise. */
typedef struct {
    double first, second;
} vdmd_scale;

static inline vdmd_scale vdmd_scale_by(int exponent)
{
    return (vdmd_scale){vdmd_power_of_two(-(exponent / 2)),
                        vdmd_power_of_two(exponent / 2 - exponent)};
}

/* The least e with largest < 2^e, and a very low one for 0. */
static inline int vdmd_exponent_above(double largest)
{
    return largest == 0 ? -1100 : ilogb(largest) + 1;
}

/* The width is a multiple of VDMD_LANES. */
static inline double vdmd_largest_in_row(const double *row, slong width)
{
    double lanes[VDMD_LANES] = {0}, largest = 0;
    for (slong j = 0; j < width; j += VDMD_LANES)
#pragma GCC unroll 8
        for (int lane = 0; lane < VDMD_LANES; lane++)
            lanes[lane] = FLINT_MAX(fabs(row[j + lane]), lanes[lane]);
    for (int lane = 0; lane < VDMD_LANES; lane++)
        largest = FLINT_MAX(largest, lanes[lane]);
    return largest;
}

#endif
