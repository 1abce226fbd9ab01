/* An image as a public matrix that keeps the slices of its blocks. */
#include <string.h>

#include "certified/image_quality.h"
#include "core/memory.h"

enum { LUCK_BITS = 8 };

typedef struct {
    vdmd_matrix *first; /* the exact columns in front */
    vdmd_image_column *columns;
    vdmd_image_block *blocks;
    vdmd_share share;
    slong block_count;
    vdmd_arena digits;
} stored;

static void release(void *state)
{
    stored *it = state;
    for (slong k = 0; k < it->block_count; k++)
        vdmd_image_block_clear(&it->blocks[k]);
    vdmd_arena_clear(&it->digits);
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
    slong i;
    const vdmd_image_block *block = &it->blocks[vdmd_stripe_of_row(&i, &it->share, row)];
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

typedef struct {
    stored *result;
    vdmd_image_quality quality;
} collection;

/* The block's own memory is freed, to serve the next. */
static void keep_block(void *state, slong index, vdmd_image_block block)
{
    collection *c = state;
    vdmd_image_quality_add(&c->quality, &block, index);
    vdmd_fixed *values = &block.values;
    size_t size = (size_t)(values->slices * values->slice_step) * sizeof(int32_t);
    if (values->slices > 0) {
        vdmd_fixed kept = vdmd_fixed_midpoint(values);
        kept.digits = vdmd_arena_copy(&c->result->digits, values->digits, size);
        vdmd_fixed_replace(values, kept);
    }
    c->result->blocks[index] = block;
}

static bool has_imaginary_parts(const stored *it, slong count)
{
    bool is_complex = vdmd_matrix_is_complex(it->first);
    for (slong j = 0; it->block_count > 0 && it->blocks->values.parts == 2 && j < count; j++)
        is_complex = is_complex || !it->columns[j].is_real;
    return is_complex;
}

static vdmd_status store_at(vdmd_matrix **matrix, const vdmd_image *image,
                            const vdmd_image_layout *layout, slong prec, vdmd_context *ctx)
{
    stored *it = vdmd_allocate(1, sizeof *it);
    it->share = image->share;
    it->block_count = vdmd_stripe_count(&it->share);
    it->blocks = vdmd_allocate(it->block_count, sizeof *it->blocks);
    it->columns = vdmd_allocate(layout->count, sizeof *it->columns);
    memcpy(it->columns, layout->columns, layout->count * sizeof *it->columns);
    vdmd_arena_init(&it->digits, it->block_count);
    collection c = {.result = it};
    vdmd_image_quality_init(&c.quality, layout, &it->share);
    vdmd_status status = vdmd_image_for_each_block(keep_block, &c, image, prec, ctx);
    if (status == VDMD_OK)
        status = vdmd_image_quality_check(&c.quality, ctx);
    vdmd_image_quality_clear(&c.quality);
    if (status != VDMD_OK) {
        release(it);
        *matrix = NULL;
        return status;
    }
    it->first = layout->first ? vdmd_matrix_from_qmat(layout->first, ctx->threads) : NULL;
    *matrix = vdmd_matrix_from_enclosures(
        (vdmd_source){read_doubles, release, it}, get_component, image->data->n,
        vdmd_matrix_columns(it->first) + layout->count, has_imaginary_parts(it, layout->count));
    (*matrix)->share = image->share;
    return VDMD_OK;
}

/* Each slice costs time and memory, so the first try has just the bits that the smallest entry is
 * likely to need: of N random ones, it is about 1 / N of the others. */
vdmd_status vdmd_image_to_matrix(vdmd_matrix **matrix, const vdmd_image *image,
                                 const vdmd_image_layout *layout, slong prec, vdmd_context *ctx)
{
    slong accuracy = layout->goal +
                     (slong)FLINT_BIT_COUNT(vdmd_share_all_rows(&image->share) * layout->count) +
                     LUCK_BITS;
    slong thrifty = vdmd_image_guess_precision(image, accuracy, prec, ctx);
    vdmd_status status = store_at(matrix, image, layout, thrifty, ctx);
    return status == VDMD_UNDECIDED && thrifty < prec ? store_at(matrix, image, layout, prec, ctx)
                                                      : status;
}
