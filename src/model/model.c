#include "model/model.h"

#include "core/balls.h"

vdmd_status vdmd_model_init(vdmd_model *model, const vdmd_matrix *snapshots,
                            const vdmd_matrix *next, vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_require_exact(snapshots, "the snapshot matrix", ctx);
    if (status == VDMD_OK && next)
        status = vdmd_matrix_require_exact(next, "Z", ctx);
    if (status != VDMD_OK)
        return status;
    slong n = snapshots->rows, columns = snapshots->columns;
    if (n == 0 || columns == 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the snapshot matrix is empty");
    if (next && (next->rows != n || next->columns != columns))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "X is %ld x %ld but Z (`next`) is %ld x %ld; they need the same shape", n,
                         columns, next->rows, next->columns);
    if (!next && columns < 2)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "the %ld x 1 data is one snapshot, and DMD needs two or more; snapshots "
                         "are columns unless `rows` is given",
                         n);
    *model = (vdmd_model){.n = n,
                          .m = next ? columns : columns - 1,
                          .columns = next ? 2 * columns : columns,
                          .is_complex = snapshots->is_complex || (next && next->is_complex),
                          .sources = {snapshots, next}};
    return VDMD_OK;
}

vdmd_model vdmd_model_over(const vdmd_matrix *view, slong m)
{
    return (vdmd_model){view->rows, m, view->columns, view->is_complex, {view, NULL}};
}

bool vdmd_model_is_binary(const vdmd_model *model)
{
    return model->sources[0]->storage == VDMD_STORED_BINARY &&
           (!model->sources[1] || model->sources[1]->storage == VDMD_STORED_BINARY);
}

bool vdmd_model_is_exact(const vdmd_model *model)
{
    return vdmd_matrix_kind(model->sources[0]) == VDMD_EXACT &&
           vdmd_matrix_kind(model->sources[1]) == VDMD_EXACT;
}

/* The columns of a range that lie in one source. */
typedef struct {
    slong column, count; /* in that source */
    slong place;         /* in the range */
} overlap;

static overlap overlap_with(const vdmd_model *model, int source, slong column, slong count)
{
    slong border = model->sources[0]->columns;
    slong before = FLINT_MAX(0, FLINT_MIN(count, border - column));
    if (source == 0)
        return (overlap){column, before, 0};
    return (overlap){column + before - border, count - before, before};
}

bool vdmd_model_read(const vdmd_model *model, const vdmd_block *block)
{
    for (int source = 0; source < 2; source++) {
        overlap it = overlap_with(model, source, block->column, block->columns);
        if (it.count == 0)
            continue;
        vdmd_block part = *block;
        part.column = it.column;
        part.columns = it.count;
        part.re += it.place * block->column_stride;
        if (part.im)
            part.im += it.place * block->column_stride;
        if (!vdmd_matrix_read(model->sources[source], &part))
            return false;
    }
    return true;
}

bool vdmd_model_entry(fmpq_t value, const vdmd_model *model, slong row, slong column,
                      vdmd_component component)
{
    slong border = model->sources[0]->columns;
    if (column < border)
        return vdmd_entry_fmpq(value, model->sources[0], row, column, component);
    return vdmd_entry_fmpq(value, model->sources[1], row, column - border, component);
}

vdmd_status vdmd_model_get_balls(acb_mat_t balls, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, slong prec, vdmd_context *ctx)
{
    acb_mat_t part;
    vdmd_balls_init(part);
    vdmd_balls_resize(balls, rows, columns);
    vdmd_status status = VDMD_OK;
    for (int source = 0; status == VDMD_OK && source < 2; source++) {
        overlap it = overlap_with(model, source, column, columns);
        if (it.count > 0)
            status = vdmd_matrix_get_balls(part, model->sources[source], row, it.column, rows,
                                           it.count, prec, ctx);
        for (slong i = 0; i < rows; i++)
            for (slong j = 0; j < it.count; j++)
                acb_swap(acb_mat_entry(balls, i, it.place + j), acb_mat_entry(part, i, j));
    }
    acb_mat_clear(part);
    return status;
}

vdmd_status vdmd_model_get_qmat(vdmd_qmat view, const vdmd_model *model, vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_matrix_get_qmat(view, model->sources[0], "the data in exact form", ctx);
    if (status != VDMD_OK || !model->sources[1])
        return status;
    vdmd_qmat z;
    vdmd_qmat_init(z);
    status = vdmd_matrix_get_qmat(z, model->sources[1], "Z in exact form", ctx);
    if (status == VDMD_OK)
        vdmd_qmat_beside(view, view, z);
    vdmd_qmat_clear(z);
    return status;
}

vdmd_status vdmd_model_to_doubles(double *values, const vdmd_model *model, vdmd_context *ctx)
{
    int layout = VDMD_COLUMN_MAJOR | (model->is_complex ? VDMD_COMPLEX : 0);
    vdmd_status status = vdmd_matrix_to_doubles(values, model->sources[0], layout, ctx);
    if (status != VDMD_OK || !model->sources[1])
        return status;
    slong written = model->n * model->sources[0]->columns * (model->is_complex ? 2 : 1);
    return vdmd_matrix_to_doubles(values + written, model->sources[1], layout, ctx);
}

/* X and Z from two sources keep a denominator each, which may be far shorter than a common one. */
vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *model,
                                 vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_get_qmat(x, model->sources[0], "the data in exact form", ctx);
    if (status != VDMD_OK)
        return status;
    if (model->sources[1])
        return vdmd_matrix_get_qmat(z, model->sources[1], "Z in exact form", ctx);
    vdmd_qmat_column_range(z, x, vdmd_model_first_of_z(model), model->m);
    vdmd_qmat_column_range(x, x, 0, model->m);
    return VDMD_OK;
}

bool vdmd_model_equals(const vdmd_model *model, const vdmd_matrix *view)
{
    fmpq_t ours, theirs;
    VDMD_EACH(fmpq, fmpq_init, ours, theirs);
    bool equal = true;
    for (slong i = 0; equal && i < model->n; i++)
        for (slong j = 0; equal && j < model->columns; j++)
            for (vdmd_component part = VDMD_RE; equal && part <= VDMD_IM; part++)
                equal = vdmd_model_entry(ours, model, i, j, part) &&
                        vdmd_entry_fmpq(theirs, view, i, j, part) && fmpq_equal(ours, theirs);
    VDMD_EACH(fmpq, fmpq_clear, ours, theirs);
    return equal;
}
