/* One file a snapshot. */
#ifndef VDMD_IO_SNAPSHOTS_SERIES_H
#define VDMD_IO_SNAPSHOTS_SERIES_H

#include "io/snapshots/mask.h"
#include "io/snapshots/files.h"

/* Reads two or more files in turn, with one open at a time. Their missing values are added to the
 * mask, and are still in the matrix. */
vdmd_status vdmd_read_series(vdmd_matrix **matrix, vdmd_mask *mask, const vdmd_files *names,
                             const vdmd_options *options, vdmd_context *ctx);

#endif
