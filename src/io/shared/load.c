/* Each member opens the same file, and reads its own states of it. */
#include <veridmd/io.h>

#include "core/options.h"
#include "io/inspect.h"
#include "io/portion.h"
#include "io/snapshots/files.h"
#include "io/snapshots/mask.h"
#include "io/snapshots/select.h"

/* Whatever fits one stripe would lie with member 0 anyway. */
static vdmd_status check_size(const vdmd_loaded *file, slong states, vdmd_context *ctx)
{
    if (file->matrix->storage != VDMD_STORED_BINARY)
        return vdmd_fail(ctx, VDMD_UNSHARED, "%s does not hold doubles; `as_double` rounds it",
                         file->name);
    bool looks_turned = file->matrix->columns > VDMD_SHARE_ROWS;
    if (states <= FLINT_MAX(VDMD_SHARE_ROWS, file->matrix->columns))
        return vdmd_fail(ctx, VDMD_UNSHARED,
                         "%s has %ld states and %ld snapshots, and sharing needs more states than "
                         "snapshots, and more than %d%s",
                         file->name, states, file->matrix->columns, VDMD_SHARE_ROWS,
                         looks_turned ? " (snapshots are columns, or rows if `rows` is given)"
                                      : "");
    return VDMD_OK;
}

/* The result must be cleared even if this fails. */
static vdmd_status open_portion(vdmd_loaded *file, const char *source, const vdmd_portion *portion,
                                const vdmd_options *options, vdmd_context *ctx)
{
    *file = (vdmd_loaded){0};
    vdmd_files names = {0};
    vdmd_status status = vdmd_files_add(&names, source, ctx);
    if (status == VDMD_OK && (names.count > 1 || (!names.has_matches && vdmd_is_literal(source))))
        status = vdmd_fail(ctx, VDMD_UNSHARED, "%s is not one file",
                           vdmd_excerpt_of(vdmd_span_of(source)).text);
    if (status == VDMD_OK)
        status = vdmd_load_portion(file, names.at[0], portion, options, ctx);
    vdmd_files_clear(&names);
    if (status == VDMD_OK)
        status = check_size(file, file->matrix->rows, ctx);
    if (status == VDMD_OK)
        file->matrix =
            vdmd_select_share(file->matrix, vdmd_share_of_portion(portion, file->matrix->rows));
    return status;
}

static vdmd_status agree_on_shape(const vdmd_loaded *file, vdmd_status status, vdmd_context *ctx)
{
    const vdmd_matrix *a = status == VDMD_OK ? file->matrix : NULL;
    uint64_t shape =
        a ? VDMD_FINGERPRINT(0, a->share.total, a->columns, a->is_complex, a->stored_type) : 0;
    vdmd_status of_all = vdmd_team_meet("the shape of the data", shape, status, ctx);
    return of_all == VDMD_OK ? status : of_all; /* the same, but clang-tidy can follow it */
}

/* Opens an even share, and looks through it for values that are missing or not finite. */
static vdmd_status survey(vdmd_loaded *file, vdmd_mask *mask, const char *source,
                          const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_portion even = {true, ctx->team.member, .members = ctx->team.members};
    vdmd_status status = agree_on_shape(file, open_portion(file, source, &even, options, ctx), ctx);
    if (status != VDMD_OK)
        return status;
    if (file->holes)
        return vdmd_mask_add_columns(mask, file, ctx);
    return vdmd_team_meet("the check of the data", 0,
                          vdmd_require_finite_rows(file, NULL, options, ctx), ctx);
}

