/* Products with tall data whose results are held as balls. */
#include "certified/image.h"

#include <stdatomic.h>

#include "certified/image_blocks.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/parallel.h"
#include "model/vectors.h"
#include "product/ball_product.h"

enum {
    LEAST_STREAMED_ROWS = 256,
    MOST_STREAMED_BITS = 900 /* so that a double can still estimate the last digit */
};

void vdmd_image_init_empty(vdmd_image *image)
{
    *image = (vdmd_image){0};
    VDMD_BALLS(vdmd_balls_init, image->y, image->then);
}

void vdmd_image_clear(vdmd_image *image)
{
    VDMD_BALLS(acb_mat_clear, image->y, image->then);
}

static bool can_stream(const vdmd_model *data, slong prec)
{
    return vdmd_model_is_binary(data) && data->n >= LEAST_STREAMED_ROWS &&
           prec <= MOST_STREAMED_BITS;
}

bool vdmd_image_can_stream(const vdmd_image *image, slong prec)
{
    return image->data && acb_mat_ncols(image->y) > 0 && can_stream(image->data, prec);
}

void vdmd_image_times(vdmd_image *image, const acb_mat_t b, slong prec, slong threads)
{
    if (vdmd_image_can_stream(image, prec) && acb_mat_ncols(b) > 2 * acb_mat_nrows(b))
        vdmd_balls_set(image->then, b);
    else
        vdmd_product(image->y, image->y, b, prec, threads);
}

static vdmd_status multiply_out(acb_mat_t product, const vdmd_image *image, slong prec,
                                vdmd_context *ctx)
{
    const vdmd_model *data = image->data;
    slong stride = FLINT_MAX(VDMD_BALLS_PER_BLOCK / data->m + 1, acb_mat_ncols(image->y));
    acb_mat_t block;
    vdmd_balls_init(block);
    vdmd_status status = VDMD_OK;
    for (slong row = 0; status == VDMD_OK && row < data->n; row += stride) {
        vdmd_progress(ctx, "projecting the data: %ld%%", 100 * row / data->n);
        status = vdmd_model_get_balls(block, data, row, image->first_column,
                                      FLINT_MIN(stride, data->n - row), data->m, prec, ctx);
        vdmd_product(block, block, image->y, prec, ctx->threads);
        vdmd_balls_place(product, row, 0, block);
    }
    acb_mat_clear(block);
    return status;
}

vdmd_status vdmd_image_expand(vdmd_image *image, slong prec, vdmd_context *ctx)
{
    if (!image->data)
        return VDMD_OK;
    slong n = image->data->n, columns = acb_mat_ncols(image->y);
    vdmd_status status = vdmd_check_size(n, columns, (double)prec, "the modes", ctx);
    if (status != VDMD_OK)
        return status;
    acb_mat_t product;
    acb_mat_init(product, n, columns);
    status = multiply_out(product, image, prec, ctx);
    acb_mat_swap(image->y, product);
    image->data = NULL;
    acb_mat_clear(product);
    return status;
}

/* Each block's share of X* x. They are added in their order, whichever thread found them. */
typedef struct {
    const vdmd_model *data;
    const acb_mat_struct *x;
    acb_mat_struct *shares;
    slong prec;
    atomic_bool has_failed;
} inner_products;

static void find_share_by_slices(void *state, slong index, slong worker)
{
    (void)worker;
    inner_products *it = state;
    slong first = index * VDMD_IMAGE_BLOCK_ROWS,
          count = FLINT_MIN(VDMD_IMAGE_BLOCK_ROWS, it->data->n - first);
    vdmd_fixed rows;
    if (it->has_failed ||
        !vdmd_cut_rows_of_data(&rows, NULL, it->data, 0, first, count, it->prec)) {
        it->has_failed = true;
        return;
    }
    vdmd_fixed adjoint = vdmd_fixed_adjoint(&rows);
    vdmd_balls_block(it->shares + index, it->x, first, 0, count, 1);
    vdmd_fixed_times_balls(it->shares + index, &adjoint, it->shares + index, it->prec, 1);
    vdmd_fixed_clear(&rows);
}

static vdmd_status find_shares(inner_products *it, slong count, vdmd_context *ctx)
{
    if (can_stream(it->data, it->prec)) {
        vdmd_parallel_for(find_share_by_slices, it, count, ctx->threads);
        return it->has_failed ? vdmd_matrix_unreadable(ctx) : VDMD_OK;
    }
    acb_mat_t block;
    vdmd_balls_init(block);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < count; k++) {
        slong first = k * VDMD_IMAGE_BLOCK_ROWS;
        slong rows = FLINT_MIN(VDMD_IMAGE_BLOCK_ROWS, it->data->n - first);
        status = vdmd_model_get_balls(block, it->data, first, 0, rows, it->data->m, it->prec, ctx);
        vdmd_balls_block(it->shares + k, it->x, first, 0, rows, 1);
        vdmd_balls_adjoint_mul(it->shares + k, block, it->shares + k, it->prec);
    }
    acb_mat_clear(block);
    return status;
}

vdmd_status vdmd_adjoint_of_x_times(acb_mat_t product, const vdmd_model *data, const acb_mat_t x,
                                    slong prec, vdmd_context *ctx)
{
    slong count = vdmd_image_block_count(data->n);
    inner_products it = {data, x, vdmd_allocate(count, sizeof(acb_mat_struct)), prec, false};
    for (slong k = 0; k < count; k++)
        vdmd_balls_init(it.shares + k);
    vdmd_status status = find_shares(&it, count, ctx);
    vdmd_balls_resize(product, data->m, 1);
    for (slong k = 0; k < count; k++) {
        if (status == VDMD_OK)
            acb_mat_add(product, product, it.shares + k, prec);
        acb_mat_clear(it.shares + k);
    }
    flint_free(it.shares);
    return status;
}
