#include "core/share.h"

#include "core/matrix.h"

slong vdmd_place_of_row(const vdmd_share *share, slong row)
{
    return row / share->held * share->total + share->first + row % share->held;
}

slong vdmd_row_at_place(const vdmd_share *share, slong place)
{
    slong state = place % share->total - share->first;
    return state >= 0 && state < share->held ? place / share->total * share->held + state : -1;
}

/* The rows after which stripes begin anew. Many delays of a few states run together. */
static slong period_of(const vdmd_share *share)
{
    bool is_short = !share->is_shared && share->held < VDMD_SHARE_ROWS;
    return is_short ? share->held * share->layers : share->held;
}

static slong stripes_in(slong rows)
{
    return (rows + VDMD_SHARE_ROWS - 1) / VDMD_SHARE_ROWS;
}

slong vdmd_stripe_count(const vdmd_share *share)
{
    slong period = period_of(share);
    return period == 0 ? 0 : share->held * share->layers / period * stripes_in(period);
}

vdmd_stripe vdmd_stripe_at(const vdmd_share *share, slong index)
{
    slong period = period_of(share), start = index % stripes_in(period) * VDMD_SHARE_ROWS;
    return (vdmd_stripe){index / stripes_in(period) * period + start,
                         FLINT_MIN(VDMD_SHARE_ROWS, period - start)};
}

slong vdmd_stripe_of_row(slong *within, const vdmd_share *share, slong row)
{
    slong period = period_of(share), layer = row < period ? 0 : row / period;
    slong state = row - layer * period;
    *within = state % VDMD_SHARE_ROWS;
    return layer * stripes_in(period) + state / VDMD_SHARE_ROWS;
}

slong vdmd_piece_rows(const vdmd_share *share, slong row, slong most)
{
    slong within, index = vdmd_stripe_of_row(&within, share, row);
    return FLINT_MIN(most, vdmd_stripe_at(share, index).rows - within);
}

vdmd_status vdmd_share_any(bool *holds, const vdmd_share *share, const char *step,
                           vdmd_status status, vdmd_context *ctx)
{
    int64_t any = *holds;
    status = vdmd_share_combine(&any, 1, VDMD_TEAM_MAXIMUM, share, step, status, ctx);
    *holds = any != 0;
    return status;
}

vdmd_status vdmd_share_all(bool *holds, const vdmd_share *share, const char *step,
                           vdmd_status status, vdmd_context *ctx)
{
    bool fails = !*holds;
    status = vdmd_share_any(&fails, share, step, status, ctx);
    *holds = !fails && status == VDMD_OK;
    return status;
}

vdmd_status vdmd_require_all_rows(const vdmd_share *share, const char *what, vdmd_context *ctx)
{
    if (!share->is_shared)
        return VDMD_OK;
    return vdmd_fail(ctx, VDMD_UNSHARED, "%s needs all the rows in one place", what);
}

/* The first members take the stripes that are left over, so member 0 is empty only if all are. */
static slong start_of_share(slong rows, slong member, slong members)
{
    slong stripes = stripes_in(rows);
    slong before = stripes / members * member + FLINT_MIN(member, stripes % members);
    return FLINT_MIN(rows, before * VDMD_SHARE_ROWS);
}

void vdmd_even_share(long *first, long *count, long rows, long member, long members)
{
    bool exists = rows > 0 && member >= 0 && member < members;
    *first = exists ? start_of_share(rows, member, members) : 0;
    *count = exists ? start_of_share(rows, member + 1, members) - *first : 0;
}

static vdmd_status check_rows(const vdmd_matrix *my_rows, vdmd_context *ctx)
{
    if (!my_rows)
        return vdmd_fail(ctx, VDMD_INVALID, "member %ld has no matrix to share", ctx->team.member);
    if (my_rows->storage != VDMD_STORED_BINARY)
        return vdmd_fail(ctx, VDMD_INVALID, "only doubles are shared; `as_double` gives them");
    return VDMD_OK;
}

static vdmd_status find_share(vdmd_matrix *my_rows, vdmd_context *ctx)
{
    const char *step = "the shape and the type of the rows";
    vdmd_status status = check_rows(my_rows, ctx);
    uint64_t form =
        my_rows ? VDMD_FINGERPRINT(0, my_rows->columns, my_rows->is_complex, my_rows->stored_type)
                : 0;
    status = vdmd_team_meet(step, form, status, ctx);
    if (status != VDMD_OK || !my_rows)
        return status;
    int64_t *counts = vdmd_allocate(ctx->team.members, sizeof *counts);
    counts[ctx->team.member] = my_rows->rows;
    status = vdmd_team_combine(counts, ctx->team.members, VDMD_TEAM_SUM, step, status, ctx);
    vdmd_share share = {true, .held = my_rows->rows, .layers = 1};
    for (slong k = 0; k < ctx->team.members; k++) {
        share.first += k < ctx->team.member ? counts[k] : 0;
        share.total += counts[k];
    }
    if (status == VDMD_OK)
        my_rows->share = share;
    flint_free(counts);
    return status;
}

vdmd_status vdmd_matrix_share(vdmd_matrix *my_rows, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_status status = find_share(my_rows, ctx);
    if (my_rows)
        my_rows->has_failed_to_share = status != VDMD_OK;
    return status;
}

bool vdmd_matrix_is_shared(const vdmd_matrix *matrix)
{
    return matrix && matrix->share.is_shared;
}

long vdmd_matrix_all_rows(const vdmd_matrix *matrix)
{
    if (!matrix)
        return 0;
    return matrix->share.is_shared ? vdmd_share_all_rows(&matrix->share) : matrix->rows;
}
