#include "io/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/limits.h"
#include "io/reserved.h"

enum { READ_BYTES = 1 << 16 };

vdmd_status vdmd_fail_with_errno(vdmd_context *ctx, const char *name, const char *action)
{
    char cause[128] = "unknown error";
    if (errno != 0)
        strerror_r(errno, cause, sizeof cause);
    return vdmd_fail(ctx, VDMD_IO, "%s: cannot %s: %s", name, action, cause);
}

const char *vdmd_input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

vdmd_status vdmd_open_input(int *descriptor, const char *path, vdmd_context *ctx)
{
    *descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                         : open(path, O_RDONLY | O_CLOEXEC);
    if (*descriptor < 0)
        return vdmd_fail_with_errno(ctx, vdmd_input_name(path), "open");
    vdmd_status status = vdmd_admit_input(*descriptor, vdmd_input_name(path), ctx);
    if (status != VDMD_OK) {
        close(*descriptor);
        *descriptor = -1;
    }
    return status;
}

vdmd_status vdmd_check_reading(double memory, const char *name, vdmd_context *ctx)
{
    if (vdmd_check_memory(memory, "reading it", ctx) == VDMD_OK)
        return VDMD_OK;
    return vdmd_fail(ctx, VDMD_LIMIT, "%s: %s; use a .npy file, which is read in blocks", name,
                     vdmd_context_error(ctx));
}

slong vdmd_bytes_left(int descriptor)
{
    struct stat about;
    if (fstat(descriptor, &about) != 0 || !S_ISREG(about.st_mode))
        return 0;
    off_t place = lseek(descriptor, 0, SEEK_CUR);
    return place < 0 || place > about.st_size ? 0 : about.st_size - place;
}

/* Whatever is made of the bytes, decoded text or a matrix, is held beside them. */
static vdmd_status check_size(double bytes, const char *name, vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_file_size(bytes, name, ctx);
    return status == VDMD_OK ? vdmd_check_reading(2 * bytes, name, ctx) : status;
}

vdmd_status vdmd_read_descriptor(vdmd_text *bytes, int descriptor, const char *name,
                                 vdmd_context *ctx)
{
    char chunk[READ_BYTES];
    vdmd_status status = check_size((double)vdmd_bytes_left(descriptor), name, ctx);
    for (ssize_t count = 1; status == VDMD_OK && count != 0;) {
        count = read(descriptor, chunk, sizeof chunk);
        if (count < 0 && errno != EINTR)
            return vdmd_fail_with_errno(ctx, name, "read");
        vdmd_text_append_bytes(bytes, chunk, count > 0 ? (size_t)count : 0);
        status = check_size((double)bytes->length, name, ctx);
    }
    return status;
}

vdmd_status vdmd_read_text(vdmd_text *text, const char *path, vdmd_context *ctx)
{
    int descriptor;
    vdmd_status status = vdmd_open_input(&descriptor, path, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_text bytes = {0};
    status = vdmd_read_descriptor(&bytes, descriptor, vdmd_input_name(path), ctx);
    close(descriptor);
    if (status == VDMD_OK)
        status = vdmd_decode_text(text, (vdmd_span){bytes.data, bytes.length},
                                  vdmd_input_name(path), ctx);
    vdmd_text_clear(&bytes);
    return status;
}

bool vdmd_next_line(vdmd_span *line, vdmd_span *rest)
{
    if (rest->length == 0)
        return false;
    const char *end = memchr(rest->start, '\n', rest->length);
    *line = (vdmd_span){rest->start, end ? (size_t)(end - rest->start) : rest->length};
    size_t used = line->length + (end != NULL);
    *rest = (vdmd_span){rest->start + used, rest->length - used};
    return true;
}

bool vdmd_next_word(vdmd_span *word, vdmd_span *rest)
{
    *word = *rest;
    if (rest->length == 0) /* its start may be NULL, to which not even 0 may be added */
        return false;
    const char *at = rest->start, *end = at + rest->length;
    while (at < end && vdmd_is_one_of(*at, " \t\n"))
        at++;
    const char *start = at;
    while (at < end && !vdmd_is_one_of(*at, " \t\n"))
        at++;
    *word = (vdmd_span){start, (size_t)(at - start)};
    *rest = (vdmd_span){at, (size_t)(end - at)};
    return word->length > 0;
}
