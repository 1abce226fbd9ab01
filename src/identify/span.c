#include "identify/span.h"

#include "exact/linear.h"
#include "identify/primes.h"

vdmd_status vdmd_compress_to_span(vdmd_qmat compressed, vdmd_qmat basis, vdmd_factored *a,
                                  vdmd_context *ctx)
{
    if (a->rank < vdmd_qmat_rows(a->x)) {
        vdmd_qmat_set(basis, a->b);
        return vdmd_qmat_solve(compressed, a->k, a->h, ctx);
    }
    vdmd_status status = vdmd_factored_expand(a, ctx);
    vdmd_qmat_set(compressed, a->matrix);
    vdmd_qmat_identity(basis, a->rank);
    return status;
}

/* The basis of the same span that is the identity in its pivot rows, so its numbers stay short. */
static vdmd_status normalise(vdmd_qmat t, vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_qmat square;
    vdmd_qmat_init(square);
    vdmd_status status = vdmd_pivots_find(&pivots, t, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_select(square, t, pivots.rows, pivots.rank, NULL, pivots.rank);
        status = vdmd_qmat_solve_right(t, t, square, ctx);
    }
    vdmd_qmat_reduce(t);
    vdmd_qmat_clear(square);
    vdmd_pivots_clear(&pivots);
    return status;
}

/* The columns of U span the u for which A maps B T u into span B T, and A B T U = B T V. They are
 * independent, since those of B T are. */
static vdmd_status find_staying(vdmd_qmat u, vdmd_qmat v, const vdmd_qmat t, const vdmd_factored *a,
                                vdmd_context *ctx)
{
    slong size = vdmd_qmat_columns(t);
    vdmd_qmat_mul(u, a->l, t);
    vdmd_qmat_mul(v, a->b, t);
    fmpz_mat_neg(v->re, v->re);
    vdmd_qmat_beside(u, u, v);
    vdmd_status status = vdmd_qmat_kernel(v, u, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_qmat_transpose(v, v);
    vdmd_qmat_column_range(u, v, 0, size);
    vdmd_qmat_column_range(v, v, size, size);
    vdmd_qmat_transpose(u, u);
    vdmd_qmat_transpose(v, v);
    return VDMD_OK;
}

vdmd_status vdmd_restrict_to_invariant(vdmd_qmat restricted, const vdmd_factored *a,
                                       vdmd_context *ctx)
{
    vdmd_qmat_zero(restricted, 0, 0, false);
    if (a->rank == 0 || a->is_companion || vdmd_pencil_has_no_eigenvalue(a->l, a->b))
        return VDMD_OK;
    vdmd_qmat t, u, v;
    VDMD_QMATS(vdmd_qmat_init, t, u, v);
    vdmd_qmat_identity(t, a->rank);
    vdmd_status status = find_staying(u, v, t, a, ctx);
    while (status == VDMD_OK && vdmd_qmat_columns(u) > 0 &&
           vdmd_qmat_columns(u) < vdmd_qmat_columns(t)) {
        vdmd_qmat_mul(t, t, u);
        status = normalise(t, ctx);
        if (status == VDMD_OK)
            status = find_staying(u, v, t, a, ctx);
    }
    if (status == VDMD_OK && vdmd_qmat_columns(u) > 0)
        status = vdmd_qmat_solve_right(restricted, v, u, ctx);
    VDMD_QMATS(vdmd_qmat_clear, t, u, v);
    return status;
}
