#include "claim/syntax/tree.h"

#include <string.h>

vdmd_node *vdmd_node_new(vdmd_node_kind kind, vdmd_place place)
{
    vdmd_node *node = vdmd_allocate(1, sizeof *node);
    node->kind = kind;
    node->place = place;
    fmpq_init(node->number);
    return node;
}

void vdmd_node_adopt(vdmd_node *parent, vdmd_node *child)
{
    parent->children = vdmd_with_room((void *)parent->children, parent->count, sizeof(vdmd_node *));
    parent->children[parent->count++] = child;
    parent->height = FLINT_MAX(parent->height, child->height + 1);
}

void vdmd_node_free(vdmd_node *node)
{
    if (!node)
        return;
    for (slong k = 0; k < node->count; k++)
        vdmd_node_free(node->children[k]);
    vdmd_free((void *)node->children);
    vdmd_free(node->text);
    fmpq_clear(node->number);
    vdmd_free(node);
}

bool vdmd_node_contains(const vdmd_node *node, vdmd_node_kind kind)
{
    bool contains = node->kind == kind;
    for (slong k = 0; !contains && k < node->count; k++)
        contains = vdmd_node_contains(node->children[k], kind);
    return contains;
}

slong vdmd_names_slot(vdmd_names *names, vdmd_span name)
{
    for (slong k = 0; k < names->count; k++)
        if (strncmp(names->at[k].text, name.start, name.length) == 0 &&
            !names->at[k].text[name.length])
            return k;
    names->at = vdmd_with_room(names->at, names->count, sizeof *names->at);
    names->at[names->count].text = vdmd_span_copy(name);
    names->at[names->count].is_assigned = names->accepts_any;
    names->at[names->count].is_global = names->at[names->count].is_local = false;
    return names->count++;
}

bool vdmd_names_is_assigned(const vdmd_names *names, const char *name)
{
    for (slong k = 0; k < names->count; k++)
        if (names->at[k].is_assigned && strcmp(names->at[k].text, name) == 0)
            return true;
    return false;
}

void vdmd_names_clear(vdmd_names *names)
{
    for (slong k = 0; k < names->count; k++)
        vdmd_free(names->at[k].text);
    vdmd_free(names->at);
    *names = (vdmd_names){0};
}
