/* One .npy file that all members of a team write together. */
#ifndef VDMD_IO_SHARED_WRITE_H
#define VDMD_IO_SHARED_WRITE_H

#include "core/share.h"
#include "io/writers.h"

/* Each member writes its own rows into a temporary file, which member 0 renames once all are on the
 * disk. They must be complex on all members or on none. VDMD_IO, VDMD_INVALID. */
vdmd_status vdmd_write_shared_npy(const char *path, const vdmd_rounded *mine,
                                  const vdmd_share *share, vdmd_context *ctx);

#endif
