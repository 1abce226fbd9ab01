/* Each column is scaled below 2^21 and cut into integer slices, y = sum of S_s 2^(-22 s), whose
 * products doubles hold exactly. docs/algorithms.md proves the bounds. */
#include "product/slicer.h"

#include <math.h>
#include <string.h>

#include <veridmd/context.h>

enum { CACHE_LINE = 64 };

void vdmd_slicer_init(vdmd_slicer *slicer, slong count, slong most_rows, int most_slices,
                      const vdmd_kernel *kernel)
{
    slong width = (count + VDMD_LANES - 1) / VDMD_LANES * VDMD_LANES;
    *slicer = (vdmd_slicer){.kernel = kernel,
                            .count = count,
                            .width = width,
                            .most_slices = most_slices,
                            .block = vdmd_allocate(most_rows * width, sizeof(double)),
                            .exponents = vdmd_allocate(width, sizeof(int)),
                            .depths = vdmd_allocate(most_rows, sizeof(int)),
                            .scales = vdmd_allocate(2 * width, sizeof(double)),
                            .product = vdmd_allocate(width * width, sizeof(double))};
    arb_mat_init(slicer->sum, count, count);
    arb_mat_init(slicer->error, count, count);
}

void vdmd_slicer_clear(vdmd_slicer *slicer)
{
    void *owned[] = {slicer->block,  slicer->exponents, slicer->depths,  slicer->scales,
                     slicer->planes, slicer->product,   slicer->weighted};
    for (size_t k = 0; k < sizeof owned / sizeof *owned; k++)
        vdmd_free(owned[k]);
    arb_mat_clear(slicer->sum);
    arb_mat_clear(slicer->error);
}

static slong plane_size(const vdmd_slicer *slicer)
{
    return slicer->width / VDMD_LANES * VDMD_PANEL_SIZE;
}

/* Vector loads that straddle cache lines run at half speed. */
static double *plane(const vdmd_slicer *slicer, int index)
{
    size_t misplaced = (uintptr_t)slicer->planes % CACHE_LINE / sizeof(double);
    return slicer->planes + (CACHE_LINE / sizeof(double) - misplaced) + index * plane_size(slicer);
}

static int64_t *weighted(const vdmd_slicer *slicer, int weight)
{
    return slicer->weighted + weight * slicer->width * slicer->width;
}

/* Room for `depth` planes and one more for sums of two, and zeroed sums. */
static void prepare_scratch(vdmd_slicer *slicer, int depth)
{
    slong sums = (2 * depth - 1) * slicer->width * slicer->width;
    if (depth > slicer->allocated_depth) {
        vdmd_free(slicer->planes);
        vdmd_free(slicer->weighted);
        slicer->planes =
            vdmd_allocate((depth + 1) * plane_size(slicer) + CACHE_LINE, sizeof(double));
        slicer->weighted = vdmd_allocate(sums, sizeof(int64_t));
        slicer->allocated_depth = depth;
    }
    memset(slicer->weighted, 0, sums * sizeof(int64_t));
}

static void raise_to_row(double *restrict largest, double *restrict poison,
                         const double *restrict row, slong width)
{
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++) {
            double size = fabs(row[lane]);
            largest[lane] = size > largest[lane] ? size : largest[lane];
            poison[lane] += row[lane] * 0; /* NaN unless the entry is finite */
        }
}

/* Column j is multiplied by 2^-exponents[j], in two steps since that may be no double. */
static bool choose_scales(vdmd_slicer *slicer, slong rows)
{
    double *largest = slicer->scales, *poison = slicer->scales + slicer->width;
    memset(slicer->scales, 0, 2 * slicer->width * sizeof(double));
    for (slong t = 0; t < rows; t++)
        raise_to_row(largest, poison, slicer->block + t * slicer->width, slicer->width);
    for (slong j = 0; j < slicer->width; j++) {
        if (isnan(poison[j]))
            return false;
        int exponent = largest[j] == 0 ? -1100 : ilogb(largest[j]) + 1 - (VDMD_SLICE_BITS - 1);
        slicer->exponents[j] = exponent;
        slicer->scales[j] = ldexp(1, -(exponent / 2));
        slicer->scales[slicer->width + j] = ldexp(1, exponent / 2 - exponent);
    }
    return true;
}

static void scale_row(double *restrict row, const double *restrict scales, slong width)
{
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++)
            row[lane] = row[lane] * scales[lane] * scales[width + lane];
}

/* Scaling is exact unless it leaves the normal range, which only scaling down can do. */
static bool would_underflow(const vdmd_slicer *slicer, const double *row, slong first_scaled_down)
{
    for (slong j = first_scaled_down; j < slicer->count; j++)
        if (slicer->exponents[j] > 0 && row[j] != 0 &&
            fabs(row[j]) * slicer->scales[j] * slicer->scales[slicer->width + j] <= 0x1p-1022)
            return true;
    return false;
}

/* Scales the rows and finds each one's depth. Returns the largest, which is most_slices + 1 if the
 * slices leave something out. */
static int measure_rows(vdmd_slicer *slicer, slong rows)
{
    slong first_scaled_down = 0;
    while (first_scaled_down < slicer->count && slicer->exponents[first_scaled_down] <= 0)
        first_scaled_down++;
    int deepest = 0, most = slicer->most_slices;
    for (slong t = 0; t < rows; t++) {
        double *row = slicer->block + t * slicer->width;
        bool is_lost = would_underflow(slicer, row, first_scaled_down);
        scale_row(row, slicer->scales, slicer->width);
        int depth = is_lost ? most + 1 : slicer->kernel->depth(row, slicer->width, most);
        deepest = FLINT_MAX(deepest, depth);
        slicer->depths[t] = FLINT_MIN(depth, most);
    }
    return deepest;
}

