/* The adjoint of an image times long columns, by a pass over the data. */
#include <stdatomic.h>

#include "certified/image_blocks.h"
#include "core/balls.h"
#include "core/parallel.h"
#include "product/ball_product.h"

/* Each block's share. They are added in their order, whichever thread found them. */
typedef struct {
    const vdmd_image *image;
    const acb_mat_struct *x;
    acb_mat_struct *shares;
    slong prec;
    atomic_bool has_failed;
    const vdmd_context *ctx;
} inner_products;

static slong take_rows_of_x(const inner_products *it, slong index)
{
    slong first = index * VDMD_IMAGE_BLOCK_ROWS;
    slong count = FLINT_MIN(VDMD_IMAGE_BLOCK_ROWS, it->image->data->n - first);
    vdmd_balls_block(it->shares + index, it->x, first, 0, count, acb_mat_ncols(it->x));
    return count;
}

static void find_share_by_slices(void *state, slong index, slong worker)
{
    (void)worker;
    inner_products *it = state;
    if (vdmd_is_cancelled(it->ctx))
        return;
    slong count = take_rows_of_x(it, index);
    vdmd_fixed rows;
    if (it->has_failed ||
        !vdmd_cut_rows_of_data(&rows, NULL, it->image->data, it->image->first_column,
                               index * VDMD_IMAGE_BLOCK_ROWS, count, it->prec)) {
        it->has_failed = true;
        return;
    }
    vdmd_fixed adjoint = vdmd_fixed_adjoint(&rows);
    vdmd_fixed_times_balls(it->shares + index, &adjoint, it->shares + index, it->prec, 1);
    vdmd_fixed_clear(&rows);
}

static vdmd_status find_shares_by_balls(const inner_products *it, slong count, vdmd_context *ctx)
{
    const vdmd_model *data = it->image->data;
    acb_mat_t block;
    vdmd_balls_init(block);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < count; k++) {
        status =
            vdmd_model_get_balls(block, data, k * VDMD_IMAGE_BLOCK_ROWS, it->image->first_column,
                                 take_rows_of_x(it, k), data->m, it->prec, ctx);
        vdmd_balls_adjoint_mul(it->shares + k, block, it->shares + k, it->prec);
    }
    acb_mat_clear(block);
    return status;
}

/* Leaves the factor that the rows which were read are to be multiplied by. */
static vdmd_status find_shares(acb_mat_t y, inner_products *it, slong count, vdmd_context *ctx)
{
    if (!vdmd_image_can_stream(it->image, it->prec)) {
        vdmd_balls_set(y, it->image->y);
        return find_shares_by_balls(it, count, ctx);
    }
    vdmd_image_factor_of_rows(y, it->image, it->prec);
    vdmd_parallel_for(find_share_by_slices, it, count, ctx->threads);
    return it->has_failed ? vdmd_matrix_unreadable(ctx) : vdmd_check_cancel(ctx);
}

vdmd_status vdmd_image_adjoint_times(acb_mat_t product, const vdmd_image *image, const acb_mat_t x,
                                     slong prec, vdmd_context *ctx)
{
    slong count = vdmd_image_block_count(image->data->n);
    inner_products it = {image, x, vdmd_allocate(count, sizeof(acb_mat_struct)), prec, .ctx = ctx};
    acb_mat_t y;
    vdmd_balls_init(y);
    for (slong k = 0; k < count; k++)
        vdmd_balls_init(it.shares + k);
    vdmd_status status = find_shares(y, &it, count, ctx);
    for (slong k = 1; status == VDMD_OK && k < count; k++)
        acb_mat_add(it.shares, it.shares, it.shares + k, prec);
    if (status == VDMD_OK)
        vdmd_balls_adjoint_mul(product, y, it.shares, prec);
    for (slong k = 0; k < count; k++)
        acb_mat_clear(it.shares + k);
    flint_free(it.shares);
    acb_mat_clear(y);
    return status;
}