/* Member 0 has the first row and the start of the first column. */
static void note_time_axis(vdmd_loaded *file, const vdmd_options *options, vdmd_context *ctx)
{
    if (!vdmd_is_leader(ctx) || !vdmd_option_number(options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        return;
    vdmd_share share = file->matrix->share;
    if (file->is_turned)
        vdmd_matrix_transpose(file->matrix);
    vdmd_note_time_axis(file->matrix, &(vdmd_reading){.name = file->name, .ctx = ctx});
    if (file->is_turned)
        vdmd_matrix_transpose(file->matrix);
    file->matrix->share = share;
}

/* The states that are kept are shared out anew, so that each share again begins with a stripe. Some
 * were another member's, whose check does not cover this reading of the file. */
static vdmd_status keep_unmasked(vdmd_loaded *file, const vdmd_mask *mask, const char *source,
                                 const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_portion even = {.member = ctx->team.member, .members = ctx->team.members};
    vdmd_share kept = vdmd_share_of_portion(&even, mask->states - mask->count);
    vdmd_share span = vdmd_mask_span(mask, &kept);
    vdmd_status status = check_size(file, kept.total, ctx);
    vdmd_loaded_clear(file);
    vdmd_channel notes = ctx->notes;
    ctx->notes = (vdmd_channel){0};
    if (status == VDMD_OK)
        status = open_portion(file, source, &(vdmd_portion){true, .first = span.first, span.held},
                              options, ctx);
    ctx->notes = notes;
    if (status == VDMD_OK && file->matrix->share.total != mask->states)
        status = vdmd_matrix_unreadable(ctx);
    if (status == VDMD_OK) {
        vdmd_mask_apply(&file->matrix, mask);
        file->matrix->share = kept;
        if (vdmd_require_finite_rows(file, NULL, options, ctx) != VDMD_OK)
            status = vdmd_unless_cancelled(vdmd_matrix_unreadable(ctx), ctx);
    }
    return agree_on_shape(file, status, ctx);
}

static vdmd_status survey_next(vdmd_loaded *next, vdmd_mask *mask, const vdmd_matrix *x,
                               const char *source, const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_status status = survey(next, mask, source, options, ctx);
    if (status != VDMD_OK)
        return vdmd_fail(ctx, status, "`next`: %s", vdmd_context_error(ctx));
    const vdmd_matrix *z = next->matrix;
    if (z->share.total != x->share.total || z->columns != x->columns)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "X is %ld x %ld but Z (`next`) is %ld x %ld; they need the same shape",
                         x->share.total, x->columns, z->share.total, z->columns);
    return VDMD_OK;
}

static vdmd_status read_both(vdmd_loaded files[2], vdmd_mask *mask, const char *const sources[2],
                             const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_status status = survey(&files[0], mask, sources[0], options, ctx);
    if (status == VDMD_OK)
        note_time_axis(&files[0], options, ctx);
    if (status == VDMD_OK && sources[1])
        status = survey_next(&files[1], mask, files[0].matrix, sources[1], options, ctx);
    if (status == VDMD_OK)
        status = vdmd_mask_announce(mask, ctx);
    for (int k = 0; status == VDMD_OK && mask->count > 0 && k < 2 && sources[k]; k++)
        status = keep_unmasked(&files[k], mask, sources[k], options, ctx);
    return status;
}

vdmd_status vdmd_snapshots_load_shared(vdmd_matrix **snapshots, vdmd_matrix **next,
                                       vdmd_mask **mask, const char *source,
                                       const char *next_source, const vdmd_options *options,
                                       vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_loaded files[2] = {{0}};
    vdmd_mask *found = vdmd_allocate(1, sizeof *found);
    vdmd_status status =
        vdmd_team_meet("the start of reading", VDMD_FINGERPRINT(0, next_source != NULL),
                       source ? vdmd_check_cancel(ctx) : vdmd_missing("the source", ctx), ctx);
    if (status == VDMD_OK)
        status = read_both(files, found, (const char *const[]){source, next_source}, options, ctx);
    *snapshots = status == VDMD_OK ? vdmd_loaded_take(&files[0]) : NULL;
    *next = status == VDMD_OK ? vdmd_loaded_take(&files[1]) : NULL;
    *mask = status == VDMD_OK && found->count > 0 ? found : NULL;
    if (!*mask)
        vdmd_mask_free(found);
    vdmd_loaded_clear(&files[0]);
    vdmd_loaded_clear(&files[1]);
    return status;
}

/* Where the rows of a share lie in a file that has all the states of the mask; without a mask, in
 * one that has those that are shared. */
static slong *rows_in_file(const vdmd_share *share, const vdmd_mask *mask)
{
    vdmd_share span = mask ? vdmd_mask_span(mask, share) : *share;
    slong *rows = vdmd_allocate(share->held * share->layers, sizeof *rows);
    for (slong k = 0, count = 0; k < span.held * span.layers; k++) {
        slong place = vdmd_place_of_row(&span, k);
        if (!vdmd_mask_leaves_out(mask, place % span.total))
            rows[count++] = place;
    }
    return rows;
}

static vdmd_status keep_my_rows(vdmd_loaded *file, const vdmd_share *share, const vdmd_mask *mask,
                                const vdmd_options *options, vdmd_context *ctx)
{
    slong rows = file->matrix->rows;
    bool has_all_states = mask && rows == mask->states * share->layers;
    if (rows != vdmd_share_all_rows(share) && !has_all_states)
        return vdmd_fail(
            ctx, VDMD_INVALID, "%s is %ld x %ld, but the states%s need %ld rows%s", file->name,
            rows, file->matrix->columns, share->layers > 1 ? " with their delays" : "",
            vdmd_share_all_rows(share),
            file->matrix->columns == vdmd_share_all_rows(share) ? ", so it looks transposed" : "");
    slong *places = rows_in_file(share, has_all_states ? mask : NULL);
    file->matrix = vdmd_select_rows(file->matrix, places, share->held * share->layers);
    file->matrix->share = *share;
    if (file->matrix->storage != VDMD_STORED_BINARY)
        return VDMD_OK;
    return vdmd_require_finite_rows(file, places, options, ctx); /* doubles keep the list */
}

static vdmd_status read_my_rows(vdmd_loaded *file, const char *source, const vdmd_share *share,
                                const vdmd_mask *mask, int sides, const vdmd_options *options,
                                vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_is_literal(source)
            ? vdmd_load(file, source, options, ctx)
            : vdmd_load_portion(file, source, &(vdmd_portion){.members = 1}, options, ctx);
    if (status != VDMD_OK)
        return status;
    if (sides & VDMD_STATE_VECTOR && file->matrix->rows == 1) {
        vdmd_matrix_transpose(file->matrix);
        file->is_turned = !file->is_turned;
    }
    if (mask && file->holes->count > 0) /* of a text, which is held whole anyway */
        status = vdmd_mask_cut_sides(file, mask, VDMD_STATE_ROWS, share->layers, ctx);
    return status == VDMD_OK ? keep_my_rows(file, share, mask, options, ctx) : status;
}

vdmd_status vdmd_matrix_load_shared(vdmd_matrix **matrix, const char *source,
                                    const vdmd_matrix *snapshots, const vdmd_mask *mask, int sides,
                                    long delay, const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *matrix = NULL;
    if (!source || !vdmd_matrix_is_shared(snapshots))
        return vdmd_missing("the source or the share of the snapshots", ctx);
    if (delay < 1 || delay > snapshots->columns)
        return vdmd_fail(ctx, VDMD_INVALID, "`delay` must be from 1 to %ld, not %ld",
                         snapshots->columns, delay);
    vdmd_share share = snapshots->share;
    share.layers = delay;
    vdmd_options *own = vdmd_options_copy(options);
    vdmd_options_set_number(own, VDMD_OPTION_DROP_MISSING, mask != NULL);
    vdmd_loaded file;
    vdmd_status status = read_my_rows(&file, source, &share, mask, sides, own, ctx);
    status = vdmd_team_meet("reading a matrix of states", 0, status, ctx);
    if (status == VDMD_OK)
        *matrix = vdmd_loaded_take(&file);
    vdmd_loaded_clear(&file);
    vdmd_options_free(own);
    return status;
}
