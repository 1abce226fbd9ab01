/* The search for a whole proof. Nothing here is trusted: all it gives is a text for the checker. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_PLAN_H
#define VDMD_CLAIM_PROOF_SEARCH_PLAN_H

#include "claim/proof/translation/theorem.h"

/* The proof, from "proof" to "end", or NULL. `reason` gets why there is none, or why the first of
 * the exceptions that it leaves could not be proved as a case. */
char *vdmd_search_proof(vdmd_text *reason, vdmd_theorem *theorem);

#endif
