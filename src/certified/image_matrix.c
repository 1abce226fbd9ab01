/* An image as a public matrix that keeps the slices of its blocks. */
#include <math.h>
#include <string.h>

#include "certified/image_blocks.h"
#include "core/balls.h"

typedef struct {
    vdmd_matrix *first; /* the exact columns in front */
    vdmd_image_column *columns;
    vdmd_image_block *blocks;
    slong block_count;
} stored;

static void release(void *state)
{
    stored *it = state;
    for (slong k = 0; k < it->block_count; k++)
        vdmd_image_block_clear(&it->blocks[k]);
    vdmd_matrix_free(it->first);
    flint_free(it->columns);
    flint_free(it->blocks);
    flint_free(it);
}

/* One component after the exact columns. */
typedef struct {
    const vdmd_image_block *block; /* NULL if it is exactly `integer` */
    slong row, column;
    int sign, integer;
} place;

static place locate(const stored *it, slong row, slong column, vdmd_component part)
{
    const vdmd_image_column *about = &it->columns[column - vdmd_matrix_columns(it->first)];
    const vdmd_image_block *block = &it->blocks[row / VDMD_IMAGE_BLOCK_ROWS];
    slong i = row % VDMD_IMAGE_BLOCK_ROWS;
    if (row == about->unit_row)
        return (place){.integer = part == VDMD_RE};
    if ((part == VDMD_IM && (about->is_real || block->values.parts == 1)) ||
        block->row_exponents[i] == VDMD_ZERO_ROW)
        return (place){.integer = 0};
    return (place){block, i, about->source, part == VDMD_IM && about->is_conjugated ? -1 : 1, 0};
}

static bool get_component(fmpq_t exact, arb_t ball, const void *state, slong row, slong column,
                          vdmd_component part)
{
    const stored *it = state;
    if (column < vdmd_matrix_columns(it->first))
        return vdmd_entry_fmpq(exact, it->first, row, column, part);
    place at = locate(it, row, column, part);
    fmpq_set_si(exact, at.integer, 1);
    if (!at.block)
        return true;
    vdmd_image_block_get(ball, at.block, at.row, at.column, part);
    if (at.sign < 0)
        arb_neg(ball, ball);
    return arb_is_zero(ball);
}

static double nearest_double(const stored *it, slong row, slong column, vdmd_component part)
{
    if (column < vdmd_matrix_columns(it->first))
        return vdmd_entry_double(it->first, row, column, part);
    place at = locate(it, row, column, part);
    if (!at.block)
        return at.integer;
    slong shift = at.block->row_exponents[at.row] + at.block->column_exponents[at.column];
    return at.sign * vdmd_fixed_nearest_double(&at.block->values, at.row, at.column, part, shift);
}

/* A few columns at a time, which suits the slices and either layout of the doubles. */
static bool read_doubles(const void *state, const vdmd_block *to)
{
    for (slong first = 0; first < to->columns; first += 2 * VDMD_LANES)
        for (slong i = 0; i < to->rows; i++)
            for (slong j = first; j < FLINT_MIN(to->columns, first + 2 * VDMD_LANES); j++) {
                slong at = i * to->row_stride + j * to->column_stride;
                to->re[at] = nearest_double(state, to->row + i, to->column + j, VDMD_RE);
                if (to->im)
                    to->im[at] = nearest_double(state, to->row + i, to->column + j, VDMD_IM);
            }
    return true;
}

/* Of one column of one block, as in vdmd_balls_are_accurate; sizes are exponents of 2. */
typedef struct {
    bool has_rough_entry;
    slong largest, largest_near_zero;
} quality;

static const slong none = -(WORD(1) << 40);

typedef struct {
    stored *result;
    const vdmd_image_layout *layout;
    quality *qualities; /* for each block, for each column */
} collection;

/* Of the components of one column that are not exact, in the units of vdmd_fixed_estimate. */
typedef struct {
    double radius, fine;
    double largest;    /* relative to the block's largest row */
    int row_near_zero; /* the largest exponent of a row where it may be 0 */
    bool has_rough_entry;
} tally;

