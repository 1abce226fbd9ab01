/* The steps that a proof needs, as the text that the checker reads. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_WRITE_H
#define VDMD_CLAIM_PROOF_SEARCH_WRITE_H

#include "claim/proof/search/notebook.h"

/* For a notebook that shows all goals of this part. */
void vdmd_write_part(vdmd_text *text, const vdmd_notebook *book, const vdmd_proof_part *part);

#endif
