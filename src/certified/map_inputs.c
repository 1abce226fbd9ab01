/* DMD with inputs whose matrix is not known. With O = [X; U] cut to rank P, [F B] = Z O_P^+, and A
 * is F on the span C of the R leading left singular vectors of Z, and 0 across it. So L = F C. */
#include "certified/dominant.h"
#include "certified/map.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "model/exact.h"
#include "product/ball_product.h"

/* Z* Z, or X* X + U* U. */
static vdmd_status shared_gram_of(vdmd_qmat g, const vdmd_problem *problem, bool is_of_z,
                                  vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_model_exact_gram(g, &problem->data, is_of_z ? VDMD_OF_Z : VDMD_OF_X, ctx);
    if (status != VDMD_OK || is_of_z)
        return status;
    vdmd_qmat u;
    vdmd_qmat_init(u);
    status = vdmd_matrix_get_qmat(u, problem->inputs, "the inputs", ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_gram(u, u, true);
        vdmd_qmat_add(g, g, u);
    }
    vdmd_qmat_clear(u);
    return status;
}

static vdmd_status exact_gram_of(vdmd_qmat g, const vdmd_problem *problem, bool is_of_z,
                                 vdmd_context *ctx)
{
    if (vdmd_model_is_shared(&problem->data))
        return shared_gram_of(g, problem, is_of_z, ctx);
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    vdmd_status status = vdmd_model_get_exact(x, z, &problem->data, ctx);
    if (status == VDMD_OK && !is_of_z)
        status = vdmd_matrix_get_qmat(z, problem->inputs, "the inputs", ctx);
    if (status == VDMD_OK && !is_of_z)
        vdmd_qmat_above(z, x, z);
    if (status == VDMD_OK)
        vdmd_qmat_gram(g, z, vdmd_model_is_tall(&problem->data));
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    return status;
}

static vdmd_status exact_gram_of_z(vdmd_qmat g, const void *problem, vdmd_context *ctx)
{
    return exact_gram_of(g, problem, true, ctx);
}

static vdmd_status exact_gram_of_o(vdmd_qmat g, const void *problem, vdmd_context *ctx)
{
    return exact_gram_of(g, problem, false, ctx);
}

static vdmd_status find_output_space(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    acb_mat_t zz, v;
    VDMD_BALLS(vdmd_balls_init, zz, v);
    vdmd_map_get_part(zz, map, VDMD_GRAM_ZZ);
    vdmd_dominant_task task = {zz,
                               {"Z", exact_gram_of_z, map->problem},
                               map->problem->rank,
                               .value_count = map->value_count};
    vdmd_status status = vdmd_find_dominant(v, map->singular_values, &task, prec, ctx);
    vdmd_map_set_factor(&map->c, map, true, v);
    VDMD_BALLS(acb_mat_clear, zz, v);
    return status;
}

/* X U* or Z U*, by a pass over wide data. */
static vdmd_status times_inputs(acb_mat_t product, const vdmd_map *map, slong first_column,
                                vdmd_context *ctx)
{
    vdmd_image image;
    vdmd_image_init_empty(&image);
    vdmd_balls_adjoint(product, map->u);
    vdmd_image_set(&image, &map->t.gram.data, first_column, product);
    vdmd_status status = vdmd_image_expand(&image, map->prec, ctx);
    acb_mat_swap(product, image.y);
    vdmd_image_clear(&image);
    return status;
}

static vdmd_status take_in_inputs(vdmd_map *map, vdmd_context *ctx)
{
    const vdmd_matrix *u = map->problem->inputs;
    vdmd_status status =
        vdmd_matrix_get_balls(map->u, u, 0, 0, u->rows, u->columns, map->prec, ctx);
    if (status != VDMD_OK || map->t.gram.is_tall)
        return status;
    status = times_inputs(map->xu, map, 0, ctx);
    return status == VDMD_OK
               ? times_inputs(map->zu, map, vdmd_model_first_of_z(&map->t.gram.data), ctx)
               : status;
}

/* Tall: G + U* U. Wide: [G X U*; U X* U U*]. */
static void gram_with_inputs(acb_mat_t p, const vdmd_map *map)
{
    acb_mat_t side, corner;
    VDMD_BALLS(vdmd_balls_init, side, corner);
    vdmd_map_get_part(p, map, VDMD_GRAM_G);
    vdmd_balls_adjoint(corner, map->u);
    if (map->t.gram.is_tall) {
        vdmd_product(corner, corner, map->u, map->prec, map->threads);
        acb_mat_add(p, p, corner, map->prec);
    } else {
        vdmd_product(corner, map->u, corner, map->prec, map->threads);
        vdmd_balls_adjoint(side, map->xu);
        vdmd_balls_border(p, p, side, corner);
    }
    VDMD_BALLS(acb_mat_clear, side, corner);
}

