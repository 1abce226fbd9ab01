#include "certified/ties.h"

#include "core/balls.h"
#include "exact/linear.h"
#include "exact/qpoly.h"
#include "model/exact.h"

enum { MOST_RANKS_NAMED = 12 };

static void qmat_from_points(vdmd_qmat a, const acb_mat_t points)
{
    slong size = acb_mat_nrows(points);
    fmpq_mat_t re, im;
    fmpq_mat_init(re, size, size);
    fmpq_mat_init(im, size, size);
    for (slong i = 0; i < size; i++)
        for (slong j = 0; j < size; j++) {
            acb_srcptr point = acb_mat_entry(points, i, j);
            arf_get_fmpq(fmpq_mat_entry(re, i, j), arb_midref(acb_realref(point)));
            arf_get_fmpq(fmpq_mat_entry(im, i, j), arb_midref(acb_imagref(point)));
        }
    vdmd_qmat_set_fmpq_mat(a, re, im);
    fmpq_mat_clear(re);
    fmpq_mat_clear(im);
}

static vdmd_status multiply_exactly(vdmd_qmat g, const vdmd_gram *gram, vdmd_context *ctx)
{
    if (vdmd_model_is_shared(&gram->data))
        return vdmd_model_exact_gram(g, &gram->data, VDMD_OF_X, ctx);
    vdmd_qmat z;
    vdmd_qmat_init(z);
    vdmd_status status = vdmd_model_get_exact(g, z, &gram->data, ctx);
    if (status == VDMD_OK)
        vdmd_qmat_gram(g, g, gram->is_tall);
    vdmd_qmat_clear(z);
    return status;
}

static vdmd_status exact_gram(vdmd_qmat g, const vdmd_gram *gram, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (gram->is_given) {
        status = gram->origin.find_exactly(g, gram->origin.state, ctx);
    } else if (gram->is_exact) {
        acb_mat_t points;
        vdmd_balls_init(points);
        vdmd_operand held = vdmd_gram_get(gram, VDMD_GRAM_G);
        vdmd_operand_get_balls(points, &held, ctx->threads);
        qmat_from_points(g, points);
        acb_mat_clear(points);
    } else {
        status = multiply_exactly(g, gram, ctx);
    }
    vdmd_qmat_reduce(g);
    return status;
}

static vdmd_status count_distinct(vdmd_truncation *t, vdmd_context *ctx)
{
    vdmd_qmat g;
    vdmd_qpoly charpoly, repeated;
    vdmd_qmat_init(g);
    vdmd_qpoly_init(charpoly);
    vdmd_qpoly_init(repeated);
    vdmd_status status = exact_gram(g, &t->gram, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_charpoly(charpoly, g, ctx);
    vdmd_qpoly_derivative(repeated, charpoly);
    vdmd_qpoly_gcd(repeated, charpoly, repeated);
    t->distinct_values = vdmd_qpoly_degree(charpoly) - vdmd_qpoly_degree(repeated);
    vdmd_qmat_clear(g);
    vdmd_qpoly_clear(charpoly);
    vdmd_qpoly_clear(repeated);
    return status;
}

vdmd_status vdmd_truncation_find_exact_rank(vdmd_truncation *t, vdmd_context *ctx)
{
    if (t->exact_rank >= 0)
        return VDMD_OK;
    vdmd_qmat g;
    vdmd_qmat_init(g);
    vdmd_status status = exact_gram(g, &t->gram, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_rank(&t->exact_rank, g, ctx);
    vdmd_qmat_clear(g);
    return status;
}

vdmd_status vdmd_truncation_drops_nothing(bool *drops_nothing, vdmd_truncation *t,
                                          vdmd_context *ctx)
{
    *drops_nothing = t->rank == t->gram.size;
    if (*drops_nothing ||
        arb_is_positive(t->is_ladder_unsuited ? t->eigen.lambda + t->rank : t->next))
        return VDMD_OK;
    vdmd_status status = vdmd_truncation_find_exact_rank(t, ctx);
    *drops_nothing = status == VDMD_OK && t->exact_rank == t->rank;
    return status;
}

static bool has_gap_after(const vdmd_hermitian *e, slong r)
{
    return r == e->size || arb_gt(e->lambda + r - 1, e->lambda + r);
}

static vdmd_status refuse_tie(const vdmd_truncation *t, vdmd_context *ctx)
{
    vdmd_text ranks = {0};
    slong first = t->rank;
    for (slong named = 0; first > 1 && named < MOST_RANKS_NAMED / 2;
         named += has_gap_after(&t->eigen, first))
        first--;
    for (slong r = first, named = 0; r <= t->exact_rank && named < MOST_RANKS_NAMED; r++)
        if (has_gap_after(&t->eigen, r))
            vdmd_text_printf(&ranks, "%s%ld", named++ ? ", " : "", r);
    vdmd_set_error(
        ctx,
        "singular values %ld and %ld%s%s are exactly equal, so truncation to rank %ld is not "
        "defined; ranks that work: %s",
        t->rank, t->rank + 1, t->gram.is_given ? " of " : "",
        t->gram.is_given ? t->gram.origin.name : "", t->rank, ranks.data);
    vdmd_text_clear(&ranks);
    return VDMD_UNDEFINED;
}

vdmd_status vdmd_explain_missing_rank(vdmd_truncation *t, vdmd_context *ctx)
{
    if (t->gram.is_given ? !t->gram.origin.find_exactly : !vdmd_model_is_exact(&t->gram.data))
        return VDMD_UNDECIDED;
    vdmd_status status = vdmd_truncation_find_exact_rank(t, ctx);
    if (status != VDMD_OK)
        return status;
    if (t->rank > t->exact_rank)
        return vdmd_fail(ctx, VDMD_UNDEFINED, "rank %ld was asked for, but %s has exact rank %ld",
                         t->rank, t->gram.is_given ? t->gram.origin.name : "X", t->exact_rank);
    return VDMD_UNDECIDED;
}

vdmd_status vdmd_explain_missing_gap(vdmd_truncation *t, vdmd_context *ctx)
{
    vdmd_status status = vdmd_explain_missing_rank(t, ctx);
    if (status != VDMD_UNDECIDED || t->rank >= t->exact_rank)
        return status;
    status = t->distinct_values < 0 ? count_distinct(t, ctx) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    /* Once the balls fall into as many groups as there are distinct values, each group is a tie. */
    slong groups = 0;
    for (slong r = 1; r <= t->eigen.size; r++)
        groups += has_gap_after(&t->eigen, r);
    return groups == t->distinct_values && !has_gap_after(&t->eigen, t->rank) ? refuse_tie(t, ctx)
                                                                              : VDMD_UNDECIDED;
}
