/* Between fixed-point matrices and doubles. */
#include <float.h>
#include <string.h>

#include "core/parallel.h"
#include "product/fixed.h"
#include "product/scaling.h"

enum { TOP_BITS = VDMD_SLICE_BITS - 1, ENTRIES_WORTH_THREADS = 1 << 16 };

/* Row i, with its imaginary parts after its padded real ones. */
static void fetch_row(double *row, const vdmd_block *values, slong i, slong width)
{
    for (int part = 0; part < (values->im ? 2 : 1); part++) {
        const double *from = (part == VDMD_RE ? values->re : values->im) + i * values->row_stride;
        if (values->column_stride == 1)
            memcpy(row + part * width, from, values->columns * sizeof *row);
        else
            for (slong j = 0; j < values->columns; j++)
                row[part * width + j] = from[j * values->column_stride];
    }
}

static int common_exponent(double *row, const vdmd_block *values, const vdmd_fixed *a)
{
    double largest = 0;
    for (slong i = 0; i < values->rows; i++) {
        fetch_row(row, values, i, a->row_step);
        largest = fmax(largest, vdmd_largest_in_row(row, a->parts * a->row_step));
    }
    return vdmd_exponent_above(largest);
}

/* Returns how many slices it took. */
static int cut_row(const vdmd_fixed *a, slong i, double *row, int exponent,
                   const vdmd_kernel *kernel)
{
    vdmd_scale scale = vdmd_scale_by(exponent - TOP_BITS);
    slong width = a->parts * a->row_step;
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++)
            row[lane] = row[lane] * scale.first * scale.second;
    int depth = kernel->depth(row, width, a->slices);
    depth = FLINT_MIN(depth, a->slices);
    for (int part = 0; part < a->parts; part++)
        kernel->cut(vdmd_fixed_digits(a, i, 0, part), a->slice_step, row + part * a->row_step,
                    a->row_step, depth);
    return depth;
}

/* The last slice leaves at most half its unit, and an underflow in scaling costs far less. */
vdmd_fixed vdmd_fixed_from_doubles(int *row_exponents, const vdmd_block *values, slong bits,
                                   const vdmd_kernel *kernel)
{
    int most = (int)FLINT_MIN(VDMD_MOST_CUT_SLICES, bits / VDMD_SLICE_BITS + 1), deepest = 0;
    vdmd_fixed a = vdmd_fixed_new(values->rows, values->columns, values->im ? 2 : 1, most, 0);
    double *row = vdmd_allocate(a.parts * a.row_step, sizeof *row);
    int common = row_exponents ? 0 : common_exponent(row, values, &a);
    for (slong i = 0; i < a.rows; i++) {
        fetch_row(row, values, i, a.row_step);
        int exponent = common;
        if (row_exponents) {
            double largest = vdmd_largest_in_row(row, a.parts * a.row_step);
            exponent = vdmd_exponent_above(largest);
            row_exponents[i] = largest == 0 ? VDMD_ZERO_ROW : exponent;
        }
        int depth = cut_row(&a, i, row, exponent, kernel);
        deepest = FLINT_MAX(deepest, depth);
    }
    flint_free(row);
    a.exponent = common - TOP_BITS;
    mag_set_ui_2exp_si(&a.radius, 1, a.exponent - VDMD_SLICE_BITS * (most - 1));
    a.slices = deepest;
    return a;
}

typedef struct {
    const vdmd_fixed *a;
    const vdmd_block *values;
} estimates;

static void estimate_row(void *state, slong i, slong worker)
{
    (void)worker;
    const vdmd_fixed *a = ((estimates *)state)->a;
    const vdmd_block *values = ((estimates *)state)->values;
    for (slong j = 0; j < a->columns; j++) {
        slong at = i * values->row_stride + j * values->column_stride;
        values->re[at] = vdmd_fixed_estimate(a, i, j, VDMD_RE);
        if (values->im)
            values->im[at] = a->parts == 2 ? vdmd_fixed_estimate(a, i, j, VDMD_IM) : 0;
    }
}

void vdmd_fixed_get_doubles(const vdmd_block *values, const vdmd_fixed *a, slong threads)
{
    vdmd_parallel_for(estimate_row, &(estimates){a, values}, a->rows,
                      a->rows * a->columns < ENTRIES_WORTH_THREADS ? 1 : threads);
}

static double nearest_by_arb(const vdmd_fixed *a, slong row, slong column, int part, slong shift)
{
    arf_t x;
    arf_init(x);
    vdmd_fixed_get_midpoint(x, a, row, column, part);
    arf_mul_2exp_si(x, x, shift);
    double nearest = arf_get_d(x, ARF_RND_NEAR);
    arf_clear(x);
    return nearest;
}

static double digit_at(const int32_t *digits, const vdmd_fixed *a, int slice)
{
    return slice < a->slices ? digits[slice * a->slice_step] : 0;
}

/* From the first digit that is not 0, two pairs of digits are exact doubles, and the rest is less
 * than the unit of the last. If the sum rounds alike at both ends of that range, so does the whole.
 */
double vdmd_fixed_nearest_double(const vdmd_fixed *a, slong row, slong column, int part,
                                 slong shift)
{
    const int32_t *digits = vdmd_fixed_digits(a, row, column, part);
    int first = 0;
    while (first < a->slices && digits[first * a->slice_step] == 0)
        first++;
    double high = digit_at(digits, a, first) + digit_at(digits, a, first + 1) * 0x1p-22;
    double low =
        digit_at(digits, a, first + 2) * 0x1p-44 + digit_at(digits, a, first + 3) * 0x1p-66;
    double below = high + (low - 0x1p-66), above = high + (low + 0x1p-66);
    slong exponent = a->exponent - VDMD_SLICE_BITS * first + shift;
    if (FLT_EVAL_METHOD != 0 || below != above || FLINT_ABS(exponent) > 990)
        return nearest_by_arb(a, row, column, part, shift);
    return ldexp(part == VDMD_IM && a->is_conjugated ? -above : above, (int)exponent);
}
