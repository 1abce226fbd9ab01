/* Products with tall data whose results are held as balls. */
#include "certified/image.h"

#include "certified/solve.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/share_balls.h"
#include "model/decimals.h"
#include "product/ball_product.h"

enum {
    MOST_BLOCK_COLUMNS = 1000,
    LEAST_STREAMED_ROWS = 256,
    MOST_STREAMED_BITS = 900 /* so that a double can still estimate the last digit */
};

void vdmd_image_init_empty(vdmd_image *image)
{
    *image = (vdmd_image){0};
    VDMD_BALLS(vdmd_balls_init, image->y, image->mean_weights, image->then);
}

void vdmd_image_clear(vdmd_image *image)
{
    VDMD_BALLS(acb_mat_clear, image->y, image->mean_weights, image->then);
}

void vdmd_image_set(vdmd_image *image, const vdmd_model *data, slong first_column,
                    const acb_mat_t y)
{
    image->data = data;
    image->first_column = first_column;
    image->share = data ? vdmd_model_share(data) : vdmd_share_of_all(acb_mat_nrows(y));
    vdmd_balls_set(image->y, y);
}

/* A centred row is read with the whole of its stored one, which must not be far longer. */
bool vdmd_image_can_stream(const vdmd_image *image, slong prec)
{
    const vdmd_model *data = image->data;
    if (!data || acb_mat_ncols(image->y) == 0 || vdmd_model_all_rows(data) < LEAST_STREAMED_ROWS ||
        prec > MOST_STREAMED_BITS)
        return false;
    vdmd_model uncentred = vdmd_model_uncentred(data);
    return vdmd_model_is_sliceable(&uncentred) && vdmd_model_averaged(data) <= 8 * data->m;
}

void vdmd_image_times(vdmd_image *image, const acb_mat_t b, slong prec, slong threads)
{
    if (vdmd_image_can_stream(image, prec) && acb_mat_ncols(b) > 2 * acb_mat_nrows(b)) {
        vdmd_balls_set(image->then, b);
        return;
    }
    if (!image->data && image->share.total > 0)
        vdmd_product_by_stripes(image->y, image->y, b, &image->share, prec, threads);
    else
        vdmd_product(image->y, image->y, b, prec, threads);
    if (!acb_mat_is_empty(image->mean_weights))
        vdmd_balls_mul(image->mean_weights, image->mean_weights, b, prec);
}

/* Some rows of the image. Wide data is taken a stretch of columns at a time. */
static vdmd_status multiply_rows(acb_mat_t sum, const vdmd_image *image, slong row, slong prec,
                                 vdmd_context *ctx)
{
    acb_mat_t block, y;
    VDMD_BALLS(vdmd_balls_init, block, y);
    vdmd_status status = VDMD_OK;
    for (slong first = 0; status == VDMD_OK && first < image->data->m;
         first += MOST_BLOCK_COLUMNS) {
        slong count = FLINT_MIN(MOST_BLOCK_COLUMNS, image->data->m - first);
        status = vdmd_model_get_balls(block, image->data, row, image->first_column + first,
                                      acb_mat_nrows(sum), count, prec, ctx);
        vdmd_balls_block(y, image->y, first, 0, count, acb_mat_ncols(sum));
        vdmd_product(block, block, y, prec, ctx->threads);
        acb_mat_add(sum, sum, block, prec);
    }
    VDMD_BALLS(acb_mat_clear, block, y);
    return status;
}

static vdmd_status multiply_out(acb_mat_t product, const vdmd_image *image, slong prec,
                                vdmd_context *ctx)
{
    const vdmd_model *data = image->data;
    slong stride = VDMD_BALLS_PER_BLOCK / FLINT_MIN(data->m, MOST_BLOCK_COLUMNS);
    acb_mat_t rows;
    vdmd_balls_init(rows);
    vdmd_status status = VDMD_OK;
    for (slong row = 0; status == VDMD_OK && row < data->n; row += acb_mat_nrows(rows)) {
        vdmd_progress(ctx, "projecting the data: %ld%%", 100 * row / data->n);
        vdmd_balls_resize(rows, vdmd_piece_rows(&image->share, row, stride),
                          acb_mat_ncols(product));
        status = multiply_rows(rows, image, row, prec, ctx);
        vdmd_balls_place(product, row, 0, rows);
    }
    acb_mat_clear(rows);
    return status;
}

vdmd_status vdmd_image_expand(vdmd_image *image, slong prec, vdmd_context *ctx)
{
    if (!image->data)
        return VDMD_OK;
    slong n = image->data->n, columns = acb_mat_ncols(image->y);
    vdmd_status status = vdmd_check_size(n, columns, (double)prec, "the modes", ctx);
    if (status == VDMD_OK)
        status = vdmd_check_balls(n, columns, 1, "the modes", ctx);
    status = vdmd_share_meet(&image->share, "a product with the data",
                             vdmd_fingerprint_balls(0, image->y, &image->share), status, ctx);
    if (status != VDMD_OK)
        return status;
    acb_mat_t product;
    acb_mat_init(product, n, columns);
    status = multiply_out(product, image, prec, ctx);
    acb_mat_swap(image->y, product);
    image->data = NULL;
    acb_mat_clear(product);
    return vdmd_share_meet(&image->share, "the end of a product with the data", 0, status, ctx);
}

vdmd_status vdmd_multiply_factors(acb_mat_t a, const vdmd_image *l, const acb_mat_t k,
                                  const vdmd_image *c, slong prec, vdmd_context *ctx)
{
    vdmd_image left, right;
    VDMD_EACH(vdmd_image, vdmd_image_init_empty, &left, &right);
    vdmd_image_set(&left, l->data, l->first_column, l->y);
    vdmd_image_set(&right, c->data, c->first_column, c->y);
    vdmd_status status = vdmd_image_expand(&left, prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_image_expand(&right, prec, ctx);
    vdmd_balls_adjoint(right.y, right.y);
    if (status == VDMD_OK && !vdmd_solve(right.y, k, right.y, prec, ctx->threads))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK)
        vdmd_product(a, left.y, right.y, prec, ctx->threads);
    VDMD_EACH(vdmd_image, vdmd_image_clear, &left, &right);
    return status;
}
