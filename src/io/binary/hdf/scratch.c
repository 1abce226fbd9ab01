#include "io/binary/hdf/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "io/input.h"

/* Many systems keep /tmp in memory, and /var/tmp on a disk. */
static const char *scratch_folder(void)
{
    const char *folder = getenv("TMPDIR");
    if (folder && *folder)
        return folder;
    return access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

vdmd_status vdmd_scratch_failed(const vdmd_reading *reading)
{
    vdmd_fail_with_errno(reading->ctx, reading->name, "make a temporary copy");
    return vdmd_fail(reading->ctx, VDMD_IO, "%s; set TMPDIR to another folder than %s",
                     vdmd_context_error(reading->ctx), scratch_folder());
}

vdmd_status vdmd_open_scratch(int *descriptor, vdmd_text *path, slong bytes,
                              const vdmd_reading *reading)
{
    const char *folder = scratch_folder();
    struct statvfs disk;
    if (statvfs(folder, &disk) == 0 && disk.f_blocks > 0 &&
        (double)disk.f_bavail * (double)disk.f_frsize < (double)bytes)
        return vdmd_fail(reading->ctx, VDMD_LIMIT,
                         "%s: the unpacked data needs %ld MB in %s; set TMPDIR to a folder with "
                         "that much room",
                         reading->name, bytes / 1000000 + 1, folder);
    vdmd_text_printf(path, "%s/veridmd-XXXXXX", folder);
    *descriptor = mkstemp(path->data);
    if (*descriptor < 0)
        return vdmd_scratch_failed(reading);
    fcntl(*descriptor, F_SETFD, FD_CLOEXEC);
    return VDMD_OK;
}

bool vdmd_write_at(int descriptor, const char *bytes, slong count, slong offset)
{
    for (slong done = 0; done < count;) {
        ssize_t written = pwrite(descriptor, bytes + done, (size_t)(count - done), offset + done);
        if (written == 0 || (written < 0 && errno != EINTR))
            return false;
        done += FLINT_MAX(written, 0);
    }
    return true;
}
