/* The search for steps that show the goals of one translation, in their order. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_GOALS_H
#define VDMD_CLAIM_PROOF_SEARCH_GOALS_H

#include "claim/proof/search/notebook.h"

/* A goal that was not shown. */
typedef struct {
    slong goal;
    vdmd_poly remainder; /* the goal, less what is known to be 0 */
    bool is_exhausted;   /* there was nothing left to try, so more work would not help */
} vdmd_impasse;

/* `budget` is the work for each goal. On failure the remainder is to be cleared. */
bool vdmd_show_goals(vdmd_notebook *book, vdmd_impasse *impasse, slong budget);

#endif
