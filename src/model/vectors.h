/* The model as long vectors: the columns of tall data, or the rows of wide data. Those of X come
 * first and those of Z last; tall data lists each column of the view once. */
#ifndef VDMD_MODEL_VECTORS_H
#define VDMD_MODEL_VECTORS_H

#include "model/model.h"
#include "product/row_sums.h"

static inline bool vdmd_model_is_tall(const vdmd_model *model)
{
    return vdmd_model_all_rows(model) >= model->m;
}

/* Borrows the model. Its entries are read as the nearest doubles. */
vdmd_vectors vdmd_model_vectors(const vdmd_model *model);

/* Encloses products[a][b] = sum over t of conj(v_a[t]) v_b[t], for data of any kind. VDMD_IO. */
vdmd_status vdmd_model_products_of_balls(acb_mat_t products, const vdmd_model *model, slong prec,
                                         vdmd_context *ctx);

/* How much of the data is held as balls at one time. */
enum { VDMD_BALLS_PER_BLOCK = 200000 };

#endif
