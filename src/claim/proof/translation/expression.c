/* From the tree of an expression to an operand. */
#include "claim/proof/translation/operand.h"
#include "claim/value/closure.h"

enum { MOST_CALLS = 10000 };

static const vdmd_operand failed;

const vdmd_value *vdmd_try_evaluating(vdmd_translation *t, const vdmd_node *node)
{
    vdmd_machine *m = &t->scope->machine;
    slong exceptions = m->field->exception_count;
    vdmd_value *value = vdmd_new_value(t);
    if (t->complaint)
        return NULL;
    m->is_located = false;
    vdmd_status status = vdmd_evaluate(value, node, m);
    /* Symbols that an expression makes would differ from one part of a proof to the next. */
    if (status == VDMD_OK && m->field->symbol_count == t->theorem->symbol_count)
        return value;
    vdmd_forget_exceptions(t, exceptions);
    return NULL;
}

/* A range a:b, one index, or ":". */
static const vdmd_poly *along(vdmd_translation *t, const vdmd_poly *p, const vdmd_node *index,
                              bool is_columns)
{
    if (!p || index->kind == VDMD_NODE_ALL)
        return p;
    bool is_range = index->kind == VDMD_NODE_RANGE && index->count == 2;
    slong outer = t->scope->last;
    t->scope->last = is_columns ? p->shape.columns : p->shape.rows;
    slong first =
        vdmd_as_size(t, vdmd_translate_expression(t, is_range ? index->children[0] : index));
    slong last =
        is_range ? vdmd_as_size(t, vdmd_translate_expression(t, index->children[1])) : first;
    t->scope->last = outer;
    if (t->complaint)
        return NULL;
    slong offset = vdmd_size_add(&t->algebra, first, -1, VDMD_SIZE_ONE);
    return vdmd_slice(t, p, offset, vdmd_size_add(&t->algebra, last, -1, offset), is_columns);
}

static vdmd_operand indexed(vdmd_translation *t, const vdmd_node *node, vdmd_operand whole)
{
    if (node->count != 2)
        return vdmd_known(vdmd_decline(t, "a proof needs two indices, as in S(:, 1:m)"));
    const vdmd_poly *rows = along(t, vdmd_as_matrix(t, whole), node->children[0], false);
    return vdmd_operand_of(VDMD_POLY, along(t, rows, node->children[1], true));
}

/* The body is translated anew for each call, with the arguments as its variables. */
static vdmd_operand called(vdmd_translation *t, const vdmd_node *node, const vdmd_value *function)
{
    vdmd_machine *m = &t->scope->machine;
    vdmd_value *arguments = vdmd_allocate(node->count, sizeof *arguments);
    for (slong k = 0; k < node->count; k++)
        vdmd_store_operand(arguments + k, t, vdmd_translate_expression(t, node->children[k]), NULL);
    vdmd_operand x = failed;
    vdmd_frame frame;
    slong outer = t->scope->last;
    if (m->steps > MOST_CALLS) {
        vdmd_decline(t, "this is too large for a proof");
    } else if (vdmd_frame_enter(&frame, function, arguments, node->count, m) == VDMD_OK) {
        t->scope->last = -1;
        x = vdmd_translate_expression(t, vdmd_lambda_body(function->closure->lambda));
        t->scope->last = outer;
        vdmd_frame_leave(&frame, m);
    } else {
        vdmd_decline(t, "%s", vdmd_context_error(m->field->ctx));
    }
    vdmd_values_free(arguments, node->count);
    return x;
}

/* The children of the node are the arguments or the indices. */
static vdmd_operand applied(vdmd_translation *t, const vdmd_node *node, vdmd_operand subject)
{
    if (subject.kind == VDMD_KNOWN && subject.value->type == VDMD_FUNCTION)
        return called(t, node, subject.value);
    return indexed(t, node, subject);
}

