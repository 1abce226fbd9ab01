#include "certified/map.h"

#include "certified/solve.h"
#include "core/balls.h"
#include "core/precision.h"
#include "product/ball_product.h"

void vdmd_map_init(vdmd_map *map, const vdmd_problem *problem, slong value_count)
{
    *map = (vdmd_map){problem, .wants_factors = vdmd_problem_is_truncated(problem),
                      .value_count = value_count};
    vdmd_truncation_init(&map->t, &problem->data, problem->rank, value_count);
    VDMD_EACH(vdmd_image, vdmd_image_init_empty, &map->l, &map->c, &map->b);
    VDMD_BALLS(vdmd_balls_init, map->singular_values, map->k, map->m, map->u, map->xu, map->zu);
}

void vdmd_map_clear(vdmd_map *map)
{
    vdmd_truncation_clear(&map->t);
    VDMD_EACH(vdmd_image, vdmd_image_clear, &map->l, &map->c, &map->b);
    VDMD_BALLS(acb_mat_clear, map->singular_values, map->k, map->m, map->u, map->xu, map->zu);
}

static vdmd_status update_plain(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    const vdmd_truncation *t = &map->t;
    vdmd_status status = vdmd_truncation_update(&map->t, prec, ctx);
    if (status != VDMD_OK)
        return status;
    map->prec = t->prec;
    vdmd_balls_set(map->singular_values, t->singular_values);
    if (map->wants_factors) {
        vdmd_balls_set(map->k, t->k);
        vdmd_balls_set(map->m, t->m);
        vdmd_truncation_left_factor(&map->l, t);
        vdmd_map_set_factor(&map->c, map, false, t->v);
    }
    return VDMD_OK;
}

/* K = C* C. The solve proves it invertible, and so the columns of C independent. */
static vdmd_status compress(vdmd_map *map, vdmd_context *ctx)
{
    vdmd_status status = vdmd_map_inner(map->k, map, &map->c, &map->c, ctx);
    return status == VDMD_OK ? vdmd_map_coordinates(map->m, map, &map->l, ctx) : status;
}

/* One subspace is found within another, so there is twice as much to lose. */
static vdmd_status update_nested(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    map->prec = FLINT_MIN(2 * prec, vdmd_max_bits(ctx));
    vdmd_status status = vdmd_gram_update(&map->t.gram, map->prec, ctx);
    if (status == VDMD_OK && map->problem->inputs)
        status = vdmd_map_with_inputs(map, map->prec, ctx);
    else if (status == VDMD_OK)
        status = vdmd_map_by_total_least_squares(map, map->prec, ctx);
    return status == VDMD_OK && map->wants_factors ? compress(map, ctx) : status;
}

/* factor = C (C* C)^-1 C* factor */
static vdmd_status project(vdmd_image *factor, const vdmd_map *map, vdmd_context *ctx)
{
    acb_mat_t metric, y;
    VDMD_BALLS(vdmd_balls_init, metric, y);
    vdmd_status status = vdmd_map_inner(metric, map, &map->c, &map->c, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_inner(y, map, &map->c, factor, ctx);
    if (status == VDMD_OK && !vdmd_solve(y, metric, y, map->prec, map->threads))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK) {
        vdmd_product(y, map->c.y, y, map->prec, map->threads);
        vdmd_image_set(factor, map->c.data, map->c.first_column, y);
    }
    VDMD_BALLS(acb_mat_clear, metric, y);
    return status;
}

vdmd_status vdmd_map_update(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    const vdmd_problem *problem = map->problem;
    map->threads = ctx->threads;
    vdmd_status status = vdmd_problem_truncates_x(problem) ? update_plain(map, prec, ctx)
                                                           : update_nested(map, prec, ctx);
    map->rank = acb_mat_nrows(map->m);
    if (!map->wants_factors || !problem->is_projected)
        return status;
    if (status == VDMD_OK)
        status = project(&map->l, map, ctx);
    return status == VDMD_OK && problem->inputs ? project(&map->b, map, ctx) : status;
}
