/* Statements. */
#include "claim/checker.h"

static vdmd_status assign_part(vdmd_value *whole, const vdmd_node *target, vdmd_value *part,
                               vdmd_machine *m)
{
    vdmd_node name = *target;
    name.kind = VDMD_NODE_NAME;
    name.count = 0;
    vdmd_status status = VDMD_OK;
    if (vdmd_machine_variable(m, target->slot))
        status = vdmd_evaluate(whole, &name, m);
    else
        vdmd_value_zero(whole, VDMD_RATIONAL, 0, 0, m->field);
    return status == VDMD_OK ? vdmd_index_set(whole, target, part, m) : status;
}

static void leave_unresolved(const vdmd_node *name, vdmd_machine *m)
{
    vdmd_value value = {.type = VDMD_UNRESOLVED,
                        .text = vdmd_string_copy(vdmd_context_error(m->field->ctx))};
    vdmd_machine_assign(m, name->slot, &value);
}

static void keep_doubt(vdmd_machine *m)
{
    m->doubt = m->doubt ? m->doubt : vdmd_string_copy(vdmd_context_error(m->field->ctx));
}

/* An undecided value is stored as such, so that assertions that do not need it still run. */
static vdmd_status assignment(const vdmd_node *node, vdmd_machine *m)
{
    const vdmd_node *target = node->children[0];
    vdmd_value value = {0}, part = {0};
    m->target = target->text;
    vdmd_status status = target->kind == VDMD_NODE_NAME
                             ? vdmd_evaluate(&value, node->children[1], m)
                             : vdmd_evaluate_matrix(&part, node->children[1], m);
    m->target = NULL;
    if (status == VDMD_OK && target->kind == VDMD_NODE_APPLY)
        status = assign_part(&value, target, &part, m);
    if (status == VDMD_OK)
        vdmd_machine_assign(m, target->slot, &value);
    if (status == VDMD_UNDECIDED) {
        leave_unresolved(target, m);
        m->is_located = false;
        status = VDMD_OK;
    }
    VDMD_VALUES_CLEAR(&value, &part);
    return status;
}

/* After an undecided assertion the rest still runs, since a later one may be false. */
static vdmd_status assertion(const vdmd_node *node, vdmd_machine *m)
{
    bool truth;
    m->comparisons = m->empty_comparisons = 0;
    vdmd_status status = vdmd_evaluate_truth(&truth, node->children[0], m);
    m->assertions++;
    bool is_hollow = m->comparisons > 0 && m->comparisons == m->empty_comparisons;
    vdmd_coverage_record(m->coverage, node, is_hollow ? VDMD_RAN_ON_NOTHING : VDMD_RAN);
    if (status == VDMD_UNDECIDED) {
        keep_doubt(m);
        m->is_located = false;
        return VDMD_OK;
    }
    if (status == VDMD_OK && !truth) {
        m->failed = node;
        m->records_sides = true;
        status = vdmd_evaluate_truth(&truth, node->children[0], m);
    }
    return status;
}

static vdmd_status assumption(const vdmd_node *node, vdmd_machine *m)
{
    bool truth;
    vdmd_status status = vdmd_evaluate_truth(&truth, node->children[0], m);
    m->is_dropped = status == VDMD_OK && !truth;
    return status;
}

static vdmd_status declaration(const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < node->count; k++) {
        vdmd_value symbol = {0};
        vdmd_value_zero(&symbol, VDMD_SYMBOLIC, 1, 1, m->field);
        status = vdmd_field_new_symbol(&symbol.at->symbolic, node->children[k]->text, m->field);
        vdmd_machine_assign(m, node->children[k]->slot, &symbol);
    }
    return status;
}

static vdmd_status drawing(const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && !m->is_dropped && k < node->count; k += 2) {
        vdmd_value value = {0};
        status = vdmd_sample(&value, node->children[k], node->children[k + 1], m);
        vdmd_machine_assign(m, node->children[k]->slot, &value);
    }
    return status;
}

static bool has_stopped(const vdmd_machine *m)
{
    return m->failed || m->is_dropped;
}

/* Over the columns, as in Octave. */
static vdmd_status loop(const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value values = {0}, column = {0};
    vdmd_status status = vdmd_evaluate_matrix(&values, node->children[1], m);
    for (slong j = 0; status == VDMD_OK && !has_stopped(m) && values.rows > 0 && j < values.columns;
         j++) {
        vdmd_value_select(&column, &values, NULL, values.rows, &j, 1);
        vdmd_machine_assign(m, node->children[0]->slot, &column);
        status = vdmd_execute(node->children[2], m);
    }
    vdmd_value_clear(&values);
    return status;
}

/* Whatever the node might assign is in doubt. */
static void pass_over(const vdmd_node *node, vdmd_machine *m)
{
    if (node->kind == VDMD_NODE_ASSERT && !m->skips_assertions)
        vdmd_coverage_record(m->coverage, node, VDMD_RAN);
    if (node->kind == VDMD_NODE_ASSIGN || node->kind == VDMD_NODE_FOR)
        leave_unresolved(node->children[0], m);
    for (slong k = 0; k < node->count; k++)
        if (node->kind == VDMD_NODE_SYMBOL)
            leave_unresolved(node->children[k], m);
        else
            pass_over(node->children[k], m);
}

static vdmd_status branches(const vdmd_node *node, vdmd_machine *m)
{
    for (slong k = 0; k + 1 < node->count; k += 2) {
        bool truth;
        vdmd_status status = vdmd_evaluate_truth(&truth, node->children[k], m);
        if (status == VDMD_UNDECIDED) {
            keep_doubt(m); /* even without an assertion, since a branch may hold an error */
            for (; k < node->count; k++)
                pass_over(node->children[k], m);
            m->is_located = false;
            return VDMD_OK;
        }
        if (status != VDMD_OK)
            return status;
        if (truth)
            return vdmd_execute(node->children[k + 1], m);
    }
    return node->count % 2 == 1 ? vdmd_execute(node->children[node->count - 1], m) : VDMD_OK;
}

static vdmd_status dispatch(const vdmd_node *node, vdmd_machine *m)
{
    switch (node->kind) {
    case VDMD_NODE_ASSIGN:
        return assignment(node, m);
    case VDMD_NODE_ASSERT:
        return m->skips_assertions ? VDMD_OK : assertion(node, m);
    case VDMD_NODE_ASSUME:
        return assumption(node, m);
    case VDMD_NODE_SYMBOL:
        return declaration(node, m);
    case VDMD_NODE_FORALL:
        return drawing(node, m);
    case VDMD_NODE_FOR:
        return loop(node, m);
    case VDMD_NODE_IF:
        return branches(node, m);
    default:
        break;
    }
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && !has_stopped(m) && k < node->count; k++)
        status = vdmd_execute(node->children[k], m);
    return status;
}

vdmd_status vdmd_execute(const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = vdmd_machine_step(m);
    return vdmd_machine_locate(m, node, status == VDMD_OK ? dispatch(node, m) : status);
}
