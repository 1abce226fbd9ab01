#include "model/model.h"

/* Each member's rows are a part of each sum only if the data is tall. */
static vdmd_status check_shared(const vdmd_matrix *snapshots, const vdmd_matrix *next,
                                vdmd_context *ctx)
{
    const vdmd_share *share = &snapshots->share;
    if (next && (next->share.is_shared != share->is_shared || next->share.first != share->first))
        return vdmd_fail(ctx, VDMD_INVALID, "X and Z (`next`) must be shared out in the same way");
    if (share->is_shared &&
        (snapshots->storage != VDMD_STORED_BINARY || (next && next->storage != VDMD_STORED_BINARY)))
        return vdmd_require_all_rows(share, "data that is not in doubles", ctx);
    if (share->total < snapshots->columns + (next != NULL))
        return vdmd_require_all_rows(share, "data with no more states than steps", ctx);
    return VDMD_OK;
}

vdmd_status vdmd_model_init(vdmd_model *model, const vdmd_matrix *snapshots,
                            const vdmd_matrix *next, vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_require_exact(snapshots, "the snapshot matrix", ctx);
    if (status == VDMD_OK && next)
        status = vdmd_matrix_require_exact(next, "Z", ctx);
    if (status != VDMD_OK)
        return status;
    slong n = snapshots->rows, columns = snapshots->columns;
    if (vdmd_matrix_all_rows(snapshots) == 0 || columns == 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the snapshot matrix is empty");
    if (next && (next->rows != n || next->columns != columns))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "X is %ld x %ld but Z (`next`) is %ld x %ld; they need the same shape", n,
                         columns, next->rows, next->columns);
    if (!next && columns < 2)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "the %ld x 1 data is one snapshot, and DMD needs two or more; snapshots "
                         "are columns unless `rows` is given",
                         vdmd_matrix_all_rows(snapshots));
    *model = (vdmd_model){.n = n,
                          .m = next ? columns : columns - 1,
                          .columns = next ? 2 * columns : columns,
                          .is_complex = snapshots->is_complex || (next && next->is_complex),
                          .delay = 1,
                          .sources = {snapshots, next}};
    return check_shared(snapshots, next, ctx);
}

vdmd_model vdmd_model_over(const vdmd_matrix *view, slong m)
{
    return (vdmd_model){view->rows, m, view->columns, view->is_complex, 1, .sources = {view, NULL}};
}

vdmd_model vdmd_model_delayed(const vdmd_model *model, slong delay)
{
    vdmd_model delayed = *model;
    delayed.n *= delay;
    delayed.delay *= delay;
    delayed.m -= delay - 1;
    delayed.columns -= delay - 1;
    return delayed;
}

vdmd_model vdmd_model_forced(const vdmd_model *model, const vdmd_matrix *b, const vdmd_matrix *u)
{
    vdmd_model forced = *model;
    forced.columns = 2 * model->m;
    forced.stored_shift = vdmd_model_first_of_z(model);
    forced.is_complex = model->is_complex || b->is_complex || u->is_complex;
    forced.b = b;
    forced.u = u;
    return forced;
}

vdmd_model vdmd_model_uncentred(const vdmd_model *model)
{
    vdmd_model uncentred = *model;
    uncentred.means = NULL;
    return uncentred;
}

vdmd_model vdmd_model_newest(const vdmd_model *model)
{
    vdmd_model newest = *model;
    newest.first_delay += vdmd_model_delay(model) - 1;
    newest.n = vdmd_model_states(model);
    newest.delay = 1;
    return newest;
}

vdmd_share vdmd_model_share(const vdmd_model *model)
{
    vdmd_share share = vdmd_model_is_shared(model) ? model->sources[0]->share
                                                   : vdmd_share_of_all(vdmd_model_states(model));
    share.layers = model->delay;
    return share;
}

slong vdmd_model_all_rows(const vdmd_model *model)
{
    return vdmd_matrix_all_rows(model->sources[0]) * model->delay;
}

bool vdmd_model_is_binary(const vdmd_model *model)
{
    return !model->means && !model->b && model->sources[0]->storage == VDMD_STORED_BINARY &&
           (!model->sources[1] || model->sources[1]->storage == VDMD_STORED_BINARY);
}

bool vdmd_model_is_exact(const vdmd_model *model)
{
    return vdmd_matrix_kind(model->sources[0]) == VDMD_EXACT &&
           vdmd_matrix_kind(model->sources[1]) == VDMD_EXACT;
}
