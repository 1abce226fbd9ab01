#include <float.h>
#include <math.h>

#include "core/limits.h"
#include "floating/dmd.h"

void vdmd_double_dmd_clear(vdmd_double_dmd *dmd)
{
    vdmd_doubles_free(&dmd->data);
    vdmd_doubles_free(&dmd->u);
    vdmd_doubles_free(&dmd->v_star);
    vdmd_free(dmd->sigma);
    *dmd = (vdmd_double_dmd){0};
}

vdmd_status vdmd_double_dmd_load(vdmd_double_dmd *dmd, const vdmd_model *data, vdmd_context *ctx)
{
    slong size = FLINT_MIN(data->n, data->m);
    vdmd_status status =
        vdmd_check_shape(data->n, data->columns, VDMD_MOST_DOUBLES, "the data in double", ctx);
    if (status == VDMD_OK) /* which also keeps LAPACK's workspace within its 32-bit sizes */
        status = vdmd_check_shape(size, size, VDMD_MOST_ENTRIES, "a singular basis", ctx);
    if (status != VDMD_OK)
        return status;
    dmd->data = vdmd_doubles_new(data->n, data->columns, data->is_complex);
    dmd->x = vdmd_doubles_columns(&dmd->data, 0, data->m);
    dmd->z = vdmd_doubles_columns(&dmd->data, vdmd_model_first_of_z(data), data->m);
    return vdmd_model_to_doubles(dmd->data.values, data, ctx);
}

vdmd_status vdmd_double_dmd_decompose(vdmd_double_dmd *dmd, bool with_vectors, vdmd_context *ctx)
{
    vdmd_progress(ctx, "SVD in double");
    vdmd_doubles scratch = vdmd_doubles_copy(&dmd->x);
    dmd->sigma = vdmd_allocate(FLINT_MIN(scratch.rows, scratch.columns), sizeof(double));
    vdmd_status status =
        vdmd_doubles_svd(with_vectors ? &dmd->u : NULL, dmd->sigma, &dmd->v_star, &scratch);
    vdmd_doubles_free(&scratch);
    if (status == VDMD_LIMIT)
        return vdmd_fail(ctx, status, "out of memory for the SVD in double");
    if (status != VDMD_OK || !isfinite(dmd->sigma[0]))
        return vdmd_fail(ctx, VDMD_LIMIT, "the SVD in double overflowed or did not converge");
    return VDMD_OK;
}

slong vdmd_count_above_noise(const double *sigma, slong n, slong m)
{
    slong rank = 0;
    double noise = (double)FLINT_MAX(n, m) * DBL_EPSILON * sigma[0];
    while (rank < FLINT_MIN(n, m) && sigma[rank] > noise)
        rank++;
    return rank;
}
