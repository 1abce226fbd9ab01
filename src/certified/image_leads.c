/* The largest entry of each column of an image. Doubles rule out the entries that are clearly
 * smaller than another of their block, and balls decide among the rest. */
#include <math.h>

#include "certified/image_blocks.h"
#include "core/choice.h"

enum { GLANCE_BITS = 28 };

/* Covers the rounding of the estimates, and the margin of the choice. */
static const double clearly_less = 1 - 0x1p-45;
/* Covers their underflow; entries are scaled to below 2^22. */
static const double negligible = 0x1p-480;

/* {0} is the empty list. */
typedef struct {
    slong count, *rows;
    arb_ptr moduli;
} contenders;

typedef struct {
    slong blocks, prec;
    contenders *lists; /* for each column, for each block */
} search;

static arb_ptr add_contender(contenders *list, slong row)
{
    list->rows = vdmd_with_room(list->rows, list->count, sizeof *list->rows);
    list->moduli = vdmd_with_room(list->moduli, list->count, sizeof *list->moduli);
    list->rows[list->count] = row;
    arb_init(list->moduli + list->count);
    return list->moduli + list->count++;
}

static void contenders_clear(contenders *list)
{
    for (slong k = 0; k < list->count; k++)
        arb_clear(list->moduli + k);
    vdmd_free(list->rows);
    vdmd_free(list->moduli);
}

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

static void sift_column(contenders *list, const vdmd_image_block *block, const double *weights,
                        slong first_row, slong j, slong prec)
{
    double upper[VDMD_IMAGE_BLOCK_ROWS], best = 0, radius = 2 * vdmd_image_block_radius(block, j);
    for (slong i = 0; i < block->values.rows; i++) {
        double modulus = estimate_modulus(&block->values, i, j);
        upper[i] = (modulus + radius) * weights[i] + negligible * (1 + radius);
        best = FLINT_MAX(best, (modulus * clearly_less - radius) * weights[i] - negligible);
    }
    for (slong i = 0; i < block->values.rows; i++)
        if (block->row_exponents[i] != VDMD_ZERO_ROW && !(upper[i] < best * clearly_less))
            enclose_modulus(add_contender(list, first_row + i), block, i, j, prec);
}

static void sift_block(void *state, slong index, vdmd_image_block block)
{
    const search *it = state;
    double weights[VDMD_IMAGE_BLOCK_ROWS];
    vdmd_image_block_weigh_rows(weights, &block);
    for (slong j = 0; j < block.values.columns; j++)
        sift_column(&it->lists[j * it->blocks + index], &block, weights,
                    index * VDMD_IMAGE_BLOCK_ROWS, j, it->prec);
    vdmd_image_block_clear(&block);
}

static bool decide(slong *row, const contenders *lists, slong blocks, slong prec)
{
    contenders all = {0};
    for (const contenders *list = lists; list < lists + blocks; list++)
        for (slong k = 0; k < list->count; k++)
            arb_swap(add_contender(&all, list->rows[k]), list->moduli + k);
    slong index;
    bool is_proved = vdmd_first_largest(&index, all.moduli, all.count, prec);
    if (is_proved && all.rows)
        *row = all.rows[index];
    contenders_clear(&all);
    return is_proved;
}

static vdmd_status find_leads_at(slong *rows, const vdmd_image *image, slong prec,
                                 vdmd_context *ctx)
{
    slong columns = acb_mat_ncols(image->y), blocks = vdmd_image_block_count(image->data->n);
    search it = {blocks, prec, vdmd_allocate(columns * blocks, sizeof(contenders))};
    vdmd_status status =
        vdmd_image_for_each_block(sift_block, &it, image, image->data->n, prec, ctx);
    for (slong j = 0; status == VDMD_OK && j < columns; j++)
        if (!decide(rows + j, it.lists + j * blocks, blocks, prec))
            status = VDMD_UNDECIDED;
    for (slong k = 0; k < columns * blocks; k++)
        contenders_clear(&it.lists[k]);
    flint_free(it.lists);
    return status;
}

/* Most columns have a clear winner, which a few slices show. */
vdmd_status vdmd_image_find_leads(slong *rows, const vdmd_image *image, slong prec,
                                  vdmd_context *ctx)
{
    slong glance = vdmd_image_guess_precision(image, GLANCE_BITS, prec, ctx);
    vdmd_status status = find_leads_at(rows, image, glance, ctx);
    return status == VDMD_UNDECIDED && glance < prec ? find_leads_at(rows, image, prec, ctx)
                                                     : status;
}
