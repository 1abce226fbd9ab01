/* The formats that are better read in place. */
#include "io/file.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/binary/npy.h"

vdmd_status vdmd_read_open_file(vdmd_matrix **matrix, int descriptor, const char *path,
                                vdmd_reading *reading)
{
    struct stat about;
    char start[128];
    if (strcmp(path, "-") != 0 && fstat(descriptor, &about) == 0 && S_ISREG(about.st_mode)) {
        ssize_t count = pread(descriptor, start, sizeof start, 0);
        if (count >= 6 && memcmp(start, VDMD_NPY_MAGIC, 6) == 0)
            return vdmd_read_npy_file(matrix, descriptor, about.st_size, reading);
        if (count > 0 && vdmd_looks_like_mat((vdmd_span){start, (size_t)count}))
            return vdmd_read_mat_file(matrix, path, reading);
    }
    return vdmd_read_content(matrix, descriptor, reading);
}
