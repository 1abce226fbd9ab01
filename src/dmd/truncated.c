/* The parts of a truncated DMD, all enclosed. */
#include "certified/eigen.h"
#include "dmd/result.h"
#include "certified/map.h"
#include "certified/ties.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"

/* Modes need eigenvalues apart from each other and from 0. No precision shows that they are not, so
 * unless the user names a cap, the search ends here or at that multiple of the digits. */
enum { SPLITTING_BITS = 2048, SPLITTING_PER_GOAL_BIT = 6 };

typedef struct {
    vdmd_dmd *dmd;
    vdmd_map map;
    slong goal;
    bool is_untruncated; /* found when balls could not give the modes */
    vdmd_context *ctx;
} computation;

static vdmd_status add_matrix(const computation *c)
{
    acb_mat_t a;
    vdmd_balls_init(a);
    vdmd_status status = vdmd_map_matrix(a, &c->map, c->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_store_balls(c->dmd, VDMD_MATRIX, a, c->goal);
    acb_mat_clear(a);
    return status;
}

static vdmd_status add_input_matrix(const computation *c)
{
    vdmd_image b;
    vdmd_image_init_empty(&b);
    vdmd_image_set(&b, c->map.b.data, c->map.b.first_column, c->map.b.y);
    vdmd_status status = vdmd_image_expand(&b, c->map.prec, c->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_store_rows(c->dmd, VDMD_INPUT_MATRIX, b.y, &b.share, c->goal, c->ctx);
    vdmd_image_clear(&b);
    return status;
}

static vdmd_status add_charpoly(const computation *c)
{
    acb_poly_t p;
    acb_mat_t row;
    acb_poly_init(p);
    acb_mat_init(row, 1, c->map.rank + 1);
    acb_mat_charpoly(p, c->map.m, c->map.prec);
    for (slong k = 0; k <= c->map.rank; k++)
        acb_poly_get_coeff_acb(acb_mat_entry(row, 0, k), p, k);
    vdmd_status status = vdmd_dmd_store_balls(c->dmd, VDMD_CHARPOLY, row, c->goal);
    acb_poly_clear(p);
    acb_mat_clear(row);
    return status;
}

static vdmd_status add_residual(const computation *c)
{
    acb_mat_t residual;
    vdmd_balls_init(residual);
    vdmd_status status = vdmd_map_residual(residual, &c->map, c->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_store_residual(c->dmd, residual, c->goal);
    if (status == VDMD_OK && !acb_contains_zero(acb_mat_entry(residual, 0, 0)))
        c->dmd->is_consistent = VDMD_NO;
    acb_mat_clear(residual);
    return status;
}

/* If the truncation drops nothing, exact arithmetic settles what balls cannot. */
static vdmd_status handle_cluster(computation *c, slong prec)
{
    vdmd_status status = VDMD_OK;
    if (vdmd_problem_truncates_x(c->map.problem))
        status = vdmd_truncation_drops_nothing(&c->is_untruncated, &c->map.t, c->ctx);
    if (status != VDMD_OK || c->is_untruncated)
        return status;
    slong last = c->ctx->max_bits > 0 ? c->ctx->max_bits
                                      : FLINT_MAX(SPLITTING_BITS, SPLITTING_PER_GOAL_BIT * c->goal);
    return prec >= last ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status store_modes(const computation *c, vdmd_image *l, const acb_mat_t w,
                               const acb_mat_t start)
{
    const vdmd_problem *problem = c->map.problem;
    bool is_real = !problem->data.is_complex && !(problem->inputs && problem->inputs->is_complex);
    slong prec = c->map.prec;
    if (vdmd_image_can_stream(l, prec))
        return vdmd_dmd_store_streamed_modes(c->dmd, l, w, start, is_real, c->goal, prec, c->ctx);
    vdmd_status status = vdmd_image_expand(l, prec, c->ctx);
    if (status != VDMD_OK)
        return status;
    return vdmd_dmd_store_modes(c->dmd, l->y, &l->share, w, start, is_real, prec, c->ctx);
}

/* The eigenvalues are simple. */
static vdmd_status find_start(acb_mat_t start, const computation *c, const acb_mat_t w)
{
    acb_mat_t lambda;
    acb_mat_init(lambda, c->map.rank, 1);
    for (slong k = 0; k < c->map.rank; k++)
        acb_set(acb_mat_entry(lambda, k, 0), c->dmd->spectrum.at[k].ball);
    vdmd_status status = vdmd_map_start(start, &c->map, w, lambda, c->ctx);
    acb_mat_clear(lambda);
    return status;
}

static vdmd_status add_modes(computation *c, const acb_mat_t w, slong prec)
{
    if (!vdmd_dmd_has_simple_nonzero_spectrum(c->dmd))
        return handle_cluster(c, prec);
    if (acb_mat_nrows(w) == 0)
        return VDMD_UNDECIDED;
    vdmd_image l;
    acb_mat_t start;
    vdmd_image_init_empty(&l);
    vdmd_balls_init(start);
    vdmd_image_set(&l, c->map.l.data, c->map.l.first_column, c->map.l.y);
    vdmd_status status = find_start(start, c, w);
    if (status == VDMD_OK)
        status = store_modes(c, &l, w, start);
    if (status == VDMD_OK)
        c->dmd->has_eigenbasis = VDMD_YES;
    vdmd_image_clear(&l);
    acb_mat_clear(start);
    return status;
}

static vdmd_status add_spectrum(computation *c, slong prec)
{
    bool wants_vectors = c->dmd->wanted & VDMD_EIGENVECTOR_PARTS;
    acb_mat_t w;
    vdmd_balls_init(w);
    vdmd_progress(c->ctx, "eigenvalues at %ld bits", prec);
    vdmd_status status = vdmd_enclose_eigenvalues(&c->dmd->spectrum, wants_vectors ? w : NULL,
                                                  c->map.m, prec, c->ctx)
                             ? vdmd_dmd_store_spectrum(c->dmd, c->goal, prec)
                             : VDMD_UNDECIDED;
    if (status == VDMD_OK && wants_vectors)
        status = add_modes(c, w, prec);
    acb_mat_clear(w);
    return status;
}

static bool is_missing(const vdmd_dmd *dmd, vdmd_part part)
{
    return dmd->wanted & part && !vdmd_dmd_part(dmd, part);
}

static vdmd_status attempt(void *state, slong prec)
{
    computation *c = state;
    vdmd_status status = vdmd_map_update(&c->map, prec, c->ctx);
    if (status == VDMD_OK && c->map.value_count > 0)
        status =
            vdmd_dmd_store_balls(c->dmd, VDMD_SINGULAR_VALUES, c->map.singular_values, c->goal);
    if (!c->map.wants_factors)
        return status;
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_RESIDUAL))
        status = add_residual(c);
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_CHARPOLY))
        status = add_charpoly(c);
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_MATRIX))
        status = add_matrix(c);
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_INPUT_MATRIX) && c->map.problem->inputs)
        status = add_input_matrix(c);
    return status == VDMD_OK && c->dmd->wanted & VDMD_SPECTRAL_PARTS ? add_spectrum(c, c->map.prec)
                                                                     : status;
}