static void tally_row(tally *tallies, const double *estimates, const collection *c, slong row,
                      int part, int exponent, double weight)
{
    for (slong j = 0; j < c->layout->count; j++) {
        const vdmd_image_column *about = &c->layout->columns[j];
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

static void tally_block(tally *tallies, const collection *c, const vdmd_image_block *block,
                        slong first_row)
{
    double weights[VDMD_IMAGE_BLOCK_ROWS];
    double *estimates = vdmd_allocate(block->values.columns, sizeof *estimates);
    vdmd_image_block_weigh_rows(weights, block);
    for (slong i = 0; i < block->values.rows; i++)
        for (int part = 0; block->row_exponents[i] != VDMD_ZERO_ROW && part < block->values.parts;
             part++) {
            vdmd_fixed_estimate_row(estimates, &block->values, i, part);
            tally_row(tallies, estimates, c, first_row + i, part, block->row_exponents[i],
                      weights[i]);
        }
    flint_free(estimates);
}

static quality judge(const tally *t, const vdmd_image_block *block, slong column)
{
    slong scale = block->values.exponent + block->column_exponents[column];
    quality q = {false, none, none};
    if (mag_is_zero(block->radii + column))
        return q;
    q.has_rough_entry = t->has_rough_entry;
    if (t->largest > 0)
        q.largest = ilogb(t->largest) + scale + vdmd_image_block_top_exponent(block);
    if (t->row_near_zero != VDMD_ZERO_ROW)
        q.largest_near_zero = ilogb(t->radius) + 2 + scale + t->row_near_zero;
    return q;
}

static void keep_block(void *state, slong index, vdmd_image_block block)
{
    const collection *c = state;
    const vdmd_image_layout *layout = c->layout;
    tally *tallies = vdmd_allocate(layout->count, sizeof *tallies);
    for (slong j = 0; j < layout->count; j++) {
        double radius = vdmd_image_block_radius(&block, layout->columns[j].source);
        tallies[j] =
            (tally){radius, ldexp(radius, (int)layout->goal + 2), .row_near_zero = VDMD_ZERO_ROW};
    }
    tally_block(tallies, c, &block, index * VDMD_IMAGE_BLOCK_ROWS);
    for (slong j = 0; j < layout->count; j++)
        c->qualities[index * layout->count + j] =
            judge(&tallies[j], &block, layout->columns[j].source);
    c->result->blocks[index] = block;
    flint_free(tallies);
}

static bool is_accurate(const collection *c, slong j)
{
    quality all = {false, c->layout->columns[j].unit_row >= 0 ? 0 : none, none};
    for (slong k = 0; k < c->result->block_count; k++) {
        const quality *q = &c->qualities[k * c->layout->count + j];
        all.has_rough_entry |= q->has_rough_entry;
        all.largest = FLINT_MAX(all.largest, q->largest);
        all.largest_near_zero = FLINT_MAX(all.largest_near_zero, q->largest_near_zero);
    }
    slong scale = all.largest == none ? 0 : all.largest;
    return !all.has_rough_entry && all.largest_near_zero <= scale - 2 * c->layout->goal;
}

static bool has_imaginary_parts(const stored *it, slong count)
{
    bool is_complex = vdmd_matrix_is_complex(it->first);
    for (slong j = 0; it->blocks->values.parts == 2 && j < count; j++)
        is_complex = is_complex || !it->columns[j].is_real;
    return is_complex;
}

vdmd_status vdmd_image_to_matrix(vdmd_matrix **matrix, const vdmd_image *image,
                                 const vdmd_image_layout *layout, slong prec, vdmd_context *ctx)
{
    stored *it = vdmd_allocate(1, sizeof *it);
    it->block_count = vdmd_image_block_count(image->data);
    it->blocks = vdmd_allocate(it->block_count, sizeof *it->blocks);
    it->columns = vdmd_allocate(layout->count, sizeof *it->columns);
    memcpy(it->columns, layout->columns, layout->count * sizeof *it->columns);
    collection c = {it, layout, vdmd_allocate(it->block_count * layout->count, sizeof(quality))};
    vdmd_status status = vdmd_image_for_each_block(keep_block, &c, image, prec, ctx);
    for (slong j = 0; status == VDMD_OK && j < layout->count; j++)
        if (!is_accurate(&c, j))
            status = VDMD_UNDECIDED;
    flint_free(c.qualities);
    if (status != VDMD_OK) {
        release(it);
        *matrix = NULL;
        return status;
    }
    it->first = layout->first ? vdmd_matrix_from_qmat(layout->first, ctx->threads) : NULL;
    *matrix = vdmd_matrix_from_enclosures(
        (vdmd_source){read_doubles, release, it}, get_component, image->data->n,
        vdmd_matrix_columns(it->first) + layout->count, has_imaginary_parts(it, layout->count));
    return VDMD_OK;
}
