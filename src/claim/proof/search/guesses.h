/* Matrices whose squared norms may add up to what is wanted, or may turn out to be 0. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_GUESSES_H
#define VDMD_CLAIM_PROOF_SEARCH_GUESSES_H

#include "claim/proof/search/basis.h"

enum { VDMD_MOST_GUESSES = 96 };

/* Each is reduced and not 0, and no two differ only in sign. The likelier ones come first. */
typedef struct {
    const vdmd_basis *basis;
    vdmd_poly at[VDMD_MOST_GUESSES];
    slong count;
} vdmd_guesses;

/* From the remainder of the goal, which may be traced, and the letters and norms of the theorem. */
void vdmd_guesses_init(vdmd_guesses *guesses, const vdmd_basis *basis, const vdmd_poly *remainder);
void vdmd_guesses_clear(vdmd_guesses *guesses);

#endif
