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
    double weights[VDMD_SHARE_ROWS];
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
    tally_block(tallies, quality, block, vdmd_stripe_at(quality->share, index).first);
    for (slong j = 0; j < layout->count; j++)
        quality->columns[index * layout->count + j] =
            judge(&tallies[j], block, layout->columns[j].source);
    flint_free(tallies);
}

/* Of a whole column. Each is a maximum over its blocks. */
enum { HAS_ROUGH_ENTRY, LARGEST, LARGEST_NEAR_ZERO, FINDINGS };

static void sum_up(int64_t *found, const vdmd_image_quality *quality, slong j)
{
    found[LARGEST] = quality->layout->columns[j].unit_row >= 0 ? 0 : none;
    found[LARGEST_NEAR_ZERO] = none;
    for (slong k = 0; k < vdmd_stripe_count(quality->share); k++) {
        const column_quality *q = &quality->columns[k * quality->layout->count + j];
        found[HAS_ROUGH_ENTRY] |= q->has_rough_entry;
        found[LARGEST] = FLINT_MAX(found[LARGEST], q->largest);
        found[LARGEST_NEAR_ZERO] = FLINT_MAX(found[LARGEST_NEAR_ZERO], q->largest_near_zero);
    }
}

static bool is_accurate(const int64_t *found, slong goal)
{
    int64_t scale = found[LARGEST] == none ? 0 : found[LARGEST];
    return !found[HAS_ROUGH_ENTRY] && found[LARGEST_NEAR_ZERO] <= scale - 2 * goal;
}

vdmd_status vdmd_image_quality_check(const vdmd_image_quality *quality, vdmd_context *ctx)
{
    slong count = quality->layout->count;
    int64_t *found = vdmd_allocate(count * FINDINGS, sizeof *found);
    for (slong j = 0; j < count; j++)
        sum_up(found + j * FINDINGS, quality, j);
    vdmd_status status = vdmd_share_combine(found, count * FINDINGS, VDMD_TEAM_MAXIMUM,
                                            quality->share, "the accuracy of a pass", VDMD_OK, ctx);
    for (slong j = 0; status == VDMD_OK && j < count; j++)
        if (!is_accurate(found + j * FINDINGS, quality->layout->goal))
            status = VDMD_UNDECIDED;
    flint_free(found);
    return status;
}

void vdmd_image_quality_init(vdmd_image_quality *quality, const vdmd_image_layout *layout,
                             const vdmd_share *share)
{
    slong count = vdmd_stripe_count(share) * layout->count;
    *quality = (vdmd_image_quality){layout, share, vdmd_allocate(count, sizeof(column_quality))};
}

void vdmd_image_quality_clear(vdmd_image_quality *quality)
{
    flint_free(quality->columns);
}
