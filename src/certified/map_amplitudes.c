/* Amplitudes b along the columns of F = L W. */
#include "certified/map.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "product/ball_product.h"

/* powers[k][j] = conj(lambda_j)^k. Halving the exponent keeps the radii from growing with it. */
static void conjugate_powers(acb_mat_t powers, const acb_mat_t lambda, slong count, slong prec)
{
    vdmd_balls_resize(powers, count, acb_mat_nrows(lambda));
    for (slong j = 0; j < acb_mat_nrows(lambda); j++) {
        acb_one(acb_mat_entry(powers, 0, j));
        acb_conj(acb_mat_entry(powers, 1, j), acb_mat_entry(lambda, j, 0));
        for (slong k = 2; k < count; k++)
            acb_mul(acb_mat_entry(powers, k, j), acb_mat_entry(powers, k / 2, j),
                    acb_mat_entry(powers, k - k / 2, j), prec);
    }
}

/* L* S powers, for all m + 1 snapshots S. */
static vdmd_status weigh_snapshots(acb_mat_t sums, const vdmd_map *map, const acb_mat_t powers,
                                   vdmd_context *ctx)
{
    const vdmd_model *data = &map->t.gram.data;
    vdmd_image weighted;
    acb_mat_t part, last;
    vdmd_image_init_empty(&weighted);
    VDMD_BALLS(vdmd_balls_init, part, last);
    vdmd_balls_block(part, powers, 0, 0, data->m, map->rank);
    vdmd_image_set(&weighted, data, 0, part);
    vdmd_status status =
        map->t.gram.is_tall ? VDMD_OK : vdmd_image_expand(&weighted, map->prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_inner(sums, map, &map->l, &weighted, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_snapshot(&weighted, map, data->m, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_inner(last, map, &map->l, &weighted, ctx);
    if (status == VDMD_OK) {
        vdmd_balls_block(part, powers, data->m, 0, 1, map->rank);
        vdmd_balls_mul(last, last, part, map->prec);
        acb_mat_add(sums, sums, last, map->prec);
    }
    vdmd_image_clear(&weighted);
    VDMD_BALLS(acb_mat_clear, part, last);
    return status;
}

/* The sum over k of |x_k - F Lambda^k b|^2 is least where N b = q, with
 * N_ij = (F* F)_ij sum of conj(lambda_i)^k lambda_j^k, and q_j = sum of conj(lambda_j)^k (F*
 * x_k)_j. `n` comes as L* L. */
static vdmd_status fit_all(acb_mat_t start, acb_mat_t n, const vdmd_map *map, const acb_mat_t w,
                           const acb_mat_t lambda, vdmd_context *ctx)
{
    slong prec = map->prec, threads = map->threads;
    acb_mat_t powers, sums;
    VDMD_BALLS(vdmd_balls_init, powers, sums);
    conjugate_powers(powers, lambda, map->t.gram.data.columns, prec);
    vdmd_status status = weigh_snapshots(sums, map, powers, ctx);
    if (status == VDMD_OK) {
        vdmd_adjoint_product(sums, w, sums, prec, threads);
        vdmd_balls_resize(start, map->rank, 1);
        for (slong j = 0; j < map->rank; j++)
            acb_swap(acb_mat_entry(start, j, 0), acb_mat_entry(sums, j, j));
        vdmd_product(n, n, w, prec, threads);
        vdmd_adjoint_product(n, w, n, prec, threads);
        vdmd_adjoint_product(sums, powers, powers, prec, threads);
        acb_mat_conjugate(sums, sums);
        acb_mat_mul_entrywise(n, n, sums, prec);
        status = vdmd_solve(start, n, start, prec, threads) ? VDMD_OK : VDMD_UNDECIDED;
        acb_mat_mul_entrywise(start, start, lambda, prec);
        vdmd_balls_mul(start, w, start, prec);
    }
    VDMD_BALLS(acb_mat_clear, powers, sums);
    return status;
}

/* W b = (L* L)^-1 L* x_0, and W Lambda b is M times that. */
static vdmd_status fit_first(acb_mat_t start, const acb_mat_t ll, const vdmd_map *map,
                             const vdmd_image *x0, vdmd_context *ctx)
{
    vdmd_status status = vdmd_map_inner(start, map, &map->l, x0, ctx);
    if (status != VDMD_OK)
        return status;
    if (!vdmd_solve(start, ll, start, map->prec, map->threads))
        return VDMD_UNDECIDED;
    vdmd_balls_mul(start, map->m, start, map->prec);
    return VDMD_OK;
}

vdmd_status vdmd_map_start(acb_mat_t start, const vdmd_map *map, const acb_mat_t w,
                           const acb_mat_t lambda, vdmd_context *ctx)
{
    vdmd_fit fit = map->problem->fit;
    vdmd_image x0;
    acb_mat_t ll;
    vdmd_image_init_empty(&x0);
    vdmd_balls_init(ll);
    vdmd_status status = vdmd_map_snapshot(&x0, map, 0, ctx);
    if (status == VDMD_OK && fit != VDMD_NO_FIT)
        status = vdmd_map_inner(ll, map, &map->l, &map->l, ctx);
    if (status == VDMD_OK && fit == VDMD_NO_FIT)
        status = vdmd_map_coordinates(start, map, &x0, ctx);
    if (status == VDMD_OK && fit == VDMD_FIT_FIRST)
        status = fit_first(start, ll, map, &x0, ctx);
    if (status == VDMD_OK && fit == VDMD_FIT_ALL)
        status = fit_all(start, ll, map, w, lambda, ctx);
    vdmd_image_clear(&x0);
    acb_mat_clear(ll);
    return status;
}
