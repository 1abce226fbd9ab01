/* Exact Gram matrices of blocks of doubles. The sums of two slicers add exactly, so blocks can be
 * shared out in any way, over threads here and over processes if need be. */
#ifndef VDMD_PRODUCT_SLICER_H
#define VDMD_PRODUCT_SLICER_H

#include "product/kernel.h"

enum { VDMD_BLOCK_ROWS = 8192, VDMD_MOST_SLICES = 46 };

typedef struct {
    const vdmd_kernel *kernel;
    slong count, width; /* columns, and that rounded up to whole panels */
    int most_slices;

    double *block; /* the caller's rows, `width` apart; the spare columns stay 0 */

    /* Upper triangles: the Gram matrix so far lies within `error` of `sum`. Both are exact. */
    arb_mat_t sum, error;

    /* Scratch. */
    int *exponents, *depths, allocated_depth;
    double *scales, *planes, *product;
    int64_t *weighted; /* one width x width matrix for each power of 2^22 */
} vdmd_slicer;

void vdmd_slicer_init(vdmd_slicer *slicer, slong count, slong most_rows, int most_slices,
                      const vdmd_kernel *kernel);
void vdmd_slicer_clear(vdmd_slicer *slicer);

/* Adds the Gram matrix of the block's first rows, at most VDMD_BLOCK_ROWS, and overwrites them.
 * False if one is not finite. */
bool vdmd_slicer_add_block(vdmd_slicer *slicer, slong rows);

void vdmd_slicer_merge(vdmd_slicer *slicer, const vdmd_slicer *other);
/* Encloses the product of columns a and b. */
void vdmd_slicer_get(arb_t product, const vdmd_slicer *slicer, slong a, slong b);

#endif
