/* vdmd_snapshots_load: one file or many, for X and for Z, under one mask. */
#include "core/options.h"
#include "io/snapshots/series.h"

static vdmd_status list_files(vdmd_files *names, const char *const *sources, slong count,
                              vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < count; k++)
        status =
            sources[k] ? vdmd_files_add(names, sources[k], ctx) : vdmd_missing("a source", ctx);
    /* All before any is read, so that a failure in one leaves none of the others unguarded. */
    for (slong k = 0; status == VDMD_OK && names->count > 1 && k < names->count; k++)
        status = vdmd_admit_source(names->at[k], ctx);
    return status;
}

static vdmd_status read_one(vdmd_matrix **matrix, vdmd_mask *mask, const vdmd_files *names,
                            const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_loaded loaded;
    vdmd_status status = names->has_matches ? vdmd_load_file(&loaded, names->at[0], options, ctx)
                                            : vdmd_load(&loaded, names->at[0], options, ctx);
    if (status == VDMD_OK)
        status = vdmd_mask_add_columns(mask, &loaded, ctx);
    *matrix = vdmd_loaded_take(&loaded);
    vdmd_loaded_clear(&loaded);
    return status;
}

static vdmd_status read_sources(vdmd_matrix **matrix, vdmd_mask *mask, const char *const *sources,
                                slong count, const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_files names = {0};
    vdmd_status status = list_files(&names, sources, count, ctx);
    if (status == VDMD_OK && names.count == 1) {
        status = read_one(matrix, mask, &names, options, ctx);
    } else if (status == VDMD_OK) {
        vdmd_files_order(&names, ctx);
        status = vdmd_read_series(matrix, mask, &names, options, ctx);
    }
    vdmd_files_clear(&names);
    return status;
}

/* What looks like time has been noted for X, and a delay stacks no snapshots of Z. */
static vdmd_status read_next(vdmd_matrix **next, vdmd_mask *mask, const char *source,
                             const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_options *own = vdmd_options_copy(options);
    vdmd_options_set_number(own, VDMD_OPTION_AS_SNAPSHOTS, 0);
    vdmd_options_set_number(own, VDMD_OPTION_DELAY, 1);
    vdmd_status status = read_sources(next, mask, &source, 1, own, ctx);
    vdmd_options_free(own);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, "`next`: %s", vdmd_context_error(ctx));
    return status;
}

vdmd_status vdmd_snapshots_load(vdmd_matrix **snapshots, vdmd_matrix **next, vdmd_mask **mask,
                                const char *const *sources, long count, const char *next_source,
                                const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_matrix *x = NULL, *z = NULL;
    vdmd_mask *found = vdmd_allocate(1, sizeof *found);
    vdmd_status status = sources && count > 0
                             ? read_sources(&x, found, sources, count, options, ctx)
                             : vdmd_missing("the source", ctx);
    if (status == VDMD_OK && next_source)
        status = next ? read_next(&z, found, next_source, options, ctx)
                      : vdmd_missing("the place for Z", ctx);
    if (status == VDMD_OK)
        status = vdmd_mask_announce(found, ctx);
    if (status == VDMD_OK) {
        vdmd_mask_apply(&x, found);
        if (z)
            vdmd_mask_apply(&z, found);
    } else {
        vdmd_matrix_free(x);
        vdmd_matrix_free(z);
        x = z = NULL;
    }
    if (status != VDMD_OK || found->count == 0 || !mask) {
        vdmd_mask_free(found);
        found = NULL;
    }
    *snapshots = x;
    if (next)
        *next = z;
    if (mask)
        *mask = found;
    return status;
}
