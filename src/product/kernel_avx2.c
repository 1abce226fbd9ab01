#include "product/kernel_shared.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define TARGET __attribute__((target("avx2,fma")))

/* Half a tile keeps eight sums in flight, which hides the latency of each. */
TARGET static void multiply(double *tiles, const double *left, const double *right,
                            slong panel_step, int count, slong length)
{
    for (int p = 0; p < count; p++, right += panel_step)
        for (int a = 0; a < VDMD_LANES; a += 4) {
            __m256d sum[8] = {0};
            for (slong t = 0; t < length * VDMD_LANES; t += VDMD_LANES) {
#pragma GCC unroll 8
                for (int k = 0; k < 8; k++)
                    sum[k] = _mm256_fmadd_pd(_mm256_set1_pd(left[t + a + k / 2]),
                                             _mm256_loadu_pd(right + t + k % 2 * 4), sum[k]);
            }
#pragma GCC unroll 8
            for (int k = 0; k < 8; k++)
                _mm256_storeu_pd(tiles + p * VDMD_TILE + a * VDMD_LANES + 4 * k, sum[k]);
        }
}

DEFINE_KERNEL(vdmd_avx2_kernel, "avx2");
#endif
