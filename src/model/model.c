#include "model/model.h"

vdmd_status vdmd_model_init(vdmd_model *data, const vdmd_matrix *snapshots, const vdmd_matrix *next,
                            vdmd_context *ctx)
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
                         "X is %ld x %ld but Z (--next) is %ld x %ld; they need the same shape", n,
                         columns, next->rows, next->columns);
    if (!next && columns < 2)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "the %ld x 1 data is one snapshot, and DMD needs two or more; snapshots "
                         "are columns unless --rows is given",
                         n);
    const vdmd_matrix *z = next ? next : snapshots;
    slong shift = next ? 0 : 1;
    *data = (vdmd_model){
        snapshots, z, shift, n, columns - shift, snapshots->is_complex || z->is_complex};
    return VDMD_OK;
}

vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *data,
                                 vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_get_qmat(x, data->x, "the data in exact form", ctx);
    if (status != VDMD_OK)
        return status;
    if (data->shift == 0)
        return vdmd_matrix_get_qmat(z, data->z, "Z in exact form", ctx);
    vdmd_qmat_column_range(z, x, 1, data->m);
    vdmd_qmat_column_range(x, x, 0, data->m);
    return VDMD_OK;
}
