/* The reasoning that holds for real matrices and not in every ring: traces, and sums of squares. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_REALS_H
#define VDMD_CLAIM_PROOF_SEARCH_REALS_H

#include "claim/proof/search/basis.h"

/* One round for this goal, until the algebra's work passes about `limit`. It offers to the basis
 * each matrix that it shows to vanish. For a traced goal it returns the step that shows it, or else
 * VDMD_ABSENT and what is left in `remainder`; for another, it reads `remainder`. */
slong vdmd_reason_on_reals(vdmd_basis *basis, slong goal, vdmd_poly *remainder, slong limit);

/* Offers w = w' for each product w of 1 x 1 inside the polynomial, unless it is in `offered`. */
void vdmd_offer_scalars(vdmd_basis *basis, vdmd_word_table *offered, const vdmd_poly *p);

#endif
