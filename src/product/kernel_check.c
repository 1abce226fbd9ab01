/* Clang reorders floating sums on request and leaves no macro to say so. So each kernel shows on a
 * small case that it computes what integers do, before a ball rests on it. */
#include <math.h>

#include "product/kernel.h"

enum { DEPTH = 3 };

static bool cuts_exactly(const vdmd_kernel *kernel)
{
    const slong slices[DEPTH] = {1234567, -765432, 1L << 14};
    double row[VDMD_LANES], planes[DEPTH * VDMD_LANES];
    slong whole = ((slices[0] << VDMD_SLICE_BITS) + slices[1]) * 256 + 1; /* 51 bits */
    for (int lane = 0; lane < VDMD_LANES; lane++)
        row[lane] = ldexp((double)(lane % 2 ? -whole : whole), -VDMD_SLICE_BITS - 8);
    kernel->cut(planes, VDMD_LANES, row, VDMD_LANES, DEPTH);
    for (int k = 0; k < DEPTH * VDMD_LANES; k++)
        if (planes[k] != (double)(k % 2 ? -slices[k / VDMD_LANES] : slices[k / VDMD_LANES]))
            return false;
    return kernel->depth(row, VDMD_LANES, DEPTH + 1) == DEPTH;
}

bool vdmd_kernel_is_exact(const vdmd_kernel *kernel)
{
    volatile double not_a_number = NAN;
    return !isfinite(not_a_number) && cuts_exactly(kernel);
}
