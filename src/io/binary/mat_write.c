#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include <matio.h>

#include "io/binary/mat.h"
#include "io/writers.h"

enum { MOST_BYTES_IN_VERSION_5 = 2000000000 };

/* All real components, and then all imaginary ones. For flint_free. */
static double *split_components(const vdmd_rounded *a)
{
    slong count = a->rows * a->columns, width = a->is_complex ? 2 : 1;
    double *parts = vdmd_allocate(count * width, sizeof *parts);
    for (slong k = 0; k < count * width; k++)
        parts[k % width * count + k / width] = a->values[k];
    return parts;
}

static bool write_variable(mat_t *file, const char *name, const vdmd_rounded *a)
{
    size_t sizes[2] = {(size_t)a->rows, (size_t)a->columns};
    double *parts = split_components(a);
    mat_complex_split_t split = {parts, parts + a->rows * a->columns};
    matvar_t *variable = Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes,
                                       a->is_complex ? (void *)&split : parts,
                                       MAT_F_DONT_COPY_DATA | (a->is_complex ? MAT_F_COMPLEX : 0));
    bool written = variable && Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE) == 0;
    Mat_VarFree(variable);
    flint_free(parts);
    return written;
}

static bool write_variables(const char *path, const vdmd_arrays *arrays)
{
    mat_t *file = Mat_CreateVer(path, "MATLAB 5.0 MAT-file, written by veridmd", MAT_FT_MAT5);
    bool written = file != NULL;
    for (slong k = 0; written && k < arrays->count; k++)
        written = write_variable(file, arrays->names[k], &arrays->rounded[k]);
    return file && Mat_Close(file) == 0 && written;
}

static bool holds(mat_t *file, const char *name, const vdmd_rounded *a)
{
    size_t bytes = (size_t)(a->rows * a->columns) * sizeof(double);
    matvar_t *variable = Mat_VarRead(file, name);
    bool same = variable && variable->nbytes == bytes && !variable->isComplex == !a->is_complex &&
                (bytes == 0 || variable->data);
    if (same && bytes > 0) {
        const mat_complex_split_t *split = a->is_complex ? variable->data : NULL;
        char *parts = (char *)split_components(a);
        same = memcmp(split ? split->Re : variable->data, parts, bytes) == 0 &&
               (!split || memcmp(split->Im, parts + bytes, bytes) == 0);
        flint_free(parts);
    }
    Mat_VarFree(variable);
    return same;
}

/* libmatio does not report a failed write, so the file is read back. It would also fill in what is
 * missing at the end, hence the outline. */
static bool holds_all(const char *path, const vdmd_arrays *arrays, vdmd_context *ctx)
{
    vdmd_mat_outline outline;
    if (vdmd_mat_outline_of(&outline, path, &(vdmd_reading){.name = path, .ctx = ctx}) != VDMD_OK)
        return false;
    mat_t *file = Mat_Open(path, MAT_ACC_RDONLY);
    bool same = file != NULL;
    for (slong k = 0; same && k < arrays->count; k++)
        same = holds(file, arrays->names[k], &arrays->rounded[k]);
    if (file)
        Mat_Close(file);
    return same;
}

vdmd_status vdmd_write_mat(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    const vdmd_arrays *arrays = content;
    size_t bytes = 0;
    for (slong k = 0; k < arrays->count; k++)
        bytes += vdmd_rounded_bytes(&arrays->rounded[k]);
    struct stat about;
    if (bytes > MOST_BYTES_IN_VERSION_5)
        return vdmd_fail(ctx, VDMD_LIMIT,
                         "a .mat file holds at most 2 GB; write .npy or .npz instead");
    if (fstat(fileno(stream), &about) != 0 || !S_ISREG(about.st_mode))
        return vdmd_fail(ctx, VDMD_INVALID, "%s: a .mat file cannot go to a pipe or a device",
                         path);
    errno = 0;
    bool written = write_variables(path, arrays);
    int cause = errno;
    written = written && holds_all(path, arrays, ctx);
    errno = cause;
    return written ? VDMD_OK : VDMD_IO;
}
