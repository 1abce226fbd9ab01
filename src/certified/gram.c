#include "certified/gram.h"

#include "core/balls.h"
#include "core/limits.h"
#include "model/decimals.h"
#include "model/products.h"

enum {
    LEAST_SLICED_SIZE = 16, /* below this, Arb is as fast */
    /* Exact sums are kept to this many bits, which is all of them for most measured data. That
     * saves another pass over the data when the precision rises. */
    KEPT_BITS = 320,
    MOST_SHARED_SPREAD = 64 /* in bits, between X* X and Z* Z; the guard bits cover it */
};

void vdmd_gram_init(vdmd_gram *gram, const vdmd_model *data)
{
    *gram = (vdmd_gram){.data = *data,
                        .is_tall = vdmd_model_is_tall(data),
                        .size = FLINT_MIN(vdmd_model_all_rows(data), data->m)};
    for (int part = 0; part < VDMD_GRAM_PARTS; part++)
        vdmd_balls_init(gram->balls[part]);
}

void vdmd_gram_clear(vdmd_gram *gram)
{
    vdmd_fixed_clear(&gram->products);
    for (int part = 0; part < VDMD_GRAM_PARTS; part++)
        acb_mat_clear(gram->balls[part]);
}

/* Where a part lies among the products of `count` vectors. Wide data has its conjugate there. */
static void locate(slong *row, slong *column, const vdmd_gram *gram, vdmd_gram_part part,
                   slong count)
{
    slong z = count - gram->size;
    *row = part == VDMD_GRAM_ZZ || (part == VDMD_GRAM_H && !gram->is_tall) ? z : 0;
    *column = part == VDMD_GRAM_ZZ || (part == VDMD_GRAM_H && gram->is_tall) ? z : 0;
}

/* The mirror block, turned: a left factor is packed fastest from its columns. */
vdmd_operand vdmd_gram_get(const vdmd_gram *gram, vdmd_gram_part part)
{
    if (!gram->is_sliced)
        return (vdmd_operand){.balls = gram->balls[part]};
    slong row, column;
    locate(&row, &column, gram, part, gram->products.rows);
    vdmd_fixed mirror = vdmd_fixed_block(&gram->products, column, row, gram->size, gram->size);
    return (vdmd_operand){.fixed = gram->is_tall ? vdmd_fixed_adjoint(&mirror)
                                                 : vdmd_fixed_transpose(&mirror)};
}

static void keep_as_balls(vdmd_gram *gram, acb_mat_t products)
{
    if (!gram->is_tall)
        acb_mat_conjugate(products, products);
    for (vdmd_gram_part part = VDMD_GRAM_G; part < VDMD_GRAM_PARTS; part++) {
        slong row, column;
        locate(&row, &column, gram, part, acb_mat_nrows(products));
        vdmd_balls_block(gram->balls[part], products, row, column, gram->size, gram->size);
    }
    gram->is_exact = acb_mat_is_exact(products);
    gram->is_sliced = false;
    vdmd_fixed_clear(&gram->products);
}

static void keep_as_slices(vdmd_gram *gram, vdmd_fixed products)
{
    vdmd_fixed_replace(&gram->products, products);
    gram->is_exact = mag_is_zero(&products.radius);
    gram->is_sliced = true;
}

static bool suits_slices(const vdmd_gram *gram, slong prec)
{
    return gram->size >= LEAST_SLICED_SIZE && prec <= VDMD_MOST_FIXED_BITS && !gram->is_lopsided;
}

static slong bits_of(const vdmd_row_sums *sums, slong prec)
{
    return sums->inexact_rows > 0 ? FLINT_MIN(prec, VDMD_MOST_SLICED_BITS)
                                  : FLINT_MAX(prec, KEPT_BITS);
}

static bool holds_decimals(const vdmd_gram *gram)
{
    vdmd_model uncentred = vdmd_model_uncentred(&gram->data);
    return vdmd_model_is_decimal(&uncentred);
}

