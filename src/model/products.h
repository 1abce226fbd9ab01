/* The products of a centred or delayed model's vectors, from one pass over the stored numbers.
 * See "Centring and delays" in docs/algorithms.md. */
#ifndef VDMD_MODEL_PRODUCTS_H
#define VDMD_MODEL_PRODUCTS_H

#include "model/vectors.h"

/* Whether the model is of that kind, and gains by it. */
bool vdmd_model_derives_products(const vdmd_model *model);

/* The stored vectors whose products are needed. Borrows the model. */
vdmd_vectors vdmd_model_stored_vectors(const vdmd_model *model);

/* Turns their products into ones of the model whose first block is that of X and whose last is that
 * of Z, rounding `bits` below the largest. */
void vdmd_model_derive_products(vdmd_fixed *products, const vdmd_model *model, slong bits,
                                vdmd_context *ctx);

#endif
