/* The formats that hold doubles. Each is a vdmd_writer of a vdmd_arrays. */
#ifndef VDMD_IO_WRITERS_H
#define VDMD_IO_WRITERS_H

#include "io/output.h"

/* Column-major; a complex entry is two doubles. */
typedef struct {
    double *values;
    slong rows, columns;
    bool is_complex;
} vdmd_rounded;

static inline size_t vdmd_rounded_bytes(const vdmd_rounded *a)
{
    return (size_t)(a->rows * a->columns) * (a->is_complex ? 2 : 1) * sizeof(double);
}

/* A format without names writes the first matrix. */
typedef struct {
    slong count;
    const char *const *names;
    const vdmd_rounded *rounded;
} vdmd_arrays;

vdmd_status vdmd_write_npy(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_npz(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_mat(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_mtx(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_h5(FILE *stream, const char *path, const void *content, vdmd_context *ctx);

/* VDMD_INVALID if veridmd was built without HDF5. */
vdmd_status vdmd_can_write_h5(const char *path, vdmd_context *ctx);

/* Appends what comes before the values in a .npy file. */
void vdmd_append_npy_header(vdmd_text *bytes, const vdmd_rounded *a);

#endif
