/* The adjoint of an image times long columns, by a pass over the data. */
#include <stdatomic.h>

#include "certified/image_blocks.h"
#include "core/balls.h"
#include "core/parallel.h"
#include "core/share_sums.h"
#include "product/ball_product.h"

/* Each stripe's share. They are added exactly, whichever thread or member found them. */
typedef struct {
    const vdmd_image *image;
    const acb_mat_struct *x;
    acb_mat_struct *shares;
    slong prec;
    atomic_bool has_failed;
    const vdmd_context *ctx;
} inner_products;

static vdmd_stripe take_rows_of_x(const inner_products *it, slong index)
{
    vdmd_stripe stripe = vdmd_stripe_at(&it->image->share, index);
    vdmd_balls_block(it->shares + index, it->x, stripe.first, 0, stripe.rows, acb_mat_ncols(it->x));
    return stripe;
}

static void find_share_by_slices(void *state, slong index, slong worker)
{
    (void)worker;
    inner_products *it = state;
    if (vdmd_is_cancelled(it->ctx))
        return;
    vdmd_stripe stripe = take_rows_of_x(it, index);
    vdmd_fixed rows;
    if (it->has_failed ||
        !vdmd_cut_rows_of_data(&rows, NULL, it->image->data, it->image->first_column, stripe.first,
                               stripe.rows, it->prec)) {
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
        vdmd_stripe stripe = take_rows_of_x(it, k);
        status = vdmd_model_get_balls(block, data, stripe.first, it->image->first_column,
                                      stripe.rows, data->m, it->prec, ctx);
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
    slong count = vdmd_stripe_count(&image->share);
    inner_products it = {image, x, vdmd_allocate(count, sizeof(acb_mat_struct)), prec, .ctx = ctx};
    acb_mat_t y, total;
    VDMD_BALLS(vdmd_balls_init, y, total);
    for (slong k = 0; k < count; k++)
        vdmd_balls_init(it.shares + k);
    vdmd_status status = find_shares(y, &it, count, ctx);
    vdmd_ball_sum sum;
    vdmd_ball_sum_init(&sum, acb_mat_nrows(y), acb_mat_ncols(x));
    for (slong k = 0; status == VDMD_OK && k < count; k++)
        vdmd_ball_sum_add(&sum, it.shares + k);
    status =
        vdmd_ball_sum_finish(total, &sum, prec, &image->share, "a product with X*", status, ctx);
    if (status == VDMD_OK)
        vdmd_balls_adjoint_mul(product, y, total, prec);
    for (slong k = 0; k < count; k++)
        acb_mat_clear(it.shares + k);
    flint_free(it.shares);
    VDMD_BALLS(acb_mat_clear, y, total);
    return status;
}
