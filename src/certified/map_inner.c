/* Inner products of a map's factors with each other and with the snapshots. */
#include "certified/map.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "product/ball_product.h"

static void inner_of_images(acb_mat_t product, const vdmd_map *map, const vdmd_image *a,
                            const vdmd_image *b)
{
    acb_mat_t half;
    vdmd_balls_init(half);
    if (a->first_column > b->first_column) { /* Z* X = H* */
        vdmd_map_times(half, map, VDMD_GRAM_H, a->y);
        vdmd_adjoint_product(product, half, b->y, map->prec, map->threads);
    } else {
        vdmd_gram_part same_side = a->first_column == 0 ? VDMD_GRAM_G : VDMD_GRAM_ZZ;
        vdmd_map_times(half, map, a->first_column < b->first_column ? VDMD_GRAM_H : same_side,
                       b->y);
        vdmd_adjoint_product(product, a->y, half, map->prec, map->threads);
    }
    acb_mat_clear(half);
}

vdmd_status vdmd_map_inner(acb_mat_t product, const vdmd_map *map, const vdmd_image *a,
                           const vdmd_image *b, vdmd_context *ctx)
{
    if (b->data)
        inner_of_images(product, map, a, b);
    else if (!a->data)
        vdmd_adjoint_product(product, a->y, b->y, map->prec, map->threads);
    else
        return vdmd_image_adjoint_times(product, a, b->y, map->prec, ctx);
    return VDMD_OK;
}

vdmd_status vdmd_map_coordinates(acb_mat_t coordinates, const vdmd_map *map, const vdmd_image *x,
                                 vdmd_context *ctx)
{
    vdmd_status status = vdmd_map_inner(coordinates, map, &map->c, x, ctx);
    if (status == VDMD_OK && !vdmd_solve(coordinates, map->k, coordinates, map->prec, map->threads))
        return VDMD_UNDECIDED;
    return status;
}

vdmd_status vdmd_map_snapshot(vdmd_image *x, const vdmd_map *map, slong k, vdmd_context *ctx)
{
    const vdmd_model *data = &map->t.gram.data;
    acb_mat_t y;
    acb_mat_init(y, data->m, 1);
    vdmd_status status = VDMD_OK;
    bool is_of_z = k >= data->m;
    if (map->t.gram.is_tall)
        acb_one(acb_mat_entry(y, is_of_z ? k - vdmd_model_first_of_z(data) : k, 0));
    else
        status = vdmd_model_get_balls(y, data, 0, k, data->n, 1, map->prec, ctx);
    vdmd_map_set_factor(x, map, is_of_z, y);
    acb_mat_clear(y);
    return status;
}

vdmd_status vdmd_map_matrix(acb_mat_t a, const vdmd_map *map, vdmd_context *ctx)
{
    return vdmd_multiply_factors(a, &map->l, map->k, &map->c, map->prec, ctx);
}
