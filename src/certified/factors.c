/* What follows from V, K and M. Tall: L = Z V and C = X V. Wide: L = Z X* V = H V and C = V. */
#include "certified/truncation.h"

/* A state that is 0 throughout Z is exactly 0 in L, which a sliced product cannot tell. */
static void clear_dead_rows(acb_mat_t l, const vdmd_gram *gram)
{
    vdmd_operand zz = vdmd_gram_get(gram, VDMD_GRAM_ZZ);
    acb_t energy;
    acb_init(energy);
    for (slong i = 0; i < gram->size; i++) {
        vdmd_operand_get_entry(energy, &zz, i, i);
        if (acb_is_zero(energy))
            _acb_vec_zero(acb_mat_entry(l, i, 0), acb_mat_ncols(l));
    }
    acb_clear(energy);
}

void vdmd_truncation_left_factor(vdmd_image *l, const vdmd_truncation *t)
{
    const vdmd_model *data = &t->gram.data;
    vdmd_image_set(l, t->gram.is_tall ? data : NULL, vdmd_model_first_of_z(data), t->v);
    if (t->gram.is_tall)
        return;
    vdmd_truncation_times(l->y, t, VDMD_GRAM_H, t->v);
    clear_dead_rows(l->y, &t->gram);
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
