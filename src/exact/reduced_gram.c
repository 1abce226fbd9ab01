/* With G and H as in the truncated DMD, and any basis R of the range of G, A compressed to span X
 * is similar to (R* G R)^-1 R* H R. */
#include "exact/linear.h"
#include "exact/reduced.h"
#include "model/exact.h"

static void square_block(vdmd_qmat block, const vdmd_qmat a, slong row, slong column, slong size)
{
    slong *indices = vdmd_allocate(2 * size, sizeof *indices);
    for (slong k = 0; k < size; k++) {
        indices[k] = row + k;
        indices[size + k] = column + k;
    }
    vdmd_qmat_select(block, a, indices, size, indices + size, size);
    flint_free(indices);
}

/* For a matrix whose rank is at least that. */
static vdmd_status has_rank(bool *has, const vdmd_qmat a, slong rank, vdmd_context *ctx)
{
    slong found = vdmd_qmat_rank_at_least(a);
    vdmd_status status = found > rank ? VDMD_OK : vdmd_qmat_rank(&found, a, ctx);
    *has = found == rank;
    return status;
}

/* Whether the Gram matrix of Z has its range in that of G. Both are positive semidefinite, so the
 * range of their sum holds both ranges. */
static vdmd_status stays_in_range(bool *stays, const vdmd_factored *a, const vdmd_qmat products,
                                  vdmd_context *ctx)
{
    slong size = vdmd_qmat_rows(a->k), z = vdmd_qmat_rows(products) - size;
    *stays = a->rank == size;
    if (*stays)
        return VDMD_OK;
    vdmd_qmat sum;
    vdmd_qmat_init(sum);
    square_block(sum, products, z, z, size);
    vdmd_qmat_add(sum, sum, a->k);
    vdmd_status status = has_rank(stays, sum, a->rank, ctx);
    vdmd_qmat_clear(sum);
    return status;
}

/* R*: the pivot rows of G, or their echelon form if that is shorter, as it is where snapshots or
 * states are zero or repeated. */
static vdmd_status find_row_basis(vdmd_qmat r_star, const vdmd_qmat g, const vdmd_pivots *pivots,
                                  vdmd_context *ctx)
{
    slong r = pivots->rank;
    vdmd_qmat echelon;
    vdmd_qmat_init(echelon);
    vdmd_qmat_select(r_star, g, pivots->columns, r, NULL, vdmd_qmat_columns(g));
    vdmd_qmat_select(echelon, g, pivots->columns, r, pivots->columns, r);
    vdmd_status status = vdmd_qmat_solve(echelon, echelon, r_star, ctx);
    if (status == VDMD_OK && vdmd_qmat_bits(echelon) < vdmd_qmat_bits(r_star))
        vdmd_qmat_swap(r_star, echelon);
    fmpz_one(r_star->den);
    vdmd_qmat_clear(echelon);
    return status;
}

static vdmd_status restrict_to_range(vdmd_factored *a, const vdmd_pivots *pivots, vdmd_context *ctx)
{
    vdmd_qmat r_star;
    vdmd_qmat_init(r_star);
    vdmd_status status = find_row_basis(r_star, a->k, pivots, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(a->k, r_star, a->k);
        vdmd_qmat_mul_adjoint(a->k, a->k, r_star);
        vdmd_qmat_mul(a->h, r_star, a->h);
        vdmd_qmat_mul_adjoint(a->h, a->h, r_star);
    }
    vdmd_qmat_clear(r_star);
    return status;
}

/* If H vanishes on the kernel of G from both sides, any complement of that kernel serves as R. */
static void restrict_to_pivots(vdmd_factored *a, const vdmd_pivots *pivots)
{
    vdmd_qmat_select(a->k, a->k, pivots->columns, a->rank, pivots->columns, a->rank);
    vdmd_qmat_select(a->h, a->h, pivots->columns, a->rank, pivots->columns, a->rank);
}

/* The products have the rank of [X Z] for tall data, and of [X; Z] for wide data. */
static vdmd_status decide_fit(vdmd_factored *a, const vdmd_qmat products, bool is_tall,
                              vdmd_context *ctx)
{
    bool keeps_rank = false, stays = false;
    vdmd_status status = has_rank(&keeps_rank, products, a->rank, ctx);
    if (status == VDMD_OK)
        status = stays_in_range(&stays, a, products, ctx);
    a->is_closed = is_tall ? keeps_rank : stays;
    a->is_consistent = is_tall ? stays : keeps_rank;
    return status;
}

static vdmd_status reduce(vdmd_factored *a, const vdmd_qmat products, const vdmd_model *data,
                          vdmd_context *ctx)
{
    bool is_tall = vdmd_model_is_tall(data);
    slong size = FLINT_MIN(data->n, data->m), z = vdmd_qmat_rows(products) - size;
    vdmd_pivots pivots = {0};
    square_block(a->k, products, 0, 0, size);
    square_block(a->h, products, is_tall ? 0 : z, is_tall ? z : 0, size);
    vdmd_status status = vdmd_pivots_find(&pivots, a->k, ctx);
    a->rank = pivots.rank;
    if (status == VDMD_OK)
        status = decide_fit(a, products, is_tall, ctx);
    if (status == VDMD_OK && a->rank < size) {
        if (is_tall ? a->is_consistent : a->is_closed)
            restrict_to_pivots(a, &pivots);
        else
            status = restrict_to_range(a, &pivots, ctx);
    }
    vdmd_pivots_clear(&pivots);
    return status;
}

vdmd_status vdmd_factored_from_gram(vdmd_factored *a, const vdmd_model *data, vdmd_context *ctx)
{
    vdmd_qmat products;
    vdmd_qmat_init(products);
    vdmd_status status = vdmd_model_exact_products(products, data, ctx);
    if (status == VDMD_OK)
        status = reduce(a, products, data, ctx);
    vdmd_qmat_clear(products);
    if (!vdmd_model_is_tall(data) && a->rank == data->n) {
        vdmd_qmat_set(a->l, a->h);
        vdmd_qmat_set(a->b, a->k);
    }
    a->is_companion = status == VDMD_OK && vdmd_qmat_is_shifted(a->h, a->k);
    return status;
}
