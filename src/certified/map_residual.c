/* Z - A X - B U = Z - F T, with F = [L B] and T = [K^-1 C* X; U]. So its squared norm is
 * |Z|^2 - 2 Re tr(F* Z T*) + tr(F* F T T*), in which every matrix is small or an image. */
#include "certified/map.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "product/ball_product.h"

/* Z T* as a factor, and T T*, from D = C K^-*. */
static void find_products_for_tall(vdmd_image *zt, acb_mat_t tt, const vdmd_map *map, acb_mat_t d)
{
    acb_mat_t u_star;
    vdmd_balls_init(u_star);
    vdmd_map_times(d, map, map->c.first_column == 0 ? VDMD_GRAM_G : VDMD_GRAM_H, d);
    vdmd_balls_adjoint(u_star, map->u);
    vdmd_balls_beside(d, d, u_star);
    vdmd_adjoint_product(tt, d, d, map->prec, map->threads);
    vdmd_map_set_factor(zt, map, true, d);
    acb_mat_clear(u_star);
}

static void find_products_for_wide(vdmd_image *zt, acb_mat_t tt, const vdmd_map *map,
                                   const acb_mat_t d)
{
    acb_mat_t side, corner;
    VDMD_BALLS(vdmd_balls_init, side, corner);
    vdmd_map_times(side, map, VDMD_GRAM_H, d);
    vdmd_balls_beside(side, side, map->zu);
    vdmd_map_set_factor(zt, map, true, side);
    vdmd_map_times(tt, map, VDMD_GRAM_G, d);
    vdmd_adjoint_product(tt, d, tt, map->prec, map->threads);
    if (map->problem->inputs) {
        vdmd_adjoint_product(side, map->xu, d, map->prec, map->threads);
        vdmd_balls_adjoint(corner, map->u);
        vdmd_product(corner, map->u, corner, map->prec, map->threads);
        vdmd_balls_border(tt, tt, side, corner);
    }
    VDMD_BALLS(acb_mat_clear, side, corner);
}

static vdmd_status find_products(vdmd_image *zt, acb_mat_t tt, const vdmd_map *map)
{
    acb_mat_t d;
    vdmd_balls_init(d);
    vdmd_balls_adjoint(d, map->c.y);
    bool solved = vdmd_solve(d, map->k, d, map->prec, map->threads);
    vdmd_balls_adjoint(d, d);
    if (solved && map->t.gram.is_tall)
        find_products_for_tall(zt, tt, map, d);
    else if (solved)
        find_products_for_wide(zt, tt, map, d);
    acb_mat_clear(d);
    return solved ? VDMD_OK : VDMD_UNDECIDED;
}

/* |Z|^2 less the squared residual. */
static vdmd_status find_fitted_energy(acb_t energy, const vdmd_map *map, vdmd_context *ctx)
{
    vdmd_image f, zt;
    acb_mat_t tt, cross, ff;
    VDMD_EACH(vdmd_image, vdmd_image_init_empty, &f, &zt);
    VDMD_BALLS(vdmd_balls_init, tt, cross, ff);
    vdmd_balls_beside(ff, map->l.y, map->b.y);
    vdmd_image_set(&f, map->l.data, map->l.first_column, ff);
    vdmd_status status = find_products(&zt, tt, map);
    if (status == VDMD_OK)
        status = vdmd_map_inner(cross, map, &f, &zt, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_inner(ff, map, &f, &f, ctx);
    if (status == VDMD_OK) {
        vdmd_product(ff, ff, tt, map->prec, map->threads);
        acb_mat_scalar_mul_2exp_si(cross, cross, 1);
        acb_mat_sub(cross, cross, ff, map->prec);
        acb_mat_trace(energy, cross, map->prec);
    }
    VDMD_EACH(vdmd_image, vdmd_image_clear, &f, &zt);
    VDMD_BALLS(acb_mat_clear, tt, cross, ff);
    return status;
}

/* |Z|^2 */
static void find_total_energy(arb_t energy, const vdmd_map *map)
{
    vdmd_operand zz = vdmd_gram_get(&map->t.gram, VDMD_GRAM_ZZ);
    acb_t entry;
    acb_init(entry);
    for (slong k = 0; k < map->t.gram.size; k++) {
        vdmd_operand_get_entry(entry, &zz, k, k);
        arb_add(energy, energy, acb_realref(entry), map->prec);
    }
    acb_clear(entry);
}

bool vdmd_map_surely_fits(const vdmd_map *map)
{
    const vdmd_problem *problem = map->problem;
    return map->rank == problem->data.m && !problem->inputs &&
           (!problem->is_projected || map->rank == vdmd_model_all_rows(&problem->data));
}

vdmd_status vdmd_map_residual(acb_mat_t residual, const vdmd_map *map, vdmd_context *ctx)
{
    vdmd_balls_resize(residual, 2, 1);
    acb_t fitted;
    arb_t total, missed;
    acb_init(fitted);
    VDMD_EACH(arb_struct, arb_init, total, missed);
    find_total_energy(total, map);
    vdmd_status status = VDMD_OK;
    if (!vdmd_map_surely_fits(map) && !arb_is_zero(total)) {
        status = find_fitted_energy(fitted, map, ctx);
        arb_sub(missed, total, acb_realref(fitted), map->prec);
        arb_sqrtpos(acb_realref(acb_mat_entry(residual, 0, 0)), missed, map->prec);
        arb_div(missed, missed, total, map->prec);
        arb_sqrtpos(acb_realref(acb_mat_entry(residual, 1, 0)), missed, map->prec);
    }
    acb_clear(fitted);
    VDMD_EACH(arb_struct, arb_clear, total, missed);
    return status;
}
