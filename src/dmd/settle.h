/* What a problem leaves to the data: whether total least squares changes anything, and the rank. */
#ifndef VDMD_DMD_SETTLE_H
#define VDMD_DMD_SETTLE_H

#include "model/problem.h"

/* Afterwards no rank rule is left, nor a `tls` that is known to drop nothing. Statuses as for
 * vdmd_resolve_rank. */
vdmd_status vdmd_settle_problem(vdmd_problem *problem, vdmd_context *ctx);

#endif
