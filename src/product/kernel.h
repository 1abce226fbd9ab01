/* The inner loops of sliced products, once for each instruction set.
 *
 * They are ours and not the BLAS's because a ball's soundness rests on them: every operation is on
 * integers of at most 2^53, so each kernel gives exactly the same answer, and the tests compare
 * them.
 */
#ifndef VDMD_PRODUCT_KERNEL_H
#define VDMD_PRODUCT_KERNEL_H

#include "core/context.h"

enum {
    VDMD_SLICE_BITS = 22,      /* a digit is an integer of at most 2^21 in absolute value */
    VDMD_LONGEST_DOT = 2048,   /* so this many products of digits stay within 2^53 */
    VDMD_MOST_CUT_SLICES = 46, /* of a double, so that the last unit is still a normal number */
    VDMD_LANES = 8,            /* a panel holds this many lines, entry t of each side by side */
    VDMD_TILE = VDMD_LANES * VDMD_LANES, /* the products of two panels, row after row */
    VDMD_TILES_AT_ONCE = 3
};

/* Lines of digits that are to become panels. Line k has entry t at k * line_step + t * step. */
typedef struct {
    const int32_t *digits;
    const int32_t *plus; /* NULL or, if line_step is 1, digits at the same places to add */
    slong lines, length, line_step, step;
} vdmd_lines;

typedef struct {
    const char *name;

    /* How many slices take a row apart completely, or most + 1. Its entries are at most 2^21 in
     * absolute value, and the width is a multiple of VDMD_LANES. */
    int (*depth)(const double *row, slong width, int most);
    /* Writes the row's first `depth` slices, slice s at digits + s * slice_step. */
    void (*cut)(int32_t *digits, slong slice_step, const double *row, slong width, int depth);

    /* Panel p goes to panels + p * panel_step. Spare lanes of the last get some small integers. If
     * line_step is 1, VDMD_LANES digits past the last line must be readable. */
    void (*pack)(double *panels, slong panel_step, const vdmd_lines *from);
    /* The tiles of one left panel with `count` right ones, which are panel_step apart. */
    void (*multiply)(double *tiles, const double *left, const double *right, slong panel_step,
                     int count, slong length);
    /* sums += sign * tiles, over `count` tiles. */
    void (*accumulate)(int64_t *sums, const double *tiles, int count, int sign);
    /* Leaves each low in [-2^21, 2^21) and keeps 2^22 high + low. The count is a multiple of
     * VDMD_LANES. */
    void (*carry)(int64_t *high, int64_t *low, slong count);
} vdmd_kernel;

/* The kernels that this processor runs, fastest first; NULL past the last, which is portable. */
const vdmd_kernel *vdmd_kernel_at(int index);

/* What a product runs on. Neither changes a bit of its result. */
typedef struct {
    const vdmd_kernel *kernel;
    slong threads;
} vdmd_engine;

static inline vdmd_engine vdmd_engine_with(slong threads)
{
    return (vdmd_engine){vdmd_kernel_at(0), threads};
}

/* VDMD_INVALID if the compiler was allowed to change what the arithmetic means. */
vdmd_status vdmd_kernel_check(const vdmd_kernel *kernel, vdmd_context *ctx);

static inline slong vdmd_panels_for(slong lines)
{
    return (lines + VDMD_LANES - 1) / VDMD_LANES;
}

/* Room for panels, on a cache line's border since loads across one run at half speed. Free
 * *block. */
double *vdmd_panels_allocate(void **block, slong doubles);

#endif
