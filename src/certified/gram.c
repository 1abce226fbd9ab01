#include "certified/gram.h"

#include "product/kernel.h"
#include "core/balls.h"
#include "core/limits.h"

void vdmd_gram_init(vdmd_gram *gram, const vdmd_model *data)
{
    *gram = (vdmd_gram){
        .data = *data, .is_tall = data->n >= data->m, .size = FLINT_MIN(data->n, data->m)};
    VDMD_BALLS(vdmd_balls_init, gram->g, gram->h, gram->zz);
}

void vdmd_gram_clear(vdmd_gram *gram)
{
    VDMD_BALLS(acb_mat_clear, gram->g, gram->h, gram->zz);
}

slong vdmd_gram_vectors(const vdmd_gram *gram)
{
    return gram->is_tall ? gram->data.columns : 2 * gram->size;
}

slong vdmd_gram_length(const vdmd_gram *gram)
{
    return gram->is_tall ? gram->data.n : gram->data.m;
}

/* The vectors come from one or two rectangles of the data. */
typedef struct {
    slong row, column, rows, columns;
    slong first_vector;
} piece;

static int list_pieces(piece pieces[2], const vdmd_gram *gram, slong first, slong count)
{
    const vdmd_model *data = &gram->data;
    if (gram->is_tall) {
        pieces[0] = (piece){first, 0, count, data->columns, 0};
        return 1;
    }
    pieces[0] = (piece){0, first, data->n, count, 0};
    pieces[1] = (piece){0, first + vdmd_model_first_of_z(data), data->n, count, data->n};
    return 2;
}

bool vdmd_gram_read(double *values, slong stride, const vdmd_gram *gram, slong first, slong count)
{
    piece pieces[2];
    for (int k = 0, total = list_pieces(pieces, gram, first, count); k < total; k++) {
        double *re = values + pieces[k].first_vector;
        vdmd_block block = {.row = pieces[k].row,
                            .column = pieces[k].column,
                            .rows = pieces[k].rows,
                            .columns = pieces[k].columns,
                            .re = re,
                            .im = gram->data.is_complex ? re + vdmd_gram_vectors(gram) : NULL,
                            .row_stride = gram->is_tall ? stride : 1,
                            .column_stride = gram->is_tall ? 1 : stride};
        if (!vdmd_model_read(&gram->data, &block))
            return false;
    }
    return true;
}

/* Entries first ... first + count - 1 of every vector, one vector a column. */
static vdmd_status read_balls(acb_mat_t vectors, const vdmd_gram *gram, slong first, slong count,
                              slong prec, vdmd_context *ctx)
{
    piece pieces[2];
    acb_mat_t part;
    vdmd_balls_init(part);
    vdmd_balls_resize(vectors, count, vdmd_gram_vectors(gram));
    vdmd_status status = VDMD_OK;
    for (int k = 0, total = list_pieces(pieces, gram, first, count); !status && k < total; k++) {
        const piece *at = &pieces[k];
        status = vdmd_model_get_balls(part, &gram->data, at->row, at->column, at->rows, at->columns,
                                      prec, ctx);
        for (slong i = 0; i < at->rows; i++)
            for (slong j = 0; j < at->columns; j++)
                acb_swap(gram->is_tall ? acb_mat_entry(vectors, i, at->first_vector + j)
                                       : acb_mat_entry(vectors, j, at->first_vector + i),
                         acb_mat_entry(part, i, j));
    }
    acb_mat_clear(part);
    return status;
}

vdmd_status vdmd_products_by_balls(acb_mat_t products, const vdmd_gram *gram, slong prec,
                                   vdmd_context *ctx)
{
    slong count = vdmd_gram_vectors(gram), length = vdmd_gram_length(gram);
    slong stride = FLINT_MAX(VDMD_BALLS_PER_BLOCK / count, count);
    acb_mat_t block;
    vdmd_balls_init(block);
    vdmd_balls_resize(products, count, count);
    vdmd_status status = VDMD_OK;
    for (slong first = 0; status == VDMD_OK && first < length; first += stride) {
        vdmd_progress(ctx, "Gram matrix at %ld bits: %ld%%", prec, 100 * first / length);
        status = read_balls(block, gram, first, FLINT_MIN(stride, length - first), prec, ctx);
        vdmd_balls_adjoint_mul(block, block, block, prec);
        acb_mat_add(products, products, block, prec);
    }
    acb_mat_clear(block);
    return status;
}

static void cut_out(vdmd_gram *gram, acb_mat_t products)
{
    slong size = gram->size, z = vdmd_gram_vectors(gram) - size;
    if (!gram->is_tall)
        acb_mat_conjugate(products, products);
    vdmd_balls_block(gram->g, products, 0, 0, size, size);
    vdmd_balls_block(gram->h, products, gram->is_tall ? 0 : z, gram->is_tall ? z : 0, size, size);
    vdmd_balls_block(gram->zz, products, z, z, size, size);
    gram->is_exact = acb_mat_is_exact(products);
}

vdmd_status vdmd_gram_update(vdmd_gram *gram, slong prec, vdmd_context *ctx)
{
    if (gram->is_exact)
        return VDMD_OK;
    slong count = vdmd_gram_vectors(gram);
    vdmd_status status = vdmd_check_size(count, count, (double)prec, "the Gram matrix", ctx);
    if (status != VDMD_OK)
        return status;
    bool is_binary = vdmd_model_is_binary(&gram->data);
    acb_mat_t products;
    vdmd_balls_init(products);
    status = is_binary && prec <= VDMD_MOST_SLICED_BITS
                 ? vdmd_products_by_slices(products, gram, prec, vdmd_kernel_at(0), ctx)
                 : vdmd_products_by_balls(products, gram, prec, ctx);
    if (status == VDMD_OK)
        cut_out(gram, products);
    acb_mat_clear(products);
    return status;
}
