/* The loops that all kernels share. Each kernel inlines them, and the compiler then turns the
 * vectors into those of its instruction set. */
#ifndef VDMD_PRODUCT_KERNEL_SHARED_H
#define VDMD_PRODUCT_KERNEL_SHARED_H

#include <float.h>
#include <math.h>
#include <string.h>

#include "product/kernel.h"

#define SHARED_BODY static inline __attribute__((always_inline))

typedef double lanes_of_doubles __attribute__((vector_size(VDMD_LANES * sizeof(double))));
typedef int32_t lanes_of_digits __attribute__((vector_size(VDMD_LANES * sizeof(int32_t))));
typedef int64_t lanes_of_sums __attribute__((vector_size(VDMD_LANES * sizeof(int64_t))));

/* slice = the integer nearest to x, and x = 2^22 (x - slice). Both are exact for |x| <= 2^21:
 * adding 1.5 * 2^52 leaves no bits after the point. */
SHARED_BODY void take_slice(lanes_of_doubles *slice, lanes_of_doubles *x)
{
#if FLT_EVAL_METHOD == 0
    *slice = (*x + 0x1.8p52) - 0x1.8p52;
#else
    for (int lane = 0; lane < VDMD_LANES; lane++)
        (*slice)[lane] = nearbyint((*x)[lane]);
#endif
    *x = (*x - *slice) * (double)(1L << VDMD_SLICE_BITS);
}

SHARED_BODY bool is_used_up_by(const double *row, slong width, int depth)
{
    lanes_of_sums left = {0};
    for (slong j = 0; j < width; j += VDMD_LANES) {
        lanes_of_doubles x, slice;
        memcpy(&x, row + j, sizeof x);
        for (int s = 0; s < depth; s++)
            take_slice(&slice, &x);
        left |= (lanes_of_sums)x;
    }
    uint64_t any = 0;
    for (int lane = 0; lane < VDMD_LANES; lane++)
        any |= (uint64_t)left[lane];
    return any << 1 == 0; /* all are 0 or -0 */
}

/* Three slices hold most rows of measured doubles, so the search starts there. */
SHARED_BODY int depth_body(const double *row, slong width, int most)
{
    int depth = FLINT_MIN(3, most);
    if (is_used_up_by(row, width, depth)) {
        while (depth > 0 && is_used_up_by(row, FLINT_MIN(width, VDMD_LANES), depth - 1) &&
               is_used_up_by(row, width, depth - 1))
            depth--;
        return depth;
    }
    depth++;
    while (depth <= most && !is_used_up_by(row, width, depth))
        depth++;
    return depth;
}

SHARED_BODY void cut_body(int32_t *digits, slong slice_step, const double *row, slong width,
                          int depth)
{
    for (slong j = 0; j < width; j += VDMD_LANES) {
        lanes_of_doubles x, slice;
        memcpy(&x, row + j, sizeof x);
        for (int s = 0; s < depth; s++) {
            take_slice(&slice, &x);
            lanes_of_digits integers = __builtin_convertvector(slice, lanes_of_digits);
            memcpy(digits + s * slice_step + j, &integers, sizeof integers);
        }
    }
}

/* The pieces are too short and far apart for the processor to foresee. */
enum { ROWS_AHEAD = 8 };

SHARED_BODY void pack_adjacent(double *panels, slong panel_step, vdmd_lines from)
{
    for (slong t = 0; t < from.length; t++)
        for (slong p = 0; p * VDMD_LANES < from.lines; p++) {
            slong at = t * from.step + p * VDMD_LANES;
            lanes_of_digits digits, plus = {0};
            slong ahead = at + FLINT_MIN(ROWS_AHEAD, from.length - 1 - t) * from.step;
            __builtin_prefetch(from.digits + ahead);
            memcpy(&digits, from.digits + at, sizeof digits);
            if (from.plus) {
                __builtin_prefetch(from.plus + ahead);
                memcpy(&plus, from.plus + at, sizeof plus);
            }
            lanes_of_doubles values = __builtin_convertvector(digits + plus, lanes_of_doubles);
            memcpy(panels + p * panel_step + t * VDMD_LANES, &values, sizeof values);
        }
}