static vdmd_fixed products_of(const vdmd_gram *gram, const vdmd_row_sums *sums, slong threads)
{
    vdmd_fixed products = vdmd_row_sums_get_fixed(sums, gram->bits, threads);
    if (holds_decimals(gram))
        vdmd_fixed_remove_factor(&products, vdmd_model_places(&gram->data), 2, gram->bits, threads);
    return products;
}

static void keep_sums(vdmd_gram *gram, const vdmd_row_sums *sums, slong prec, slong threads)
{
    gram->bits = bits_of(sums, prec);
    if (suits_slices(gram, prec)) {
        keep_as_slices(gram, products_of(gram, sums, threads));
        return;
    }
    acb_mat_t products;
    vdmd_balls_init(products);
    vdmd_row_sums_get_balls(products, sums);
    if (holds_decimals(gram))
        vdmd_balls_remove_factor(products, vdmd_model_places(&gram->data), 2,
                                 gram->bits + FLINT_BITS);
    keep_as_balls(gram, products);
    acb_mat_clear(products);
}

static void keep_derived(vdmd_gram *gram, const vdmd_row_sums *sums, slong prec, vdmd_context *ctx)
{
    gram->bits = bits_of(sums, prec);
    vdmd_fixed products = products_of(gram, sums, ctx->threads);
    vdmd_model_derive_products(&products, &gram->data, gram->bits, ctx);
    keep_as_slices(gram, products);
    if (suits_slices(gram, prec))
        return;
    acb_mat_t balls;
    vdmd_balls_init(balls);
    vdmd_fixed_get_balls(balls, &products, ctx->threads);
    keep_as_balls(gram, balls);
    acb_mat_clear(balls);
}

static bool is_derived(const vdmd_gram *gram, slong prec)
{
    return vdmd_model_derives_products(&gram->data) && prec <= VDMD_MOST_FIXED_BITS &&
           !gram->is_lopsided;
}

static vdmd_status sum_rows(vdmd_row_sums *sums, const vdmd_gram *gram, slong prec,
                            vdmd_context *ctx)
{
    if (holds_decimals(gram)) {
        vdmd_decimal_vectors decimals =
            is_derived(gram, prec) ? vdmd_model_stored_decimal_vectors(
                                         &gram->data, vdmd_model_stored_vectors(&gram->data))
                                   : vdmd_model_decimal_vectors(&gram->data);
        return vdmd_row_sums_of_decimals(sums, &decimals, prec, vdmd_kernel_at(0), ctx);
    }
    vdmd_vectors vectors = is_derived(gram, prec) ? vdmd_model_stored_vectors(&gram->data)
                                                  : vdmd_model_vectors(&gram->data);
    return vdmd_row_sums_compute(sums, &vectors, prec, vdmd_kernel_at(0), ctx);
}

static vdmd_status sum_slices(vdmd_gram *gram, slong prec, vdmd_context *ctx)
{
    vdmd_row_sums sums;
    vdmd_fixed_clear(&gram->products);
    vdmd_status status = sum_rows(&sums, gram, prec, ctx);
    gram->has_remainder = sums.inexact_rows > 0;
    if (status == VDMD_OK && is_derived(gram, prec))
        keep_derived(gram, &sums, prec, ctx);
    else if (status == VDMD_OK)
        keep_sums(gram, &sums, prec, ctx->threads);
    vdmd_row_sums_clear(&sums);
    return status;
}

static vdmd_status sum_balls(vdmd_gram *gram, slong prec, vdmd_context *ctx)
{
    acb_mat_t products;
    vdmd_balls_init(products);
    vdmd_status status = vdmd_model_products_of_balls(products, &gram->data, prec, ctx);
    slong scale = vdmd_balls_exponent(products);
    gram->bits = prec;
    /* Balls from a claim may be infinite, and a zero matrix has no scale. */
    if (suits_slices(gram, prec) && FLINT_ABS(scale) < VDMD_MOST_NUMBER_BITS)
        keep_as_slices(
            gram, vdmd_fixed_from_balls(products, scale - prec - FLINT_BITS / 2, ctx->threads));
    else
        keep_as_balls(gram, products);
    acb_mat_clear(products);
    return status;
}

