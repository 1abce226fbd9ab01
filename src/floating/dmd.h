/* DMD in floating point, as users run it. Nothing here is proved: it is what the audit measures. */
#ifndef VDMD_FLOATING_DMD_H
#define VDMD_FLOATING_DMD_H

#include "model/problem.h"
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
/* The same count, without holding the data. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_streamed_double_rank(slong *rank, const vdmd_model *data, vdmd_context *ctx);

/* The SVD route with every operation on the view rounded to `bits` bits. The problem has a rank
 * and, if it has inputs, an input rank. Safe on any thread. False also if the context is cancelled.
 */
bool vdmd_mpfr_dmd(acb_mat_t lambda, const vdmd_problem *problem, slong bits,
                   const vdmd_context *ctx);

#endif
