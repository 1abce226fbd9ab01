/* DMD in floating point, as users run it. Nothing here is proved: it is what the audit measures.
 * An algorithm that breaks down, by a division by 0 or an overflow, gives VDMD_UNDECIDED,
 * and one that LAPACK has no memory for gives VDMD_LIMIT. Neither sets a message. */
#ifndef VDMD_FLOATING_DMD_H
#define VDMD_FLOATING_DMD_H

#include "model/model.h"
#include "floating/lapack.h"

/* The data rounded to double, and the SVD of X once it is taken. {0} holds nothing. */
typedef struct {
    vdmd_doubles data; /* the snapshots, or [X Z] */
    vdmd_doubles x, z; /* views of it */
    vdmd_doubles u, v_star;
    double *sigma;
} vdmd_double_dmd;

void vdmd_double_dmd_clear(vdmd_double_dmd *dmd);
/* VDMD_LIMIT if the data is too large, or an entry overflows. */
vdmd_status vdmd_double_dmd_load(vdmd_double_dmd *dmd, const vdmd_model *data, vdmd_context *ctx);
/* VDMD_LIMIT if LAPACK fails. */
vdmd_status vdmd_double_dmd_decompose(vdmd_double_dmd *dmd, bool with_vectors, vdmd_context *ctx);

/* The number of singular values above max(n, m) eps sigma_1, as NumPy and MATLAB count it. */
slong vdmd_count_above_noise(const double *sigma, slong n, slong m);
slong vdmd_double_dmd_rank(const vdmd_double_dmd *dmd);
/* The same count, without holding the data. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_streamed_double_rank(slong *rank, const vdmd_model *data, vdmd_context *ctx);

/* The eigenvalues of U_r* Z V_r Sigma_r^-1, as a column of points: with the factors from the SVD,
 * and from the eigenvectors of X* X (of X X* for wide data). */
vdmd_status vdmd_double_dmd_by_svd(acb_mat_t lambda, const vdmd_double_dmd *dmd, slong rank);
vdmd_status vdmd_double_dmd_by_snapshots(acb_mat_t lambda, const vdmd_double_dmd *dmd, slong rank);

/* The SVD route with every operation rounded to `bits` bits. Safe on any thread. */
bool vdmd_mpfr_dmd(acb_mat_t lambda, const vdmd_model *data, slong rank, slong bits);

#endif