/* Slices are cut a little below the radii. */
void vdmd_gram_init_given(vdmd_gram *gram, const acb_mat_t g, vdmd_gram_origin origin, slong bits,
                          slong threads)
{
    *gram =
        (vdmd_gram){.is_given = true, .origin = origin, .is_tall = true, .size = acb_mat_nrows(g)};
    for (int part = 0; part < VDMD_GRAM_PARTS; part++)
        vdmd_balls_init(gram->balls[part]);
    slong scale = vdmd_balls_exponent(g);
    gram->bits = FLINT_MIN(bits, scale - vdmd_balls_radius_exponent(g));
    if (suits_slices(gram, gram->bits) && gram->bits > 0 &&
        FLINT_ABS(scale) < VDMD_MOST_NUMBER_BITS)
        keep_as_slices(gram,
                       vdmd_fixed_from_balls(g, scale - gram->bits - FLINT_BITS / 2, threads));
    else
        vdmd_balls_set(gram->balls[VDMD_GRAM_G], g);
}

static bool is_known_to(const vdmd_gram *gram, slong prec)
{
    return (gram->is_exact || gram->bits >= prec) && (!gram->is_sliced || suits_slices(gram, prec));
}

static vdmd_status sum_products(vdmd_gram *gram, slong prec, vdmd_context *ctx)
{
    slong count = vdmd_model_vectors(&gram->data).count;
    vdmd_status status = vdmd_check_size(count, count, (double)prec, "the Gram matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_kernel_check(vdmd_kernel_at(0), ctx);
    bool slices_fell_short = gram->bits >= VDMD_MOST_SLICED_BITS && gram->has_remainder;
    bool is_sliceable = vdmd_model_is_sliceable(&gram->data) || is_derived(gram, prec);
    if (status == VDMD_OK && is_sliceable && !slices_fell_short)
        status = sum_slices(gram, prec, ctx);
    return status == VDMD_OK && !is_known_to(gram, prec) ? sum_balls(gram, prec, ctx) : status;
}

/* Of the largest entry, which lies on the diagonal; its radius counts too. */
static slong exponent_of(const vdmd_gram *gram, vdmd_gram_part part)
{
    vdmd_operand it = vdmd_gram_get(gram, part);
    acb_mat_t diagonal;
    acb_mat_init(diagonal, 1, gram->size);
    for (slong k = 0; k < gram->size; k++)
        vdmd_operand_get_entry(acb_mat_entry(diagonal, 0, k), &it, k, k);
    slong exponent = vdmd_balls_exponent(diagonal);
    acb_mat_clear(diagonal);
    return exponent;
}

/* Slices share one scale, on which the products of a far smaller X or Z would drown. */
static bool is_lopsided(const vdmd_gram *gram)
{
    slong of_x = exponent_of(gram, VDMD_GRAM_G), of_z = exponent_of(gram, VDMD_GRAM_ZZ);
    return FLINT_MIN(of_x, of_z) < FLINT_MAX(of_x, of_z) - MOST_SHARED_SPREAD;
}

vdmd_status vdmd_gram_update(vdmd_gram *gram, slong prec, vdmd_context *ctx)
{
    if (gram->is_given || is_known_to(gram, prec))
        return VDMD_OK;
    vdmd_status status = sum_products(gram, prec, ctx);
    if (status != VDMD_OK || gram->is_lopsided || !is_lopsided(gram))
        return status;
    gram->is_lopsided = true;
    gram->is_exact = false;
    gram->bits = 0;
    return sum_products(gram, prec, ctx);
}
