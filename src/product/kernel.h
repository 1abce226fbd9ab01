/* The inner loops of the sliced Gram matrix, once for each instruction set.
 *
 * They are ours and not the BLAS's because a ball's soundness rests on them: every operation is on
 * integers below 2^53, so each kernel gives exactly the same answer, and the tests compare them. */
#ifndef VDMD_PRODUCT_KERNEL_H
#define VDMD_PRODUCT_KERNEL_H

#include "core/compat.h"

enum {
    VDMD_LANES = 8,       /* columns in a panel */
    VDMD_SLICE_BITS = 22, /* a slice is an integer of at most 2^21 in absolute value */
    VDMD_PLANE_ROWS = 512 /* so 512 products of sums of two slices stay within 2^53 */
};

/* A plane holds one slice of up to VDMD_PLANE_ROWS rows, panel after panel: column j of row t is at
 * (j / LANES) * PANEL_SIZE + t * LANES + j % LANES. The odd size spreads panels over the cache. */
enum { VDMD_PANEL_SIZE = (VDMD_PLANE_ROWS + 1) * VDMD_LANES };

typedef struct vdmd_kernel {
    const char *name;

    /* How many slices take a row apart completely, or most + 1. Its entries are at most 2^21 in
     * absolute value, and the width is a multiple of VDMD_LANES. */
    int (*depth)(const double *row, slong width, int most);

    /* Writes the row's first `depth` slices, slice s at planes + s * plane_size. */
    void (*cut)(double *planes, slong plane_size, const double *row, slong width, int depth);

    /* product[a * width + b] = sum over rows of column a times column b, at least for b >= a. */
    void (*square)(double *product, const double *plane, slong rows, slong width);
} vdmd_kernel;

/* The kernels that this processor runs, fastest first; NULL past the last, which is portable. */
const vdmd_kernel *vdmd_kernel_at(int index);

/* False if the compiler was allowed to change what the arithmetic means. */
bool vdmd_kernel_is_exact(const vdmd_kernel *kernel);

#endif
