#include "certified/isolated.h"
#include "certified/routes.h"
#include "certified/subspace.h"
#include "certified/ties.h"
#include "core/precision.h"

/* Measured: the guard bits cover the r x r work up to the usual rank, and beyond it loses this. */
enum { BITS_OF_USUAL_RANK = 5, LOSS_PER_BIT_OF_RANK = 14 };

/* Finding the subspace and dividing by K each cancel log2(lambda_1 / lambda_r) bits, and each of
 * three products in a row may lose the bits of its length. A product with L cancels half
 * that logarithm again, and the guard bits cover only half of what its smallest entry needs. */
static slong working_bits(const vdmd_truncation *t, slong prec, const vdmd_context *ctx)
{
    slong spread = vdmd_ladder_size(&t->ladder, 0) - vdmd_ladder_size(&t->ladder, t->rank - 1);
    slong lost = t->rank < t->gram.size ? 2 * spread : spread;
    lost +=
        LOSS_PER_BIT_OF_RANK * FLINT_MAX(0, (slong)FLINT_BIT_COUNT(t->rank) - BITS_OF_USUAL_RANK);
    if (t->long_entries > 0)
        lost += spread / 2 + (slong)FLINT_BIT_COUNT(t->long_entries) / 2;
    return FLINT_MIN(vdmd_max_bits(ctx), prec + lost + 3 * (slong)FLINT_BIT_COUNT(t->gram.size));
}

static vdmd_status status_of(vdmd_fast_outcome outcome, vdmd_truncation *t)
{
    t->is_ladder_unsuited = outcome == VDMD_FAST_UNSUITED;
    return outcome == VDMD_FAST_DONE ? VDMD_OK : VDMD_UNDECIDED;
}

/* The eigenvalues in the noise lie between 0 and the ladder's bound. */
static vdmd_status find_singular_values(vdmd_truncation *t, const vdmd_fixed *g, slong prec,
                                        vdmd_context *ctx)
{
    const vdmd_ladder *ladder = &t->ladder;
    slong goal = vdmd_goal_bits(ctx), count = FLINT_MAX(t->value_count, ladder->count);
    if (ladder->count < t->value_count && ladder->count > 0 &&
        mag_cmp_2exp_si(ladder->next, vdmd_ladder_size(ladder, 0) - 4 * goal) > 0)
        return VDMD_UNDECIDED;
    arb_ptr lambda = _arb_vec_init(count);
    for (slong k = ladder->count; k < count; k++)
        arb_add_error_mag(lambda + k, ladder->next);
    vdmd_status status = status_of(vdmd_isolate_eigenvalues(lambda, g, ladder, goal, ctx), t);
    if (status == VDMD_OK &&
        !vdmd_take_roots(t->singular_values, lambda, t->value_count, goal, prec))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK && t->rank < ladder->count)
        arb_set(t->next, lambda + t->rank);
    if (status != VDMD_OK)
        vdmd_balls_resize(t->singular_values, 0, 0);
    _arb_vec_clear(lambda, count);
    return status;
}

/* Twice the precision shows an eigenvalue whose singular value the precision itself would. */
static vdmd_status descend(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    vdmd_operand g = vdmd_gram_get(&t->gram, VDMD_GRAM_G);
    slong wanted = FLINT_MAX(t->rank, t->value_count);
    slong bits = FLINT_MIN(2 * prec, FLINT_MIN(VDMD_MOST_FIXED_BITS, vdmd_max_bits(ctx)));
    vdmd_status status = VDMD_OK;
    if (t->ladder.count < wanted) {
        vdmd_balls_resize(t->v, 0, 0);
        status = vdmd_ladder_descend(&t->ladder, &g.fixed, wanted, bits, ctx);
    }
    if (status != VDMD_OK)
        return status;
    if (t->ladder.count < t->rank)
        return prec >= FLINT_MIN(VDMD_BITS_BEFORE_EXACT, vdmd_max_bits(ctx))
                   ? vdmd_explain_missing_rank(t, ctx)
                   : VDMD_UNDECIDED;
    arb_zero(t->next);
    arb_add_error_mag(t->next, t->ladder.next);
    return t->value_count > 0 ? find_singular_values(t, &g.fixed, prec, ctx) : VDMD_OK;
}

/* Multiplies column j by about sigma_j^power. */
static void scale_columns(acb_mat_t v, const vdmd_ladder *ladder, slong power)
{
    for (slong j = 0; j < acb_mat_ncols(v); j++)
        vdmd_balls_shift_column(v, j, power * (vdmd_ladder_size(ladder, j) / 2));
}

static vdmd_status find_subspace(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    t->prec = working_bits(t, prec, ctx);
    vdmd_status status = vdmd_gram_update(&t->gram, t->prec, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_progress(ctx, "dominant subspace at %ld bits", t->prec);
    vdmd_operand g = vdmd_gram_get(&t->gram, VDMD_GRAM_G);
    scale_columns(t->v, &t->ladder, 1);
    status = status_of(
        vdmd_subspace_from_ladder(t->v, &g, &t->ladder, t->next, t->rank, t->prec, ctx), t);
    scale_columns(t->v, &t->ladder, -1);
    return vdmd_unless_cancelled(status, ctx);
}

vdmd_status vdmd_route_by_ladder(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    bool has_values = acb_mat_nrows(t->singular_values) > 0;
    vdmd_status status = has_values ? VDMD_OK : descend(t, prec, ctx);
    return status == VDMD_OK && t->rank > 0 ? find_subspace(t, prec, ctx) : status;
}
