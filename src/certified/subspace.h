/* The invariant subspace of the r largest eigenvalues of a positive semidefinite G. */
#ifndef VDMD_CERTIFIED_SUBSPACE_H
#define VDMD_CERTIFIED_SUBSPACE_H

#include "certified/hermitian.h"

/* Needs lambda_r > lambda_(r+1) proved in `e`. True proves that `v` contains a matrix whose r
 * columns lie in the subspace; that they are independent is for the caller to show. */
bool vdmd_dominant_subspace(acb_mat_t v, const acb_mat_t g, const vdmd_hermitian *e, slong r,
                            slong prec);

#endif
