/* Each rule as a test of one singular value, which holds for the first r and for no later one. */
#ifndef VDMD_DMD_RANK_CHECK_H
#define VDMD_DMD_RANK_CHECK_H

#include "model/problem.h"

/* The exact test takes up to this many singular values, and adds two algebraic numbers only if the
 * product of their degrees is at most the second. */
enum { VDMD_MOST_EXACT_VALUES = 64, VDMD_MOST_SUM_DEGREE = 144 };

typedef enum {
    VDMD_BELOW_SHARE,  /* the squares before sigma_k sum to less than factor times all of them */
    VDMD_ABOVE_MEDIAN, /* sigma_k > factor times the median, or k is the first */
    VDMD_ABOVE_LARGEST /* sigma_k > factor times sigma_1 */
} vdmd_rank_test_kind;

typedef struct {
    vdmd_rank_test_kind kind;
    fmpq_t factor;
} vdmd_rank_test;

/* Proved: least <= r <= most. */
typedef struct {
    slong least, most;
} vdmd_rank_range;

/* For a problem that has a rule or a share. */
void vdmd_rank_test_init(vdmd_rank_test *test, const vdmd_problem *problem);
void vdmd_rank_test_clear(vdmd_rank_test *test);

/* Both narrow the range: by all the singular values, falling, and by the exact Gram matrix, as far
 * as the limits above allow. */
void vdmd_rank_test_balls(vdmd_rank_range *range, const vdmd_rank_test *test, arb_srcptr sigma,
                          slong count, slong prec);
vdmd_status vdmd_rank_test_exactly(vdmd_rank_range *range, const vdmd_rank_test *test,
                                   const vdmd_qmat gram, vdmd_context *ctx);

#endif
