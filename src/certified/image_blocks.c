#include "certified/image_blocks.h"

#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "core/balls.h"
#include "core/parallel.h"
#include "core/share_balls.h"
#include "model/decimals.h"
#include "product/ball_product.h"

enum { SPARE_BITS = 4, PROBED_ROWS = 64 };

void vdmd_image_block_clear(vdmd_image_block *block)
{
    if (!block->radii)
        return;
    _mag_vec_clear(block->radii, block->values.columns);
    vdmd_free(block->row_exponents);
    flint_free(block->column_exponents);
    vdmd_fixed_clear(&block->values);
}

void vdmd_image_block_get(arb_t x, const vdmd_image_block *block, slong row, slong column, int part)
{
    if (part == block->values.parts || block->row_exponents[row] == VDMD_ZERO_ROW) {
        arb_zero(x);
        return;
    }
    vdmd_fixed_get_midpoint(arb_midref(x), &block->values, row, column, part);
    mag_set(arb_radref(x), block->radii + column);
    arb_mul_2exp_si(x, x, block->row_exponents[row] + block->column_exponents[column]);
}

double vdmd_image_block_radius(const vdmd_image_block *block, slong column)
{
    mag_t radius;
    mag_init(radius);
    mag_mul_2exp_si(radius, block->radii + column, -block->values.exponent);
    double bound = mag_get_d(radius) + 0x1p-1000;
    mag_clear(radius);
    return bound;
}

int vdmd_image_block_top_exponent(const vdmd_image_block *block)
{
    int top = VDMD_ZERO_ROW;
    for (slong i = 0; i < block->values.rows; i++)
        top = FLINT_MAX(top, block->row_exponents[i]);
    return top;
}

void vdmd_image_block_weigh_rows(double *weights, const vdmd_image_block *block)
{
    int top = vdmd_image_block_top_exponent(block);
    for (slong i = 0; i < block->values.rows; i++)
        weights[i] =
            block->row_exponents[i] == VDMD_ZERO_ROW ? 0 : ldexp(1, block->row_exponents[i] - top);
}

static bool holds_decimals(const vdmd_model *data)
{
    return data->sources[0]->decimals != NULL; /* then all do, since the image can be streamed */
}

static vdmd_fixed cut_decimals(int *row_exponents, const vdmd_model *data, slong first_column,
                               slong first, slong count, slong bits)
{
    slong width = data->m + vdmd_model_averaged(data);
    vdmd_decimal *entries = flint_malloc(count * width * sizeof *entries);
    vdmd_decimal_block block = {first, first_column, count, width, entries, width, 1};
    vdmd_model_read_uncentred_decimals(data, &block);
    vdmd_fixed rows =
        vdmd_fixed_from_decimals(row_exponents, &block, vdmd_model_places(data), bits);
    flint_free(entries);
    return rows;
}

bool vdmd_cut_rows_of_data(vdmd_fixed *rows, int *row_exponents, const vdmd_model *data,
                           slong first_column, slong first, slong count, slong bits)
{
    if (holds_decimals(data)) {
        *rows = cut_decimals(row_exponents, data, first_column, first, count, bits);
        return true;
    }
    slong width = data->m + vdmd_model_averaged(data);
    double *values = flint_malloc(count * width * (data->is_complex ? 2 : 1) * sizeof *values);
    vdmd_block block =
        vdmd_block_of_array(values, count, width, data->is_complex ? VDMD_COMPLEX : 0);
    block.row = first;
    block.column = first_column;
    bool is_read = vdmd_model_read_uncentred(data, &block);
    if (is_read)
        *rows = vdmd_fixed_from_doubles(row_exponents, &block, bits, vdmd_kernel_at(0));
    flint_free(values);
    return is_read;
}

