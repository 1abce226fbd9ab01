/* The steps of a proof, and their check. It expands and compares, and does nothing else. */
#ifndef VDMD_CLAIM_PROOF_CHECKER_RULES_H
#define VDMD_CLAIM_PROOF_CHECKER_RULES_H

#include "claim/proof/translation/translation.h"

typedef enum {
    VDMD_BY_GIVEN,     /* an item of the translation */
    VDMD_BY_SUM,       /* the sum of its citations, or of their traces */
    VDMD_BY_SCALAR,    /* P - P' = 0 for a real argument P of 1 x 1 */
    VDMD_BY_SQUARE,    /* trace(P P') >= 0 for the argument P */
    VDMD_BY_VANISHING, /* P = 0, since the one step cited is -trace(P P') */
    VDMD_RULES
} vdmd_rule;

/* c left step right. Its sizes fit, and give this shape. A traced step has no words beside it. */
typedef struct {
    vdmd_coefficient c;
    vdmd_word left, right;
    slong step;
    bool is_transposed;
    vdmd_shape shape;
} vdmd_citation;

/* claim = 0; or claim >= 0, which includes that it is real. */
typedef struct {
    vdmd_rule rule;
    vdmd_poly claim, argument;
    bool is_inequality;
    vdmd_citation *citations; /* of earlier steps */
    slong citation_count;
    slong until; /* the first item for which it may not be used; the check sets it */
} vdmd_step;

void vdmd_step_clear(vdmd_step *step, const vdmd_algebra *a);
/* Takes over the citation's coefficient. */
void vdmd_step_cite(vdmd_step *step, vdmd_citation citation);
/* Adds the citation of this step to the sum, or its trace if the sum is traced and the step not. */
void vdmd_add_cited(vdmd_poly *sum, const vdmd_citation *citation, const vdmd_step *cited,
                    vdmd_algebra *a);

/* The steps that were accepted, and the first goal that they have not shown. */
typedef struct {
    vdmd_translation *t;
    vdmd_step *steps;
    slong count;
    slong goal; /* past the items of the theorem once all are shown */
} vdmd_ledger;

void vdmd_ledger_init(vdmd_ledger *ledger, vdmd_translation *t);
void vdmd_ledger_clear(vdmd_ledger *ledger);
bool vdmd_ledger_is_complete(const vdmd_ledger *ledger);

/* Each returns NULL, or why it refuses. The first takes over a step that it accepts. */
const char *vdmd_ledger_add(vdmd_ledger *ledger, vdmd_step *step);
const char *vdmd_ledger_show_goal(vdmd_ledger *ledger, slong step);

#endif
