/* The rank-r DMD matrix A = Z X_r^+ in factored form, enclosed. */
#ifndef VDMD_CERTIFIED_TRUNCATION_H
#define VDMD_CERTIFIED_TRUNCATION_H

#include "certified/gram.h"
#include "certified/hermitian.h"
#include "certified/image.h"
#include "certified/ladder.h"

/* With V a basis of the dominant subspace of G: K = V* G V and M = K^-1 V* H V, which is similar to
 * U_r* Z V_r Sigma_r^-1. What one precision has found is the start for the next. */
typedef struct {
    vdmd_gram gram;
    slong rank;         /* 0 if only singular values are wanted */
    slong value_count;  /* of the leading singular values that are wanted */
    slong long_entries; /* that the caller will take from L; it steers the precision */
    slong threads;
    slong prec; /* at which to go on from V, K and M; it allows for what they lose */
    acb_mat_t singular_values, v, k, m;

    /* The subspace comes from the ladder where G is large, until that proves unsuited. */
    vdmd_ladder ladder;
    bool is_ladder_unsuited;
    arb_t next; /* bounds eigenvalue r + 1, once the ladder has got there */
    vdmd_hermitian eigen;

    slong exact_rank, distinct_values; /* -1 until a missing gap makes them needed */
} vdmd_truncation;

/* More singular values than there are stands for all. */
void vdmd_truncation_init(vdmd_truncation *t, const vdmd_model *data, slong rank,
                          slong value_count);
/* Takes over the Gram matrix. If that is given, K and M are left out. */
void vdmd_truncation_init_from(vdmd_truncation *t, const vdmd_gram *gram, slong rank,
                               slong value_count);
void vdmd_truncation_clear(vdmd_truncation *t);

/* One attempt of the precision loop. VDMD_UNDEFINED if the rank is too high or cuts a tie. */
vdmd_status vdmd_truncation_update(vdmd_truncation *t, slong prec, vdmd_context *ctx);

/* The functions below follow a successful update. They concern A = L K^-1 C*, with n x r factors
 * for which M = K^-1 C* L. */

void vdmd_truncation_left_factor(vdmd_image *l, const vdmd_truncation *t);
/* A itself, n x n. */
vdmd_status vdmd_truncation_matrix(acb_mat_t a, const vdmd_truncation *t, vdmd_context *ctx);

/* c = part b, for a part of the Gram matrix. */
static inline void vdmd_truncation_times(acb_mat_t c, const vdmd_truncation *t, vdmd_gram_part part,
                                         const acb_mat_t b)
{
    vdmd_operand it = vdmd_gram_get(&t->gram, part);
    vdmd_operand_times(c, &it, b, t->prec, t->threads);
}

#endif
