/* X Y or Z Y for a small Y: modes and trajectories of tall data, without a ball for each entry. */
#ifndef VDMD_CERTIFIED_IMAGE_H
#define VDMD_CERTIFIED_IMAGE_H

#include "model/model.h"

/* The m columns of the data from `first_column` on, times y; or y itself if `data` is NULL. */
typedef struct {
    const vdmd_model *data;
    slong first_column;
    acb_mat_t y;
    /* These two are 0 x 0 unless the image can be streamed. */
    acb_mat_t mean_weights; /* a row: the mean of a centred model times this is added */
    acb_mat_t then;         /* a further factor, with far more columns than y */
    vdmd_share share;       /* of its rows, also once they are multiplied out */
} vdmd_image;

void vdmd_image_init_empty(vdmd_image *image);
void vdmd_image_clear(vdmd_image *image);

void vdmd_image_set(vdmd_image *image, const vdmd_model *data, slong first_column,
                    const acb_mat_t y);

/* Multiplies the image by b from the right, once. */
void vdmd_image_times(vdmd_image *image, const acb_mat_t b, slong prec, slong threads);

/* Multiplies out in balls, so that y is the image. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_image_expand(vdmd_image *image, slong prec, vdmd_context *ctx);

/* product = image* x. VDMD_IO. */
vdmd_status vdmd_image_adjoint_times(acb_mat_t product, const vdmd_image *image, const acb_mat_t x,
                                     slong prec, vdmd_context *ctx);

/* a = L K^-1 C*. VDMD_UNDECIDED, VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_multiply_factors(acb_mat_t a, const vdmd_image *l, const acb_mat_t k,
                                  const vdmd_image *c, slong prec, vdmd_context *ctx);

/* Whether the image is long, and of doubles or short decimals. The functions below need that. */
bool vdmd_image_can_stream(const vdmd_image *image, slong prec);

/* For each column, the place among all rows that vdmd_first_largest picks. VDMD_UNDECIDED, VDMD_IO.
 */
vdmd_status vdmd_image_find_leads(slong *places, const vdmd_image *image, slong prec,
                                  vdmd_context *ctx);

/* One column of a result, and what the caller has proved of it. */
typedef struct {
    slong source; /* the column of the image */
    bool is_conjugated, is_real;
    slong unit_row; /* where it is exactly 1; -1 if in no row at hand */
} vdmd_image_column;

typedef struct {
    const vdmd_qmat_struct *first; /* exact columns to put in front, or NULL */
    const vdmd_image_column *columns;
    slong count;
    slong goal; /* in bits, for each column on its own scale */
} vdmd_image_layout;

/* The image as a matrix of compact enclosures, which does not borrow the data. VDMD_UNDECIDED
 * unless it is accurate; VDMD_IO. */
vdmd_status vdmd_image_to_matrix(vdmd_matrix **matrix, const vdmd_image *image,
                                 const vdmd_image_layout *layout, slong prec, vdmd_context *ctx);

#endif
