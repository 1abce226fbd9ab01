/* The search for one argument: a direct one, or an induction. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_ARGUMENT_H
#define VDMD_CLAIM_PROOF_SEARCH_ARGUMENT_H

#include "claim/proof/translation/translation.h"

/* Its text, or NULL. The first failure is told in `reason`, if that is empty. */
char *vdmd_search_argument(vdmd_text *reason, vdmd_theorem *theorem, const vdmd_case *within);

#endif
