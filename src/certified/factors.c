/* What follows from V, K and M. Tall: L = Z V and C = X V. Wide: L = Z X* V = H V and C = V. */
#include "certified/solve.h"
#include "certified/truncation.h"
#include "core/balls.h"
#include "product/ball_product.h"

void vdmd_truncation_left_factor(vdmd_image *l, const vdmd_truncation *t)
{
    l->data = t->gram.is_tall ? &t->gram.data : NULL;
    l->first_column = vdmd_model_first_of_z(&t->gram.data);
    if (t->gram.is_tall)
        vdmd_balls_set(l->y, t->v);
    else
        vdmd_truncation_times(l->y, t, VDMD_GRAM_H, t->v);
}

vdmd_status vdmd_truncation_matrix(acb_mat_t a, const vdmd_truncation *t, vdmd_context *ctx)
{
    vdmd_image l, c;
    VDMD_EACH(vdmd_image, vdmd_image_init_empty, &l, &c);
    vdmd_truncation_left_factor(&l, t);
    c.data = l.data;
    vdmd_balls_set(c.y, t->v);
    vdmd_status status = vdmd_image_expand(&l, t->prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_image_expand(&c, t->prec, ctx);
    vdmd_balls_adjoint(c.y, c.y);
    if (status == VDMD_OK && !vdmd_solve(c.y, t->k, c.y, t->prec, t->threads))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK)
        vdmd_product(a, l.y, c.y, t->prec, t->threads);
    VDMD_EACH(vdmd_image, vdmd_image_clear, &l, &c);
    return status;
}

/* The column whose product with V* is C* x_0. For tall data, X* x_0 is the first column of G. */
static vdmd_status reduce_start(acb_mat_t column, const vdmd_truncation *t, vdmd_context *ctx)
{
    if (!t->gram.is_tall)
        return vdmd_model_get_balls(column, &t->gram.data, 0, 0, t->gram.size, 1, t->prec, ctx);
    vdmd_operand g = vdmd_gram_get(&t->gram, VDMD_GRAM_G);
    vdmd_balls_resize(column, t->gram.size, 1);
    for (slong i = 0; i < t->gram.size; i++)
        vdmd_operand_get_entry(acb_mat_entry(column, i, 0), &g, i, 0);
    return VDMD_OK;
}

vdmd_status vdmd_truncation_coordinates(acb_mat_t coordinates, const vdmd_truncation *t,
                                        const acb_mat_struct *x, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (!x)
        status = reduce_start(coordinates, t, ctx);
    else if (t->gram.is_tall)
        status = vdmd_adjoint_of_x_times(coordinates, &t->gram.data, x, t->prec, ctx);
    else
        vdmd_balls_set(coordinates, x);
    if (status != VDMD_OK)
        return status;
    vdmd_balls_adjoint_mul(coordinates, t->v, coordinates, t->prec);
    return vdmd_solve(coordinates, t->k, coordinates, t->prec, t->threads) ? VDMD_OK
                                                                           : VDMD_UNDECIDED;
}

/* A X = Z W (W* W)^-1 W* for a basis W of the dominant right singular vectors, W = V if tall and
 * X* V if wide. So |A X|^2 = trace((W* W)^-1 (Z W)* (Z W)). */
static bool fitted_energy(acb_t energy, const vdmd_truncation *t)
{
    acb_mat_t image, metric;
    VDMD_BALLS(vdmd_balls_init, image, metric);
    vdmd_truncation_times(image, t, t->gram.is_tall ? VDMD_GRAM_ZZ : VDMD_GRAM_H, t->v);
    vdmd_adjoint_product(image, t->gram.is_tall ? t->v : image, image, t->prec, t->threads);
    vdmd_adjoint_product(metric, t->v, t->v, t->prec, t->threads);
    bool solved = vdmd_solve(image, t->gram.is_tall ? metric : t->k, image, t->prec, t->threads);
    acb_mat_trace(energy, image, t->prec);
    VDMD_BALLS(acb_mat_clear, image, metric);
    return solved;
}

/* |Z|^2 */
static void total_energy(arb_t energy, const vdmd_truncation *t)
{
    vdmd_operand zz = vdmd_gram_get(&t->gram, VDMD_GRAM_ZZ);
    acb_t entry;
    acb_init(entry);
    for (slong k = 0; k < t->gram.size; k++) {
        vdmd_operand_get_entry(entry, &zz, k, k);
        arb_add(energy, energy, acb_realref(entry), t->prec);
    }
    acb_clear(entry);
}

vdmd_status vdmd_truncation_residual(acb_mat_t residual, const vdmd_truncation *t)
{
    vdmd_balls_resize(residual, 2, 1);
    acb_t fitted;
    arb_t total, missed;
    acb_init(fitted);
    VDMD_EACH(arb_struct, arb_init, total, missed);
    total_energy(total, t);
    bool solved = true;
    if (t->rank < t->gram.data.m && !arb_is_zero(total)) {
        solved = fitted_energy(fitted, t);
        arb_sub(missed, total, acb_realref(fitted), t->prec);
        arb_sqrtpos(acb_realref(acb_mat_entry(residual, 0, 0)), missed, t->prec);
        arb_div(missed, missed, total, t->prec);
        arb_sqrtpos(acb_realref(acb_mat_entry(residual, 1, 0)), missed, t->prec);
    }
    acb_clear(fitted);
    VDMD_EACH(arb_struct, arb_clear, total, missed);
    return solved ? VDMD_OK : VDMD_UNDECIDED;
}
