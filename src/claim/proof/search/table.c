#include "claim/proof/search/table.h"

/* Node 0 is the root, so as a link it means none. */
struct vdmd_table_node {
    int32_t child, sibling, value;
    uint8_t factor;
};

void vdmd_word_table_clear(vdmd_word_table *table)
{
    vdmd_free(table->nodes);
    *table = (vdmd_word_table){0};
}

static int32_t child_of(const vdmd_word_table *table, int32_t parent, uint8_t factor)
{
    int32_t node = table->nodes[parent].child;
    while (node && table->nodes[node].factor != factor)
        node = table->nodes[node].sibling;
    return node;
}

static int32_t new_node(vdmd_word_table *table, int32_t sibling, uint8_t factor)
{
    table->nodes = vdmd_with_room(table->nodes, table->count, sizeof *table->nodes);
    table->nodes[table->count] = (struct vdmd_table_node){0, sibling, VDMD_ABSENT, factor};
    return (int32_t)table->count++;
}

void vdmd_word_table_put(vdmd_word_table *table, const vdmd_word *w, slong value)
{
    int32_t node = table->count > 0 ? 0 : new_node(table, 0, 0);
    for (int k = 0; k < w->length; k++) {
        int32_t child = child_of(table, node, w->at[k]);
        if (!child) {
            child = new_node(table, table->nodes[node].child, w->at[k]);
            table->nodes[node].child = child;
        }
        node = child;
    }
    table->nodes[node].value = (int32_t)value;
}

slong vdmd_word_table_get(const vdmd_word_table *table, const vdmd_word *w)
{
    if (table->count == 0)
        return VDMD_ABSENT;
    int32_t node = 0;
    for (int k = 0; k < w->length; k++) {
        node = child_of(table, node, w->at[k]);
        if (!node)
            return VDMD_ABSENT;
    }
    return table->nodes[node].value;
}

slong vdmd_word_table_find(int *at, const vdmd_word_table *table, const vdmd_word *w, int first,
                           int end)
{
    for (*at = first; table->count > 0 && *at < end; ++*at) {
        int32_t node = 0;
        for (int k = *at; k < end; k++) {
            node = child_of(table, node, w->at[k]);
            if (!node)
                break;
            if (table->nodes[node].value != VDMD_ABSENT)
                return table->nodes[node].value;
        }
    }
    return VDMD_ABSENT;
}
