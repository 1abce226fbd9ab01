/* Eigenvalues and eigenvectors of a general ball matrix. */
#ifndef VDMD_CERTIFIED_EIGEN_H
#define VDMD_CERTIFIED_EIGEN_H

#include "core/spectrum.h"

/* True proves, for every matrix in m, that the spectrum's balls are disjoint and in order,
 * and that each holds as many eigenvalues as its multiplicity says. If `vectors` is not NULL it
 * receives an enclosed eigenvector for each ball, or is left 0 x 0 if that is not proved. */
bool vdmd_enclose_eigenvalues(vdmd_spectrum *spectrum, acb_mat_t vectors, const acb_mat_t m,
                              slong prec, slong threads);

/* True proves that for every matrix in m, t holds one with its eigenvalues and small entries off
 * the diagonal. Slower than QR, but it does not stall. */
bool vdmd_weierstrass_matrix(acb_mat_t t, const acb_mat_t m, slong prec);

/* For a matrix in a whose kernel is known to have dimension `nullity`, true proves that `basis`
 * contains a basis of that kernel. */
bool vdmd_enclose_kernel(acb_mat_t basis, const acb_mat_t a, slong nullity, slong prec);

#endif
