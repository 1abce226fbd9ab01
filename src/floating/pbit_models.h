/* The reduced matrices of total least squares and of DMD with inputs, in p-bit floats. Each is new.
 * A rank must not exceed the shorter side of the matrix that it cuts. */
#ifndef VDMD_FLOATING_PBIT_MODELS_H
#define VDMD_FLOATING_PBIT_MODELS_H

#include "floating/pbit.h"

vdmd_floats vdmd_floats_reduce_total(const vdmd_floats *x, const vdmd_floats *z, slong rank,
                                     slong tls, const vdmd_context *ctx);
vdmd_floats vdmd_floats_reduce_with_inputs(const vdmd_floats *x, const vdmd_floats *z,
                                           const vdmd_floats *u, slong rank, slong input_rank,
                                           const vdmd_context *ctx);

#endif
