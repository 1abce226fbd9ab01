#include "certified/truncation.h"

#include "certified/routes.h"
#include "certified/solve.h"
#include "certified/ties.h"
#include "core/precision.h"
#include "product/ball_product.h"

/* The ladder's route works this far above the precision for most data. Asking for it at once saves
 * a pass over data that is not summed exactly. */
enum { USUAL_LOSS_BITS = 64 };

void vdmd_truncation_init(vdmd_truncation *t, const vdmd_model *data, slong rank, slong value_count)
{
    vdmd_gram gram;
    vdmd_gram_init(&gram, data);
    vdmd_truncation_init_from(t, &gram, rank, value_count);
}

void vdmd_truncation_init_from(vdmd_truncation *t, const vdmd_gram *gram, slong rank,
                               slong value_count)
{
    *t = (vdmd_truncation){.gram = *gram, .rank = rank, .exact_rank = -1, .distinct_values = -1};
    t->value_count = FLINT_MIN(value_count, t->gram.size);
    vdmd_hermitian_init(&t->eigen, t->gram.size);
    arb_init(t->next);
    VDMD_BALLS(vdmd_balls_init, t->singular_values, t->v, t->k, t->m);
}

void vdmd_truncation_clear(vdmd_truncation *t)
{
    vdmd_gram_clear(&t->gram);
    vdmd_ladder_clear(&t->ladder);
    vdmd_hermitian_clear(&t->eigen);
    arb_clear(t->next);
    VDMD_BALLS(acb_mat_clear, t->singular_values, t->v, t->k, t->m);
}

/* The solve also proves K invertible, and so the columns of V independent. */
static bool compress(vdmd_truncation *t)
{
    vdmd_truncation_times(t->k, t, VDMD_GRAM_G, t->v);
    vdmd_adjoint_product(t->k, t->v, t->k, t->prec, t->threads);
    vdmd_truncation_times(t->m, t, VDMD_GRAM_H, t->v);
    vdmd_adjoint_product(t->m, t->v, t->m, t->prec, t->threads);
    return vdmd_solve(t->m, t->k, t->m, t->prec, t->threads);
}

static vdmd_status follow_a_route(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    if (t->gram.is_sliced && !t->is_ladder_unsuited) {
        vdmd_status status = vdmd_route_by_ladder(t, prec, ctx);
        if (!t->is_ladder_unsuited)
            return status;
    }
    vdmd_ladder_clear(&t->ladder);
    t->is_ladder_unsuited = true;
    return vdmd_route_by_eigenbasis(t, prec, ctx);
}

vdmd_status vdmd_truncation_update(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    t->threads = ctx->threads;
    vdmd_status status =
        vdmd_gram_update(&t->gram, FLINT_MIN(prec + USUAL_LOSS_BITS, vdmd_max_bits(ctx)), ctx);
    if (status != VDMD_OK)
        return status;
    if (t->rank > t->gram.size)
        return vdmd_explain_missing_rank(t, ctx);
    status = follow_a_route(t, prec, ctx);
    if (status == VDMD_OK && t->rank > 0 && !t->gram.is_given && !compress(t))
        return VDMD_UNDECIDED;
    return status;
}
