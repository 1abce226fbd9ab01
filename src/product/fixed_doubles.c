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

static void scale_row(double *row, slong width, int exponent)
{
    vdmd_scale scale = vdmd_scale_by(exponent - TOP_BITS);
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++)
            row[lane] = row[lane] * scale.first * scale.second;
}

/* Scratch for one row, and for each what it is divided by. */
typedef struct {
    const vdmd_block *values;
    slong part_width, width;
    double *row;
    int *exponents;
} cutter;

static void load_row(const cutter *c, slong i)
{
    fetch_row(c->row, c->values, i, c->part_width);
    scale_row(c->row, c->width, c->exponents[i]);
}

/* Returns the exponent that all rows share, if any. */
static int choose_exponents(const cutter *c, int *row_exponents)
{
    double overall = 0;
    for (slong i = 0; i < c->values->rows; i++) {
        fetch_row(c->row, c->values, i, c->part_width);
        double largest = vdmd_largest_in_row(c->row, c->width);
        overall = FLINT_MAX(overall, largest);
        c->exponents[i] = vdmd_exponent_above(largest);
        if (row_exponents)
            row_exponents[i] = largest == 0 ? VDMD_ZERO_ROW : c->exponents[i];
    }
    for (slong i = 0; !row_exponents && i < c->values->rows; i++)
        c->exponents[i] = vdmd_exponent_above(overall);
    return row_exponents ? 0 : vdmd_exponent_above(overall);
}

static int count_slices(const cutter *c, int most, const vdmd_kernel *kernel)
{
    int deepest = 0;
    for (slong i = 0; i < c->values->rows && deepest < most; i++) {
        load_row(c, i);
        int depth = kernel->depth(c->row, c->width, most);
        deepest = FLINT_MAX(deepest, depth);
    }
    return FLINT_MIN(deepest, most);
}

/* The last slice leaves at most half its unit, and an underflow in scaling costs far less. */
vdmd_fixed vdmd_fixed_from_doubles(int *row_exponents, const vdmd_block *values, slong bits,
                                   const vdmd_kernel *kernel)
{
    int most = (int)FLINT_MIN(VDMD_MOST_CUT_SLICES, bits / VDMD_SLICE_BITS + 1);
    int parts = values->im ? 2 : 1;
    slong part_width = vdmd_panels_for(values->columns) * VDMD_LANES;
    cutter c = {values, part_width, parts * part_width,
                vdmd_allocate(parts * part_width, sizeof(double)),
                vdmd_allocate(values->rows, sizeof(int))};
    slong exponent = choose_exponents(&c, row_exponents) - TOP_BITS;
    vdmd_fixed a = vdmd_fixed_new_unset(values->rows, values->columns, parts,
                                        count_slices(&c, most, kernel), exponent);
    mag_set_ui_2exp_si(&a.radius, 1, exponent - VDMD_SLICE_BITS * (most - 1));
    for (slong i = 0; i < a.rows; i++) {
        load_row(&c, i);
        for (int part = 0; part < parts; part++)
            kernel->cut(vdmd_fixed_digits(&a, i, 0, part), a.slice_step, c.row + part * part_width,
                        part_width, a.slices);
    }
    flint_free(c.row);
    flint_free(c.exponents);
    return a;
}

/* As vdmd_fixed_estimate, for a panel of adjacent entries. */
static void estimate_panel(double *restrict values, const int32_t *digits, const vdmd_fixed *a)
{
    double sums[VDMD_LANES] = {0};
    for (int s = a->slices - 1; s >= 0; s--)
#pragma GCC unroll 8
        for (int lane = 0; lane < VDMD_LANES; lane++)
            sums[lane] = sums[lane] * 0x1p-22 + digits[s * a->slice_step + lane];
    memcpy(values, sums, sizeof sums);
}

void vdmd_fixed_estimate_row(double *values, const vdmd_fixed *a, slong row, int part)
{
    slong j = 0;
    if (a->column_step == 1 && !(part == VDMD_IM && a->is_conjugated))
        for (; j + VDMD_LANES <= a->columns; j += VDMD_LANES)
            estimate_panel(values + j, vdmd_fixed_digits(a, row, j, part), a);
    for (; j < a->columns; j++)
        values[j] = vdmd_fixed_estimate(a, row, j, part);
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
    if (!values->im && values->column_stride == 1) {
        vdmd_fixed_estimate_row(values->re + i * values->row_stride, a, i, VDMD_RE);
        return;
    }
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
    return (part == VDMD_IM && a->is_conjugated ? -above : above) *
           vdmd_power_of_two((int)exponent);
}
