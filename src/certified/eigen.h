/* Eigenvalues and eigenvectors of a general ball matrix. With a cancelled context, nothing is
 * proved. */
#ifndef VDMD_CERTIFIED_EIGEN_H
#define VDMD_CERTIFIED_EIGEN_H

#include "core/context.h"
#include "core/spectrum.h"

/* True proves, for every matrix in m, that the spectrum's balls are disjoint and in order,
 * and that each holds as many eigenvalues as its multiplicity says. If `vectors` is not NULL it
 * receives an enclosed eigenvector for each ball, or is left 0 x 0 if that is not proved. */
bool vdmd_enclose_eigenvalues(vdmd_spectrum *spectrum, acb_mat_t vectors, const acb_mat_t m,
                              slong prec, const vdmd_context *ctx);

/* True proves that w, of points, is invertible, and that t holds W^-1 M W for every M in m. The
 * first fails where double cannot tell the eigenvalues apart. The second is far slower, and if it
 * has not converged, t need not be nearly diagonal. */
bool vdmd_diagonalise_from_double(acb_mat_t t, acb_mat_t w, const acb_mat_t m, slong prec,
                                  const vdmd_context *ctx);
bool vdmd_diagonalise_by_qr(acb_mat_t t, acb_mat_t w, bool *has_converged, const acb_mat_t m,
                            slong prec, slong threads);

/* Guesses in double, which only choose the method. The first: m is small enough for its polynomial
 * and near a long Jordan block. The second: there is a cluster, and none has many Jordan blocks. */
bool vdmd_seems_defective(const acb_mat_t m);
bool vdmd_clusters_seem_few_blocks(const vdmd_spectrum *spectrum, const acb_mat_t m);

/* True proves that for every matrix in m, t holds one with its eigenvalues and small entries off
 * the diagonal. It does not stall, but k equal eigenvalues get only 1/k of the bits. */
bool vdmd_weierstrass_matrix(acb_mat_t t, const acb_mat_t m, slong prec, const vdmd_context *ctx);

/* For a matrix in a whose kernel is known to have dimension `nullity`, true proves that `basis`
 * contains a basis of that kernel. */
bool vdmd_enclose_kernel(acb_mat_t basis, const acb_mat_t a, slong nullity, slong prec);

#endif
