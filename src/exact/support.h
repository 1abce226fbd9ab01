/* The rows and columns of a matrix that are not zero throughout. Ranks and pseudoinverses depend on
 * these alone, and in a sparse matrix they may be few. */
#ifndef VDMD_EXACT_SUPPORT_H
#define VDMD_EXACT_SUPPORT_H

#include "core/matrix.h"

typedef struct {
    slong *rows, *columns;
    slong row_count, column_count;
} vdmd_support;

/* For an exact matrix. The support must be cleared even if these fail. VDMD_IO. */
vdmd_status vdmd_support_find(vdmd_support *support, const vdmd_matrix *x, vdmd_context *ctx);
void vdmd_support_clear(vdmd_support *support);

/* The submatrix on the support. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_support_gather(vdmd_qmat core, const vdmd_support *support, const vdmd_matrix *x,
                                vdmd_context *ctx);

#endif
