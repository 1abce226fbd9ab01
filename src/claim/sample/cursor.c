#include "claim/sample/cursor.h"

void vdmd_cursor_init(vdmd_cursor *cursor, const vdmd_node *claim)
{
    slong variables = 0;
    for (slong k = 0; k < claim->count; k++)
        if (claim->children[k]->kind == VDMD_NODE_FORALL)
            variables += claim->children[k]->count / 2;
    *cursor = (vdmd_cursor){.variables = variables,
                            .choices = vdmd_allocate(variables, sizeof(slong)),
                            .sizes = vdmd_allocate(variables, sizeof(slong))};
}

void vdmd_cursor_clear(vdmd_cursor *cursor)
{
    vdmd_free(cursor->choices);
    vdmd_free(cursor->sizes);
}

slong vdmd_cursor_choose(vdmd_cursor *cursor, slong variable, slong size)
{
    cursor->sizes[variable] = size;
    cursor->reached = variable + 1;
    return cursor->choices[variable];
}

bool vdmd_cursor_advance(vdmd_cursor *cursor)
{
    slong turning = cursor->reached - 1;
    while (turning >= 0 && cursor->choices[turning] + 1 >= cursor->sizes[turning])
        turning--;
    for (slong k = turning + 1; k < cursor->variables; k++)
        cursor->choices[k] = 0;
    if (turning >= 0)
        cursor->choices[turning]++;
    cursor->reached = 0;
    return turning >= 0;
}
