#include "certified/routes.h"
#include "certified/subspace.h"
#include "certified/ties.h"
#include "core/precision.h"

enum { CORRECTIONS_ALLOWED = 12 };

/* The bits to which lambda_r - lambda_(r+1) is known, or -1 if it is not proved positive. */
static slong gap_accuracy(const vdmd_hermitian *e, slong r, slong prec)
{
    arb_t gap;
    arb_init(gap);
    arb_set(gap, e->lambda + r - 1);
    if (r < e->size)
        arb_sub(gap, gap, e->lambda + r, prec);
    slong accuracy = arb_is_positive(gap) && arb_is_positive(e->lambda + r - 1)
                         ? FLINT_MAX(0, arb_rel_accuracy_bits(gap))
                         : -1;
    arb_clear(gap);
    return accuracy;
}

typedef struct {
    const vdmd_truncation *t;
    slong prec, goal;
} demand;

static bool is_enough(const vdmd_hermitian *e, const void *state)
{
    const demand *need = state;
    slong r = need->t->rank;
    if (r > 0 && gap_accuracy(e, r, need->prec) < need->prec / CORRECTIONS_ALLOWED)
        return false;
    if (need->t->value_count == 0)
        return true;
    acb_mat_t sigma;
    vdmd_balls_init(sigma);
    bool enough = vdmd_take_roots(sigma, e->lambda, need->t->value_count, need->goal, need->prec) &&
                  (r == 0 || arb_rel_accuracy_bits(e->lambda + r - 1) >= need->goal);
    acb_mat_clear(sigma);
    return enough;
}

/* Finding the subspace and dividing by K each cancel log2(lambda_1 / lambda_r) bits. */
static bool is_hopeless(const vdmd_truncation *t, slong prec, const vdmd_context *ctx)
{
    slong spread =
        t->eigen.scale - arf_abs_bound_lt_2exp_si(arb_midref(t->eigen.lambda + t->rank - 1));
    slong lost = t->rank < t->gram.size ? 2 * spread : spread;
    return prec < vdmd_max_bits(ctx) && prec < lost + vdmd_goal_bits(ctx);
}

static vdmd_status find_subspace(vdmd_truncation *t, const vdmd_operand *g, slong prec,
                                 const vdmd_context *ctx)
{
    if (is_hopeless(t, prec, ctx) ||
        !vdmd_subspace_from_hermitian(t->v, g, &t->eigen, t->rank, prec, ctx))
        return VDMD_UNDECIDED;
    for (slong j = 0; j < t->rank; j++)
        vdmd_balls_shift_column(t->v, j,
                                -arf_abs_bound_lt_2exp_si(arb_midref(t->eigen.lambda + j)) / 2);
    return VDMD_OK;
}

vdmd_status vdmd_route_by_eigenbasis(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    vdmd_operand g = vdmd_gram_get(&t->gram, VDMD_GRAM_G);
    demand need = {t, prec, vdmd_goal_bits(ctx)};
    acb_mat_t balls;
    vdmd_balls_init(balls);
    vdmd_operand_get_balls(balls, &g, ctx->threads);
    vdmd_hermitian_refine(&t->eigen, balls, prec, is_enough, &need, ctx);
    acb_mat_clear(balls);
    t->prec = prec;
    if (t->rank > 0 && gap_accuracy(&t->eigen, t->rank, prec) < 0)
        return prec >= FLINT_MIN(VDMD_BITS_BEFORE_EXACT, vdmd_max_bits(ctx))
                   ? vdmd_explain_missing_gap(t, ctx)
                   : VDMD_UNDECIDED;
    if (t->value_count > 0 &&
        !vdmd_take_roots(t->singular_values, t->eigen.lambda, t->value_count, need.goal, prec))
        return VDMD_UNDECIDED;
    return t->rank > 0 ? find_subspace(t, &g, prec, ctx) : VDMD_OK;
}
