/* The parts of A = Z X_r^+, all enclosed. */
#include "certified/eigen.h"
#include "dmd/result.h"
#include "certified/ties.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"

/* Modes need eigenvalues apart from each other and from 0. No precision shows that they are not, so
 * unless the user names a cap, the search ends here or at that multiple of the digits. */
enum { SPLITTING_BITS = 2048, SPLITTING_PER_GOAL_BIT = 6 };

typedef struct {
    vdmd_dmd *dmd;
    vdmd_truncation t;
    slong goal;
    bool is_untruncated; /* found when balls could not give the modes */
    vdmd_context *ctx;
} computation;

static vdmd_status add_matrix(const computation *c)
{
    acb_mat_t a;
    vdmd_balls_init(a);
    vdmd_status status = vdmd_truncation_matrix(a, &c->t, c->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_store_balls(c->dmd, VDMD_MATRIX, a, c->goal);
    acb_mat_clear(a);
    return status;
}

static vdmd_status add_charpoly(const computation *c)
{
    acb_poly_t p;
    acb_mat_t row;
    acb_poly_init(p);
    acb_mat_init(row, 1, c->t.rank + 1);
    acb_mat_charpoly(p, c->t.m, c->t.prec);
    for (slong k = 0; k <= c->t.rank; k++)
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
    vdmd_status status = vdmd_truncation_residual(residual, &c->t);
    if (status == VDMD_OK)
        status = vdmd_dmd_store_residual(c->dmd, residual, c->goal);
    if (status == VDMD_OK && !acb_contains_zero(acb_mat_entry(residual, 0, 0)))
        c->dmd->is_consistent = VDMD_NO;
    acb_mat_clear(residual);
    return status;
}

static bool are_simple_and_not_zero(const vdmd_spectrum *spectrum)
{
    for (slong k = 0; k < spectrum->count; k++)
        if (spectrum->at[k].multiplicity > 1 || acb_contains_zero(spectrum->at[k].ball))
            return false;
    return true;
}

/* If the truncation drops nothing, exact arithmetic settles what balls cannot. */
static vdmd_status handle_cluster(computation *c, slong prec)
{
    vdmd_status status = vdmd_truncation_drops_nothing(&c->is_untruncated, &c->t, c->ctx);
    if (status != VDMD_OK || c->is_untruncated)
        return status;
    slong last = c->ctx->max_bits > 0 ? c->ctx->max_bits
                                      : FLINT_MAX(SPLITTING_BITS, SPLITTING_PER_GOAL_BIT * c->goal);
    return prec >= last ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status store_modes(const computation *c, vdmd_image *l, const acb_mat_t w,
                               const acb_mat_t start)
{
    slong prec = c->t.prec;
    if (vdmd_image_can_stream(l, prec))
        return vdmd_dmd_store_streamed_modes(c->dmd, l, w, start, c->goal, prec, c->ctx);
    vdmd_status status = vdmd_image_expand(l, prec, c->ctx);
    if (status != VDMD_OK)
        return status;
    return vdmd_dmd_store_modes(c->dmd, l->y, w, start, !c->t.gram.data.is_complex, c->goal, prec);
}

static vdmd_status add_modes(computation *c, const acb_mat_t w, slong prec)
{
    if (!are_simple_and_not_zero(&c->dmd->spectrum))
        return handle_cluster(c, prec);
    if (acb_mat_nrows(w) == 0)
        return VDMD_UNDECIDED;
    vdmd_image l;
    acb_mat_t start;
    vdmd_image_init_empty(&l);
    vdmd_balls_init(start);
    vdmd_truncation_left_factor(&l, &c->t);
    vdmd_status status = vdmd_truncation_coordinates(start, &c->t, NULL, c->ctx);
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
                                                  c->t.m, prec, c->ctx->threads)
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
    vdmd_status status = vdmd_truncation_update(&c->t, prec, c->ctx);
    if (status == VDMD_OK && c->t.value_count > 0)
        status = vdmd_dmd_store_balls(c->dmd, VDMD_SINGULAR_VALUES, c->t.singular_values, c->goal);
    if (c->t.rank == 0)
        return status;
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_RESIDUAL))
        status = add_residual(c);
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_CHARPOLY))
        status = add_charpoly(c);
    if (status == VDMD_OK && is_missing(c->dmd, VDMD_MATRIX))
        status = add_matrix(c);
    return status == VDMD_OK && c->dmd->wanted & VDMD_SPECTRAL_PARTS ? add_spectrum(c, c->t.prec)
                                                                     : status;
}

static vdmd_status add_exact_spectrum(vdmd_dmd *dmd, const vdmd_model *data, vdmd_context *ctx)
{
    unsigned wanted = dmd->wanted;
    vdmd_answer is_closed = dmd->is_closed, is_consistent = dmd->is_consistent;
    dmd->wanted &= VDMD_SPECTRAL_PARTS;
    vdmd_status status = vdmd_dmd_untruncated(dmd, data, ctx);
    /* What else that route finds out must not depend on whether modes were asked for. */
    dmd->wanted = wanted;
    dmd->is_closed = is_closed;
    dmd->is_consistent = is_consistent;
    return status;
}

vdmd_status vdmd_dmd_truncated(vdmd_dmd *dmd, const vdmd_model *data, slong rank, vdmd_context *ctx)
{
    computation c = {.dmd = dmd, .goal = vdmd_goal_bits(ctx), .ctx = ctx};
    slong values = dmd->singular_value_count > 0 ? dmd->singular_value_count : WORD_MAX;
    vdmd_truncation_init(&c.t, data, rank, dmd->wanted & VDMD_SINGULAR_VALUES ? values : 0);
    if (dmd->wanted & VDMD_MODES)
        c.t.long_entries = data->n * FLINT_MIN(rank, data->m);
    vdmd_status status = vdmd_raise_precision(
        attempt, &c, rank > 0 ? "the truncated DMD" : "the singular values", ctx);
    vdmd_truncation_clear(&c.t);
    if (status == VDMD_OK && c.is_untruncated)
        status = add_exact_spectrum(dmd, data, ctx);
    if (rank > 0)
        dmd->rank = rank;
    if (rank == data->n)
        dmd->is_closed = VDMD_YES;
    if (rank == data->m)
        dmd->is_consistent = VDMD_YES;
    return status;
}
