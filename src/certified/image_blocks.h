/* An image in blocks, one for each stripe of its rows and each enclosed in slices. A stripe is long
 * enough to read a file in Fortran order well, and short enough for the cache. */
#ifndef VDMD_CERTIFIED_IMAGE_BLOCKS_H
#define VDMD_CERTIFIED_IMAGE_BLOCKS_H

#include "certified/image.h"
#include "product/fixed.h"

/* Entry (i, j) is 2^(row_exponents[i] + column_exponents[j]) times a number whose components are
 * within radii[j] of the midpoints in `values`. A row marked VDMD_ZERO_ROW is exactly 0. */
typedef struct {
    vdmd_fixed values;
    int *row_exponents;
    slong *column_exponents;
    mag_ptr radii;
} vdmd_image_block;

void vdmd_image_block_clear(vdmd_image_block *block);
/* Encloses one component. */
void vdmd_image_block_get(arb_t x, const vdmd_image_block *block, slong row, slong column,
                          int part);
/* At least radii[j], in the units of vdmd_fixed_estimate, and at least the absolute error of that.
 */
double vdmd_image_block_radius(const vdmd_image_block *block, slong column);

int vdmd_image_block_top_exponent(const vdmd_image_block *block);
/* The powers of two that bring all rows to the scale of that one; 0 for a row of zeros. */
void vdmd_image_block_weigh_rows(double *weights, const vdmd_image_block *block);

/* Takes over the block, on any thread. */
typedef void vdmd_block_taker(void *state, slong index, vdmd_image_block block);

/* Hands each block to `take`, in no particular order. Success proves that all members have used one
 * y. VDMD_UNDECIDED if y is not finite; VDMD_IO. */
vdmd_status vdmd_image_for_each_block(vdmd_block_taker *take, void *state, const vdmd_image *image,
                                      slong prec, vdmd_context *ctx);

/* A guess, from the first rows, at the least precision up to `prec` at which the larger entries of
 * each column have `accuracy` bits. */
slong vdmd_image_guess_precision(const vdmd_image *image, slong accuracy, slong prec,
                                 vdmd_context *ctx);

/* Rows first ... first + count - 1 as vdmd_model_read_uncentred reads them, and as
 * vdmd_fixed_from_doubles or vdmd_fixed_from_decimals cuts them. False if they cannot be read. */
bool vdmd_cut_rows_of_data(vdmd_fixed *rows, int *row_exponents, const vdmd_model *data,
                           slong first_column, slong first, slong count, slong bits);

/* The matrix that those rows are multiplied by to give the image, before its further factor. */
void vdmd_image_factor_of_rows(acb_mat_t y, const vdmd_image *image, slong prec);

#endif
