#include "product/kernel.h"

#include <float.h>
#include <math.h>
#include <string.h>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

/* Inlined into each kernel, where the compiler vectorises it for that instruction set. */
#define SHARED_BODY static inline __attribute__((always_inline))

/* The nearest integer, for |x| < 2^51: adding 1.5 * 2^52 leaves no bits after the point. */
SHARED_BODY double nearest_integer(double x)
{
#if FLT_EVAL_METHOD == 0
    return (x + 0x1.8p52) - 0x1.8p52;
#else
    return nearbyint(x);
#endif
}

/* What is left after a slice, scaled for the next. Both operations are exact. */
SHARED_BODY double remainder_after(double x, double slice)
{
    return (x - slice) * (double)(1L << VDMD_SLICE_BITS);
}

SHARED_BODY bool is_used_up_by(const double *row, slong width, int depth)
{
    uint64_t left[VDMD_LANES] = {0}, any = 0;
    for (slong j = 0; j < width; j += VDMD_LANES) {
        double x[VDMD_LANES];
        uint64_t bits[VDMD_LANES];
        memcpy(x, row + j, sizeof x);
        for (int s = 0; s < depth; s++)
            for (int lane = 0; lane < VDMD_LANES; lane++)
                x[lane] = remainder_after(x[lane], nearest_integer(x[lane]));
        memcpy(bits, x, sizeof x);
        for (int lane = 0; lane < VDMD_LANES; lane++)
            left[lane] |= bits[lane];
    }
    for (int lane = 0; lane < VDMD_LANES; lane++)
        any |= left[lane];
    return any << 1 == 0; /* all are 0 or -0 */
}

/* Three slices hold most rows of measured doubles, so the search starts there. */
SHARED_BODY int depth_body(const double *row, slong width, int most)
{
    int enough = most + 1, too_few = -1;
    for (int guess = FLINT_MIN(3, most); enough - too_few > 1;) {
        if (is_used_up_by(row, width, guess))
            enough = guess;
        else
            too_few = guess;
        guess = enough <= 4 ? enough - 1 : too_few == 3 ? 4 : (enough + too_few) / 2;
    }
    return enough;
}

SHARED_BODY void cut_body(double *planes, slong plane_size, const double *row, slong width,
                          int depth)
{
    for (slong j = 0; j < width; j += VDMD_LANES, planes += VDMD_PANEL_SIZE) {
        double x[VDMD_LANES], slice[VDMD_LANES];
        memcpy(x, row + j, sizeof x);
        for (int s = 0; s < depth; s++) {
            for (int lane = 0; lane < VDMD_LANES; lane++) {
                slice[lane] = nearest_integer(x[lane]);
                x[lane] = remainder_after(x[lane], slice[lane]);
            }
            memcpy(planes + s * plane_size, slice, sizeof slice);
        }
    }
}

SHARED_BODY const double *column_at(const double *plane, slong j)
{
    return plane + j / VDMD_LANES * VDMD_PANEL_SIZE + j % VDMD_LANES;
}

static int portable_depth(const double *row, slong width, int most)
{
    return depth_body(row, width, most);
}

static void portable_cut(double *planes, slong plane_size, const double *row, slong width,
                         int depth)
{
    cut_body(planes, plane_size, row, width, depth);
}

static void portable_square(double *product, const double *plane, slong rows, slong width)
{
    for (slong b = 0; b < width; b += VDMD_LANES)
        for (slong a = 0; a < b + VDMD_LANES; a += 2) {
            const double *left = column_at(plane, a), *right = column_at(plane, b);
            double upper[VDMD_LANES] = {0}, lower[VDMD_LANES] = {0};
            for (slong t = 0; t < rows * VDMD_LANES; t += VDMD_LANES)
#pragma GCC unroll 8
                for (int lane = 0; lane < VDMD_LANES; lane++) {
                    upper[lane] += left[t] * right[t + lane];
                    lower[lane] += left[t + 1] * right[t + lane];
                }
            memcpy(product + a * width + b, upper, sizeof upper);
            memcpy(product + (a + 1) * width + b, lower, sizeof lower);
        }
}

