#include "dmd/settle.h"

#include "dmd/rank_rule.h"
#include "exact/linear.h"
#include "model/exact.h"

/* Beyond this, the ranks are taken to be full unless the balls show otherwise. */
enum { ENTRIES_OF_SMALL_DATA = 10000 };

/* A Gram matrix has the rank of its vectors. */
static vdmd_status find_shared_rank(slong *rank, const vdmd_model *data, int sides,
                                    vdmd_context *ctx)
{
    vdmd_qmat g;
    vdmd_qmat_init(g);
    vdmd_status status = vdmd_model_exact_gram(g, data, sides, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_rank(rank, g, ctx);
    vdmd_qmat_clear(g);
    return status;
}

static vdmd_status find_exact_ranks(slong *of_x, slong *of_both, const vdmd_model *data,
                                    vdmd_context *ctx)
{
    if (vdmd_model_is_shared(data)) {
        vdmd_status status = find_shared_rank(of_x, data, VDMD_OF_X, ctx);
        return status == VDMD_OK ? find_shared_rank(of_both, data, VDMD_OF_X | VDMD_OF_Z, ctx)
                                 : status;
    }
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    vdmd_status status = vdmd_model_get_exact(x, z, data, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_rank(of_x, x, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_above(x, x, z);
        status = vdmd_qmat_rank(of_both, x, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    return status;
}

/* The replaced X has no higher rank than X. */
static vdmd_status settle_total_least_squares(vdmd_problem *p, vdmd_context *ctx)
{
    const vdmd_model *data = &p->data;
    slong n = vdmd_model_all_rows(data);
    slong of_x = FLINT_MIN(n, data->m), of_both = FLINT_MIN(2 * n, data->m);
    bool is_small = n * data->columns <= ENTRIES_OF_SMALL_DATA;
    vdmd_status status = is_small ? find_exact_ranks(&of_x, &of_both, data, ctx) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    if (p->tls >= of_both || of_x == 0)
        p->tls = 0;
    else if (p->rank > of_x)
        return vdmd_fail(ctx, VDMD_UNDEFINED, "rank %ld was asked for, but X has rank %ld at most",
                         p->rank, of_x);
    else if (p->rank == 0 && p->rule == VDMD_NO_RULE && !p->share && of_x < p->tls)
        p->rank = of_x;
    return VDMD_OK;
}

vdmd_status vdmd_settle_problem(vdmd_problem *problem, vdmd_context *ctx)
{
    if (problem->input_rank > 0 && !vdmd_problem_is_truncated(problem))
        return vdmd_fail(ctx, VDMD_INVALID, "`input_rank` needs a `rank` as well");
    vdmd_status status = problem->tls > 0 ? settle_total_least_squares(problem, ctx) : VDMD_OK;
    return status == VDMD_OK ? vdmd_resolve_rank(problem, ctx) : status;
}
