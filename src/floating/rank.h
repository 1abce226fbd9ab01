/* Singular values in double, without holding the data. */
#ifndef VDMD_FLOATING_RANK_H
#define VDMD_FLOATING_RANK_H

#include "model/model.h"

/* Fills in the min(n, m) of X, falling. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_streamed_singular_values(double *sigma, const vdmd_model *data, vdmd_context *ctx);

#endif
