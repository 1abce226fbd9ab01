/* The LAPACK routines that NumPy would call.
 *
 * Each overwrites a. VDMD_UNDECIDED says that a is not finite or that LAPACK failed, and VDMD_LIMIT
 * that there was no memory for its workspace. None prints, and none sets a message. */
#ifndef VDMD_FLOATING_LAPACK_H
#define VDMD_FLOATING_LAPACK_H

#include <veridmd/context.h>

#include "floating/doubles.h"

/* gesdd. The thin factors are new matrices; with u NULL, only singular values are found. */
vdmd_status vdmd_doubles_svd(vdmd_doubles *u, double *sigma, vdmd_doubles *v_star, vdmd_doubles *a);
/* syevd or heevd: rising eigenvalues, with the eigenvectors left in a. */
vdmd_status vdmd_doubles_hermitian_eigen(double *lambda, vdmd_doubles *a);
/* potrf: a becomes the lower triangular L of a = L L*. */
vdmd_status vdmd_doubles_cholesky(vdmd_doubles *a);
/* getrf and getri: a becomes its inverse. */
vdmd_status vdmd_doubles_invert(vdmd_doubles *a);
/* geev, into a column of points. Unless `vectors` is NULL, the right eigenvectors go there, in an
 * array like a's. Of a real matrix, conjugates follow each other, the upper one first, and their
 * two columns are the real and imaginary part of its vector.
 */
vdmd_status vdmd_doubles_eigen(acb_mat_t lambda, double *vectors, vdmd_doubles *a);

#endif
