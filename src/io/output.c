#include "io/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <veridmd/io.h>

#include "io/input.h"
#include "io/reserved.h"

enum { NAMES_TO_TRY = 100 };

/* mkstemp would ignore the umask, and the only way to learn that is to change it. */
static FILE *create_beside(vdmd_text *temporary, const char *target)
{
    const char *slash = strrchr(target, '/');
    FILE *stream = NULL;
    for (int k = 0; !stream && k < NAMES_TO_TRY && (k == 0 || errno == EEXIST); k++) {
        vdmd_text_clear(temporary);
        vdmd_text_printf(temporary, "%.*s.veridmd-%ld-%d", slash ? (int)(slash - target + 1) : 0,
                         target, (long)getpid(), k);
        stream = fopen(temporary->data, "wbx");
    }
    return stream;
}

/* Closes the stream. A full disk may show only at the flush, the sync or the close. */
static vdmd_status close_checked(FILE *stream, vdmd_status status, bool needs_sync,
                                 const char *path, vdmd_context *ctx)
{
    bool has_failed = status == VDMD_IO || fflush(stream) != 0 || ferror(stream) ||
                      (needs_sync && status == VDMD_OK && fsync(fileno(stream)) != 0);
    if (has_failed)
        status = vdmd_fail_with_errno(ctx, path, "write");
    if (fclose(stream) != 0 && status == VDMD_OK)
        status = vdmd_fail_with_errno(ctx, path, "write");
    return status;
}

static vdmd_status replace(const char *path, const struct stat *old, vdmd_writer writer,
                           const void *content, vdmd_context *ctx)
{
    char *resolved = old ? realpath(path, NULL) : NULL; /* a link keeps pointing at the file */
    const char *target = resolved ? resolved : path;
    vdmd_text temporary = {0};
    FILE *stream = !old || access(path, W_OK) == 0 ? create_beside(&temporary, target) : NULL;
    vdmd_status status = stream ? VDMD_OK : vdmd_fail_with_errno(ctx, path, "write");
    if (stream) {
        if (old)
            fchmod(fileno(stream), old->st_mode & 0777);
        status =
            close_checked(stream, writer(stream, temporary.data, content, ctx), true, path, ctx);
        if (status == VDMD_OK && rename(temporary.data, target) != 0)
            status = vdmd_fail_with_errno(ctx, path, "write");
        if (status != VDMD_OK)
            unlink(temporary.data);
    }
    vdmd_text_clear(&temporary);
    free(resolved);
    return status;
}

vdmd_status vdmd_write_file(const char *path, vdmd_writer writer, const void *content,
                            vdmd_context *ctx)
{
    vdmd_status status = vdmd_admit_output(path, ctx);
    if (status != VDMD_OK)
        return status;
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists || S_ISREG(old.st_mode))
        return replace(path, exists ? &old : NULL, writer, content, ctx);
    FILE *stream = fopen(path, "wb");
    if (!stream)
        return vdmd_fail_with_errno(ctx, path, "write");
    return close_checked(stream, writer(stream, path, content, ctx), false, path, ctx);
}

static vdmd_status write_text(FILE *stream, const char *path, const void *content,
                              vdmd_context *ctx)
{
    (void)path;
    (void)ctx;
    return fputs(content, stream) < 0 ? VDMD_IO : VDMD_OK;
}

vdmd_status vdmd_text_save(const char *path, const char *text, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!path || !text)
        return vdmd_missing("the path or the text", ctx);
    return vdmd_write_file(path, write_text, text, ctx);
}
