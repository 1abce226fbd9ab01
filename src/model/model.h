/* The data of a DMD: the pair X, Z, borrowed from one matrix or from two. */
#ifndef VDMD_MODEL_MODEL_H
#define VDMD_MODEL_MODEL_H

#include "core/matrix.h"

typedef struct {
    const vdmd_matrix *x, *z; /* X is columns 0 ... m - 1 of x */
    slong shift;              /* Z is columns shift ... of z: 1 for one trajectory, else 0 */
    slong n, m;
    bool is_complex;
} vdmd_model;

/* Checks the shapes. `next` is NULL for one trajectory. */
vdmd_status vdmd_model_init(vdmd_model *data, const vdmd_matrix *snapshots, const vdmd_matrix *next,
                            vdmd_context *ctx);

vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *data,
                                 vdmd_context *ctx);

#endif
