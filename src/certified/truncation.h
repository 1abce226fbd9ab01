/* The rank-r DMD matrix A = Z X_r^+ in factored form, enclosed. */
#ifndef VDMD_CERTIFIED_TRUNCATION_H
#define VDMD_CERTIFIED_TRUNCATION_H

#include "certified/gram.h"
#include "certified/hermitian.h"

/* With V a basis of the dominant subspace of G: K = V* G V and M = K^-1 V* H V, which is similar to
 * U_r* Z V_r Sigma_r^-1. What one precision has found is the start for the next. */
typedef struct {
    vdmd_gram gram;
    acb_mat_t g; /* G as balls */
    vdmd_hermitian eigen;
    slong rank; /* 0 if only singular values are wanted */
    bool wants_singular_values;
    acb_mat_t singular_values, v, k, m;
    slong exact_rank, distinct_values; /* -1 until a missing gap makes them needed */
} vdmd_truncation;

void vdmd_truncation_init(vdmd_truncation *t, const vdmd_model *data, slong rank,
                          bool wants_singular_values);
void vdmd_truncation_clear(vdmd_truncation *t);

/* One attempt of the precision loop. VDMD_UNDEFINED if the rank is too high or cuts a tie. */
vdmd_status vdmd_truncation_update(vdmd_truncation *t, slong prec, vdmd_context *ctx);

/* The n x r factors of A = L K^-1 C*, for which M = K^-1 C* L. Either may be NULL. */
vdmd_status vdmd_truncation_factors(acb_mat_t l, acb_mat_t c, const vdmd_truncation *t, slong prec,
                                    vdmd_context *ctx);

/* A itself, n x n. */
vdmd_status vdmd_truncation_matrix(acb_mat_t a, const vdmd_truncation *t, slong prec,
                                   vdmd_context *ctx);

/* K^-1 C* x_0, without a pass over tall data. */
vdmd_status vdmd_truncation_start(acb_mat_t coordinates, const vdmd_truncation *t, slong prec,
                                  vdmd_context *ctx);

/* A column: |Z - A X| and |Z - A X| / |Z|. */
vdmd_status vdmd_truncation_residual(acb_mat_t residual, const vdmd_truncation *t, slong prec);

/* After a successful update: whether the rank is proved to be that of X. */
vdmd_status vdmd_truncation_drops_nothing(bool *drops_nothing, vdmd_truncation *t,
                                          vdmd_context *ctx);

/* Explains a gap that balls have not shown: VDMD_UNDEFINED, or VDMD_UNDECIDED to try on. */
vdmd_status vdmd_explain_missing_gap(vdmd_truncation *t, vdmd_context *ctx);

#endif
