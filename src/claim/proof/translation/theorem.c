#include "claim/proof/translation/theorem.h"

#include "claim/sample/domains.h"

enum { BITS_FOR_BALLS = 256 };

static bool is_name(const vdmd_node *node)
{
    return node->kind == VDMD_NODE_NAME || node->kind == VDMD_NODE_APPLY;
}

static void mark_names(bool *marks, const vdmd_node *node)
{
    if (is_name(node))
        marks[node->slot] = true;
    for (slong k = 0; k < node->count; k++)
        mark_names(marks, node->children[k]);
}

static bool has_marked_name(const bool *marks, const vdmd_node *node)
{
    bool has = is_name(node) && marks[node->slot];
    for (slong k = 0; !has && k < node->count; k++)
        has = has_marked_name(marks, node->children[k]);
    return has;
}

static bool sets_marked_name(const bool *marks, const vdmd_node *statement)
{
    if (statement->kind == VDMD_NODE_SYMBOL)
        return has_marked_name(marks, statement);
    bool has_target = statement->kind == VDMD_NODE_ASSIGN || statement->kind == VDMD_NODE_FOR;
    bool sets = has_target && marks[statement->children[0]->slot];
    for (slong k = 0; !sets && k < statement->count; k++)
        sets = sets_marked_name(marks, statement->children[k]);
    return sets;
}

/* From the names whose values are needed after the statement, to those needed before it. */
static void step_back(bool *needed, const vdmd_node *statement)
{
    vdmd_node *const *child = statement->children;
    if (statement->kind == VDMD_NODE_SYMBOL) {
        for (slong k = 0; k < statement->count; k++)
            needed[child[k]->slot] = false;
    } else if (statement->kind == VDMD_NODE_FORALL ||
               (statement->kind == VDMD_NODE_ASSIGN && child[0]->kind == VDMD_NODE_NAME)) {
        for (slong k = statement->count - 2; k >= 0; k -= 2) {
            needed[child[k]->slot] = false;
            mark_names(needed, child[k + 1]);
        }
    } else {
        mark_names(needed, statement);
    }
}

static void select_statements(vdmd_theorem *theorem, const vdmd_node **above, slong above_count)
{
    const vdmd_node *block = theorem->block;
    bool *needed = vdmd_allocate(theorem->slots, sizeof *needed);
    bool *is_kept = vdmd_allocate(above_count, sizeof *is_kept);
    for (slong k = block->count - 1; k >= 0; k--)
        step_back(needed, block->children[k]);
    for (slong k = above_count - 1; k >= 0; k--) {
        is_kept[k] = sets_marked_name(needed, above[k]);
        if (is_kept[k])
            step_back(needed, above[k]);
    }
    for (slong k = 0; k < above_count; k++)
        if (is_kept[k])
            theorem->statements[theorem->count++] = above[k];
    for (slong k = 0; k < block->count; k++)
        if (block->children[k]->kind == VDMD_NODE_PROOF)
            theorem->proof = block->children[k];
        else
            theorem->statements[theorem->count++] = block->children[k];
    vdmd_free(needed);
    vdmd_free(is_kept);
}

static void add_symbol(vdmd_theorem *theorem, const vdmd_node *name)
{
    vdmd_scalar unused;
    vdmd_scalar_init(&unused, VDMD_SYMBOLIC, &theorem->field);
    if (vdmd_field_new_symbol(&unused.symbolic, name->text, &theorem->field) == VDMD_OK)
        theorem->declared[theorem->symbol_count++] = name;
    vdmd_scalar_clear(&unused, VDMD_SYMBOLIC, &theorem->field);
}

static void note_declarations(vdmd_theorem *theorem, const vdmd_node *statement)
{
    for (slong k = 0; statement->kind == VDMD_NODE_SYMBOL && k < statement->count; k++)
        add_symbol(theorem, statement->children[k]);
    for (slong k = 0; statement->kind == VDMD_NODE_FORALL && k < statement->count; k += 2) {
        const vdmd_domain *matrices = vdmd_matrix_domain(statement->children[k + 1]);
        if (matrices)
            theorem->is_complex = theorem->is_complex || matrices->is_complex;
        else
            add_symbol(theorem, statement->children[k]);
    }
}

void vdmd_theorem_init(vdmd_theorem *theorem, const vdmd_node *block, const vdmd_node **above,
                       slong above_count, slong slots, vdmd_context *ctx)
{
    *theorem = (vdmd_theorem){.block = block, .slots = slots};
    theorem->statements = vdmd_allocate(above_count + block->count, sizeof(vdmd_node *));
    select_statements(theorem, above, above_count);
    vdmd_field_init(&theorem->field);
    theorem->field.ctx = ctx;
    theorem->field.prec = BITS_FOR_BALLS;
    for (slong k = 0; k < theorem->count; k++)
        note_declarations(theorem, theorem->statements[k]);
}

void vdmd_theorem_clear(vdmd_theorem *theorem)
{
    vdmd_free((void *)theorem->statements);
    vdmd_field_clear(&theorem->field);
}

slong vdmd_theorem_symbol(const vdmd_theorem *theorem, const vdmd_node *name)
{
    for (slong k = 0; k < theorem->symbol_count; k++)
        if (theorem->declared[k] == name)
            return k;
    return -1;
}

/* Marks the symbol's name from its declaration on. */
static bool domains_ignore(bool *depends, const vdmd_node *forall, const vdmd_node *name)
{
    for (slong k = 0; k < forall->count; k += 2) {
        if (has_marked_name(depends, forall->children[k + 1]))
            return false;
        depends[forall->children[k]->slot] = forall->children[k] == name;
    }
    return true;
}

bool vdmd_hypotheses_ignore(const vdmd_theorem *theorem, slong symbol)
{
    bool *depends = vdmd_allocate(theorem->slots, sizeof *depends), ignore = true;
    for (slong k = 0; ignore && k < theorem->count; k++) {
        const vdmd_node *statement = theorem->statements[k];
        if (statement->kind == VDMD_NODE_FORALL)
            ignore = domains_ignore(depends, statement, theorem->declared[symbol]);
        else if (statement->kind == VDMD_NODE_ASSIGN && has_marked_name(depends, statement))
            depends[statement->children[0]->slot] = true;
        else if (statement->kind == VDMD_NODE_ASSUME || vdmd_node_has_body(statement))
            ignore = !has_marked_name(depends, statement);
    }
    vdmd_free(depends);
    return ignore;
}