static void add_product(const vdmd_slicer *slicer, int weight, int sign)
{
    slong width = slicer->width;
    int64_t *sums = weighted(slicer, weight);
    for (slong a = 0; a < slicer->count; a++)
        for (slong k = a * width + a; k < a * width + slicer->count; k++)
            sums[k] += sign * (int64_t)slicer->product[k];
}

static void add_planes(double *restrict sum, const double *restrict a, const double *restrict b,
                       slong rows, slong size)
{
    for (slong panel = 0; panel < size; panel += VDMD_PANEL_SIZE)
        for (slong t = panel; t < panel + rows * VDMD_LANES; t += VDMD_LANES)
            for (slong lane = t; lane < t + VDMD_LANES; lane++)
                sum[lane] = a[lane] + b[lane];
}

/* S_i' S_j + S_j' S_i = (S_i + S_j)' (S_i + S_j) - S_i' S_i - S_j' S_j, so that every product is
 * symmetric and costs half. */
static void multiply_planes(const vdmd_slicer *slicer, slong rows, int depth)
{
    for (int i = 0; i < depth; i++) {
        slicer->kernel->square(slicer->product, plane(slicer, i), rows, slicer->width);
        for (int j = 0; j < depth; j++)
            add_product(slicer, i + j, i == j ? 1 : -1);
        for (int j = 0; j < i; j++) {
            add_planes(plane(slicer, depth), plane(slicer, i), plane(slicer, j), rows,
                       plane_size(slicer));
            slicer->kernel->square(slicer->product, plane(slicer, depth), rows, slicer->width);
            add_product(slicer, i + j, 1);
        }
    }
}

/* Rows go in groups of one depth, so that a few tiny entries do not slow the rest. */
static void multiply_rows_of_depth(const vdmd_slicer *slicer, slong rows, int depth)
{
    slong filled = 0;
    for (slong t = 0; t < rows; t++) {
        if (slicer->depths[t] == depth)
            slicer->kernel->cut(plane(slicer, 0) + filled++ * VDMD_LANES, plane_size(slicer),
                                slicer->block + t * slicer->width, slicer->width, depth);
        if (filled == VDMD_PLANE_ROWS || (filled > 0 && t == rows - 1)) {
            multiply_planes(slicer, filled, depth);
            filled = 0;
        }
    }
}

static void add_exactly(arb_t total, const fmpz_t mantissa, slong exponent)
{
    fmpz power = exponent; /* small enough to be an fmpz as it stands */
    arf_add_fmpz_2exp(arb_midref(total), arb_midref(total), mantissa, &power, ARF_PREC_EXACT,
                      ARF_RND_DOWN);
}

/* With a remainder of at most u = 2^(-22 (depth - 1)) on entries below 2^21, each row's product is
 * off by at most 2 * 2^21 u + u^2 <= 2^23 u. */
static void flush(vdmd_slicer *slicer, slong rows, int depth, bool is_exact)
{
    fmpz_t value;
    fmpz_init(value);
    for (slong a = 0; a < slicer->count; a++)
        for (slong b = a; b < slicer->count; b++) {
            slong scale = slicer->exponents[a] + slicer->exponents[b];
            fmpz_zero(value);
            for (int weight = 0; weight < 2 * depth - 1; weight++) {
                fmpz_mul_2exp(value, value, VDMD_SLICE_BITS);
                fmpz_add_si(value, value, weighted(slicer, weight)[a * slicer->width + b]);
            }
            add_exactly(arb_mat_entry(slicer->sum, a, b), value,
                        scale - VDMD_SLICE_BITS * (2 * depth - 2));
            fmpz_set_si(value, rows);
            if (!is_exact)
                add_exactly(arb_mat_entry(slicer->error, a, b), value,
                            scale + VDMD_SLICE_BITS + 1 - VDMD_SLICE_BITS * (depth - 1));
        }
    fmpz_clear(value);
}

bool vdmd_slicer_add_block(vdmd_slicer *slicer, slong rows)
{
    bool finite = choose_scales(slicer, rows);
    int deepest = finite ? measure_rows(slicer, rows) : 0;
    int depth = FLINT_MIN(deepest, slicer->most_slices);
    if (depth > 0) {
        prepare_scratch(slicer, depth);
        for (int d = 1; d <= depth; d++)
            multiply_rows_of_depth(slicer, rows, d);
        flush(slicer, rows, depth, depth == deepest);
    }
    return finite;
}

void vdmd_slicer_merge(vdmd_slicer *slicer, const vdmd_slicer *other)
{
    arb_mat_add(slicer->sum, slicer->sum, other->sum, ARF_PREC_EXACT);
    arb_mat_add(slicer->error, slicer->error, other->error, ARF_PREC_EXACT);
}

void vdmd_slicer_get(arb_t product, const vdmd_slicer *slicer, slong a, slong b)
{
    slong low = FLINT_MIN(a, b), high = FLINT_MAX(a, b);
    arb_set(product, arb_mat_entry(slicer->sum, low, high));
    arb_add_error(product, arb_mat_entry(slicer->error, low, high));
}
