#include "claim/builtin/coverage.h"

#include <stdlib.h>

void vdmd_coverage_collect(vdmd_coverage *coverage, const vdmd_node *node)
{
    if (node->kind == VDMD_NODE_ASSERT) {
        coverage->at = vdmd_with_room(coverage->at, coverage->count, sizeof *coverage->at);
        coverage->at[coverage->count++] = (vdmd_covered){node, VDMD_NEVER_RAN};
        return;
    }
    for (slong k = 0; k < node->count; k++)
        vdmd_coverage_collect(coverage, node->children[k]);
}

static int text_order(const void *left, const void *right)
{
    const char *a = ((const vdmd_covered *)left)->assertion->whole.start;
    const char *b = ((const vdmd_covered *)right)->assertion->whole.start;
    return (a > b) - (a < b);
}

void vdmd_coverage_record(vdmd_coverage *coverage, const vdmd_node *assertion,
                          vdmd_exercise exercise)
{
    vdmd_covered key = {assertion, exercise};
    vdmd_covered *found = bsearch(&key, coverage->at, coverage->count, sizeof key, text_order);
    found->exercise = FLINT_MAX(found->exercise, exercise);
}

void vdmd_coverage_clear(vdmd_coverage *coverage)
{
    vdmd_free(coverage->at);
    *coverage = (vdmd_coverage){0};
}
