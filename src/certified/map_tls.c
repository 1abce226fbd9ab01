/* Total least squares. With an orthonormal basis Q of the K leading right singular vectors of [X;
 * Z], the replaced data has the DMD of X Q and Z Q, which have K columns. */
#include "certified/dominant.h"
#include "certified/map.h"
#include "certified/ties.h"
#include "core/balls.h"
#include "model/exact.h"
#include "product/ball_product.h"

static vdmd_status exact_stacked_gram(vdmd_qmat g, const void *state, vdmd_context *ctx)
{
    const vdmd_model *data = state;
    if (vdmd_model_is_shared(data))
        return vdmd_model_exact_gram(g, data, VDMD_OF_X | VDMD_OF_Z, ctx);
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    vdmd_status status = vdmd_model_get_exact(x, z, data, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_above(x, x, z);
        vdmd_qmat_gram(g, x, vdmd_model_is_tall(data));
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    return status;
}

/* Tall: G + Z* Z. Wide: [G H*; H Z Z*]. */
static void stacked_gram(acb_mat_t p, const vdmd_map *map)
{
    acb_mat_t h, zz;
    VDMD_BALLS(vdmd_balls_init, h, zz);
    vdmd_map_get_part(p, map, VDMD_GRAM_G);
    vdmd_map_get_part(zz, map, VDMD_GRAM_ZZ);
    if (map->t.gram.is_tall) {
        acb_mat_add(p, p, zz, map->prec);
    } else {
        vdmd_map_get_part(h, map, VDMD_GRAM_H);
        vdmd_balls_border(p, p, h, zz);
    }
    VDMD_BALLS(acb_mat_clear, h, zz);
}

/* Gram and Schmidt on the columns of v, whose inner products are in `metric`. True proves that they
 * are independent, and that v then holds an orthonormal basis of their span. */
static bool orthonormalise(acb_mat_t v, const acb_mat_t metric, slong prec, slong threads)
{
    slong count = acb_mat_nrows(metric);
    acb_mat_t r, inverse;
    acb_t root;
    vdmd_balls_init(r);
    acb_mat_init(inverse, count, count);
    acb_init(root);
    vdmd_balls_set(r, metric);
    acb_mat_one(inverse);
    bool is_definite = true;
    for (slong k = 0; is_definite && k < count; k++) { /* Cholesky's R, row by row */
        is_definite = arb_is_positive(acb_realref(acb_mat_entry(r, k, k)));
        arb_rsqrt(acb_realref(root), acb_realref(acb_mat_entry(r, k, k)), prec);
        _acb_vec_scalar_mul(acb_mat_entry(r, k, k), acb_mat_entry(r, k, k), count - k, root, prec);
        for (slong i = k + 1; i < count; i++) {
            acb_conj(root, acb_mat_entry(r, k, i));
            _acb_vec_scalar_submul(acb_mat_entry(r, i, i), acb_mat_entry(r, k, i), count - i, root,
                                   prec);
        }
        acb_zero(root);
    }
    acb_mat_solve_triu(inverse, r, inverse, 0, prec);
    vdmd_product(v, v, inverse, prec, threads);
    VDMD_BALLS(acb_mat_clear, r, inverse);
    acb_clear(root);
    return is_definite;
}

/* Tall: Q. Wide: [X; Z] Q, as P W for a basis W of P's dominant subspace, with Q from [X; Z]* W. */
static vdmd_status find_kept(acb_mat_t kept, const vdmd_map *map, slong prec, vdmd_context *ctx)
{
    acb_mat_t p, w, metric;
    VDMD_BALLS(vdmd_balls_init, p, w, metric);
    stacked_gram(p, map);
    vdmd_dominant_task task = {p,
                               {"[X; Z]", exact_stacked_gram, &map->t.gram.data},
                               map->problem->tls,
                               .is_most_rank = true};
    vdmd_status status = vdmd_find_dominant(w, NULL, &task, prec, ctx);
    if (status == VDMD_OK) {
        if (map->t.gram.is_tall)
            vdmd_balls_set(kept, w);
        else
            vdmd_product(kept, p, w, prec, map->threads);
        vdmd_adjoint_product(metric, w, kept, prec, map->threads);
        if (!orthonormalise(kept, metric, prec, map->threads))
            status = VDMD_UNDECIDED;
    }
    VDMD_BALLS(acb_mat_clear, p, w, metric);
    return status;
}

/* L = Z Q and C = X Q, before the rank is cut. */
static void split_kept(vdmd_map *map, const acb_mat_t kept)
{
    slong n = map->t.gram.data.n;
    acb_mat_t half;
    vdmd_balls_init(half);
    for (slong side = 0; side < 2; side++) {
        if (map->t.gram.is_tall)
            vdmd_balls_set(half, kept);
        else
            vdmd_balls_block(half, kept, side * n, 0, n, acb_mat_ncols(kept));
        vdmd_map_set_factor(side ? &map->l : &map->c, map, side, half);
    }
    acb_mat_clear(half);
}

/* The replaced X has no more than K singular values that are not 0. */
static void pad_with_zeros(acb_mat_t sigma, slong count)
{
    acb_mat_t padded;
    acb_mat_init(padded, count, 1);
    vdmd_balls_place(padded, 0, 0, sigma);
    acb_mat_swap(sigma, padded);
    acb_mat_clear(padded);
}

/* The replaced X has no higher rank than X, which is worth finding once balls have failed for long.
 */
static vdmd_status bound_rank(slong *most, vdmd_map *map, slong prec, vdmd_context *ctx)
{
    vdmd_status status =
        prec >= VDMD_BITS_BEFORE_EXACT ? vdmd_truncation_find_exact_rank(&map->t, ctx) : VDMD_OK;
    slong of_x = map->t.exact_rank >= 0 ? map->t.exact_rank : map->t.gram.size;
    slong rank = FLINT_MAX(map->problem->rank, 1);
    *most = FLINT_MIN(acb_mat_ncols(map->c.y), of_x);
    if (status == VDMD_OK && rank > *most)
        return vdmd_fail(ctx, VDMD_UNDEFINED, "rank %ld was asked for, but X has rank %ld at most",
                         rank, *most);
    return status;
}

static vdmd_status cut_rank(vdmd_map *map, slong most, slong prec, vdmd_context *ctx)
{
    slong rank = map->problem->rank;
    slong values = FLINT_MIN(map->value_count, map->t.gram.size);
    acb_mat_t g, v;
    VDMD_BALLS(vdmd_balls_init, g, v);
    vdmd_dominant_task task = {g, .rank = rank > 0 ? rank : most,
                               .value_count = FLINT_MIN(values, most)};
    if (!map->wants_factors)
        task.rank = 0;
    vdmd_status status = vdmd_map_inner(g, map, &map->c, &map->c, ctx);
    if (status == VDMD_OK)
        status = vdmd_find_dominant(v, map->singular_values, &task, prec, ctx);
    if (status == VDMD_OK)
        pad_with_zeros(map->singular_values, values);
    if (status == VDMD_OK && map->wants_factors) {
        vdmd_product(map->l.y, map->l.y, v, prec, map->threads);
        vdmd_product(map->c.y, map->c.y, v, prec, map->threads);
    }
    VDMD_BALLS(acb_mat_clear, g, v);
    return status;
}

vdmd_status vdmd_map_by_total_least_squares(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    acb_mat_t kept;
    vdmd_balls_init(kept);
    slong most = 0;
    vdmd_status status = find_kept(kept, map, prec, ctx);
    if (status == VDMD_OK) {
        split_kept(map, kept);
        status = bound_rank(&most, map, prec, ctx);
    }
    if (status == VDMD_OK)
        status = cut_rank(map, most, prec, ctx);
    acb_mat_clear(kept);
    return status;
}
