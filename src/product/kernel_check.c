/* Clang reorders floating sums on request and leaves no macro to say so. So a kernel shows on a
 * small case that it computes what integers do, before a ball rests on it. */
#include <math.h>

#include "product/kernel.h"

enum { DEPTH = 3 };

static bool cuts_exactly(const vdmd_kernel *kernel)
{
    const slong slices[DEPTH] = {1234567, -765432, 1L << 14};
    double row[VDMD_LANES];
    int32_t digits[DEPTH * VDMD_LANES];
    slong whole = ((slices[0] << VDMD_SLICE_BITS) + slices[1]) * 256 + 1; /* 51 bits */
    for (int lane = 0; lane < VDMD_LANES; lane++)
        row[lane] = ldexp((double)(lane % 2 ? -whole : whole), -VDMD_SLICE_BITS - 8);
    kernel->cut(digits, VDMD_LANES, row, VDMD_LANES, DEPTH);
    for (int k = 0; k < DEPTH * VDMD_LANES; k++)
        if (digits[k] != (k % 2 ? -slices[k / VDMD_LANES] : slices[k / VDMD_LANES]))
            return false;
    return kernel->depth(row, VDMD_LANES, DEPTH + 1) == DEPTH;
}

vdmd_status vdmd_kernel_check(const vdmd_kernel *kernel, vdmd_context *ctx)
{
    volatile double not_a_number = NAN;
    if (!isfinite(not_a_number) && cuts_exactly(kernel))
        return VDMD_OK;
    return vdmd_fail(ctx, VDMD_INVALID,
                     "this build of veridmd does not compute exactly with doubles; build it again "
                     "without fast-math flags");
}