/* [C 0; 0 I] as O sees it: O* of it for tall data, and itself for wide data. */
static void arguments_of_f(acb_mat_t y, const vdmd_map *map)
{
    slong r = acb_mat_ncols(map->c.y), q = acb_mat_nrows(map->u), size = map->t.gram.size;
    acb_mat_t part;
    vdmd_balls_init(part);
    if (map->t.gram.is_tall) {
        vdmd_balls_resize(y, size, r + q);
        vdmd_map_times(part, map, VDMD_GRAM_H, map->c.y);
        vdmd_balls_place(y, 0, 0, part);
        vdmd_balls_adjoint(part, map->u);
        vdmd_balls_place(y, 0, r, part);
    } else {
        vdmd_balls_resize(y, size + q, r + q);
        vdmd_balls_place(y, 0, 0, map->c.y);
        for (slong k = 0; k < q; k++)
            acb_one(acb_mat_entry(y, size + k, r + k));
    }
    acb_mat_clear(part);
}

/* y becomes P^+ y, with P cut to its dominant subspace W: that is W (W* P W)^-1 W* y. */
static vdmd_status apply_pseudoinverse(acb_mat_t y, const vdmd_map *map, slong prec,
                                       vdmd_context *ctx)
{
    acb_mat_t p, w;
    VDMD_BALLS(vdmd_balls_init, p, w);
    gram_with_inputs(p, map);
    slong rank = map->problem->input_rank;
    vdmd_dominant_task task = {p,
                               {"[X; U]", exact_gram_of_o, map->problem},
                               rank > 0 ? rank : WORD_MAX,
                               .is_most_rank = rank == 0};
    vdmd_status status = vdmd_find_dominant(w, NULL, &task, prec, ctx);
    if (status == VDMD_OK) {
        vdmd_product(p, p, w, prec, map->threads);
        vdmd_adjoint_product(p, w, p, prec, map->threads);
        vdmd_adjoint_product(y, w, y, prec, map->threads);
        if (vdmd_solve(y, p, y, prec, map->threads))
            vdmd_product(y, w, y, prec, map->threads);
        else
            status = VDMD_UNDECIDED;
    }
    VDMD_BALLS(acb_mat_clear, p, w);
    return status;
}

/* For wide data, y becomes Z O* y = [H Z U*] y. */
static void multiply_by_z(acb_mat_t y, const vdmd_map *map)
{
    slong n = map->t.gram.size, columns = acb_mat_ncols(y);
    acb_mat_t lower;
    vdmd_balls_init(lower);
    vdmd_balls_block(lower, y, n, 0, acb_mat_nrows(map->u), columns);
    vdmd_product(lower, map->zu, lower, map->prec, map->threads);
    vdmd_balls_block(y, y, 0, 0, n, columns);
    vdmd_map_times(y, map, VDMD_GRAM_H, y);
    acb_mat_add(y, y, lower, map->prec);
    acb_mat_clear(lower);
}

static void store_factors(vdmd_map *map, acb_mat_t y)
{
    slong r = acb_mat_ncols(map->c.y);
    acb_mat_t part;
    vdmd_balls_init(part);
    if (!map->t.gram.is_tall)
        multiply_by_z(y, map);
    vdmd_balls_block(part, y, 0, 0, acb_mat_nrows(y), r);
    vdmd_map_set_factor(&map->l, map, true, part);
    vdmd_balls_block(part, y, 0, r, acb_mat_nrows(y), acb_mat_ncols(y) - r);
    vdmd_map_set_factor(&map->b, map, true, part);
    acb_mat_clear(part);
}

vdmd_status vdmd_map_with_inputs(vdmd_map *map, slong prec, vdmd_context *ctx)
{
    vdmd_status status = find_output_space(map, prec, ctx);
    if (status != VDMD_OK || !map->wants_factors)
        return status;
    acb_mat_t y;
    vdmd_balls_init(y);
    status = take_in_inputs(map, ctx);
    if (status == VDMD_OK) {
        arguments_of_f(y, map);
        status = apply_pseudoinverse(y, map, prec, ctx);
    }
    if (status == VDMD_OK)
        store_factors(map, y);
    acb_mat_clear(y);
    return status;
}
