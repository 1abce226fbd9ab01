/* Telling the reduced matrix from A itself. */
#ifndef VDMD_AUDIT_REDUCED_H
#define VDMD_AUDIT_REDUCED_H

#include "core/matrix.h"
#include "floating/triplets.h"

/* Whether an n x n matrix is far nearer to U* A U than to A. It decides only what is measured. */
vdmd_status vdmd_seems_reduced(bool *is_reduced, const vdmd_matrix *yours, const vdmd_matrix *a,
                               const vdmd_triplets *basis, vdmd_context *ctx);

#endif
