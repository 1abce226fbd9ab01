/* One floating result, and its digits against a reference. */
#ifndef VDMD_AUDIT_ALGORITHM_H
#define VDMD_AUDIT_ALGORITHM_H

#include "audit/digits.h"
#include "audit/modes.h"

typedef struct {
    const char *name;
    slong bits;
    vdmd_score score; /* its digits are NULL if no eigenvalues were measured */
    vdmd_mode_score modes;
    double roundoff_digits, matrix_digits;
    bool is_mispaired; /* the modes are right, but stand beside other eigenvalues */
} vdmd_algorithm;

/* Nothing is measured yet. */
vdmd_algorithm vdmd_algorithm_named(const char *name, slong bits);
void vdmd_algorithm_clear(vdmd_algorithm *algorithm);
double vdmd_algorithm_worst(const vdmd_algorithm *algorithm);

/* Each part may be NULL, and is then not measured. */
typedef struct {
    const acb_mat_struct *values; /* a column */
    const vdmd_matrix *matrix, *modes, *amplitudes;
} vdmd_computed;

/* The reference has each part that was computed. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_algorithm_judge(vdmd_algorithm *algorithm, const vdmd_computed *computed,
                                 const vdmd_dmd *reference, slong most_digits, vdmd_context *ctx);

#endif
