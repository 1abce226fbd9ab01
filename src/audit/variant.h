/* The same request, with its data or its options changed. */
#ifndef VDMD_AUDIT_VARIANT_H
#define VDMD_AUDIT_VARIANT_H

#include "model/problem.h"

typedef enum {
    VDMD_AS_GIVEN,
    VDMD_TRANSPOSE,
    VDMD_CONJUGATE,
    VDMD_ROUND_TO_SINGLE,
    VDMD_ROUND_TO_DOUBLE
} vdmd_change;

/* Borrows what the original options point to. */
typedef struct {
    const vdmd_matrix *snapshots;
    vdmd_options *options;
    bool has_changed; /* false if it is proved that no entry has */
    vdmd_matrix *owned[4];
    vdmd_matrix *step; /* NULL, or one that the variant has taken over */
} vdmd_variant;

/* Applies the change to the snapshots, Z, the inputs and B. A rule for the rank is dropped, for the
 * caller to set its result. Must be cleared even if it fails: VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_variant_init(vdmd_variant *v, const vdmd_matrix *snapshots,
                              const vdmd_options *options, vdmd_change change, vdmd_context *ctx);
void vdmd_variant_clear(vdmd_variant *v);

#endif
