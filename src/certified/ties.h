/* Balls cannot prove that two singular values are equal, or that one is 0. Exact arithmetic can. */
#ifndef VDMD_CERTIFIED_TIES_H
#define VDMD_CERTIFIED_TIES_H

#include "certified/truncation.h"

/* Gaps in real data show by this precision, and exact analysis is slower. */
enum { VDMD_BITS_BEFORE_EXACT = 400 };

/* After a successful update: whether the rank is proved to be that of X. */
vdmd_status vdmd_truncation_drops_nothing(bool *drops_nothing, vdmd_truncation *t,
                                          vdmd_context *ctx);

/* Each gives VDMD_UNDEFINED with the reason, or VDMD_UNDECIDED to try on. The first looks for a
 * rank above that of X, and the second also for a tie among the balls in t->eigen. */
vdmd_status vdmd_explain_missing_rank(vdmd_truncation *t, vdmd_context *ctx);
vdmd_status vdmd_explain_missing_gap(vdmd_truncation *t, vdmd_context *ctx);

/* Sets t->exact_rank, for exact data. */
vdmd_status vdmd_truncation_find_exact_rank(vdmd_truncation *t, vdmd_context *ctx);

#endif
