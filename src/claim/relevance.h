/* A valid proof can still mislead: its hypotheses may contradict each other, or hold only where it
 * has an exception, or it may leave out some of the sizes. */
#ifndef VDMD_CLAIM_RELEVANCE_H
#define VDMD_CLAIM_RELEVANCE_H

#include "claim/checker.h"
#include "claim/proof/checker/verify.h"

/* Whether it leaves out no size, and covers some instance from the ranges. If not, says why. */
bool vdmd_proof_is_relevant(vdmd_text *why, vdmd_checker *c, vdmd_theorem *theorem,
                            const vdmd_proviso *proviso);

#endif