/* The mean is the stored row times ones over N. Centring takes it away once for each unit in y. */
void vdmd_image_factor_of_rows(acb_mat_t y, const vdmd_image *image, slong prec)
{
    slong m = image->data->m, averaged = vdmd_model_averaged(image->data);
    acb_t weight;
    acb_init(weight);
    vdmd_balls_resize(y, m + averaged, acb_mat_ncols(image->y));
    vdmd_balls_place(y, 0, 0, image->y);
    for (slong j = 0; averaged > 0 && j < acb_mat_ncols(y); j++) {
        acb_zero(weight);
        if (!acb_mat_is_empty(image->mean_weights))
            acb_set(weight, acb_mat_entry(image->mean_weights, 0, j));
        for (slong i = 0; i < m; i++)
            acb_sub(weight, weight, acb_mat_entry(y, i, j), prec);
        acb_div_si(weight, weight, averaged, prec);
        for (slong i = m; i < m + averaged; i++)
            acb_set(acb_mat_entry(y, i, j), weight);
    }
    if (holds_decimals(image->data))
        vdmd_balls_remove_factor(y, vdmd_model_places(image->data), 1, prec + FLINT_BITS);
    acb_clear(weight);
}

typedef struct {
    vdmd_block_taker *take;
    void *state;
    const vdmd_image *image;
    vdmd_factor_lines y, then; /* the second with the scales of the first taken in */
    bool has_two_factors;
    vdmd_share rows; /* those of the image, or its first few */
    slong bits;
    atomic_bool has_failed;
    vdmd_context *ctx;
} pass;

/* block = left times a factor, where the true left matrix has no component above `size`. The radii
 * of a column of the factor then pass on as size times their sum. */
static void apply(vdmd_image_block *block, const vdmd_fixed *left, const mag_t size,
                  const vdmd_factor_lines *factor, slong bits)
{
    vdmd_fixed right = vdmd_fixed_transpose(&factor->lines);
    block->values = vdmd_fixed_product(NULL, 1, left, &right, -bits, vdmd_engine_with(1));
    block->radii = _mag_vec_init(right.columns);
    block->column_exponents = vdmd_allocate(right.columns, sizeof(slong));
    memcpy(block->column_exponents, factor->exponents, right.columns * sizeof(slong));
    for (slong j = 0; j < right.columns; j++) {
        mag_mul_2exp_si(block->radii + j, factor->radius_sums + j, -factor->exponents[j]);
        mag_mul(block->radii + j, block->radii + j, size);
        if (!mag_is_zero(factor->largest + j))
            mag_add(block->radii + j, block->radii + j, &block->values.radius);
    }
}

static void apply_second_factor(vdmd_image_block *block, const pass *p)
{
    vdmd_image_block first = *block;
    mag_t size;
    mag_init(size);
    for (slong j = 0; j < first.values.columns; j++)
        mag_max(&first.values.radius, &first.values.radius, first.radii + j);
    vdmd_fixed_bound_midpoints(size, &first.values);
    mag_add(size, size, &first.values.radius);
    apply(block, &first.values, size, &p->then, p->bits);
    first.row_exponents = NULL;
    vdmd_image_block_clear(&first);
    mag_clear(size);
}

static void multiply_block(void *state, slong index, slong worker)
{
    pass *p = state;
    const vdmd_model *data = p->image->data;
    if (vdmd_is_cancelled(p->ctx))
        return;
    if (worker == 0)
        vdmd_progress(p->ctx, "projecting the data: %ld%%",
                      100 * index / vdmd_stripe_count(&p->rows));
    vdmd_image_block block = {.row_exponents = vdmd_allocate(VDMD_SHARE_ROWS, sizeof(int))};
    vdmd_stripe stripe = vdmd_stripe_at(&p->rows, index);
    vdmd_fixed rows;
    if (p->has_failed ||
        !vdmd_cut_rows_of_data(&rows, block.row_exponents, data, p->image->first_column,
                               stripe.first, stripe.rows, p->bits)) {
        p->has_failed = true;
        flint_free(block.row_exponents);
        return;
    }
    mag_t one;
    mag_init(one);
    mag_one(one);
    apply(&block, &rows, one, &p->y, p->bits);
    mag_clear(one);
    vdmd_fixed_clear(&rows);
    if (p->has_two_factors)
        apply_second_factor(&block, p);
    p->take(p->state, index, block);
}

/* Slices below the radii of Y would cost time and memory, and tell nothing. */
static slong useful_bits(const vdmd_factor_lines *y, slong prec)
{
    slong bits = 1;
    for (slong j = 0; j < y->lines.rows; j++) {
        slong known = y->exponents[j] - vdmd_mag_exponent(y->radius_sums + j);
        bits = FLINT_MAX(bits, known + SPARE_BITS);
    }
    return FLINT_MIN(bits, prec);
}

