/* What X and Z are. The model is one view over the data: an n x `columns` matrix whose first m
 * columns are X and whose last m are Z. Only this folder knows where its entries lie. */
#ifndef VDMD_MODEL_MODEL_H
#define VDMD_MODEL_MODEL_H

#include "core/matrix.h"

typedef struct {
    slong n, m;
    slong columns; /* m + 1 for one trajectory, and else 2 m */
    bool is_complex;
    const vdmd_matrix *sources[2]; /* borrowed, and side by side; the second may be NULL */
} vdmd_model;

/* Checks the shapes. `next` is NULL for one trajectory. */
vdmd_status vdmd_model_init(vdmd_model *model, const vdmd_matrix *snapshots,
                            const vdmd_matrix *next, vdmd_context *ctx);
/* The model whose whole view is this matrix, unchecked. */
vdmd_model vdmd_model_over(const vdmd_matrix *view, slong m);

static inline slong vdmd_model_first_of_z(const vdmd_model *model)
{
    return model->columns - model->m;
}

/* Whether every entry is stored as a double. */
bool vdmd_model_is_binary(const vdmd_model *model);
/* False only over a view of balls, which claims make. */
bool vdmd_model_is_exact(const vdmd_model *model);

/* These are the functions of core/matrix.h, for the view. */
bool vdmd_model_read(const vdmd_model *model, const vdmd_block *block);
bool vdmd_model_entry(fmpq_t value, const vdmd_model *model, slong row, slong column,
                      vdmd_component component);
vdmd_status vdmd_model_get_balls(acb_mat_t balls, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, slong prec, vdmd_context *ctx);
vdmd_status vdmd_model_get_qmat(vdmd_qmat view, const vdmd_model *model, vdmd_context *ctx);
/* Column-major, and complex if the model is. */
vdmd_status vdmd_model_to_doubles(double *values, const vdmd_model *model, vdmd_context *ctx);

vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *model,
                                 vdmd_context *ctx);
/* Whether the view is exactly this matrix. */
bool vdmd_model_equals(const vdmd_model *model, const vdmd_matrix *view);

#endif
