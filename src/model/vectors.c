#include "model/vectors.h"

#include "core/balls.h"
#include "core/share_sums.h"
#include "product/ball_product.h"

static slong vector_count(const vdmd_model *model)
{
    return vdmd_model_is_tall(model) ? model->columns : 2 * model->n;
}

/* The vectors come from one or two rectangles of the view. */
typedef struct {
    slong row, column, rows, columns;
    slong first_vector;
} piece;

static int list_pieces(piece pieces[2], const vdmd_model *model, slong first, slong count)
{
    if (vdmd_model_is_tall(model)) {
        pieces[0] = (piece){first, 0, count, model->columns, 0};
        return 1;
    }
    pieces[0] = (piece){0, first, model->n, count, 0};
    pieces[1] = (piece){0, first + vdmd_model_first_of_z(model), model->n, count, model->n};
    return 2;
}

static bool read_doubles(const void *state, double *values, slong stride, slong first, slong count)
{
    const vdmd_model *model = state;
    bool is_tall = vdmd_model_is_tall(model);
    piece pieces[2];
    for (int k = 0, total = list_pieces(pieces, model, first, count); k < total; k++) {
        double *re = values + pieces[k].first_vector;
        vdmd_block block = {.row = pieces[k].row,
                            .column = pieces[k].column,
                            .rows = pieces[k].rows,
                            .columns = pieces[k].columns,
                            .re = re,
                            .im = model->is_complex ? re + vector_count(model) : NULL,
                            .row_stride = is_tall ? stride : 1,
                            .column_stride = is_tall ? 1 : stride};
        if (!vdmd_model_read(model, &block))
            return false;
    }
    return true;
}

vdmd_vectors vdmd_model_vectors(const vdmd_model *model)
{
    bool is_tall = vdmd_model_is_tall(model);
    return (vdmd_vectors){vector_count(model),
                          is_tall ? model->n : model->m,
                          model->is_complex,
                          read_doubles,
                          model,
                          is_tall ? vdmd_model_share(model) : vdmd_share_of_all(model->m)};
}

/* Entries first ... first + count - 1 of every vector, one vector a column. */
static vdmd_status read_balls(acb_mat_t vectors, const vdmd_model *model, slong first, slong count,
                              slong prec, vdmd_context *ctx)
{
    bool is_tall = vdmd_model_is_tall(model);
    piece pieces[2];
    acb_mat_t part;
    vdmd_balls_init(part);
    vdmd_balls_resize(vectors, count, vector_count(model));
    vdmd_status status = VDMD_OK;
    for (int k = 0, total = list_pieces(pieces, model, first, count); !status && k < total; k++) {
        const piece *at = &pieces[k];
        status = vdmd_model_get_balls(part, model, at->row, at->column, at->rows, at->columns, prec,
                                      ctx);
        for (slong i = 0; i < at->rows; i++)
            for (slong j = 0; j < at->columns; j++)
                acb_swap(is_tall ? acb_mat_entry(vectors, i, at->first_vector + j)
                                 : acb_mat_entry(vectors, j, at->first_vector + i),
                         acb_mat_entry(part, i, j));
    }
    acb_mat_clear(part);
    return status;
}

vdmd_status vdmd_model_products_of_balls(acb_mat_t products, const vdmd_model *model, slong prec,
                                         vdmd_context *ctx)
{
    vdmd_vectors all = vdmd_model_vectors(model);
    slong stride = FLINT_MAX(VDMD_BALLS_PER_BLOCK / all.count, all.count);
    acb_mat_t block;
    vdmd_ball_sum sum;
    vdmd_balls_init(block);
    vdmd_ball_sum_init(&sum, all.count, all.count);
    vdmd_status status = VDMD_OK;
    for (slong first = 0, rows; status == VDMD_OK && first < all.length; first += rows) {
        vdmd_progress(ctx, "Gram matrix at %ld bits: %ld%%", prec, 100 * first / all.length);
        rows = vdmd_piece_rows(&all.share, first, stride);
        status = read_balls(block, model, first, rows, prec, ctx);
        vdmd_adjoint_product(block, block, block, prec, ctx->threads);
        vdmd_ball_sum_add(&sum, block);
    }
    acb_mat_clear(block);
    return vdmd_ball_sum_finish(products, &sum, prec, &all.share, "the Gram matrix in balls",
                                status, ctx);
}
