/* Which computed mode is compared with which true one. It is found in double, and decides only what
 * is measured. */
#ifndef VDMD_AUDIT_PAIRING_H
#define VDMD_AUDIT_PAIRING_H

#include "core/spectrum.h"

/* Both lists have an entry for each true mode. {0} holds nothing. */
typedef struct {
    slong rank;
    slong *cluster; /* the first mode whose eigenvalue clusters with its own */
    slong *order;   /* the computed mode that belongs to it */
    double sine;    /* an estimate of the worst angle */
} vdmd_pairing;

/* For two matrices of one shape. Must be cleared even if it fails: VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_pairing_init(vdmd_pairing *pairing, const vdmd_matrix *computed,
                              const vdmd_matrix *truth, const vdmd_spectrum *spectrum,
                              vdmd_context *ctx);
void vdmd_pairing_clear(vdmd_pairing *pairing);

#endif