#if defined(__x86_64__)

#define AVX2 __attribute__((target("avx2,fma")))
#define AVX512 __attribute__((target("avx512f")))

AVX2 static int avx2_depth(const double *row, slong width, int most)
{
    return depth_body(row, width, most);
}

AVX2 static void avx2_cut(double *planes, slong plane_size, const double *row, slong width,
                          int depth)
{
    cut_body(planes, plane_size, row, width, depth);
}

/* Tiles of 4 x 8 keep eight sums in flight, which hides the latency of each. */
AVX2 static void avx2_square(double *product, const double *plane, slong rows, slong width)
{
    for (slong b = 0; b < width; b += VDMD_LANES)
        for (slong a = 0; a < b + VDMD_LANES; a += 4) {
            const double *left = column_at(plane, a), *right = column_at(plane, b);
            __m256d sum[8] = {0};
            for (slong t = 0; t < rows * VDMD_LANES; t += VDMD_LANES) {
#pragma GCC unroll 8
                for (int k = 0; k < 8; k++)
                    sum[k] = _mm256_fmadd_pd(_mm256_set1_pd(left[t + k / 2]),
                                             _mm256_loadu_pd(right + t + k % 2 * 4), sum[k]);
            }
#pragma GCC unroll 8
            for (int k = 0; k < 8; k++)
                _mm256_storeu_pd(product + (a + k / 2) * width + b + k % 2 * 4, sum[k]);
        }
}

AVX512 static int avx512_depth(const double *row, slong width, int most)
{
    return depth_body(row, width, most);
}

AVX512 static void avx512_cut(double *planes, slong plane_size, const double *row, slong width,
                              int depth)
{
    cut_body(planes, plane_size, row, width, depth);
}

/* One panel against `panels` others, which must be a constant so that the sums are registers. */
AVX512 SHARED_BODY void avx512_tile(double *tile, const double *left, const double *right,
                                    slong rows, slong width, int panels)
{
    __m512d sum[3 * VDMD_LANES] = {0};
    for (slong t = 0; t < rows * VDMD_LANES; t += VDMD_LANES) {
#pragma GCC unroll 24
        for (int k = 0; k < panels * VDMD_LANES; k++)
            sum[k] =
                _mm512_fmadd_pd(_mm512_set1_pd(left[t + k / panels]),
                                _mm512_loadu_pd(right + t + k % panels * VDMD_PANEL_SIZE), sum[k]);
    }
#pragma GCC unroll 24
    for (int k = 0; k < panels * VDMD_LANES; k++)
        _mm512_storeu_pd(tile + k / panels * width + k % panels * VDMD_LANES, sum[k]);
}

AVX512 static void avx512_square(double *product, const double *plane, slong rows, slong width)
{
    for (slong a = 0; a < width; a += VDMD_LANES)
        for (slong b = a; b < width; b += 3 * VDMD_LANES) {
            const double *left = column_at(plane, a), *right = column_at(plane, b);
            double *tile = product + a * width + b;
            if (width - b >= 3 * VDMD_LANES)
                avx512_tile(tile, left, right, rows, width, 3);
            else if (width - b == 2 * VDMD_LANES)
                avx512_tile(tile, left, right, rows, width, 2);
            else
                avx512_tile(tile, left, right, rows, width, 1);
        }
}

#endif

const vdmd_kernel *vdmd_kernel_at(int index)
{
#if defined(__x86_64__)
    static const vdmd_kernel avx512 = {"avx512", avx512_depth, avx512_cut, avx512_square};
    static const vdmd_kernel avx2 = {"avx2", avx2_depth, avx2_cut, avx2_square};
    if (__builtin_cpu_supports("avx512f") && index-- == 0)
        return &avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && index-- == 0)
        return &avx2;
#endif
    static const vdmd_kernel portable = {"portable", portable_depth, portable_cut, portable_square};
    return index == 0 ? &portable : NULL;
}
