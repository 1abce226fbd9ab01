/* Advice on the rank, from the look of the singular values. Nothing here is proved. */
#ifndef VDMD_DMD_NOISE_H
#define VDMD_DMD_NOISE_H

#include "model/model.h"

/* From the first `count` singular values of the model's X. Those that are known to be 0 are given
 * as 0. */
vdmd_noise vdmd_noise_of(const double *sigma, slong count, const vdmd_model *data,
                         vdmd_context *ctx);

#endif
