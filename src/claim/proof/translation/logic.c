/* Conditions. A hypothesis that cannot be translated is left out; an assertion is not. */
#include "claim/proof/translation/operand.h"

static bool is_operator(const vdmd_node *node, vdmd_operator op)
{
    return node->kind == VDMD_NODE_OPERATOR && node->op == op;
}

static bool is_condition(const vdmd_node *node)
{
    return node->kind == VDMD_NODE_OPERATOR &&
           (node->op <= VDMD_OP_AT_LEAST || node->op == VDMD_OP_NOT);
}

/* Whether the node has this truth value exactly when both its children have. */
static bool needs_both(const vdmd_node *node, bool truth)
{
    return is_operator(node, truth ? VDMD_OP_AND : VDMD_OP_OR);
}

/* The truth value of a condition without letters, away from the exceptions that this records. */
static vdmd_answer evaluated(vdmd_translation *t, const vdmd_node *node, bool truth)
{
    const vdmd_value *value = vdmd_try_evaluating(t, node);
    if (!value || value->type != VDMD_TRUTH)
        return VDMD_UNKNOWN;
    return value->truth == truth ? VDMD_YES : VDMD_NO;
}

static void leave_out(vdmd_translation *t, slong first)
{
    char *complaint = vdmd_withdraw(t, first);
    if (t->scope == t->scopes)
        vdmd_text_printf(&t->dropped, "\nthis hypothesis was left out: %s", complaint);
    vdmd_free(complaint);
}

bool vdmd_suppose(vdmd_translation *t, const vdmd_node *node, bool truth)
{
    if (t->complaint)
        return false;
    if (is_operator(node, VDMD_OP_NOT))
        return vdmd_suppose(t, node->children[0], !truth);
    if (needs_both(node, truth))
        return vdmd_suppose(t, node->children[0], truth) &&
               vdmd_suppose(t, node->children[1], truth);
    t->node = node;
    slong first = t->item_count, exceptions = t->algebra.field->exception_count;
    vdmd_answer holds = evaluated(t, node, truth);
    if (holds == VDMD_UNKNOWN)
        vdmd_state_comparison(t, VDMD_GIVEN, node, truth);
    else if (holds == VDMD_YES)
        vdmd_forget_exceptions(t, exceptions);
    if (t->complaint)
        leave_out(t, first);
    return holds != VDMD_NO;
}

/* What follows from the premise is forgotten afterwards. */
static void imply(vdmd_translation *t, const vdmd_node *premise, bool premise_truth,
                  const vdmd_node *conclusion, bool truth)
{
    slong first = t->item_count;
    t->scope->machine.uses = 0;
    t->is_in_premise = true;
    bool may_hold = vdmd_suppose(t, premise, premise_truth);
    t->is_in_premise = false;
    if (may_hold)
        vdmd_demand(t, conclusion, truth);
    else if (t->scope->machine.uses & VDMD_USES_SYMBOLS)
        t->skips_an_implication = true;
    vdmd_close_items(t, first);
}

static void demand_comparison(vdmd_translation *t, const vdmd_node *node, bool truth)
{
    t->node = node;
    vdmd_answer holds = evaluated(t, node, truth);
    if (holds == VDMD_UNKNOWN)
        vdmd_state_comparison(t, VDMD_GOAL, node, truth);
    else if (holds == VDMD_NO)
        vdmd_decline(t, "this does not hold for all values of its scalars and sizes");
}

void vdmd_demand(vdmd_translation *t, const vdmd_node *node, bool truth)
{
    vdmd_node *const *child = node->children;
    if (is_operator(node, VDMD_OP_NOT)) {
        vdmd_demand(t, child[0], !truth);
    } else if (needs_both(node, truth)) {
        vdmd_demand(t, child[0], truth);
        vdmd_demand(t, child[1], truth);
    } else if (needs_both(node, !truth)) {
        imply(t, child[0], !truth, child[1], truth);
    } else if (truth && is_operator(node, VDMD_OP_EQUAL) && is_condition(child[0]) &&
               is_condition(child[1])) {
        imply(t, child[0], true, child[1], true);
        imply(t, child[1], true, child[0], true);
    } else {
        demand_comparison(t, node, truth);
    }
}