static bool cut_first_factor(pass *p, slong prec, slong threads)
{
    acb_mat_t y;
    vdmd_balls_init(y);
    vdmd_image_factor_of_rows(y, p->image, prec);
    bool is_finite = vdmd_factor_lines_init(&p->y, y, false, prec, threads);
    acb_mat_clear(y);
    return is_finite;
}

static bool cut_second_factor(pass *p, slong prec, slong threads)
{
    acb_mat_t scaled;
    vdmd_balls_init(scaled);
    vdmd_balls_set(scaled, p->image->then);
    for (slong i = 0; i < acb_mat_nrows(scaled); i++)
        _acb_vec_scalar_mul_2exp_si(acb_mat_entry(scaled, i, 0), acb_mat_entry(scaled, i, 0),
                                    acb_mat_ncols(scaled), p->y.exponents[i]);
    bool is_finite = vdmd_factor_lines_init(&p->then, scaled, false, prec, threads);
    acb_mat_clear(scaled);
    return is_finite;
}

static vdmd_status multiply_blocks(vdmd_block_taker *take, void *state, const vdmd_image *image,
                                   vdmd_share rows, slong prec, vdmd_context *ctx)
{
    pass p = {
        take,      state, image, .rows = rows, .has_two_factors = acb_mat_ncols(image->then) > 0,
        .ctx = ctx};
    if (!cut_first_factor(&p, prec, ctx->threads))
        return VDMD_UNDECIDED;
    if (p.has_two_factors && !cut_second_factor(&p, prec, ctx->threads)) {
        vdmd_factor_lines_clear(&p.y);
        return VDMD_UNDECIDED;
    }
    p.bits = useful_bits(p.has_two_factors ? &p.then : &p.y, prec);
    vdmd_parallel_for(multiply_block, &p, vdmd_stripe_count(&rows), ctx->threads);
    vdmd_factor_lines_clear(&p.y);
    if (p.has_two_factors)
        vdmd_factor_lines_clear(&p.then);
    return p.has_failed ? vdmd_matrix_unreadable(ctx) : vdmd_check_cancel(ctx);
}

vdmd_status vdmd_image_for_each_block(vdmd_block_taker *take, void *state, const vdmd_image *image,
                                      slong prec, vdmd_context *ctx)
{
    const vdmd_share *share = &image->share;
    uint64_t factors = vdmd_fingerprint_balls(VDMD_FINGERPRINT(0, prec), image->y, share);
    vdmd_status status = multiply_blocks(take, state, image, *share, prec, ctx);
    return vdmd_share_meet(share, "a pass over the data", factors, status, ctx);
}

/* The most bits that cancel in a column, whose factors are scaled to 1. */
static void measure_cancellation(void *state, slong index, vdmd_image_block block)
{
    (void)index;
    int64_t *cancelled = state;
    slong columns = block.values.columns;
    mag_ptr lengths = _mag_vec_init(columns);
    vdmd_fixed_bound_columns(lengths, &block.values);
    slong length_of_ones = (slong)FLINT_BIT_COUNT(block.values.rows) / 2;
    for (slong j = 0; j < columns; j++)
        *cancelled = FLINT_MAX(*cancelled, length_of_ones - vdmd_mag_exponent(lengths + j));
    _mag_vec_clear(lengths, columns);
    vdmd_image_block_clear(&block);
}

/* Each factor's rounding comes back once for each term of its sums. */
slong vdmd_image_guess_precision(const vdmd_image *image, slong accuracy, slong prec,
                                 vdmd_context *ctx)
{
    const vdmd_share *share = &image->share;
    slong probed = share->first == 0 ? FLINT_MIN(PROBED_ROWS, image->data->n) : 0;
    int64_t cancelled = 0;
    vdmd_status status = multiply_blocks(measure_cancellation, &cancelled, image,
                                         vdmd_share_of_all(probed), prec, ctx);
    if (vdmd_share_combine(&cancelled, 1, VDMD_TEAM_MAXIMUM, share, "the precision of a pass",
                           status, ctx) != VDMD_OK)
        return prec;
    slong terms = image->data->m * FLINT_MAX(1, acb_mat_nrows(image->then));
    return FLINT_MIN(prec, accuracy + cancelled + (slong)FLINT_BIT_COUNT(terms));
}
