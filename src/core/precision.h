/* The one loop that raises the working precision. */
#ifndef VDMD_CORE_PRECISION_H
#define VDMD_CORE_PRECISION_H

#include "core/context.h"

enum { VDMD_LEAST_DEFAULT_CAP = 16384 }; /* bits */

/* One try at `prec` bits. VDMD_UNDECIDED asks for more; any other status ends the loop. */
typedef vdmd_status (*vdmd_attempt)(void *state, slong prec);

/* The relative accuracy, in bits, that lets the context's digits be printed. */
slong vdmd_goal_bits(const vdmd_context *ctx);

/* The precisions at which the loop starts and gives up. */
slong vdmd_first_bits(const vdmd_context *ctx);
slong vdmd_max_bits(const vdmd_context *ctx);

/* Doubles the precision until the attempt is settled. `goal` completes "could not prove ...". */
vdmd_status vdmd_raise_precision(vdmd_attempt attempt, void *state, const char *goal,
                                 vdmd_context *ctx);

#endif
