/* Matrices as arrays of doubles. */
#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "core/limits.h"
#include "core/matrix.h"
#include "core/parallel.h"

/* A strip of rows is read at a time, so that turning it stays within the cache. */
enum { STRIP_ROWS = 1024 };

vdmd_block vdmd_block_of_array(double *values, slong rows, slong columns, int layout)
{
    slong width = layout & VDMD_COMPLEX ? 2 : 1;
    bool by_column = layout & VDMD_COLUMN_MAJOR;
    return (vdmd_block){.rows = rows,
                        .columns = columns,
                        .re = values,
                        .im = width == 2 ? values + 1 : NULL,
                        .row_stride = width * (by_column ? 1 : columns),
                        .column_stride = width * (by_column ? rows : 1)};
}

static void copy_rows(const vdmd_block *to, const vdmd_block *array)
{
    for (slong i = 0; i < to->rows; i++)
        for (slong j = 0; j < to->columns; j++) {
            slong at = i * to->row_stride + j * to->column_stride;
            slong from =
                (to->row + i) * array->row_stride + (to->column + j) * array->column_stride;
            to->re[at] = array->re[from];
            if (to->im)
                to->im[at] = array->im[from];
        }
}

static bool read_array(const void *state, const vdmd_block *block)
{
    const vdmd_block *array = state;
    if (array->row_stride < array->column_stride) { /* walk along the array's memory */
        vdmd_block to = vdmd_block_transposed(block), from = vdmd_block_transposed(array);
        copy_rows(&to, &from);
    } else {
        copy_rows(block, array);
    }
    return true;
}

static void release_array(void *state)
{
    vdmd_block *array = state;
    vdmd_free(array->re);
    vdmd_free(array);
}

vdmd_matrix *vdmd_matrix_adopt_doubles(double *values, slong rows, slong columns, int layout)
{
    vdmd_block *array = vdmd_allocate(1, sizeof *array);
    *array = vdmd_block_of_array(values, rows, columns, layout);
    return vdmd_matrix_from_source((vdmd_source){read_array, release_array, array}, rows, columns,
                                   layout & VDMD_COMPLEX);
}

static slong double_count(slong rows, slong columns, int layout)
{
    return rows * columns * (layout & VDMD_COMPLEX ? 2 : 1);
}

/* Finds the first entry that is not finite. */
static bool find_unusable(slong *row, slong *column, const double *values, slong rows,
                          slong columns, int layout, bool allows_nan)
{
    for (slong k = 0, count = double_count(rows, columns, layout); values && k < count; k++)
        if (isinf(values[k]) || (isnan(values[k]) && !allows_nan)) {
            slong entry = layout & VDMD_COMPLEX ? k / 2 : k;
            bool by_column = layout & VDMD_COLUMN_MAJOR;
            *row = by_column ? entry % rows : entry / columns;
            *column = by_column ? entry / rows : entry % columns;
            return true;
        }
    return false;
}

static vdmd_status check_array(const double *values, slong rows, slong columns, int layout,
                               vdmd_context *ctx)
{
    if (!values && rows != 0 && columns != 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the array is NULL");
    if (layout & ~(VDMD_COLUMN_MAJOR | VDMD_COMPLEX))
        return vdmd_fail(ctx, VDMD_INVALID, "unknown layout flags %d", layout);
    return vdmd_check_shape(rows, columns, VDMD_MOST_DOUBLES, "the array of doubles", ctx);
}

vdmd_status vdmd_matrix_from_doubles(vdmd_matrix **matrix, const double *values, long rows,
                                     long columns, int layout, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *matrix = NULL;
    vdmd_status status = check_array(values, rows, columns, layout, ctx);
    if (status != VDMD_OK)
        return status;
    slong i, j;
    if (find_unusable(&i, &j, values, rows, columns, layout, false))
        return vdmd_fail(ctx, VDMD_INVALID, "row %ld, column %ld is NaN or infinite", i + 1, j + 1);
    slong count = double_count(rows, columns, layout);
    double *copy = vdmd_allocate(count, sizeof *copy);
    if (values)
        memcpy(copy, values, count * sizeof *copy);
    *matrix = vdmd_matrix_adopt_doubles(copy, rows, columns, layout);
    return VDMD_OK;
}

typedef struct {
    const vdmd_matrix *matrix;
    vdmd_block whole;
    atomic_bool has_failed;
    const vdmd_context *ctx;
} reading;

static void read_strip(void *state, slong index, slong worker)
{
    (void)worker;
    reading *it = state;
    if (vdmd_is_cancelled(it->ctx))
        return;
    vdmd_block strip = it->whole;
    strip.row = index * STRIP_ROWS;
    strip.rows = FLINT_MIN(STRIP_ROWS, it->whole.rows - strip.row);
    strip.re += strip.row * strip.row_stride;
    if (strip.im)
        strip.im += strip.row * strip.row_stride;
    if (!vdmd_matrix_read(it->matrix, &strip))
        it->has_failed = true;
}

vdmd_status vdmd_matrix_to_doubles(double *values, const vdmd_matrix *matrix, int layout,
                                   vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!matrix)
        return vdmd_missing("the matrix", ctx);
    vdmd_status status = check_array(values, matrix->rows, matrix->columns, layout, ctx);
    if (status != VDMD_OK)
        return status;
    if (matrix->is_complex && !(layout & VDMD_COMPLEX))
        return vdmd_fail(ctx, VDMD_INVALID, "a complex matrix needs the VDMD_COMPLEX layout");
    reading it = {matrix, vdmd_block_of_array(values, matrix->rows, matrix->columns, layout),
                  .ctx = ctx};
    vdmd_parallel_for(read_strip, &it, (matrix->rows + STRIP_ROWS - 1) / STRIP_ROWS, ctx->threads);
    if (it.has_failed)
        return vdmd_matrix_unreadable(ctx);
    if (vdmd_is_cancelled(ctx))
        return vdmd_check_cancel(ctx);
    slong i, j; /* NaN stands for a state that was left out */
    if (find_unusable(&i, &j, values, matrix->rows, matrix->columns, layout, true))
        return vdmd_fail(ctx, VDMD_LIMIT, "row %ld, column %ld is too large for a double",
                         vdmd_row_number(matrix, i), j + 1);
    return VDMD_OK;
}

vdmd_status vdmd_matrix_unreadable(vdmd_context *ctx)
{
    return vdmd_fail(ctx, VDMD_IO,
                     "the matrix's file or array changed or failed while it was being read");
}
