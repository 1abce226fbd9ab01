/* Proved counts of correct digits of modes and amplitudes. See "The audit" in docs/algorithms.md.
 */
#ifndef VDMD_AUDIT_MODES_H
#define VDMD_AUDIT_MODES_H

#include "audit/pairing.h"
#include "dmd/result.h"

typedef struct {
    double digits, amplitude_digits; /* of the worst */
    slong clustered;                 /* modes that were judged through their span */
    vdmd_pairing pairing;
} vdmd_mode_score;

/* The reference has modes of the same shape. Amplitudes are a row or a column, or NULL to leave
 * their digits alone. The pairing is to be cleared even if it fails: VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_score_modes(vdmd_mode_score *score, const vdmd_matrix *modes,
                             const vdmd_matrix *amplitudes, const vdmd_dmd *reference,
                             slong most_digits, vdmd_context *ctx);

#endif
