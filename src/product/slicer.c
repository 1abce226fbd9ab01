#include "product/slicer.h"

#include "product/scaling.h"

void vdmd_slicer_init(vdmd_slicer *slicer, const int *exponents, slong columns, int most_slices,
                      vdmd_engine engine)
{
    slong width = vdmd_panels_for(columns) * VDMD_LANES;
    *slicer = (vdmd_slicer){.sum = {.columns = columns},
                            .engine = engine,
                            .most_slices = most_slices,
                            .exponents = exponents,
                            .width = width,
                            .scales = vdmd_allocate(3 * width, sizeof(double))};
    for (slong j = 0; j < columns; j++) {
        vdmd_scale scale = vdmd_scale_by(exponents[j]);
        slicer->scales[j] = scale.first;
        slicer->scales[width + j] = scale.second;
        if (exponents[j] > 0) {
            slicer->scales[2 * width + j] = ldexp(1, exponents[j] - 1022);
            slicer->may_underflow = true;
        }
    }
}

static void free_waiting_rows(vdmd_slicer *slicer)
{
    for (int depth = 1; depth <= slicer->most_slices; depth++)
        vdmd_fixed_clear(&slicer->waiting[depth].rows);
}

void vdmd_slicer_clear(vdmd_slicer *slicer)
{
    free_waiting_rows(slicer);
    vdmd_square_clear(&slicer->sum);
    vdmd_free(slicer->scales);
}

/* Scaling is exact unless it leaves the normal range, which only scaling down can do. */
static bool would_underflow(const vdmd_slicer *slicer, const double *row)
{
    const double *least = slicer->scales + 2 * slicer->width;
    for (slong j = 0; slicer->may_underflow && j < slicer->width; j++)
        if (fabs(row[j]) < least[j] && row[j] != 0)
            return true;
    return false;
}

static void scale_row(double *restrict row, const double *restrict scales, slong width)
{
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++)
            row[lane] = row[lane] * scales[lane] * scales[width + lane];
}

/* What is below a half rounds to the digit 0, and comes to the next slice whole. */
static int leading_zero_slices(double largest)
{
    int count = 0;
    for (; largest < 0.5; count++)
        largest *= 1 << VDMD_SLICE_BITS;
    return count;
}

static void add_waiting_rows(vdmd_slicer *slicer, vdmd_waiting_rows *waiting)
{
    vdmd_fixed rows = vdmd_fixed_block(&waiting->rows, 0, 0, waiting->filled, slicer->sum.columns);
    vdmd_square_add(&slicer->sum, &rows, waiting->first, slicer->engine);
    waiting->filled = 0;
}

/* Where the next row of this depth is to be cut to. */
static vdmd_fixed free_row(vdmd_slicer *slicer, int depth)
{
    vdmd_waiting_rows *waiting = &slicer->waiting[depth];
    if (!waiting->rows.digits)
        waiting->rows = vdmd_fixed_new(VDMD_SQUARE_ROWS, slicer->sum.columns, 1, depth, 0);
    return vdmd_fixed_block(&waiting->rows, waiting->filled, 0, 1, slicer->sum.columns);
}

static void keep_row(vdmd_slicer *slicer, int first, int depth)
{
    vdmd_waiting_rows *waiting = &slicer->waiting[depth];
    waiting->first = waiting->filled == 0 ? first : FLINT_MIN(waiting->first, first);
    waiting->filled++;
    if (waiting->filled == VDMD_SQUARE_ROWS)
        add_waiting_rows(slicer, waiting);
}

static void put_in_waiting(vdmd_slicer *slicer, const double *row, int first, int depth)
{
    vdmd_fixed to = free_row(slicer, depth);
    slicer->engine.kernel->cut(to.digits, to.slice_step, row, slicer->width, depth);
    keep_row(slicer, first, depth);
}

bool vdmd_slicer_add_row(vdmd_slicer *slicer, double *row)
{
    bool is_lost = would_underflow(slicer, row);
    scale_row(row, slicer->scales, slicer->width);
    double largest = vdmd_largest_in_row(row, slicer->width);
    if (largest > 1 << (VDMD_SLICE_BITS - 1))
        return false;
    int depth = slicer->engine.kernel->depth(row, slicer->width, slicer->most_slices);
    slicer->inexact_rows += is_lost || depth > slicer->most_slices;
    if (largest > 0)
        put_in_waiting(slicer, row, leading_zero_slices(largest),
                       FLINT_MIN(depth, slicer->most_slices));
    return true;
}

static int first_used_slice(const vdmd_fixed *row)
{
    for (int s = 0; s < row->slices; s++)
        for (slong j = 0; j < row->columns; j++)
            if (row->digits[s * row->slice_step + j] != 0)
                return s;
    return row->slices;
}

void vdmd_slicer_add_decimals(vdmd_slicer *slicer, const vdmd_decimal *row,
                              const vdmd_decimal_factor *c)
{
    int depth = 0;
    for (slong j = 0; j < slicer->sum.columns; j++) {
        int needed = vdmd_decimal_depth(row + j, c, slicer->exponents[j]);
        depth = FLINT_MAX(depth, needed);
    }
    if (depth == 0)
        return;
    slicer->inexact_rows += depth > slicer->most_slices;
    depth = FLINT_MIN(depth, slicer->most_slices);
    vdmd_fixed to = free_row(slicer, depth);
    for (slong j = 0; j < to.columns; j++)
        vdmd_decimal_cut(to.digits + j, to.slice_step, row + j, c, slicer->exponents[j], depth);
    keep_row(slicer, first_used_slice(&to), depth);
}

void vdmd_slicer_finish(vdmd_slicer *slicer)
{
    for (int depth = 1; depth <= slicer->most_slices; depth++)
        if (slicer->waiting[depth].filled > 0)
            add_waiting_rows(slicer, &slicer->waiting[depth]);
    free_waiting_rows(slicer);
    vdmd_square_carry(&slicer->sum, slicer->engine.kernel);
}
