#include "io/snapshots/digest.h"

#include <string.h>

enum { MOST_KINDS = 12 };

/* What stays the same from file to file: the note without the name in front, and without digits. */
static char *gist_of(const char *note, const char *source)
{
    while (*note && *note == *source) {
        note++;
        source++;
    }
    vdmd_text gist = {0};
    for (; *note; note++)
        if (!vdmd_is_one_of(*note, "0123456789.-"))
            vdmd_text_append_bytes(&gist, note, 1);
    return vdmd_text_release(&gist);
}

static void collect(const char *note, void *user)
{
    vdmd_digest *digest = user;
    char *gist = gist_of(note, digest->source);
    slong k = 0;
    while (k < digest->count && strcmp(digest->at[k].gist, gist) != 0)
        k++;
    if (k < digest->count) {
        digest->at[k].files += digest->at[k].last_source != digest->source;
        digest->at[k].last_source = digest->source;
    } else if (k < MOST_KINDS) {
        digest->at[digest->count++] = (struct vdmd_digest_entry){
            vdmd_string_copy(note), vdmd_string_copy(gist), digest->source, 1};
    } else {
        digest->unsaid++;
    }
    vdmd_free(gist);
}

void vdmd_digest_start(vdmd_digest *digest, vdmd_context *ctx)
{
    *digest = (vdmd_digest){ctx, ctx->notes, .at = vdmd_allocate(MOST_KINDS, sizeof *digest->at)};
    vdmd_context_on_note(ctx, collect, digest);
}

void vdmd_digest_finish(vdmd_digest *digest)
{
    vdmd_context *ctx = digest->ctx;
    ctx->notes = digest->listener;
    for (slong k = 0; k < digest->count; k++) {
        slong others = digest->at[k].files - 1;
        if (others > 0)
            vdmd_note(ctx, "%s (likewise in %ld more file%s)", digest->at[k].first, others,
                      others > 1 ? "s" : "");
        else
            vdmd_note(ctx, "%s", digest->at[k].first);
        vdmd_free(digest->at[k].first);
        vdmd_free(digest->at[k].gist);
    }
    if (digest->unsaid > 0)
        vdmd_note(ctx, "%ld more notes on these files are not shown", digest->unsaid);
    vdmd_free(digest->at);
}
