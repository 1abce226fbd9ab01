/* Which rows of a long matrix are at hand, and the stripes in which they are worked on. */
#ifndef VDMD_CORE_SHARE_H
#define VDMD_CORE_SHARE_H

#include "core/team.h"

/* The rows are states first ... first + held - 1 of `total`, once for each of `layers` delays. */
typedef struct {
    bool is_shared; /* else all are at hand, and nothing below exchanges anything */
    slong first, held, total, layers;
} vdmd_share;

static inline vdmd_share vdmd_share_of_all(slong rows)
{
    return (vdmd_share){false, 0, rows, rows, 1};
}

static inline slong vdmd_share_all_rows(const vdmd_share *share)
{
    return share->total * share->layers;
}

/* From a row at hand to its place among all, and back; -1 if another member has it. */
slong vdmd_place_of_row(const vdmd_share *share, slong row);
slong vdmd_row_at_place(const vdmd_share *share, slong place);

/* Whatever rounds is done a stripe at a time. Stripes have VDMD_SHARE_ROWS rows and begin anew with
 * each layer, so they are the same however the states are shared out at such multiples. */
typedef struct {
    slong first, rows;
} vdmd_stripe;

slong vdmd_stripe_count(const vdmd_share *share);
vdmd_stripe vdmd_stripe_at(const vdmd_share *share, slong index);
/* The index of the stripe that holds a row, and the row's place in it. */
slong vdmd_stripe_of_row(slong *within, const vdmd_share *share, slong row);
/* The same stripes in pieces of at most `most` rows: the piece that begins at this row. */
slong vdmd_piece_rows(const vdmd_share *share, slong row, slong most);

/* The exchanges of core/team.h. */

static inline vdmd_status vdmd_share_meet(const vdmd_share *share, const char *step,
                                          uint64_t fingerprint, vdmd_status status,
                                          vdmd_context *ctx)
{
    return share->is_shared ? vdmd_team_meet(step, fingerprint, status, ctx) : status;
}

static inline vdmd_status vdmd_share_combine(int64_t *values, slong count, vdmd_combination how,
                                             const vdmd_share *share, const char *step,
                                             vdmd_status status, vdmd_context *ctx)
{
    return share->is_shared ? vdmd_team_combine(values, count, how, step, status, ctx) : status;
}

/* Afterwards *holds is whether it held on any member; or on all. */
vdmd_status vdmd_share_any(bool *holds, const vdmd_share *share, const char *step,
                           vdmd_status status, vdmd_context *ctx);
vdmd_status vdmd_share_all(bool *holds, const vdmd_share *share, const char *step,
                           vdmd_status status, vdmd_context *ctx);

/* VDMD_UNSHARED, saying that `what` needs all the rows, if they are shared; else VDMD_OK. */
vdmd_status vdmd_require_all_rows(const vdmd_share *share, const char *what, vdmd_context *ctx);

#endif
