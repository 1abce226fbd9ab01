/* What is needed of HDF5 even where it is reached only through libmatio, for MAT files of
 * version 7.3. */
#ifndef VDMD_IO_BINARY_HDF5_H
#define VDMD_IO_BINARY_HDF5_H

#include "core/compat.h"

#define VDMD_HDF5_MAGIC "\x89HDF\r\n\x1a\n"

/* Whether the file has a superblock, at its start or after a block of the user's. */
bool vdmd_hdf5_has_superblock(int descriptor);
/* Whether the file ends before its superblock, or before the end that the superblock gives. */
bool vdmd_hdf5_ends_early(int descriptor);

static inline bool vdmd_hdf5_is_truncated(FILE *file)
{
    return vdmd_hdf5_ends_early(fileno(file));
}

/* What HDF5 calls on an error. Its default one prints a stack trace. */
typedef int (*vdmd_hdf5_handler)(int64_t stack, void *state);

typedef struct {
    slong errors; /* that HDF5 has met during the silence */
    int (*restore)(int64_t stack, vdmd_hdf5_handler handler, void *state);
    vdmd_hdf5_handler host_handler;
    void *host_state;
    unsigned host_plugins;
    bool has_begun;
} vdmd_hdf5_silence;

/* Between the two, errors are only counted, no plugin is loaded, and other threads wait at the
 * first: libnetcdf is not safe on several threads, nor is each build of HDF5. Afterwards the host's
 * settings are back. The second may also be called on {0}. */
void vdmd_hdf5_begin_silence(vdmd_hdf5_silence *silence);
void vdmd_hdf5_end_silence(const vdmd_hdf5_silence *silence);

#endif