static vdmd_operand indexed_result(vdmd_translation *t, const vdmd_node *node)
{
    vdmd_node indices = vdmd_indices_of(node);
    return applied(t, &indices, vdmd_translate_expression(t, node->children[0]));
}

static vdmd_operand operation(vdmd_translation *t, vdmd_operator op, const vdmd_operand *x)
{
    if (op == VDMD_OP_TRANSPOSE && t->algebra.is_complex)
        return vdmd_known(vdmd_decline(t, "a proof over complex matrices knows ' but not .'"));
    if (op == VDMD_OP_TRANSPOSE || op == VDMD_OP_ADJOINT)
        return vdmd_transpose_operand(t, x[0]);
    if (op == VDMD_OP_NEGATE)
        return vdmd_apply_operator(t, vdmd_known_number(t, vdmd_coefficient_of(-1)),
                                   VDMD_OP_MULTIPLY, x[0]);
    return vdmd_apply_operator(t, x[0], op, x[1]);
}

static vdmd_operand from_children(vdmd_translation *t, const vdmd_node *node)
{
    vdmd_operand x[VDMD_MOST_BLOCKS] = {0};
    if (node->count > VDMD_MOST_BLOCKS)
        return vdmd_known(vdmd_decline(t, "a proof takes at most %d blocks", VDMD_MOST_BLOCKS));
    for (slong k = 0; k < node->count; k++)
        x[k] = vdmd_translate_expression(t, node->children[k]);
    if (t->complaint)
        return failed;
    if (node->kind == VDMD_NODE_OPERATOR)
        return operation(t, node->op, x);
    if (node->kind == VDMD_NODE_LITERAL || node->kind == VDMD_NODE_ROW)
        return vdmd_join_operands(t, x, node->count, node->kind == VDMD_NODE_LITERAL);
    return vdmd_apply_function(t, node->text, x, node->count);
}

static vdmd_operand named(vdmd_translation *t, const vdmd_node *node)
{
    const vdmd_value *variable = vdmd_machine_variable(&t->scope->machine, node->slot);
    if (!variable)
        return from_children(t, node);
    vdmd_operand x = vdmd_stored_operand(t, variable);
    return node->kind == VDMD_NODE_APPLY ? applied(t, node, x) : x;
}

static vdmd_operand dispatch(vdmd_translation *t, const vdmd_node *node)
{
    switch (node->kind) {
    case VDMD_NODE_NAME:
    case VDMD_NODE_APPLY:
        return named(t, node);
    case VDMD_NODE_INDEX:
        return indexed_result(t, node);
    case VDMD_NODE_LAMBDA: /* only a limit keeps the evaluator from making one */
        return failed;
    case VDMD_NODE_OPERATOR:
        if (node->op <= VDMD_OP_AT_LEAST || node->op == VDMD_OP_NOT)
            return vdmd_known(vdmd_decline(t, "a proof cannot use this condition as a value"));
        return from_children(t, node);
    case VDMD_NODE_LITERAL:
    case VDMD_NODE_ROW:
        return from_children(t, node);
    default:
        if (node->kind == VDMD_NODE_LAST && t->scope->last >= 0)
            return vdmd_known_number(t, vdmd_size_value(&t->algebra, t->scope->last));
        return vdmd_known(vdmd_decline(t, "a proof knows a range only as an index a:b"));
    }
}

vdmd_operand vdmd_translate_expression(vdmd_translation *t, const vdmd_node *node)
{
    if (t->complaint)
        return failed;
    const vdmd_node *outer = t->node;
    t->node = node;
    const vdmd_value *value = vdmd_try_evaluating(t, node);
    vdmd_operand x = value ? vdmd_known(value) : dispatch(t, node);
    if (t->algebra.field->has_overflowed || x.kind == VDMD_FAILED_OPERAND)
        vdmd_decline(t, "this is too large for a proof");
    t->node = outer;
    return t->complaint ? failed : x;
}
