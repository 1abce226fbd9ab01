/* What follows from V, K and M. Tall: L = Z V and C = X V. Wide: L = Z X* V = H V and C = V. */
#include "certified/truncation.h"

void vdmd_truncation_left_factor(vdmd_image *l, const vdmd_truncation *t)
{
    const vdmd_model *data = &t->gram.data;
    vdmd_image_set(l, t->gram.is_tall ? data : NULL, vdmd_model_first_of_z(data), t->v);
    if (!t->gram.is_tall)
        vdmd_truncation_times(l->y, t, VDMD_GRAM_H, t->v);
}

vdmd_status vdmd_truncation_matrix(acb_mat_t a, const vdmd_truncation *t, vdmd_context *ctx)
{
    vdmd_image l, c;
    VDMD_EACH(vdmd_image, vdmd_image_init_empty, &l, &c);
    vdmd_truncation_left_factor(&l, t);
    vdmd_image_set(&c, l.data, 0, t->v);
    vdmd_status status = vdmd_multiply_factors(a, &l, t->k, &c, t->prec, ctx);
    VDMD_EACH(vdmd_image, vdmd_image_clear, &l, &c);
    return status;
}
