/* A function written with @, and the variables as they were at that moment. */
#ifndef VDMD_CLAIM_VALUE_CLOSURE_H
#define VDMD_CLAIM_VALUE_CLOSURE_H

#include "claim/value/value.h"

typedef struct {
    slong slot;
    vdmd_value value;
} vdmd_binding;

/* It never changes, so values share it; vdmd_value_clear frees it with the last of them. */
struct vdmd_closure {
    slong owners;
    slong depth; /* of the closures that it holds, plus 1 */
    const vdmd_node *lambda;
    vdmd_binding *captured;
    slong count;
};

/* The number of the parameter with this slot, or -1. */
static inline slong vdmd_closure_parameter(const struct vdmd_closure *closure, slong slot)
{
    for (slong k = 0; k + 1 < closure->lambda->count; k++)
        if (closure->lambda->children[k]->slot == slot)
            return k;
    return -1;
}

/* NULL if it holds no such variable. */
static inline vdmd_value *vdmd_closure_captured(const struct vdmd_closure *closure, slong slot)
{
    for (slong k = 0; k < closure->count; k++)
        if (closure->captured[k].slot == slot)
            return &closure->captured[k].value;
    return NULL;
}

#endif
