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

slong vdmd_double_dmd_rank(const vdmd_double_dmd *dmd)
{
    return vdmd_count_above_noise(dmd->sigma, dmd->x.rows, dmd->x.columns);
}

/* The eigenvalues of U* Z V Sigma^-1. `v_form` says whether v is V ("NN") or V* ("N*"). */
static vdmd_status projected_eigenvalues(acb_mat_t lambda, const vdmd_doubles *u,
                                         const vdmd_doubles *z, const vdmd_doubles *v,
                                         const char *v_form, const double *sigma)
{
    vdmd_doubles left = vdmd_doubles_product(u, z, "*N");
    vdmd_doubles whole = vdmd_doubles_product(&left, v, v_form);
    vdmd_doubles a = vdmd_doubles_columns(&whole, 0, u->columns);
    for (slong j = 0; j < a.columns; j++)
        vdmd_doubles_divide_column(&a, j, sigma[j]);
    vdmd_status status = vdmd_doubles_eigenvalues(lambda, &a);
    vdmd_doubles_free(&left);
    vdmd_doubles_free(&whole);
    return status;
}

vdmd_status vdmd_double_dmd_by_svd(acb_mat_t lambda, const vdmd_double_dmd *dmd, slong rank)
{
    vdmd_doubles u = vdmd_doubles_columns(&dmd->u, 0, rank);
    return projected_eigenvalues(lambda, &u, &dmd->z, &dmd->v_star, "N*", dmd->sigma);
}

vdmd_status vdmd_double_dmd_by_snapshots(acb_mat_t lambda, const vdmd_double_dmd *dmd, slong rank)
{
    bool is_tall = dmd->x.rows >= dmd->x.columns;
    vdmd_doubles gram = vdmd_doubles_product(&dmd->x, &dmd->x, is_tall ? "*N" : "N*");
    double *squares = vdmd_allocate(gram.rows, sizeof *squares);
    vdmd_status status = vdmd_doubles_hermitian_eigen(squares, &gram);
    if (status == VDMD_OK) {
        double *sigma = squares + gram.rows - rank;
        vdmd_doubles near = vdmd_doubles_columns(&gram, gram.rows - rank, rank);
        vdmd_doubles far = vdmd_doubles_product(&dmd->x, &near, is_tall ? "NN" : "*N");
        for (slong j = 0; j < rank; j++) {
            sigma[j] = sqrt(fabs(sigma[j])); /* roundoff makes small squares negative */
            vdmd_doubles_divide_column(&far, j, sigma[j]);
        }
        status = projected_eigenvalues(lambda, is_tall ? &far : &near, &dmd->z,
                                       is_tall ? &near : &far, "NN", sigma);
        vdmd_doubles_free(&far);
    }
    flint_free(squares);
    vdmd_doubles_free(&gram);
    return status;
}