SHARED_BODY void pack_apart(double *panels, slong panel_step, vdmd_lines from)
{
    for (slong first = 0; first < from.lines; first += VDMD_LANES, panels += panel_step) {
        const int32_t *line[VDMD_LANES];
        for (int lane = 0; lane < VDMD_LANES; lane++)
            line[lane] = from.digits + FLINT_MIN(first + lane, from.lines - 1) * from.line_step;
        for (slong t = 0, at = 0; t < from.length; t++, at += from.step) {
            lanes_of_digits digits = {line[0][at], line[1][at], line[2][at], line[3][at],
                                      line[4][at], line[5][at], line[6][at], line[7][at]};
            lanes_of_doubles values = __builtin_convertvector(digits, lanes_of_doubles);
            memcpy(panels + t * VDMD_LANES, &values, sizeof values);
        }
    }
}

SHARED_BODY void pack_body(double *panels, slong panel_step, const vdmd_lines *from)
{
    if (from->line_step == 1)
        pack_adjacent(panels, panel_step, *from);
    else
        pack_apart(panels, panel_step, *from);
}

SHARED_BODY void accumulate_body(int64_t *sums, const double *tiles, int count, int sign)
{
    for (int k = 0; k < count * VDMD_TILE; k += VDMD_LANES) {
        lanes_of_doubles term;
        lanes_of_sums sum;
        memcpy(&term, tiles + k, sizeof term);
        memcpy(&sum, sums + k, sizeof sum);
        sum += __builtin_convertvector(term * (double)sign, lanes_of_sums);
        memcpy(sums + k, &sum, sizeof sum);
    }
}

SHARED_BODY void carry_body(int64_t *high, int64_t *low, slong count)
{
    const int64_t half = INT64_C(1) << (VDMD_SLICE_BITS - 1);
    for (slong k = 0; k < count; k += VDMD_LANES) {
        lanes_of_sums above, below;
        memcpy(&above, high + k, sizeof above);
        memcpy(&below, low + k, sizeof below);
        below += half;
        above += below >> VDMD_SLICE_BITS;
        below = (below & (2 * half - 1)) - half;
        memcpy(high + k, &above, sizeof above);
        memcpy(low + k, &below, sizeof below);
    }
}

/* Defines `kernel` from these loops, compiled with TARGET, and the including file's `multiply`. */
#define DEFINE_KERNEL(kernel, name)                                                                \
    TARGET static int depth(const double *row, slong width, int most)                              \
    {                                                                                              \
        return depth_body(row, width, most);                                                       \
    }                                                                                              \
    TARGET static void cut(int32_t *digits, slong step, const double *row, slong width, int count) \
    {                                                                                              \
        cut_body(digits, step, row, width, count);                                                 \
    }                                                                                              \
    TARGET static void pack(double *panels, slong panel_step, const vdmd_lines *from)              \
    {                                                                                              \
        pack_body(panels, panel_step, from);                                                       \
    }                                                                                              \
    TARGET static void accumulate(int64_t *sums, const double *tiles, int count, int sign)         \
    {                                                                                              \
        accumulate_body(sums, tiles, count, sign);                                                 \
    }                                                                                              \
    TARGET static void carry(int64_t *high, int64_t *low, slong count)                             \
    {                                                                                              \
        carry_body(high, low, count);                                                              \
    }                                                                                              \
    const vdmd_kernel kernel = {name, depth, cut, pack, multiply, accumulate, carry}

extern const vdmd_kernel vdmd_avx512_kernel, vdmd_avx2_kernel, vdmd_portable_kernel;

#endif
