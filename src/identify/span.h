/* The exact A on subspaces of span X. */
#ifndef VDMD_IDENTIFY_SPAN_H
#define VDMD_IDENTIFY_SPAN_H

#include "exact/factored.h"

/* A compressed to span X, in a basis of it. At rank n that is the standard one. */
vdmd_status vdmd_compress_to_span(vdmd_qmat compressed, vdmd_qmat basis, vdmd_factored *a,
                                  vdmd_context *ctx);

/* For data that is not closed: A on the largest subspace of span X that it maps into itself, in
 * some basis; perhaps 0 x 0. */
vdmd_status vdmd_restrict_to_invariant(vdmd_qmat restricted, const vdmd_factored *a,
                                       vdmd_context *ctx);

#endif