static vdmd_status add_exact_spectrum(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    if (vdmd_model_is_shared(&problem->data))
        return vdmd_require_all_rows(&problem->data.sources[0]->share,
                                     "the mode of an eigenvalue that is repeated or 0", ctx);
    unsigned wanted = dmd->wanted;
    vdmd_answer is_closed = dmd->is_closed, is_consistent = dmd->is_consistent;
    dmd->wanted &= VDMD_SPECTRAL_PARTS;
    vdmd_status status = vdmd_dmd_untruncated(dmd, problem, ctx);
    /* What else that route finds out must not depend on whether modes were asked for. */
    dmd->wanted = wanted;
    dmd->is_closed = is_closed;
    dmd->is_consistent = is_consistent;
    return status;
}

static void describe_fit(vdmd_dmd *dmd, const vdmd_map *map)
{
    dmd->rank = map->rank;
    if (map->rank == vdmd_model_all_rows(&map->problem->data) && !map->problem->inputs)
        dmd->is_closed = VDMD_YES;
    if (vdmd_map_surely_fits(map))
        dmd->is_consistent = VDMD_YES;
}

vdmd_status vdmd_dmd_truncated(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    computation c = {.dmd = dmd, .goal = vdmd_goal_bits(ctx), .ctx = ctx};
    slong values = dmd->singular_value_count > 0 ? dmd->singular_value_count : WORD_MAX;
    vdmd_map_init(&c.map, problem, dmd->wanted & VDMD_SINGULAR_VALUES ? values : 0);
    /* A rank rule asks for these before there is a rank, which total least squares would supply. */
    if (dmd->wanted == VDMD_SINGULAR_VALUES && !dmd->is_truncated && problem->rank == 0)
        c.map.wants_factors = false;
    if (dmd->wanted & VDMD_MODES)
        c.map.t.long_entries =
            vdmd_model_all_rows(&problem->data) * FLINT_MIN(problem->rank, problem->data.m);
    vdmd_status status = vdmd_raise_precision(
        attempt, &c, c.map.wants_factors ? "the truncated DMD" : "the singular values", ctx);
    if (status == VDMD_OK && c.map.wants_factors)
        describe_fit(dmd, &c.map);
    vdmd_map_clear(&c.map);
    return status == VDMD_OK && c.is_untruncated ? add_exact_spectrum(dmd, problem, ctx) : status;
}
