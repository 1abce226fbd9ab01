/* The result that the user's own program computed. */
#ifndef VDMD_AUDIT_YOURS_H
#define VDMD_AUDIT_YOURS_H

#include "model/problem.h"

/* Borrows from the options. Each matrix may be NULL. */
typedef struct {
    const vdmd_matrix *list; /* of eigenvalues: a row, a column or a diagonal */
    const vdmd_matrix *step; /* if they are continuous */
    const vdmd_matrix *matrix, *modes, *amplitudes;
    bool is_reduced;
} vdmd_yours;

/* Checks the shapes, and takes the problem's rank from them if it has none. VDMD_INVALID. */
vdmd_status vdmd_yours_read(vdmd_yours *yours, vdmd_problem *problem, const vdmd_options *options,
                            vdmd_context *ctx);

static inline bool vdmd_yours_is_given(const vdmd_yours *yours)
{
    return yours->list || yours->matrix || yours->modes;
}

/* The matrix if it is to be compared with A itself, and else NULL. */
static inline const vdmd_matrix *vdmd_yours_whole_matrix(const vdmd_yours *yours)
{
    return yours->is_reduced ? NULL : yours->matrix;
}

/* What a reference needs beside its eigenvalues. */
unsigned vdmd_yours_parts(const vdmd_yours *yours);

/* A column: the list, as exp(h omega) if it is continuous, or else the true eigenvalues of the
 * matrix. It has no rows if there is neither, or A is too large. VDMD_UNDECIDED, VDMD_IO. */
vdmd_status vdmd_yours_values(acb_mat_t values, const vdmd_yours *yours, slong most_digits,
                              vdmd_context *ctx);

#endif
