/* What Gershgorin's theorem proves of a nearly diagonal T = W^-1 M W; see docs/algorithms.md. */
#ifndef VDMD_CERTIFIED_EIGEN_BOXES_H
#define VDMD_CERTIFIED_EIGEN_BOXES_H

#include "core/context.h"
#include "core/spectrum.h"

typedef struct {
    vdmd_spectrum *spectrum;
    acb_mat_struct *vectors;
    acb_mat_t m, t, w; /* m is balanced; w is 0 x 0 if T did not come from eigenvectors */
    mag_ptr radii;     /* rho_i, the sum of row i of T off the diagonal */
    mag_ptr errors;    /* for the eigenvector x of T with x_j = 1, the sum of the other |x_i| */
    slong prec, threads;
    const vdmd_context *ctx;
} vdmd_eigenproblem;

/* Sets the radii, and the spectrum to disjoint boxes with their counts, in no order. */
void vdmd_find_boxes(vdmd_eigenproblem *p);
/* Once, after that: narrows the boxes of simple eigenvalues and sets their errors. True if that was
 * proved for every eigenvalue. */
bool vdmd_sharpen_boxes(const vdmd_eigenproblem *p);
/* If it was: sets the vectors, in the order of the spectrum. Uses up w. */
void vdmd_enclose_eigenvectors(const vdmd_eigenproblem *p);

#endif
