/* Models over matrices of short decimals, which are read as they are stored. */
#ifndef VDMD_MODEL_DECIMALS_H
#define VDMD_MODEL_DECIMALS_H

#include "model/vectors.h"

/* Whether every entry of the view is a stored decimal, and none is huge. The rest need that, but
 * pay no heed to centring. */
bool vdmd_model_is_decimal(const vdmd_model *model);

/* Whether sliced products take the view, as doubles or as decimals. */
static inline bool vdmd_model_is_sliceable(const vdmd_model *model)
{
    return vdmd_model_is_binary(model) || vdmd_model_is_decimal(model);
}

/* For the factor of product/decimals.h. */
int vdmd_model_places(const vdmd_model *model);

/* As vdmd_model_read and vdmd_model_read_uncentred. */
void vdmd_model_read_decimals(const vdmd_model *model, const vdmd_decimal_block *block);
void vdmd_model_read_uncentred_decimals(const vdmd_model *model, const vdmd_decimal_block *block);

/* As vdmd_model_vectors, and as the vdmd_model_stored_vectors that are given. */
vdmd_decimal_vectors vdmd_model_decimal_vectors(const vdmd_model *model);
vdmd_decimal_vectors vdmd_model_stored_decimal_vectors(const vdmd_model *model, vdmd_vectors shape);

#endif
