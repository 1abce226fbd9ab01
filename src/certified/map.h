/* The DMD of a problem in factored form, enclosed: x' = A x + B u with A = L K^-1 C*.
 *
 * For tall data the factors are images, whose inner products the Gram matrix gives; for wide data
 * they are held as they are. See "Models" in docs/algorithms.md. */
#ifndef VDMD_CERTIFIED_MAP_H
#define VDMD_CERTIFIED_MAP_H

#include "certified/truncation.h"
#include "model/problem.h"

typedef struct {
    const vdmd_problem *problem;
    vdmd_truncation t; /* holds the Gram matrix, and for plain DMD its dominant subspace */
    bool wants_factors;
    slong value_count;

    /* After a successful update. */
    slong rank, prec, threads;
    acb_mat_t
        singular_values; /* of X; of the replaced X under total least squares; of Z with inputs */
    vdmd_image l, c;
    acb_mat_t k, m;      /* M = K^-1 C* L */
    vdmd_image b;        /* if it was to be found */
    acb_mat_t u, xu, zu; /* then also U and, for wide data, X U* and Z U* */
} vdmd_map;

/* The problem has no rank rule left. Without a rank or total least squares, only the singular
 * values are found. */
void vdmd_map_init(vdmd_map *map, const vdmd_problem *problem, slong value_count);
void vdmd_map_clear(vdmd_map *map);
/* One attempt of the precision loop. VDMD_UNDEFINED if a rank is too high or cuts a tie. */
vdmd_status vdmd_map_update(vdmd_map *map, slong prec, vdmd_context *ctx);

/* Its two other routes, which fill in L, C, B and the singular values. */
vdmd_status vdmd_map_by_total_least_squares(vdmd_map *map, slong prec, vdmd_context *ctx);
vdmd_status vdmd_map_with_inputs(vdmd_map *map, slong prec, vdmd_context *ctx);

/* The functions below follow a successful update, and may return VDMD_UNDECIDED. */

/* product = a* b. Either may be an image only for tall data, and then a must be one. */
vdmd_status vdmd_map_inner(acb_mat_t product, const vdmd_map *map, const vdmd_image *a,
                           const vdmd_image *b, vdmd_context *ctx);
/* K^-1 C* x */
vdmd_status vdmd_map_coordinates(acb_mat_t coordinates, const vdmd_map *map, const vdmd_image *x,
                                 vdmd_context *ctx);
/* Column k of the view, in the form that the factors have. */
vdmd_status vdmd_map_snapshot(vdmd_image *x, const vdmd_map *map, slong k, vdmd_context *ctx);

/* A itself, n x n. */
vdmd_status vdmd_map_matrix(acb_mat_t a, const vdmd_map *map, vdmd_context *ctx);
/* True proves that Z = A X, since X keeps as many directions as it has columns. */
bool vdmd_map_surely_fits(const vdmd_map *map);
/* A column: |Z - A X - B U|, and that over |Z|. */
vdmd_status vdmd_map_residual(acb_mat_t residual, const vdmd_map *map, vdmd_context *ctx);
/* W Lambda b, for the amplitudes b along L W that the problem asks for. `w` holds eigenvectors of
 * M, and the column `lambda` their eigenvalues. */
vdmd_status vdmd_map_start(acb_mat_t start, const vdmd_map *map, const acb_mat_t w,
                           const acb_mat_t lambda, vdmd_context *ctx);

/* c = part b, for a part of the Gram matrix. */
static inline void vdmd_map_times(acb_mat_t c, const vdmd_map *map, vdmd_gram_part part,
                                  const acb_mat_t b)
{
    vdmd_operand it = vdmd_gram_get(&map->t.gram, part);
    vdmd_operand_times(c, &it, b, map->prec, map->threads);
}

static inline void vdmd_map_get_part(acb_mat_t balls, const vdmd_map *map, vdmd_gram_part part)
{
    vdmd_operand it = vdmd_gram_get(&map->t.gram, part);
    vdmd_operand_get_balls(balls, &it, map->threads);
}

/* X y or Z y for tall data, and y itself for wide data. */
static inline void vdmd_map_set_factor(vdmd_image *factor, const vdmd_map *map, bool is_of_z,
                                       const acb_mat_t y)
{
    const vdmd_model *data = &map->t.gram.data;
    vdmd_image_set(factor, map->t.gram.is_tall ? data : NULL,
                   is_of_z ? vdmd_model_first_of_z(data) : 0, y);
}

#endif
