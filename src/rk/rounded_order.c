/* The order within rounding. Each entry is widened to a ball, and a condition may hold if the ball
 * of its residual holds 0. With a tolerance, that is added to the residual instead. */
#include "core/precision.h"
#include "rk/rounding.h"
#include "rk/trees.h"

/* A condition tells nothing if it allows more than its right side over this. */
enum { TELLING_SHARE = 10 };

typedef enum { MAY_HOLD, TELLS_NOTHING, FAILS } finding;

typedef struct {
    const vdmd_method *method;
    slong offset; /* of the weights among the entries */
    const fmpq *tolerance;
    vdmd_forest forest;
    slong order;
    arb_t largest;
    vdmd_context *ctx;
} survey;

static void find_residual(arb_t residual, vdmd_weigher *w, const vdmd_forest *forest, slong tree)
{
    arb_t wanted;
    arb_init(wanted);
    arb_set_si(wanted, forest->at[tree].gamma);
    arb_inv(wanted, wanted, w->prec);
    vdmd_weigh_tree(residual, w, forest, tree);
    arb_sub(residual, residual, wanted, w->prec);
    arb_clear(wanted);
}

static finding judge_tree(const survey *s, vdmd_weigher *w, slong tree)
{
    arb_t residual, allowed;
    VDMD_EACH(arb_struct, arb_init, residual, allowed);
    find_residual(residual, w, &s->forest, tree);
    if (s->tolerance)
        arb_set_fmpq(allowed, s->tolerance, w->prec);
    arb_add_error(residual, allowed);
    arb_get_rad_arb(allowed, residual);
    arb_mul_si(allowed, allowed, TELLING_SHARE * s->forest.at[tree].gamma, w->prec);
    finding found = arf_cmp_si(arb_midref(allowed), 1) > 0 ? TELLS_NOTHING : MAY_HOLD;
    if (!arb_contains_zero(residual))
        found = FAILS;
    VDMD_EACH(arb_struct, arb_clear, residual, allowed);
    return found;
}

/* Conditions up to the exact order hold, however little the digits would tell. */
static finding find_order(survey *s, slong exact_order)
{
    slong prec = vdmd_bits_for_decimals(s->method) +
                 (s->tolerance ? (slong)fmpz_bits(fmpq_denref(s->tolerance)) : 0);
    arb_ptr entries = vdmd_entry_balls(s->method, !s->tolerance, prec);
    vdmd_weigher w = {&vdmd_arb_arithmetic, entries, entries + s->offset, s->method->stages,
                      .prec = prec};
    finding worst = MAY_HOLD;
    while (worst == MAY_HOLD && s->order < VDMD_HIGHEST_ORDER && !vdmd_is_cancelled(s->ctx)) {
        vdmd_forest_grow(&s->forest);
        for (slong tree = s->forest.first[s->forest.order];
             s->order >= exact_order && worst != FAILS && tree < s->forest.count; tree++) {
            finding found = judge_tree(s, &w, tree);
            worst = found > worst ? found : worst;
        }
        s->order += worst == MAY_HOLD;
        vdmd_progress(s->ctx, "order %ld holds within rounding", s->order);
    }
    vdmd_weigher_clear(&w);
    vdmd_entry_balls_free(entries, s->method);
    return worst;
}

static vdmd_status enclose_largest(void *state, slong prec)
{
    survey *s = state;
    prec += vdmd_bits_for_decimals(s->method);
    arb_ptr entries = vdmd_entry_balls(s->method, false, prec);
    vdmd_weigher w = {&vdmd_arb_arithmetic, entries, entries + s->offset, s->method->stages,
                      .prec = prec};
    arb_t residual;
    arb_init(residual);
    arb_zero(s->largest);
    for (slong tree = 0; tree < s->forest.first[s->order + 1]; tree++) {
        find_residual(residual, &w, &s->forest, tree);
        arb_abs(residual, residual);
        arb_max(s->largest, s->largest, residual, prec);
    }
    arb_clear(residual);
    vdmd_weigher_clear(&w);
    vdmd_entry_balls_free(entries, s->method);
    return arb_rel_accuracy_bits(s->largest) >= vdmd_goal_bits(s->ctx) ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status find_exact_order(long *order, const survey *s, bool is_embedded)
{
    char *condition;
    vdmd_matrix *residual;
    vdmd_status status =
        is_embedded ? vdmd_embedded_order(order, &condition, &residual, s->method, s->ctx)
                    : vdmd_classical_order(order, &condition, &residual, s->method, s->ctx);
    vdmd_free(condition);
    vdmd_matrix_free(residual);
    return status;
}

/* Beyond the exact order some residual is not 0, so its digits can be proved. */
static vdmd_status run_survey(bool *is_lower_bound, vdmd_matrix **largest, survey *s,
                              long exact_order)
{
    arb_init(s->largest);
    if (s->tolerance || vdmd_looks_rounded(s->method)) {
        *is_lower_bound = find_order(s, exact_order) != FAILS;
    } else {
        s->order = exact_order;
        *is_lower_bound = exact_order == VDMD_HIGHEST_ORDER;
    }
    vdmd_status status = vdmd_check_cancel(s->ctx);
    if (status == VDMD_OK && s->order > exact_order)
        status = vdmd_raise_precision(enclose_largest, s, "the largest residual", s->ctx);
    if (status == VDMD_OK)
        *largest = vdmd_matrix_from_ball(s->largest);
    else
        *is_lower_bound = false;
    arb_clear(s->largest);
    vdmd_forest_clear(&s->forest);
    return status;
}

static vdmd_status read_tolerance(fmpq_t value, const vdmd_matrix *tolerance, vdmd_context *ctx)
{
    if (vdmd_matrix_get_step(value, tolerance, ctx) != VDMD_OK)
        return vdmd_fail(ctx, VDMD_INVALID, "`tolerance` must be one positive number");
    return VDMD_OK;
}

vdmd_status vdmd_order_within_rounding(long *order, bool *is_lower_bound, vdmd_matrix **largest,
                                       const vdmd_method *method, bool is_embedded,
                                       const vdmd_matrix *tolerance, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *order = -1;
    *is_lower_bound = false;
    *largest = NULL;
    vdmd_status status = vdmd_method_require_tableau(method, ctx);
    if (status != VDMD_OK || (!tolerance && method->longest_decimal == 0))
        return status;
    fmpq_t allowed;
    fmpq_init(allowed);
    survey s = {method, (method->stages + is_embedded) * method->stages, tolerance ? allowed : NULL,
                .ctx = ctx};
    long exact_order = -1;
    if (tolerance)
        status = read_tolerance(allowed, tolerance, ctx);
    if (status == VDMD_OK)
        status = find_exact_order(&exact_order, &s, is_embedded);
    if (status == VDMD_OK && exact_order >= 0)
        status = run_survey(is_lower_bound, largest, &s, exact_order);
    if (status == VDMD_OK && exact_order >= 0)
        *order = s.order;
    fmpq_clear(allowed);
    return status;
}
