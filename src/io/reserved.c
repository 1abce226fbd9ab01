/* Files are compared by device and inode, which every name and link of one file shares. Devices and
 * pipes are written in place and lose nothing, so they may serve twice. */
#include "io/reserved.h"

#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <veridmd/io.h>

enum { MOST_LINKS = 40 };

static bool is_same_node(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_file_at(const struct stat *file, const char *path)
{
    struct stat about;
    return S_ISREG(file->st_mode) && stat(path, &about) == 0 && is_same_node(file, &about);
}

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path + 1) : 0;
}

/* For vdmd_free. Unlike realpath, this also follows a link to a file that is yet to be made. */
static char *end_of_links(const char *path)
{
    char *end = vdmd_string_copy(path), target[PATH_MAX];
    for (int k = 0; k < MOST_LINKS; k++) {
        ssize_t length = readlink(end, target, sizeof target);
        if (length <= 0)
            break;
        vdmd_text next = {0};
        vdmd_text_printf(&next, "%.*s%.*s", *target == '/' ? 0 : folder_length(end), end,
                         (int)length, target);
        vdmd_free(end);
        end = vdmd_text_release(&next);
    }
    return end;
}

static bool find_folder(struct stat *folder, const char *path)
{
    vdmd_text name = {0};
    vdmd_text_printf(&name, "%.*s.", folder_length(path), path);
    bool exists = stat(name.data, folder) == 0;
    vdmd_text_clear(&name);
    return exists;
}

/* A file that is yet to be made is a name in a folder. */
static bool is_same_output(const char *a, const char *b)
{
    struct stat file, folder_a, folder_b;
    if (stat(a, &file) == 0)
        return is_file_at(&file, b);
    char *end_a = end_of_links(a), *end_b = end_of_links(b);
    bool is_same = strcmp(end_a + folder_length(end_a), end_b + folder_length(end_b)) == 0 &&
                   find_folder(&folder_a, end_a) && find_folder(&folder_b, end_b) &&
                   is_same_node(&folder_a, &folder_b);
    vdmd_free(end_a);
    vdmd_free(end_b);
    return is_same;
}

vdmd_status vdmd_reserve_output(const char *path, const char *purpose, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!path || !purpose)
        return vdmd_missing("the path or its purpose", ctx);
    for (slong k = 0; k < ctx->reservation_count; k++) {
        const vdmd_reservation *other = &ctx->reservations[k];
        if (is_same_output(path, other->path))
            return vdmd_fail(ctx, VDMD_INVALID,
                             "%s %s and %s %s are the same file; give each its own", other->purpose,
                             other->path, purpose, path);
    }
    ctx->reservations =
        vdmd_with_room(ctx->reservations, ctx->reservation_count, sizeof *ctx->reservations);
    ctx->reservations[ctx->reservation_count++] =
        (vdmd_reservation){vdmd_string_copy(path), vdmd_string_copy(purpose), false};
    return VDMD_OK;
}

static vdmd_status admit(const struct stat *file, const char *name, vdmd_context *ctx)
{
    for (slong k = 0; k < ctx->reservation_count; k++) {
        vdmd_reservation *output = &ctx->reservations[k];
        if (is_file_at(file, output->path)) {
            output->is_input = true;
            return vdmd_fail(ctx, VDMD_INVALID,
                             "%s: %s %s would replace this input; write to another file", name,
                             output->purpose, output->path);
        }
    }
    return VDMD_OK;
}

vdmd_status vdmd_admit_input(int descriptor, const char *name, vdmd_context *ctx)
{
    struct stat file;
    if (fstat(descriptor, &file) != 0)
        return VDMD_OK; /* reading it fails, and says why */
    return admit(&file, name, ctx);
}

vdmd_status vdmd_admit_path(const char *path, vdmd_context *ctx)
{
    struct stat file;
    if (ctx->reservation_count == 0 || stat(path, &file) != 0)
        return VDMD_OK;
    return admit(&file, path, ctx);
}

vdmd_status vdmd_admit_output(const char *path, vdmd_context *ctx)
{
    for (slong k = 0; k < ctx->reservation_count; k++) {
        const vdmd_reservation *output = &ctx->reservations[k];
        if (output->is_input && is_same_output(path, output->path))
            return vdmd_fail(ctx, VDMD_INVALID,
                             "%s %s would replace an input; write to another file", output->purpose,
                             path);
    }
    return VDMD_OK;
}
