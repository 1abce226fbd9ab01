#include "model/products.h"

#include "core/balls.h"
#include "model/decimals.h"
#include "product/ball_product.h"

static slong stored_columns(const vdmd_model *model)
{
    return model->sources[0]->columns * (model->sources[1] ? 2 : 1);
}

bool vdmd_model_derives_products(const vdmd_model *model)
{
    vdmd_model uncentred = vdmd_model_uncentred(model);
    if (!vdmd_model_is_sliceable(&uncentred))
        return false;
    if (!model->means && vdmd_model_delay(model) == 1)
        return false;
    /* Very many delays of few snapshots would make the stored Gram matrix the larger by far. */
    return !vdmd_model_is_tall(model) || stored_columns(model) <= 4 * model->columns;
}

static bool read_stored_columns(const void *state, double *values, slong stride, slong first,
                                slong count)
{
    const vdmd_model *model = state;
    slong width = model->sources[0]->columns;
    for (int k = 0; k < 2 && model->sources[k]; k++) {
        double *re = values + k * width,
               *im = model->is_complex ? re + stored_columns(model) : NULL;
        if (!vdmd_matrix_read(model->sources[k],
                              &(vdmd_block){first, 0, count, width, re, im, stride, 1}))
            return false;
    }
    return true;
}

/* Under delays, all but the newest rows of Z are rows of X already. */
static slong distinct_rows(const vdmd_model *model)
{
    return model->n + vdmd_model_states(model);
}

/* Those rows before centring, and then a vector of ones, which gives their sums. */
static bool read_rows_and_ones(const void *state, double *values, slong stride, slong first,
                               slong count)
{
    vdmd_model x = vdmd_model_uncentred(state), z = vdmd_model_newest(&x);
    slong ones = distinct_rows(&x), vectors = ones + 1;
    for (slong t = 0; t < count; t++) {
        values[t * stride + ones] = 1;
        if (x.is_complex)
            values[t * stride + vectors + ones] = 0;
    }
    for (slong side = 0; side < 2; side++) {
        const vdmd_model *rows = side == 0 ? &x : &z;
        double *re = values + side * x.n, *im = x.is_complex ? re + vectors : NULL;
        slong column = first + side * vdmd_model_first_of_z(&x);
        if (!vdmd_model_read(rows, &(vdmd_block){0, column, rows->n, count, re, im, 1, stride}))
            return false;
    }
    return true;
}

vdmd_vectors vdmd_model_stored_vectors(const vdmd_model *model)
{
    if (vdmd_model_is_tall(model))
        return (vdmd_vectors){stored_columns(model),
                              vdmd_model_states(model),
                              model->is_complex,
                              read_stored_columns,
                              model,
                              model->sources[0]->share};
    return (vdmd_vectors){distinct_rows(model) + 1, model->m, model->is_complex, read_rows_and_ones,
                          .state = model};
}

typedef struct {
    vdmd_fixed *products;
    slong tolerance, prec, threads;
} change;

/* products -= a b */
static void subtract(const change *c, const acb_mat_t a, const acb_mat_t b)
{
    if (acb_mat_is_zero(a) || acb_mat_is_zero(b))
        return;
    vdmd_fixed left = vdmd_fixed_from_balls(a, vdmd_balls_exponent(a) - c->prec, 1);
    vdmd_fixed right = vdmd_fixed_from_balls(b, vdmd_balls_exponent(b) - c->prec, 1);
    vdmd_fixed_replace(c->products, vdmd_fixed_product(c->products, -1, &left, &right, c->tolerance,
                                                       vdmd_engine_with(c->threads)));
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &left, &right);
}

/* With E marking the columns of each source and W = E' / N, the centred snapshots are S (I - W E),
 * and their products P - (P W) E - E' ((P W)* - (W' P W) E). */
static void centre_columns(const change *c, const vdmd_model *model)
{
    slong width = model->sources[0]->columns, count = c->products->rows;
    acb_mat_t e, e_star, pw, rest;
    VDMD_BALLS(vdmd_balls_init, e_star, pw, rest);
    acb_mat_init(e, count / width, count);
    for (slong j = 0; j < count; j++)
        acb_one(acb_mat_entry(e, j / width, j));
    vdmd_balls_adjoint(e_star, e);
    vdmd_fixed_times_balls(pw, c->products, e_star, c->prec, c->threads);
    acb_mat_scalar_div_si(pw, pw, width, c->prec);
    vdmd_balls_mul(rest, e, pw, c->prec);
    acb_mat_scalar_div_si(rest, rest, width, c->prec);
    vdmd_balls_mul(rest, rest, e, c->prec);
    subtract(c, pw, e);
    vdmd_balls_adjoint(pw, pw);
    acb_mat_sub(rest, pw, rest, c->prec);
    subtract(c, e_star, rest);
    VDMD_BALLS(acb_mat_clear, e, e_star, pw, rest);
}

/* With the rows mu and s of the vectors' means and sums, the products become
 * P - s* mu - mu* (s - m mu). */
static void centre_rows(const change *c, const vdmd_model *model)
{
    slong count = distinct_rows(model);
    acb_mat_t mu, s, column;
    VDMD_BALLS(vdmd_balls_init, s, column);
    acb_mat_init(mu, 1, count);
    for (slong a = 0; a < count; a++)
        for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++)
            vdmd_entry_ball(vdmd_component_of(acb_mat_entry(mu, 0, a), part), model->means,
                            a % vdmd_model_states(model), a >= model->n && model->sources[1], part,
                            c->prec);
    vdmd_fixed sums = vdmd_fixed_block(c->products, count, 0, 1, count);
    vdmd_fixed_get_balls(s, &sums, 1);
    c->products->rows = c->products->columns = count;
    vdmd_balls_adjoint(column, s);
    subtract(c, column, mu);
    vdmd_balls_adjoint(column, mu);
    acb_mat_scalar_addmul_si(s, mu, -model->m, c->prec);
    subtract(c, column, s);
    VDMD_BALLS(acb_mat_clear, mu, s, column);
}

void vdmd_model_derive_products(vdmd_fixed *products, const vdmd_model *model, slong bits,
                                vdmd_context *ctx)
{
    change c = {products, products->exponent - bits, bits + FLINT_BITS, ctx->threads};
    if (model->means && vdmd_model_is_tall(model))
        centre_columns(&c, model);
    else if (model->means)
        centre_rows(&c, model);
    else if (!vdmd_model_is_tall(model))
        products->rows = products->columns = distinct_rows(model);
    if (vdmd_model_is_tall(model) && vdmd_model_delay(model) > 1)
        vdmd_fixed_replace(products,
                           vdmd_fixed_sum_along_diagonal(products, vdmd_model_delay(model)));
}
