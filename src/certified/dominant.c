#include "certified/dominant.h"

#include "certified/truncation.h"
#include "core/balls.h"

static vdmd_status find_at_rank(acb_mat_t v, acb_mat_t sigma, slong *rank,
                                const vdmd_dominant_task *task, slong prec, vdmd_context *ctx)
{
    vdmd_gram gram;
    vdmd_truncation t;
    vdmd_gram_init_given(&gram, task->g, task->origin, 2 * prec, ctx->threads);
    vdmd_truncation_init_from(&t, &gram, *rank, task->value_count);
    vdmd_status status = vdmd_truncation_update(&t, prec, ctx);
    if (t.exact_rank >= 0)
        *rank = FLINT_MIN(*rank, t.exact_rank);
    acb_mat_swap(v, t.v);
    if (sigma)
        acb_mat_swap(sigma, t.singular_values);
    vdmd_truncation_clear(&t);
    return status;
}

vdmd_status vdmd_find_dominant(acb_mat_t v, acb_mat_t sigma, const vdmd_dominant_task *task,
                               slong prec, vdmd_context *ctx)
{
    if (!acb_mat_is_finite(task->g))
        return VDMD_UNDECIDED;
    slong asked = task->is_most_rank ? FLINT_MIN(task->rank, acb_mat_nrows(task->g)) : task->rank;
    slong rank = asked;
    vdmd_status status = find_at_rank(v, sigma, &rank, task, prec, ctx);
    if (status != VDMD_UNDEFINED || !task->is_most_rank || rank == asked)
        return status;
    if (rank == 0)
        return vdmd_fail(ctx, VDMD_UNDEFINED, "%s is zero, so it has no direction to keep",
                         task->origin.name);
    return find_at_rank(v, sigma, &rank, task, prec, ctx);
}
