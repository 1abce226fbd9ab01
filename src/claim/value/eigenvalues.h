/* Eigenvalues and singular values of matrices without symbols. */
#ifndef VDMD_CLAIM_VALUE_EIGENVALUES_H
#define VDMD_CLAIM_VALUE_EIGENVALUES_H

#include "claim/value/value.h"

/* {0} holds nothing. */
typedef struct {
    vdmd_value column; /* by rising Re - epsilon Im, with the margin of core/choice.h */
    slong *groups; /* neighbours with one number share a ball; all others are proved to differ */
    bool are_groups_equal; /* else a group may hold different eigenvalues */
} vdmd_eigenvalues;

/* For a square matrix. */
vdmd_status vdmd_eigenvalues_compute(vdmd_eigenvalues *e, const vdmd_value *a);
void vdmd_eigenvalues_clear(vdmd_eigenvalues *e);

/* A falling column. The second always gives balls, which is quicker. */
vdmd_status vdmd_value_singular_values(vdmd_value *sigma, const vdmd_value *a);
void vdmd_value_enclose_singular_values(vdmd_value *sigma, const vdmd_value *a);

#endif
