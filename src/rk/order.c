/* The classical order: the largest p for which each tree up to order p meets its condition exactly.
 */
#include "rk/method.h"
#include "rk/trees.h"

/* A, then the weights; NULL if one of them is irrational. */
static fmpq *as_fractions(const vdmd_method *method, qqbar_srcptr weights)
{
    slong s = method->stages;
    fmpq *entries = _fmpq_vec_init(s * s + s);
    for (slong k = 0; k < s * s + s; k++) {
        qqbar_srcptr x = k < s * s ? method->a + k : weights + k - s * s;
        if (!qqbar_is_rational(x)) {
            _fmpq_vec_clear(entries, s * s + s);
            return NULL;
        }
        qqbar_get_fmpq(entries + k, x);
    }
    return entries;
}

static void find_residual(qqbar_t residual, vdmd_weigher *w, const vdmd_forest *forest, slong tree)
{
    fmpq_t wanted, weight;
    VDMD_EACH(fmpq, fmpq_init, wanted, weight);
    fmpq_set_si(wanted, 1, (ulong)forest->at[tree].gamma);
    if (w->type == &vdmd_fmpq_arithmetic) {
        vdmd_weigh_tree(weight, w, forest, tree);
        fmpq_sub(weight, weight, wanted);
        qqbar_set_fmpq(residual, weight);
    } else {
        vdmd_weigh_tree(residual, w, forest, tree);
        qqbar_sub_fmpq(residual, residual, wanted);
    }
    VDMD_EACH(fmpq, fmpq_clear, wanted, weight);
}

/* -1 if there is none, or if the context is cancelled first. */
static slong first_failing_tree(qqbar_t residual, vdmd_forest *forest, vdmd_weigher *w,
                                vdmd_context *ctx)
{
    while (forest->order < VDMD_HIGHEST_ORDER && !vdmd_is_cancelled(ctx)) {
        vdmd_forest_grow(forest);
        for (slong tree = forest->first[forest->order];
             tree < forest->count && !vdmd_is_cancelled(ctx); tree++) {
            find_residual(residual, w, forest, tree);
            if (!qqbar_is_zero(residual))
                return tree;
        }
        vdmd_progress(ctx, "order %ld holds", forest->order);
    }
    return -1;
}

static long order_of_weights(char **condition, vdmd_matrix **residual, const vdmd_method *method,
                             qqbar_srcptr weights, vdmd_context *ctx)
{
    slong s = method->stages;
    fmpq *fractions = as_fractions(method, weights);
    vdmd_weigher w = {&vdmd_qqbar_arithmetic, method->a, weights, .stages = s};
    if (fractions)
        w = (vdmd_weigher){&vdmd_fmpq_arithmetic, fractions, fractions + s * s, .stages = s};
    vdmd_forest forest = {0};
    qqbar_t miss;
    qqbar_init(miss);
    slong tree = first_failing_tree(miss, &forest, &w, ctx);
    if (tree >= 0) {
        *condition = vdmd_tree_condition(&forest, tree);
        *residual = vdmd_matrix_from_qqbars(miss, 1, ctx);
    }
    qqbar_clear(miss);
    vdmd_weigher_clear(&w);
    vdmd_forest_clear(&forest);
    if (fractions)
        _fmpq_vec_clear(fractions, s * s + s);
    return tree >= 0 ? forest.order - 1 : forest.order;
}

static vdmd_status find_order(long *order, char **condition, vdmd_matrix **residual,
                              const vdmd_method *method, qqbar_srcptr weights, vdmd_context *ctx)
{
    *order = 0;
    *condition = NULL;
    *residual = NULL;
    vdmd_status status = vdmd_method_require_tableau(method, ctx);
    if (status != VDMD_OK)
        return status;
    long found = weights ? order_of_weights(condition, residual, method, weights, ctx) : -1;
    if (!*condition)
        status = vdmd_check_cancel(ctx);
    if (status == VDMD_OK)
        *order = found;
    return status;
}

vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual,
                                 const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    return find_order(order, condition, residual, method, method ? method->b : NULL, ctx);
}

vdmd_status vdmd_embedded_order(long *order, char **condition, vdmd_matrix **residual,
                                const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    return find_order(order, condition, residual, method, method ? method->embedded : NULL, ctx);
}
