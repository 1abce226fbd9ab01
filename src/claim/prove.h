/* From a proof, or the lack of one, to a verdict. */
#ifndef VDMD_CLAIM_PROVE_H
#define VDMD_CLAIM_PROVE_H

#include "claim/checker.h"

vdmd_status vdmd_judge_theorem(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *block);
/* For a claim that was sampled and not refuted. On failure it only gains a note. */
void vdmd_try_proving_claim(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *block);

#endif
