/* Products of ball matrices through slices, where that is faster than Arb.
 *
 * Arb is accurate entry by entry. These are accurate to `prec` bits of the largest entry of the
 * left row times the largest of the right column, which is as good for balanced factors. Outputs
 * take the shape of the result and may alias inputs. The thread count changes no bit. */
#ifndef VDMD_PRODUCT_BALL_PRODUCT_H
#define VDMD_PRODUCT_BALL_PRODUCT_H

#include "core/share.h"
#include "product/fixed.h"

/* These pick Arb's product for small or long numbers. */
void vdmd_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec, slong threads);
/* c = a* b */
void vdmd_adjoint_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                          slong threads);
/* A product of midpoints, as exact floats; nothing is proved. */
void vdmd_approximate_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                              slong threads);

/* A ball matrix as a factor. Its lines are the rows of a left factor, or the columns of a right
 * one. Line k is within `radius` of 2^exponents[k] times the fixed line, which is below 1. */
typedef struct {
    vdmd_fixed lines; /* as rows */
    slong *exponents;
    mag_ptr radius_sums, largest; /* of each line: its radii and what was cut off; its entries */
} vdmd_factor_lines;

/* False, with nothing to clear, if an entry is not finite or is beyond all bounds. */
bool vdmd_factor_lines_init(vdmd_factor_lines *factor, const acb_mat_t a, bool by_rows, slong prec,
                            slong threads);
void vdmd_factor_lines_clear(vdmd_factor_lines *factor);

/* c = a b for a fixed a, to `prec` bits of its largest entry; at most VDMD_MOST_FIXED_BITS. */
void vdmd_fixed_times_balls(acb_mat_t c, const vdmd_fixed *a, const acb_mat_t b, slong prec,
                            slong threads);

/* For the tests: always by slices, and on this engine. */
void vdmd_product_by_slices(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                            vdmd_engine engine);

/* vdmd_product for a long `a`, a stripe at a time, so that no row depends on where a share ends. */
void vdmd_product_by_stripes(acb_mat_t c, const acb_mat_t a, const acb_mat_t b,
                             const vdmd_share *share, slong prec, slong threads);

#endif
