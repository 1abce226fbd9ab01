#include "io/shared/write.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "io/binary/hdf/scratch.h"
#include "io/input.h"

typedef struct {
    const char *path;
    const vdmd_rounded *mine;
    const vdmd_share *share;
    vdmd_text header;
    bool has_begun;
    vdmd_status status; /* of the team's work */
} writing;

/* The file is in Fortran order, so each layer of each column is one stretch of it. */
static bool put_rows(int descriptor, const writing *w)
{
    const vdmd_share *share = w->share;
    slong entry = (w->mine->is_complex ? 2 : 1) * (slong)sizeof(double);
    bool is_written = true;
    for (slong k = 0; is_written && k < w->mine->columns * share->layers; k++)
        is_written =
            vdmd_write_at(descriptor, (const char *)w->mine->values + k * share->held * entry,
                          share->held * entry,
                          (slong)w->header.length + (k * share->total + share->first) * entry);
    return is_written;
}

static vdmd_status write_my_rows(const char *temporary, const writing *w, vdmd_context *ctx)
{
    int descriptor = open(temporary, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0 && errno == ENOENT)
        return vdmd_fail(ctx, VDMD_IO, "%s: cannot write: all processes must see its folder",
                         w->path);
    if (descriptor < 0)
        return vdmd_fail_with_errno(ctx, w->path, "write");
    vdmd_status status = VDMD_OK;
    if (!put_rows(descriptor, w) || fsync(descriptor) != 0)
        status = vdmd_fail_with_errno(ctx, w->path, "write");
    if (close(descriptor) != 0 && status == VDMD_OK)
        status = vdmd_fail_with_errno(ctx, w->path, "write");
    return status;
}

/* Member 0 gives the name of the file that it has made, and the others give "". */
static vdmd_status write_together(const char *temporary, const writing *w, vdmd_status status,
                                  vdmd_context *ctx)
{
    vdmd_text name = {0};
    vdmd_text_append(&name, temporary);
    status = vdmd_team_gather(&name, "the name of a temporary file", status, ctx);
    if (status == VDMD_OK)
        status = vdmd_team_meet("writing the rows", 0, write_my_rows(name.data, w, ctx), ctx);
    vdmd_text_clear(&name);
    return status;
}

/* VDMD_IO would have the team's message replaced by one from this member's errno. */
static vdmd_status lead_writing(FILE *stream, const char *temporary, const void *content,
                                vdmd_context *ctx)
{
    writing *w = *(writing *const *)content;
    fwrite(w->header.data, 1, w->header.length, stream);
    vdmd_status status =
        fflush(stream) == 0 ? VDMD_OK : vdmd_fail_with_errno(ctx, w->path, "write");
    w->has_begun = true;
    w->status = write_together(temporary, w, status, ctx);
    return w->status == VDMD_OK ? VDMD_OK : VDMD_INVALID;
}

vdmd_status vdmd_write_shared_npy(const char *path, const vdmd_rounded *mine,
                                  const vdmd_share *share, vdmd_context *ctx)
{
    writing w = {path, mine, .share = share};
    vdmd_append_npy_header(&w.header, &(vdmd_rounded){NULL, vdmd_share_all_rows(share),
                                                      mine->columns, mine->is_complex});
    vdmd_status status = VDMD_OK;
    if (vdmd_is_leader(ctx))
        status = vdmd_write_file(path, lead_writing, (const void *)&(writing *){&w}, ctx);
    if (!w.has_begun)
        w.status = write_together("", &w, status, ctx);
    vdmd_text_clear(&w.header);
    return w.status == VDMD_OK ? vdmd_team_meet("renaming a file", 0, status, ctx) : w.status;
}
