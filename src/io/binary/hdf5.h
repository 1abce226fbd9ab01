/* HDF5, which lies under version 7.3 of MAT files. It is reached only through libmatio. */
#ifndef VDMD_IO_BINARY_HDF5_H
#define VDMD_IO_BINARY_HDF5_H

#include "core/compat.h"

/* Whether the file ends before its superblock, or before the end that the superblock gives. */
bool vdmd_hdf5_is_truncated(FILE *file);

/* What HDF5 calls on an error. Its default one prints a stack trace. */
typedef int (*vdmd_hdf5_handler)(int64_t stack, void *state);

typedef struct {
    slong errors; /* that HDF5 has met during the silence */
    int (*restore)(int64_t stack, vdmd_hdf5_handler handler, void *state);
    vdmd_hdf5_handler host_handler;
    void *host_state;
} vdmd_hdf5_silence;

/* Between the two, errors are only counted. Afterwards the host's handler is back. The second may
 * also be called on {0}. */
void vdmd_hdf5_begin_silence(vdmd_hdf5_silence *silence);
void vdmd_hdf5_end_silence(const vdmd_hdf5_silence *silence);

#endif
