/* From a rule or a share to a rank, decided on the true singular values. */
#ifndef VDMD_DMD_RANK_RULE_H
#define VDMD_DMD_RANK_RULE_H

#include "model/problem.h"

/* Sets problem->rank, to 1 or more, and clears the rule and the share; without them it does
 * nothing. A rank that parts equal singular values is left for the truncation to refuse.
 * VDMD_UNDEFINED if the rule keeps nothing. VDMD_UNDECIDED for a tie with the threshold that exact
 * arithmetic cannot reach. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_resolve_rank(vdmd_problem *problem, vdmd_context *ctx);

#endif
