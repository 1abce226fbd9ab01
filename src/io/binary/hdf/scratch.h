/* Temporary files that may be large. */
#ifndef VDMD_IO_BINARY_HDF_SCRATCH_H
#define VDMD_IO_BINARY_HDF_SCRATCH_H

#include "io/readers.h"

/* Creates one, if its folder has room for that many bytes. The caller unlinks `path`. */
vdmd_status vdmd_open_scratch(int *descriptor, vdmd_text *path, slong bytes,
                              const vdmd_reading *reading);
/* The message for one that cannot be written, from errno. */
vdmd_status vdmd_scratch_failed(const vdmd_reading *reading);

bool vdmd_write_at(int descriptor, const char *bytes, slong count, slong offset);

#endif
