/* A place in the tree of all cases of a claim's finite domains. A domain may depend on the
 * variables before it, so the tree is learnt on the way: each run reports the sizes that it met. */
#ifndef VDMD_CLAIM_SAMPLE_CURSOR_H
#define VDMD_CLAIM_SAMPLE_CURSOR_H

#include "claim/syntax/tree.h"

typedef struct {
    slong variables;
    slong *choices, *sizes; /* for each variable */
    slong reached;          /* how many of them the last run gave a value */
    bool has_met_generator; /* so the tree is not finite */
} vdmd_cursor;

/* At the first case. */
void vdmd_cursor_init(vdmd_cursor *cursor, const vdmd_node *claim);
void vdmd_cursor_clear(vdmd_cursor *cursor);
/* Which of `size` > 0 values this variable takes. */
slong vdmd_cursor_choose(vdmd_cursor *cursor, slong variable, slong size);
/* After a run, to the next case. False if that was the last. */
bool vdmd_cursor_advance(vdmd_cursor *cursor);

#endif
