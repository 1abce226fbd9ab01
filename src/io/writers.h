/* The formats that hold doubles. Each is a vdmd_writer of a vdmd_rounded. */
#ifndef VDMD_IO_WRITERS_H
#define VDMD_IO_WRITERS_H

#include "io/output.h"

/* Column-major; a complex entry is two doubles. */
typedef struct {
    double *values;
    slong rows, columns;
    bool is_complex;
} vdmd_rounded;

vdmd_status vdmd_write_npy(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_mat(FILE *stream, const char *path, const void *content, vdmd_context *ctx);
vdmd_status vdmd_write_mtx(FILE *stream, const char *path, const void *content, vdmd_context *ctx);

#endif
