#include "core/precision.h"

#include "core/limits.h"

enum {
    PRINTING_GUARD_BITS = 8, /* keeps the radius well inside the last printed digit */
    WORKING_GUARD_BITS = 48, /* what well-conditioned problems lose, so one try is enough */
    DEFAULT_CAP_PER_GOAL_BIT = 16
};

slong vdmd_goal_bits(const vdmd_context *ctx)
{
    return (ctx->digits * 3322 + 999) / 1000 + PRINTING_GUARD_BITS; /* log2(10) < 3.322 */
}

slong vdmd_max_bits(const vdmd_context *ctx)
{
    if (ctx->max_bits > 0)
        return ctx->max_bits;
    return FLINT_MAX(VDMD_LEAST_DEFAULT_CAP, DEFAULT_CAP_PER_GOAL_BIT * vdmd_goal_bits(ctx));
}

slong vdmd_first_bits(const vdmd_context *ctx)
{
    slong wanted = ctx->start_bits > 0 ? ctx->start_bits : vdmd_goal_bits(ctx) + WORKING_GUARD_BITS;
    return FLINT_MIN(wanted, vdmd_max_bits(ctx));
}

vdmd_status vdmd_raise_precision(vdmd_attempt attempt, void *state, const char *goal,
                                 vdmd_context *ctx)
{
    slong cap = vdmd_max_bits(ctx);
    for (slong wanted = vdmd_first_bits(ctx);; wanted *= 2) {
        slong prec = FLINT_MIN(wanted, cap);
        vdmd_progress(ctx, "proving %s at %ld bits", goal, prec);
        vdmd_status status = vdmd_check_cancel(ctx);
        if (status == VDMD_OK)
            status = vdmd_unless_cancelled(attempt(state, prec), ctx);
        if (status != VDMD_UNDECIDED)
            return status;
        if (prec == cap)
            return vdmd_fail(ctx, VDMD_UNDECIDED,
                             "could not prove %s within %ld bits; raise `max_bits` or lower "
                             "`digits`",
                             goal, cap);
    }
}
