/* Bringing the rows of a shared result to member 0, a little at a time. */
#ifndef VDMD_IO_SHARED_GATHER_H
#define VDMD_IO_SHARED_GATHER_H

#include "core/matrix.h"
#include "io/writers.h"

/* On member 0, *whole has every row as it is held, missing ones too; on the others it has none. If
 * `most_rows` is less than all and some entry is enclosed, it has only so many, and stays shared.
 * VDMD_LIMIT. */
vdmd_status vdmd_gather_matrix(vdmd_matrix **whole, const vdmd_matrix *mine, slong most_rows,
                               vdmd_context *ctx);

/* Replaces the rows of member 0 by those of all, and the others' by none. They must be complex on
 * all members or on none. VDMD_LIMIT. */
vdmd_status vdmd_gather_rounded(vdmd_rounded *rows, const vdmd_share *share, vdmd_context *ctx);

#endif
