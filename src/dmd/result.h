/* The result of vdmd_dmd_compute, and the parts that both of its routes fill in the same way. */
#ifndef VDMD_DMD_RESULT_H
#define VDMD_DMD_RESULT_H

#include <veridmd/dmd.h>

#include "certified/image.h"
#include "exact/factored.h"
#include "model/problem.h"

enum {
    VDMD_PART_COUNT = 10,
    VDMD_EIGENVECTOR_PARTS = VDMD_MODES | VDMD_AMPLITUDES,
    VDMD_SPECTRAL_PARTS =
        VDMD_EIGENVALUES | VDMD_SPECTRUM | VDMD_CONTINUOUS | VDMD_EIGENVECTOR_PARTS
};

struct vdmd_dmd {
    unsigned wanted;
    slong singular_value_count; /* if they are wanted: how many; 0 for all */
    fmpq_t step;
    slong rank;
    bool is_truncated;
    vdmd_answer is_closed, is_consistent, has_eigenbasis;
    vdmd_spectrum spectrum;
    vdmd_matrix *parts[VDMD_PART_COUNT];
};

vdmd_dmd *vdmd_dmd_new(unsigned wanted);
/* Takes over the matrix, and frees what an earlier attempt left there. */
void vdmd_dmd_store(vdmd_dmd *dmd, vdmd_part part, vdmd_matrix *matrix);

/* Whether the enclosures part the eigenvalues from each other and from 0. */
bool vdmd_dmd_has_simple_nonzero_spectrum(const vdmd_dmd *dmd);

/* The functions below belong in an attempt: they return VDMD_UNDECIDED unless `goal` bits hold. */

vdmd_status vdmd_dmd_store_balls(vdmd_dmd *dmd, vdmd_part part, const acb_mat_t balls, slong goal);
/* The same for a part with a row for each state. */
vdmd_status vdmd_dmd_store_rows(vdmd_dmd *dmd, vdmd_part part, const acb_mat_t balls,
                                const vdmd_share *share, slong goal, vdmd_context *ctx);
/* A column of the absolute and the relative residual. */
vdmd_status vdmd_dmd_store_residual(vdmd_dmd *dmd, const acb_mat_t residual, slong goal);
/* The eigenvalues and, if wanted, their logarithms, from dmd->spectrum. */
vdmd_status vdmd_dmd_store_spectrum(vdmd_dmd *dmd, slong goal, slong prec);

/* Modes and amplitudes from A = L K^-1 C*: `w` holds eigenvectors of K^-1 C* L in the order of the
 * spectrum, and `start` is K^-1 C* x_0. Those of exact eigenvalues are left 0 for the caller. */
vdmd_status vdmd_dmd_store_modes(vdmd_dmd *dmd, const acb_mat_t l, const vdmd_share *share,
                                 const acb_mat_t w, const acb_mat_t start, bool is_real, slong prec,
                                 vdmd_context *ctx);

/* The same for an L that can be streamed, and eigenvalues that are enclosed, simple and not 0. */
vdmd_status vdmd_dmd_store_streamed_modes(vdmd_dmd *dmd, const vdmd_image *l, const acb_mat_t w,
                                          const acb_mat_t start, bool is_real, slong goal,
                                          slong prec, vdmd_context *ctx);

/* The rank, closedness, consistency and, if wanted, residual of an exact DMD. */
vdmd_status vdmd_dmd_describe_fit(vdmd_dmd *dmd, const vdmd_factored *a, vdmd_context *ctx);

/* Computes the wanted parts of the problem. */
vdmd_status vdmd_dmd_fill(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx);

/* Its two routes, for a problem without a rank rule. The first leaves out singular values, and
 * needs any B to be known. The second gives only them if the problem is not truncated. */
vdmd_status vdmd_dmd_untruncated(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx);
vdmd_status vdmd_dmd_truncated(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx);

#endif
