#include "io/snapshots/mask.h"

#include "io/inspect.h"
#include "io/snapshots/select.h"

void vdmd_mask_clear(vdmd_mask *mask)
{
    vdmd_free(mask->is_out);
    vdmd_free(mask->worst);
    *mask = (vdmd_mask){0};
}

void vdmd_mask_free(vdmd_mask *mask)
{
    if (mask)
        vdmd_mask_clear(mask);
    vdmd_free(mask);
}

long vdmd_mask_count(const vdmd_mask *mask)
{
    return mask ? mask->count : 0;
}

bool vdmd_mask_leaves_out(const vdmd_mask *mask, long state)
{
    return vdmd_mask_count(mask) > 0 && state >= 0 && state < mask->states && mask->is_out[state];
}

typedef struct {
    vdmd_mask *mask;
    slong width;      /* the entries in a row that belong to one snapshot */
    slong first;      /* the state of the first row */
    int64_t *lacking; /* for each snapshot */
} census;

static void count_missing(void *state, slong row, slong column)
{
    census *c = state;
    vdmd_mask *mask = c->mask;
    if (!mask->is_out)
        mask->is_out = vdmd_allocate(mask->states, sizeof(bool));
    bool *is_out = mask->is_out + c->first + row * c->width + column % c->width;
    mask->count += !*is_out;
    *is_out = true;
    c->lacking[column / c->width]++;
}

/* `number` counts from 1, and is 0 if the file is the snapshot. */
static void record_snapshot(vdmd_mask *mask, slong lacking, const char *name, slong number)
{
    mask->least = mask->snapshots == 0 ? lacking : FLINT_MIN(mask->least, lacking);
    mask->snapshots++;
    if (lacking <= mask->most)
        return;
    vdmd_text place = {0};
    if (number > 0)
        vdmd_text_printf(&place, "snapshot %ld of ", number);
    vdmd_text_append(&place, name);
    vdmd_free(mask->worst);
    mask->worst = vdmd_text_release(&place);
    mask->most = lacking;
}

/* Each member sets the bits of its own states, so a sum joins them. */
static vdmd_status join_members(vdmd_mask *mask, const vdmd_share *share, vdmd_status status,
                                vdmd_context *ctx)
{
    enum { BITS = 62 };
    slong count = mask->states / BITS + 1;
    int64_t *words = vdmd_allocate(count, sizeof *words);
    for (slong k = share->first; mask->is_out && k < share->first + share->held; k++)
        words[k / BITS] |= (int64_t)mask->is_out[k] << k % BITS;
    status = vdmd_team_combine(words, count, VDMD_TEAM_SUM, "the missing states", status, ctx);
    vdmd_free(mask->is_out);
    mask->is_out = vdmd_allocate(mask->states, sizeof(bool));
    mask->count = 0;
    for (slong k = 0; k < mask->states; k++) {
        mask->is_out[k] = words[k / BITS] >> k % BITS & 1;
        mask->count += mask->is_out[k];
    }
    flint_free(words);
    return status;
}

static vdmd_status add(vdmd_mask *mask, const vdmd_loaded *loaded, slong width, vdmd_context *ctx)
{
    const vdmd_share *share = &loaded->matrix->share;
    slong states = vdmd_matrix_all_rows(loaded->matrix) * width,
          snapshots = loaded->matrix->columns / width;
    if (!loaded->holes)
        return VDMD_OK;
    if (mask->states > 0 && mask->states != states)
        return vdmd_fail(ctx, VDMD_INVALID, "%s has %ld states, but the snapshots before have %ld",
                         loaded->name, states, mask->states);
    mask->states = states;
    census c = {mask, width, share->first, vdmd_allocate(snapshots, sizeof(int64_t))};
    vdmd_status status = vdmd_visit_missing(loaded, count_missing, &c, ctx);
    if (share->is_shared)
        status = join_members(mask, share, status, ctx);
    status = vdmd_share_combine(c.lacking, snapshots, VDMD_TEAM_SUM, share, "the missing values",
                                status, ctx);
    for (slong j = 0; j < snapshots; j++)
        record_snapshot(mask, c.lacking[j], loaded->name, snapshots > 1 ? j + 1 : 0);
    vdmd_free(c.lacking);
    if (status == VDMD_OK && mask->most >= states)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s is wholly missing, so `drop_missing` would leave no state; use the "
                         "snapshots before it or after it, or pair them with `next`",
                         mask->worst);
    return status;
}

vdmd_status vdmd_mask_add_columns(vdmd_mask *mask, const vdmd_loaded *loaded, vdmd_context *ctx)
{
    return add(mask, loaded, 1, ctx);
}

vdmd_status vdmd_mask_add_snapshot(vdmd_mask *mask, const vdmd_loaded *loaded, vdmd_context *ctx)
{
    return add(mask, loaded, loaded->matrix->columns, ctx);
}

vdmd_status vdmd_mask_announce(const vdmd_mask *mask, vdmd_context *ctx)
{
    if (mask->count == 0)
        return VDMD_OK;
    if (mask->count == mask->states)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "each of the %ld states has a missing value, so `drop_missing` would "
                         "leave none; %s lacks the most, %ld",
                         mask->states, mask->worst, mask->most);
    vdmd_note(ctx, "left out %ld of %ld states for missing values", mask->count, mask->states);
    if (2 * (mask->most - mask->least) > mask->states)
        vdmd_note(ctx, "%s alone lacks %ld values, where another snapshot lacks %ld", mask->worst,
                  mask->most, mask->least);
    return VDMD_OK;
}

void vdmd_mask_apply(vdmd_matrix **matrix, const vdmd_mask *mask)
{
    if (vdmd_mask_count(mask) == 0)
        return;
    slong *rows = vdmd_allocate((*matrix)->rows, sizeof *rows), count = 0;
    for (slong i = 0; i < (*matrix)->rows; i++)
        if (!mask->is_out[((*matrix)->share.first + i) % mask->states])
            rows[count++] = i;
    *matrix = vdmd_select_rows(*matrix, rows, count);
}

/* The state after that many kept ones. The last of them takes the rest along. */
static slong border_before(const vdmd_mask *mask, slong kept)
{
    if (kept == mask->states - mask->count)
        return mask->states;
    slong state = 0;
    for (slong seen = 0; seen < kept; state++)
        seen += !mask->is_out[state];
    return state;
}

vdmd_share vdmd_mask_span(const vdmd_mask *mask, const vdmd_share *kept)
{
    slong first = border_before(mask, kept->first);
    return (vdmd_share){true, first, border_before(mask, kept->first + kept->held) - first,
                        mask->states, kept->layers};
}

vdmd_status vdmd_drop_own_missing(vdmd_loaded *loaded, vdmd_context *ctx)
{
    vdmd_mask mask = {0};
    vdmd_status status = vdmd_mask_add_columns(&mask, loaded, ctx);
    if (status == VDMD_OK)
        status = vdmd_mask_announce(&mask, ctx);
    if (status == VDMD_OK)
        vdmd_mask_apply(&loaded->matrix, &mask);
    vdmd_mask_clear(&mask);
    return status;
}
