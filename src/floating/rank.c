/* The rank in double, from a triangle that takes in the data a block at a time. X = Q R keeps the
 * singular values, and is how LAPACK's SVD begins on a long matrix. */
#include "floating/rank.h"

#include <string.h>

#include "core/limits.h"
#include "floating/dmd.h"

#include <lapacke.h>

enum {
    DOUBLES_PER_BLOCK = 1 << 17,
    LEAST_BLOCK_ROWS = 512,
    PANEL = 32 /* reflections applied at once */
};

/* Rows of X or, for wide data, of its transpose. */
static bool read_block(const vdmd_doubles *rows, const vdmd_model *data, slong first)
{
    int layout = VDMD_COLUMN_MAJOR | (data->is_complex ? VDMD_COMPLEX : 0);
    vdmd_block block = vdmd_block_of_array(rows->values, rows->rows, rows->columns, layout);
    block.row = first;
    if (data->n < data->m)
        block = vdmd_block_transposed(&block);
    return vdmd_model_read(data, &block);
}

/* R becomes the triangle of [R; rows]. */
static void absorb(vdmd_doubles *r, vdmd_doubles *rows)
{
    lapack_int m = (lapack_int)rows->rows, n = (lapack_int)r->rows, panel = FLINT_MIN(PANEL, n);
    vdmd_doubles t = vdmd_doubles_new(panel, n, r->is_complex);
    vdmd_doubles work = vdmd_doubles_new(panel, n, r->is_complex);
    if (r->is_complex)
        LAPACKE_ztpqrt_work(LAPACK_COL_MAJOR, m, n, 0, panel, (lapack_complex_double *)r->values, n,
                            (lapack_complex_double *)rows->values, m,
                            (lapack_complex_double *)t.values, panel,
                            (lapack_complex_double *)work.values);
    else
        LAPACKE_dtpqrt_work(LAPACK_COL_MAJOR, m, n, 0, panel, r->values, n, rows->values, m,
                            t.values, panel, work.values);
    vdmd_doubles_free(&t);
    vdmd_doubles_free(&work);
}

static vdmd_status triangulate(vdmd_doubles *r, const vdmd_model *data, vdmd_context *ctx)
{
    slong length = FLINT_MAX(data->n, data->m);
    slong stride = FLINT_MAX(LEAST_BLOCK_ROWS, DOUBLES_PER_BLOCK / r->rows);
    bool is_read = true;
    for (slong first = 0; is_read && first < length && !vdmd_is_cancelled(ctx); first += stride) {
        vdmd_progress(ctx, "rank in double: %ld%%", 100 * first / length);
        vdmd_doubles rows =
            vdmd_doubles_new(FLINT_MIN(stride, length - first), r->rows, r->is_complex);
        is_read = read_block(&rows, data, first);
        if (is_read)
            absorb(r, &rows);
        vdmd_doubles_free(&rows);
    }
    return is_read ? vdmd_check_cancel(ctx) : vdmd_matrix_unreadable(ctx);
}

vdmd_status vdmd_streamed_singular_values(double *sigma, const vdmd_model *data, vdmd_context *ctx)
{
    slong size = FLINT_MIN(data->n, data->m);
    vdmd_status status = vdmd_check_shape(size, size, VDMD_MOST_ENTRIES, "a singular basis", ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_double_dmd triangle = {.data = vdmd_doubles_new(size, size, data->is_complex)};
    triangle.x = triangle.data;
    memset(triangle.x.values, 0,
           (size_t)(size * size * (data->is_complex ? 2 : 1)) * sizeof(double));
    status = triangulate(&triangle.x, data, ctx);
    if (status == VDMD_OK)
        status = vdmd_double_dmd_decompose(&triangle, false, ctx);
    if (status == VDMD_OK)
        memcpy(sigma, triangle.sigma, (size_t)size * sizeof *sigma);
    vdmd_double_dmd_clear(&triangle);
    return status;
}

vdmd_status vdmd_streamed_double_rank(slong *rank, const vdmd_model *data, vdmd_context *ctx)
{
    double *sigma = vdmd_allocate(FLINT_MIN(data->n, data->m), sizeof *sigma);
    vdmd_status status = vdmd_streamed_singular_values(sigma, data, ctx);
    *rank = status == VDMD_OK ? vdmd_count_above_noise(sigma, data->n, data->m) : 0;
    flint_free(sigma);
    return status;
}
