/* The exact sum of S' S over blocks of rows S, held as 64-bit integers for each power of 2^22.
 * Once carried it has one form, however the rows were shared out. */
#ifndef VDMD_PRODUCT_SQUARE_H
#define VDMD_PRODUCT_SQUARE_H

#include "product/fixed.h"

enum {
    VDMD_SQUARE_ROWS = 512, /* so many products of sums of two digits stay within 2^53 */
    VDMD_SQUARE_HEAD = 3,   /* levels for carries, which suffice for 2^44 rows */
    VDMD_SQUARE_LEVELS = VDMD_SQUARE_HEAD + 2 * VDMD_MOST_CUT_SLICES - 1
};

/* Level HEAD + i + j has the products of slices i and j. Each holds the tiles on and above the
 * diagonal. {columns} is the empty sum. */
typedef struct {
    slong columns;
    int level_count;
    int64_t *levels[VDMD_SQUARE_LEVELS];
    slong uncarried_rows;
} vdmd_square;

void vdmd_square_clear(vdmd_square *sum);

/* Adds the square of at most VDMD_SQUARE_ROWS real rows, whose slices before `first` are 0. */
void vdmd_square_add(vdmd_square *sum, const vdmd_fixed *rows, int first, vdmd_engine engine);
/* A step of that: if the last slice is nearly all 0, adds the products that involve it. */
bool vdmd_square_add_sparse_slice(const vdmd_square *sum, const vdmd_fixed *rows, int first,
                                  slong threads);
/* Leaves a digit in each place. */
void vdmd_square_carry(vdmd_square *sum, const vdmd_kernel *kernel);
/* Both must be carried, and so is the result. */
void vdmd_square_merge(vdmd_square *sum, const vdmd_square *other, const vdmd_kernel *kernel);
/* The same with the sums of all the other members of the context's team. */
vdmd_status vdmd_square_merge_members(vdmd_square *sum, const vdmd_kernel *kernel,
                                      vdmd_context *ctx);

/* The place of entry (a, b) in each level. */
static inline slong vdmd_square_place(const vdmd_square *sum, slong a, slong b)
{
    slong low = FLINT_MIN(a, b), high = FLINT_MAX(a, b);
    slong i = low / VDMD_LANES, j = high / VDMD_LANES;
    slong tile = i * vdmd_panels_for(sum->columns) - i * (i + 1) / 2 + j;
    return tile * VDMD_TILE + low % VDMD_LANES * VDMD_LANES + high % VDMD_LANES;
}

#endif
