/* All inner products of long vectors of doubles or decimals, as a sum over their rows.
 *
 * Two passes read the rows: one takes each vector's largest entry, and one adds integers. Both
 * combine exactly, so no way of sharing out the rows, over threads or processes, changes a bit. */
#ifndef VDMD_PRODUCT_ROW_SUMS_H
#define VDMD_PRODUCT_ROW_SUMS_H

#include "core/share.h"
#include "product/decimals.h"
#include "product/square.h"

enum { VDMD_MOST_SLICED_BITS = 960 };

typedef struct {
    slong count, length;
    bool is_complex;
    /* Entry first + t of vector a goes to values[t * stride + a], and its imaginary part, if they
     * are complex, `count` places further. Called on any thread; false if the data is unreadable.
     */
    bool (*read)(const void *state, double *values, slong stride, slong first, slong rows);
    const void *state;
    vdmd_share share; /* if it is shared, the sums take in the rows of all members */
} vdmd_vectors;

/* The same for real decimals, which are in memory. */
typedef struct {
    slong count, length;
    int places;
    void (*read)(const void *state, vdmd_decimal *entries, slong stride, slong first, slong rows);
    const void *state;
} vdmd_decimal_vectors;

/* Real and imaginary parts are columns of their own. {0} holds nothing. */
typedef struct {
    slong count;
    bool is_complex;
    int *exponents; /* column a was divided by 2^exponents[a] */
    vdmd_square square;
    int slices;
    slong inexact_rows;
} vdmd_row_sums;

/* Exact if each entry lies within `bits` bits, at most VDMD_MOST_SLICED_BITS, of its vector's
 * largest; else good to that many. VDMD_IO; VDMD_INVALID if the build's arithmetic is unsound. */
vdmd_status vdmd_row_sums_compute(vdmd_row_sums *sums, const vdmd_vectors *vectors, slong bits,
                                  const vdmd_kernel *kernel, vdmd_context *ctx);
/* The same for c times the vectors, with the c of product/decimals.h. An entry that is odd, or has
 * more places than they say, is never exact. */
vdmd_status vdmd_row_sums_of_decimals(vdmd_row_sums *sums, const vdmd_decimal_vectors *vectors,
                                      slong bits, const vdmd_kernel *kernel, vdmd_context *ctx);
void vdmd_row_sums_clear(vdmd_row_sums *sums);

/* Both enclose products[a][b] = sum over t of conj(v_a[t]) v_b[t]. The first rounds nothing, and
 * the second only what lies `bits` bits below the largest. */
void vdmd_row_sums_get_balls(acb_mat_t products, const vdmd_row_sums *sums);
vdmd_fixed vdmd_row_sums_get_fixed(const vdmd_row_sums *sums, slong bits, slong threads);

#endif
