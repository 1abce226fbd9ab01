/* A growing Groebner basis of matrix equations and their transposes, by Buchberger's method. Each
 * rule is a monic step, and rewrites its leading word to smaller ones. It seldom becomes complete.
 */
#ifndef VDMD_CLAIM_PROOF_SEARCH_BASIS_H
#define VDMD_CLAIM_PROOF_SEARCH_BASIS_H

#include "claim/proof/search/notebook.h"
#include "claim/proof/search/queue.h"
#include "claim/proof/search/table.h"

typedef struct {
    vdmd_notebook *book;
    slong *rules, rule_count, room; /* steps, none of whose leading words holds another */
    vdmd_word_table leads;
    slong vanished[VDMD_MOST_SIZES]; /* the step that says eye(size) = 0, or VDMD_ABSENT */
    vdmd_queue queue;
} vdmd_basis;

void vdmd_basis_init(vdmd_basis *basis, vdmd_notebook *book);
void vdmd_basis_clear(vdmd_basis *basis);

/* Queues a matrix equation and its transpose. */
void vdmd_basis_offer(vdmd_basis *basis, slong step);
/* Does the next task, of which there must be one. Returns whether it gave a new rule. */
bool vdmd_basis_advance(vdmd_basis *basis);

/* Cites rules until no word of the draft holds a leading one. */
void vdmd_basis_reduce(const vdmd_basis *basis, vdmd_step *draft);
/* Whether that would change the word. */
bool vdmd_basis_reduces(const vdmd_basis *basis, const vdmd_word *w);

#endif
