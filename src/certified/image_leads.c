/* The largest entry of each column of an image. Doubles rule out the entries that are clearly
 * smaller than another of their block, and balls decide among the rest. */
#include <math.h>

#include "certified/image_blocks.h"
#include "core/share_balls.h"

enum { GLANCE_BITS = 28 };

/* Covers the rounding of the estimates, and the margin of the choice. */
static const double clearly_less = 1 - 0x1p-45;
/* Covers their underflow; entries are scaled to below 2^22. */
static const double negligible = 0x1p-480;

typedef struct {
    const vdmd_share *share;
    slong blocks, prec;
    vdmd_placed_balls *lists; /* the moduli that contend: for each column, for each block */
} search;

static void enclose_modulus(arb_t modulus, const vdmd_image_block *block, slong i, slong j,
                            slong prec)
{
    acb_t entry;
    acb_init(entry);
    vdmd_image_block_get(acb_realref(entry), block, i, j, VDMD_RE);
    vdmd_image_block_get(acb_imagref(entry), block, i, j, VDMD_IM);
    acb_abs(modulus, entry, prec);
    acb_clear(entry);
}

static double estimate_modulus(const vdmd_fixed *values, slong i, slong j)
{
    double re = vdmd_fixed_estimate(values, i, j, VDMD_RE);
    double im = values->parts == 2 ? vdmd_fixed_estimate(values, i, j, VDMD_IM) : 0;
    return sqrt(re * re + im * im);
}

static void sift_column(vdmd_placed_balls *list, const vdmd_image_block *block,
                        const double *weights, slong first_row, slong j, const search *it)
{
    double upper[VDMD_SHARE_ROWS], best = 0, radius = 2 * vdmd_image_block_radius(block, j);
    for (slong i = 0; i < block->values.rows; i++) {
        double modulus = estimate_modulus(&block->values, i, j);
        upper[i] = (modulus + radius) * weights[i] + negligible * (1 + radius);
        best = FLINT_MAX(best, (modulus * clearly_less - radius) * weights[i] - negligible);
    }
    for (slong i = 0; i < block->values.rows; i++)
        if (block->row_exponents[i] != VDMD_ZERO_ROW && !(upper[i] < best * clearly_less))
            enclose_modulus(
                vdmd_placed_balls_add(list, vdmd_place_of_row(it->share, first_row + i)), block, i,
                j, it->prec);
}

static void sift_block(void *state, slong index, vdmd_image_block block)
{
    const search *it = state;
    double weights[VDMD_SHARE_ROWS];
    vdmd_image_block_weigh_rows(weights, &block);
    for (slong j = 0; j < block.values.columns; j++)
        sift_column(&it->lists[j * it->blocks + index], &block, weights,
                    vdmd_stripe_at(it->share, index).first, j, it);
    vdmd_image_block_clear(&block);
}

static vdmd_status decide(slong *place, const search *it, slong column, vdmd_context *ctx)
{
    const vdmd_placed_balls *lists = it->lists + column * it->blocks;
    vdmd_placed_balls all = {0};
    for (const vdmd_placed_balls *list = lists; list < lists + it->blocks; list++)
        for (slong k = 0; k < list->count; k++)
            arb_swap(vdmd_placed_balls_add(&all, list->places[k]), list->balls + k);
    vdmd_status status = vdmd_share_first_largest(place, &all, it->prec, it->share, ctx);
    vdmd_placed_balls_clear(&all);
    return status;
}

static vdmd_status find_leads_at(slong *places, const vdmd_image *image, slong prec,
                                 vdmd_context *ctx)
{
    slong columns = acb_mat_ncols(image->y), blocks = vdmd_stripe_count(&image->share);
    search it = {&image->share, blocks, prec,
                 vdmd_allocate(columns * blocks, sizeof(vdmd_placed_balls))};
    vdmd_status status = vdmd_image_for_each_block(sift_block, &it, image, prec, ctx);
    for (slong j = 0; status == VDMD_OK && j < columns; j++)
        status = decide(places + j, &it, j, ctx);
    for (slong k = 0; k < columns * blocks; k++)
        vdmd_placed_balls_clear(&it.lists[k]);
    flint_free(it.lists);
    return status;
}

/* Most columns have a clear winner, which a few slices show. */
vdmd_status vdmd_image_find_leads(slong *places, const vdmd_image *image, slong prec,
                                  vdmd_context *ctx)
{
    slong glance = vdmd_image_guess_precision(image, GLANCE_BITS, prec, ctx);
    vdmd_status status = find_leads_at(places, image, glance, ctx);
    return status == VDMD_UNDECIDED && glance < prec ? find_leads_at(places, image, prec, ctx)
                                                     : status;
}
