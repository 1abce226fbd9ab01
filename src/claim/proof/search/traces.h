/* What is known of traces, as linear algebra: equations in echelon form, and inequalities. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_TRACES_H
#define VDMD_CLAIM_PROOF_SEARCH_TRACES_H

#include "claim/proof/search/basis.h"

/* With only a basis it is empty. */
typedef struct {
    vdmd_basis *basis;
    vdmd_word_table equations, seen;
    vdmd_word *words; /* that were seen; those from `explored` on wait */
    slong word_count, explored;
    slong *inequalities, inequality_count;
} vdmd_traces;

void vdmd_traces_clear(vdmd_traces *traces);

/* A traced step, or the trace of a square one. */
void vdmd_traces_add(vdmd_traces *traces, slong step);
/* That the trace of a square matrix is that of its remainder, whose words become of interest. */
void vdmd_traces_relate(vdmd_traces *traces, const vdmd_poly *square);
/* Makes the words of a traced polynomial of interest. */
void vdmd_traces_notice(vdmd_traces *traces, const vdmd_poly *traced);
/* Rewrites each rotation of each word of interest, until the algebra's work passes the limit. */
void vdmd_traces_explore(vdmd_traces *traces, slong limit);

/* A new step that shows target = 0, or target >= 0; or VDMD_ABSENT. */
slong vdmd_traces_show(vdmd_traces *traces, const vdmd_poly *target, bool is_inequality);
/* Cites equations until no word of the draft leads one. */
void vdmd_traces_reduce(const vdmd_traces *traces, vdmd_step *draft);

#endif
