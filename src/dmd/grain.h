/* What the digits of stored numbers tell of how they were rounded. A guess, from a sample. */
#ifndef VDMD_DMD_GRAIN_H
#define VDMD_DMD_GRAIN_H

#include "core/matrix.h"

typedef struct {
    vdmd_noise_kind rounding; /* VDMD_NOTHING_SEEN for numbers that look exact */
    double size;              /* the root mean square of the entries */
    double unit;              /* for decimals: that of a unit in their last place */
} vdmd_grain;

/* Of a shared matrix, all members take the sample that one would take of the whole. */
vdmd_grain vdmd_grain_of(const vdmd_matrix *matrix, vdmd_context *ctx);

#endif
