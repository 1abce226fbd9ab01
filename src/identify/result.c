/* What a caller reads from an identification. */
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"
#include "identify/search.h"

void vdmd_identification_forget(vdmd_identification *result)
{
    while (result->listed > 0)
        vdmd_matrix_free(result->candidates[--result->listed]);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, result->rates, result->eigenvalue);
    result->rates = result->eigenvalue = NULL;
    result->obstacle = VDMD_NO_OBSTACLE;
}

void vdmd_identification_free(vdmd_identification *result)
{
    if (!result)
        return;
    vdmd_identification_forget(result);
    vdmd_matrix_free(result->basis);
    vdmd_free((void *)result->candidates);
    vdmd_free(result->count);
    vdmd_dmd_free(result->fit);
    vdmd_free(result);
}

vdmd_identity vdmd_identification_verdict(const vdmd_identification *result)
{
    return result->verdict;
}

const char *vdmd_identification_count(const vdmd_identification *result)
{
    return result->count;
}

const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result)
{
    return result->fit;
}

const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result, long index)
{
    return index >= 0 && index < result->listed ? result->candidates[index] : NULL;
}

const vdmd_matrix *vdmd_identification_basis(const vdmd_identification *result)
{
    return result->basis;
}

const vdmd_matrix *vdmd_identification_rates(const vdmd_identification *result)
{
    return result->rates;
}

vdmd_obstacle vdmd_identification_obstacle(const vdmd_identification *result)
{
    return result->obstacle;
}

const vdmd_matrix *vdmd_identification_eigenvalue(const vdmd_identification *result)
{
    return result->eigenvalue;
}

vdmd_noise_kind vdmd_identification_rounding(const vdmd_identification *result)
{
    return result->rounding;
}

vdmd_status vdmd_identification_expand(vdmd_matrix **f, const vdmd_identification *result,
                                       long index, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *f = NULL;
    if (!result || !result->basis || !vdmd_identification_candidate(result, index))
        return vdmd_missing("the basis or the candidate", ctx);
    slong n = result->basis->rows, r = result->basis->columns, prec = 2 * vdmd_first_bits(ctx);
    acb_mat_t u, product;
    VDMD_BALLS(vdmd_balls_init, u, product);
    vdmd_status status = vdmd_check_balls(n, n, 2, "F", ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_balls(u, result->basis, 0, 0, n, r, prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_balls(product, result->candidates[index], 0, 0, r, r, prec, ctx);
    if (status == VDMD_OK) {
        vdmd_balls_mul(product, u, product, prec);
        vdmd_balls_adjoint(u, u);
        vdmd_balls_mul(product, product, u, prec);
        *f = vdmd_matrix_from_balls(product);
    }
    VDMD_BALLS(acb_mat_clear, u, product);
    return status;
}
