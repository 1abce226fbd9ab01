/* The means that centring subtracts. */
#ifndef VDMD_MODEL_MEANS_H
#define VDMD_MODEL_MEANS_H

#include "model/model.h"

/* For each source of the model a column with the exact mean of each row, as a new matrix. VDMD_IO.
 */
vdmd_status vdmd_model_find_means(vdmd_matrix **means, const vdmd_model *model, vdmd_context *ctx);

/* The mean of X or of Z for each row of the view; zeros if the model is not centred. VDMD_LIMIT. */
vdmd_status vdmd_model_get_mean(vdmd_qmat mean, const vdmd_model *model, bool is_of_z,
                                vdmd_context *ctx);

#endif
