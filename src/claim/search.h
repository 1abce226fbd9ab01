/* The search for an instance on which a claim fails. */
#ifndef VDMD_CLAIM_SEARCH_H
#define VDMD_CLAIM_SEARCH_H

#include "claim/checker.h"
#include "claim/sample/distinct.h"

typedef struct {
    vdmd_checker *c;
    const vdmd_node *claim;
    vdmd_outcome *outcome; /* gets the counts, the exceptions, and the reason for a doubt */
    slong wanted;          /* instances */

    vdmd_trial trial;   /* the last; the search stops at one that fails */
    bool is_structured; /* whether that was drawn so */
    vdmd_distinct passed;
    slong tried, skipped, tied, doubted;

    /* Instances after the plain draws that were undecided or raised an error, and the first. */
    slong unsettled_count;
    vdmd_trial unsettled;
} vdmd_search;

/* First the plain draws, which depend on the seed and the number of trials alone. Then every case,
 * if there are few; or else structured draws, if an assumption dropped an instance. Only the plain
 * draws can end in an error. */
vdmd_status vdmd_search_run(vdmd_search *s);
void vdmd_search_clear(vdmd_search *s);

#endif
