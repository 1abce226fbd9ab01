#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include <matio.h>

#include "io/writers.h"

enum { MOST_BYTES_IN_VERSION_5 = 2000000000 };

static bool write_variable(const char *path, const vdmd_rounded *a, double *parts)
{
    size_t sizes[2] = {(size_t)a->rows, (size_t)a->columns};
    mat_complex_split_t split = {parts, parts + a->rows * a->columns};
    mat_t *file = Mat_CreateVer(path, "MATLAB 5.0 MAT-file, written by veridmd", MAT_FT_MAT5);
    matvar_t *variable = Mat_VarCreate("A", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes,
                                       a->is_complex ? (void *)&split : parts,
                                       MAT_F_DONT_COPY_DATA | (a->is_complex ? MAT_F_COMPLEX : 0));
    bool written = file && variable && Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE) == 0;
    Mat_VarFree(variable);
    return file && Mat_Close(file) == 0 && written;
}

/* libmatio does not report a failed write, so the file is read back. */
static bool holds(const char *path, const vdmd_rounded *a, const double *parts)
{
    size_t bytes = (size_t)(a->rows * a->columns) * sizeof *parts;
    mat_t *file = Mat_Open(path, MAT_ACC_RDONLY);
    matvar_t *variable = file ? Mat_VarRead(file, "A") : NULL;
    bool same = variable && variable->nbytes == bytes && !variable->isComplex == !a->is_complex &&
                (bytes == 0 || variable->data);
    if (same && bytes > 0) {
        const mat_complex_split_t *split = a->is_complex ? variable->data : NULL;
        same = memcmp(split ? split->Re : variable->data, parts, bytes) == 0 &&
               (!split || memcmp(split->Im, (const char *)parts + bytes, bytes) == 0);
    }
    Mat_VarFree(variable);
    if (file)
        Mat_Close(file);
    return same;
}

vdmd_status vdmd_write_mat(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    const vdmd_rounded *a = content;
    slong count = a->rows * a->columns, width = a->is_complex ? 2 : 1;
    slong bytes = count * width * (slong)sizeof(double);
    struct stat about;
    if (bytes > MOST_BYTES_IN_VERSION_5)
        return vdmd_fail(ctx, VDMD_LIMIT, "a .mat file holds at most 2 GB; write .npy instead");
    if (fstat(fileno(stream), &about) != 0 || !S_ISREG(about.st_mode))
        return vdmd_fail(ctx, VDMD_INVALID, "%s: a .mat file cannot go to a pipe or a device",
                         path);
    double *parts = vdmd_allocate(count * width, sizeof *parts);
    for (slong k = 0; k < count * width; k++)
        parts[k % width * count + k / width] = a->values[k];
    errno = 0;
    bool written = write_variable(path, a, parts);
    int cause = errno;
    written = written && fstat(fileno(stream), &about) == 0 && about.st_size > bytes &&
              holds(path, a, parts);
    flint_free(parts);
    errno = cause;
    return written ? VDMD_OK : VDMD_IO;
}
