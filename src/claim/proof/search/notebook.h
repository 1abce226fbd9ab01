/* All steps that a search has made, needed or not, and the sums from which it makes new ones. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_NOTEBOOK_H
#define VDMD_CLAIM_PROOF_SEARCH_NOTEBOOK_H

#include "claim/proof/checker/rules.h"

typedef struct {
    vdmd_translation *t;
    vdmd_algebra *a;
    vdmd_step **steps;
    slong count;
    slong *conclusions; /* for each goal so far, the step that shows it */
    slong conclusion_count;
} vdmd_notebook;

void vdmd_notebook_clear(vdmd_notebook *book);

/* These return the number of the new step. The first takes its step over. */
slong vdmd_note_step(vdmd_notebook *book, vdmd_step *step);
slong vdmd_note_item(vdmd_notebook *book, slong item);
/* By the rule SCALAR or SQUARE. */
slong vdmd_note_axiom(vdmd_notebook *book, vdmd_rule rule, const vdmd_poly *argument);

/* A draft is a step whose claim, for now, is the sum of its citations less some target. So it shows
 * the target once that claim is 0. */
vdmd_step vdmd_draft_towards(const vdmd_poly *target, vdmd_algebra *a);
/* With the target 0. */
vdmd_step vdmd_draft_from(const vdmd_notebook *book, slong step, bool is_transposed);
/* Takes over the coefficient. */
void vdmd_draft_cite(vdmd_step *draft, const vdmd_notebook *book, vdmd_citation citation);
/* For a draft with the target 0 and some terms. */
void vdmd_draft_make_monic(vdmd_step *draft, vdmd_algebra *a);
/* The coefficient with which the term y cancels the term x. */
vdmd_coefficient vdmd_cancelling(const vdmd_term *x, const vdmd_term *y, vdmd_field *field);

#endif
