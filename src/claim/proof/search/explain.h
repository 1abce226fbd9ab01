/* Why a search failed, in the letters of the theorem. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_EXPLAIN_H
#define VDMD_CLAIM_PROOF_SEARCH_EXPLAIN_H

#include "claim/proof/search/goals.h"

void vdmd_explain_impasse(vdmd_text *text, const vdmd_translation *t, const vdmd_impasse *impasse);

#endif
