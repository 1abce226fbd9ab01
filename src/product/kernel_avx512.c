#include "product/kernel_shared.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define TARGET __attribute__((target("avx512f,avx512dq")))

/* The count must be a constant, so that the sums are registers. */
TARGET SHARED_BODY void multiply_so_many(double *tiles, const double *left, const double *right,
                                         slong panel_step, int count, slong length)
{
    __m512d sum[VDMD_TILES_AT_ONCE * VDMD_LANES] = {0};
    for (slong t = 0; t < length * VDMD_LANES; t += VDMD_LANES) {
#pragma GCC unroll 24
        for (int k = 0; k < count * VDMD_LANES; k++)
            sum[k] = _mm512_fmadd_pd(_mm512_set1_pd(left[t + k / count]),
                                     _mm512_loadu_pd(right + t + k % count * panel_step), sum[k]);
    }
#pragma GCC unroll 24
    for (int k = 0; k < count * VDMD_LANES; k++)
        _mm512_storeu_pd(tiles + k % count * VDMD_TILE + k / count * VDMD_LANES, sum[k]);
}

TARGET static void multiply(double *tiles, const double *left, const double *right,
                            slong panel_step, int count, slong length)
{
    if (count == 3)
        multiply_so_many(tiles, left, right, panel_step, 3, length);
    else if (count == 2)
        multiply_so_many(tiles, left, right, panel_step, 2, length);
    else
        multiply_so_many(tiles, left, right, panel_step, 1, length);
}

DEFINE_KERNEL(vdmd_avx512_kernel, "avx512");
#endif
