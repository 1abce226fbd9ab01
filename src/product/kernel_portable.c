#include "product/kernel_shared.h"

#define TARGET

static void multiply(double *tiles, const double *left, const double *right, slong panel_step,
                     int count, slong length)
{
    for (int p = 0; p < count; p++, right += panel_step)
        for (int a = 0; a < VDMD_LANES; a += 2) {
            double upper[VDMD_LANES] = {0}, lower[VDMD_LANES] = {0};
            for (slong t = 0; t < length * VDMD_LANES; t += VDMD_LANES)
#pragma GCC unroll 8
                for (int lane = 0; lane < VDMD_LANES; lane++) {
                    upper[lane] += left[t + a] * right[t + lane];
                    lower[lane] += left[t + a + 1] * right[t + lane];
                }
            memcpy(tiles + p * VDMD_TILE + a * VDMD_LANES, upper, sizeof upper);
            memcpy(tiles + p * VDMD_TILE + (a + 1) * VDMD_LANES, lower, sizeof lower);
        }
}

DEFINE_KERNEL(vdmd_portable_kernel, "portable");
