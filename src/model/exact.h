/* Exact numbers from the model, without holding all of it as integers. VDMD_LIMIT, VDMD_IO. */
#ifndef VDMD_MODEL_EXACT_H
#define VDMD_MODEL_EXACT_H

#include "model/vectors.h"

/* A rectangle of the view, within this member's rows. */
vdmd_status vdmd_model_get_block(vdmd_qmat block, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, vdmd_context *ctx);

/* The whole view, and X and Z apart. VDMD_UNSHARED. */
vdmd_status vdmd_model_get_qmat(vdmd_qmat view, const vdmd_model *model, vdmd_context *ctx);
vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *model,
                                 vdmd_context *ctx);

/* product = X* y */
vdmd_status vdmd_model_adjoint_mul(vdmd_qmat product, const vdmd_model *model, const vdmd_qmat y,
                                   vdmd_context *ctx);

/* D* D for the view D of tall data, and S S* for S = [X; Z] of wide data.
 * Either way the Gram matrix of X is the first diagonal block, and that of Z the last. */
vdmd_status vdmd_model_exact_products(vdmd_qmat products, const vdmd_model *model,
                                      vdmd_context *ctx);

/* From those products, for tall data: X* X, Z* Z, or their sum, which is the Gram matrix of [X; Z].
 */
enum { VDMD_OF_X = 1, VDMD_OF_Z = 2 };
vdmd_status vdmd_model_exact_gram(vdmd_qmat g, const vdmd_model *model, int sides,
                                  vdmd_context *ctx);

#endif
