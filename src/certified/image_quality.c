#include "certified/image_quality.h"

#include <math.h>

/* Sizes are exponents of 2. */
typedef struct vdmd_column_quality {
    bool has_rough_entry;
    slong largest, largest_near_zero;
} column_quality;

static const slong none = -(WORD(1) << 40);

/* Of the components of one column that are not exact, in the units of vdmd_fixed_estimate. */
typedef struct {
    double radius, fine;
    double largest;    /* relative to the block's largest row */
    int row_near_zero; /* the largest exponent of a row where it may be 0 */
    bool has_rough_entry;
} tally;

static void tally_row(tally *tallies, const double *estimates, const vdmd_image_quality *quality,
                      slong row, int part, int exponent, double weight)
{
    for (slong j = 0; j < quality->layout->count; j++) {
        const vdmd_image_column *about = &quality->layout->columns[j];
        tally *t = &tallies[j];
        double size = fabs(estimates[about->source]);
        if (row == about->unit_row || (part == VDMD_IM && about->is_real))
            continue;
        if (size >= t->fine)
            t->largest = FLINT_MAX(t->largest, size * weight);
        else if (size <= t->radius)
            t->row_near_zero = FLINT_MAX(t->row_near_zero, exponent);
        else
            t->has_rough_entry = true;
    }
}

static void tally_block(tally *tallies, const vdmd_image_quality *quality,
                        const vdmd_image_block *block, slong first_row)
{
    double weights[VDMD_IMAGE_BLOCK_ROWS];
    double *estimates = vdmd_allocate(block->values.columns, sizeof *estimates);
    vdmd_image_block_weigh_rows(weights, block);
    for (slong i = 0; i < block->values.rows; i++)
        for (int part = 0; block->row_exponents[i] != VDMD_ZERO_ROW && part < block->values.parts;
             part++) {
            vdmd_fixed_estimate_row(estimates, &block->values, i, part);
            tally_row(tallies, estimates, quality, first_row + i, part, block->row_exponents[i],
                      weights[i]);
        }
    flint_free(estimates);
}

static column_quality judge(const tally *t, const vdmd_image_block *block, slong column)
{
    slong scale = block->values.exponent + block->column_exponents[column];
    column_quality q = {false, none, none};
    if (mag_is_zero(block->radii + column))
        return q;
    q.has_rough_entry = t->has_rough_entry;
    if (t->largest > 0)
        q.largest = ilogb(t->largest) + scale + vdmd_image_block_top_exponent(block);
    if (t->row_near_zero != VDMD_ZERO_ROW)
        q.largest_near_zero = ilogb(t->radius) + 2 + scale + t->row_near_zero;
    return q;
}

void vdmd_image_quality_add(vdmd_image_quality *quality, const vdmd_image_block *block, slong index)
{
    const vdmd_image_layout *layout = quality->layout;
    tally *tallies = vdmd_allocate(layout->count, sizeof *tallies);
    for (slong j = 0; j < layout->count; j++) {
        double radius = vdmd_image_block_radius(block, layout->columns[j].source);
        tallies[j] =
            (tally){radius, ldexp(radius, (int)layout->goal + 2), .row_near_zero = VDMD_ZERO_ROW};
    }
    tally_block(tallies, quality, block, index * VDMD_IMAGE_BLOCK_ROWS);
    for (slong j = 0; j < layout->count; j++)
        quality->columns[index * layout->count + j] =
            judge(&tallies[j], block, layout->columns[j].source);
    flint_free(tallies);
}

static bool is_accurate(const vdmd_image_quality *quality, slong j)
{
    column_quality all = {false, quality->layout->columns[j].unit_row >= 0 ? 0 : none, none};
    for (slong k = 0; k < quality->block_count; k++) {
        const column_quality *q = &quality->columns[k * quality->layout->count + j];
        all.has_rough_entry |= q->has_rough_entry;
        all.largest = FLINT_MAX(all.largest, q->largest);
        all.largest_near_zero = FLINT_MAX(all.largest_near_zero, q->largest_near_zero);
    }
    slong scale = all.largest == none ? 0 : all.largest;
    return !all.has_rough_entry && all.largest_near_zero <= scale - 2 * quality->layout->goal;
}

bool vdmd_image_quality_suffices(const vdmd_image_quality *quality)
{
    for (slong j = 0; j < quality->layout->count; j++)
        if (!is_accurate(quality, j))
            return false;
    return true;
}

void vdmd_image_quality_init(vdmd_image_quality *quality, const vdmd_image_layout *layout,
                             slong block_count)
{
    *quality = (vdmd_image_quality){
        layout, block_count, vdmd_allocate(block_count * layout->count, sizeof(column_quality))};
}

void vdmd_image_quality_clear(vdmd_image_quality *quality)
{
    flint_free(quality->columns);
}
