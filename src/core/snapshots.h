/* The data of a DMD: the pair X, Z, borrowed from one matrix or from two. */
#ifndef VDMD_CORE_SNAPSHOTS_H
#define VDMD_CORE_SNAPSHOTS_H

#include "core/matrix.h"

typedef struct {
    const vdmd_matrix *x, *z; /* X is columns 0 ... m - 1 of x */
    slong shift;              /* Z is columns shift ... of z: 1 for one trajectory, else 0 */
    slong n, m;
    bool is_complex;
} vdmd_snapshots;

/* Checks the shapes. `next` is NULL for one trajectory. */
vdmd_status vdmd_snapshots_init(vdmd_snapshots *data, const vdmd_matrix *snapshots,
                                const vdmd_matrix *next, vdmd_context *ctx);

vdmd_status vdmd_snapshots_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_snapshots *data,
                                     vdmd_context *ctx);

#endif
