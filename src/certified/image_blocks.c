#include "certified/image_blocks.h"

#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "core/balls.h"
#include "core/parallel.h"
#include "product/ball_product.h"

enum { SPARE_BITS = 4 };

void vdmd_image_block_clear(vdmd_image_block *block)
{
    if (!block->radii)
        return;
    _mag_vec_clear(block->radii, block->values.columns);
    flint_free(block->row_exponents);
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

bool vdmd_cut_rows_of_data(vdmd_fixed *rows, int *row_exponents, const vdmd_model *data,
                           slong first_column, slong index, slong bits)
{
    slong first = index * VDMD_IMAGE_BLOCK_ROWS;
    slong count = FLINT_MIN(VDMD_IMAGE_BLOCK_ROWS, data->n - first);
    double *values = flint_malloc(count * data->m * (data->is_complex ? 2 : 1) * sizeof *values);
    vdmd_block block =
        vdmd_block_of_array(values, count, data->m, data->is_complex ? VDMD_COMPLEX : 0);
    block.row = first;
    block.column = first_column;
    bool is_read = vdmd_model_read(data, &block);
    if (is_read)
        *rows = vdmd_fixed_from_doubles(row_exponents, &block, bits, vdmd_kernel_at(0));
    flint_free(values);
    return is_read;
}

typedef struct {
    vdmd_block_taker *take;
    void *state;
    const vdmd_image *image;
    vdmd_factor_lines y;
    slong bits;
    atomic_bool has_failed;
    vdmd_context *ctx;
} pass;

/* The scaled data is below 1, so the radii of a column of Y pass on as their sum. */
static void describe_columns(vdmd_image_block *block, const vdmd_factor_lines *y)
{
    slong count = block->values.columns;
    block->radii = _mag_vec_init(count);
    block->column_exponents = vdmd_allocate(count, sizeof(slong));
    memcpy(block->column_exponents, y->exponents, count * sizeof(slong));
    for (slong j = 0; j < count; j++) {
        mag_mul_2exp_si(block->radii + j, y->radius_sums + j, -y->exponents[j]);
        if (!mag_is_zero(y->largest + j))
            mag_add(block->radii + j, block->radii + j, &block->values.radius);
    }
}

static void multiply_block(void *state, slong index, slong worker)
{
    pass *p = state;
    const vdmd_model *data = p->image->data;
    if (worker == 0)
        vdmd_progress(p->ctx, "projecting the data: %ld%%",
                      100 * index / vdmd_image_block_count(data));
    vdmd_image_block block = {.row_exponents = vdmd_allocate(VDMD_IMAGE_BLOCK_ROWS, sizeof(int))};
    vdmd_fixed rows;
    if (p->has_failed || !vdmd_cut_rows_of_data(&rows, block.row_exponents, data,
                                                p->image->first_column, index, p->bits)) {
        p->has_failed = true;
        flint_free(block.row_exponents);
        return;
    }
    vdmd_fixed y = vdmd_fixed_transpose(&p->y.lines);
    block.values = vdmd_fixed_product(NULL, 1, &rows, &y, -p->bits, vdmd_engine_with(1));
    vdmd_fixed_clear(&rows);
    describe_columns(&block, &p->y);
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

vdmd_status vdmd_image_for_each_block(vdmd_block_taker *take, void *state, const vdmd_image *image,
                                      slong prec, vdmd_context *ctx)
{
    pass p = {take, state, image, .ctx = ctx};
    if (!vdmd_factor_lines_init(&p.y, image->y, false, prec, ctx->threads))
        return VDMD_UNDECIDED;
    p.bits = useful_bits(&p.y, prec);
    vdmd_parallel_for(multiply_block, &p, vdmd_image_block_count(image->data), ctx->threads);
    vdmd_factor_lines_clear(&p.y);
    return p.has_failed ? vdmd_matrix_unreadable(ctx) : VDMD_OK;
}
