/* The statements of a theorem, and the scalar symbols that all parts of its proof share. */
#ifndef VDMD_CLAIM_PROOF_TRANSLATION_THEOREM_H
#define VDMD_CLAIM_PROOF_TRANSLATION_THEOREM_H

#include "claim/builtin/machine.h"

typedef struct {
    const vdmd_node *block;
    const vdmd_node **statements; /* those above the block that it reads, then its own */
    slong count;
    const vdmd_node *proof; /* that was written with it, or NULL */
    slong slots;            /* of its names */
    vdmd_method_cache *methods;
    vdmd_field field;
    const vdmd_node *declared[VDMD_MOST_SYMBOLS]; /* the name behind each symbol */
    slong symbol_count;
    bool is_complex; /* some matrix may be; a proof then takes all of them to be */
} vdmd_theorem;

/* `above` are the statements outside any block that ran before it. */
void vdmd_theorem_init(vdmd_theorem *theorem, const vdmd_node *block, const vdmd_node **above,
                       slong above_count, slong slots, vdmd_context *ctx);
void vdmd_theorem_clear(vdmd_theorem *theorem);

/* The symbol for this name in a `forall` or a `symbol`, or -1 if there are too many. */
slong vdmd_theorem_symbol(const vdmd_theorem *theorem, const vdmd_node *name);
/* Whether no assumption and no domain reads the symbol, even through other variables. */
bool vdmd_hypotheses_ignore(const vdmd_theorem *theorem, slong symbol);

#endif
