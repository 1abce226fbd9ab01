/* Expressions. An undecided part makes the whole undecided. */
#include "claim/builtin/builtins.h"
#include "claim/value/closure.h"

static const char *type_in_words(const vdmd_value *value)
{
    if (value->type == VDMD_TRUTH)
        return "a truth value";
    if (value->type == VDMD_FUNCTION)
        return "a function";
    if (value->type != VDMD_STRING)
        return "a matrix or a number";
    return vdmd_span_is(vdmd_span_of(value->text), "inf") ? "Inf, which only names a norm"
                                                          : "a string";
}

static vdmd_status refuse_type(const vdmd_value *value, const char *wanted, const vdmd_node *node,
                               vdmd_machine *m)
{
    const char *found = type_in_words(value);
    return vdmd_machine_locate(
        m, node, vdmd_fail(m->field->ctx, VDMD_INVALID, "expected %s here, not %s", wanted, found));
}

vdmd_status vdmd_evaluate_matrix(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = vdmd_evaluate(value, node, m);
    return status != VDMD_OK || vdmd_value_is_matrix(value)
               ? status
               : refuse_type(value, "a matrix or a number", node, m);
}

vdmd_status vdmd_evaluate_truth(bool *truth, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value value = {0};
    vdmd_status status = vdmd_evaluate(&value, node, m);
    if (status == VDMD_OK && value.type != VDMD_TRUTH)
        status = refuse_type(&value, "a comparison such as A == B", node, m);
    *truth = value.truth;
    vdmd_value_clear(&value);
    return status;
}

vdmd_status vdmd_evaluate_children(vdmd_value **values, const vdmd_node *node, bool allows_any,
                                   vdmd_machine *m)
{
    *values = vdmd_allocate(node->count, sizeof **values);
    vdmd_status status = VDMD_OK;
    for (slong k = 0, entries = 0; status == VDMD_OK && k < node->count; k++) {
        if (allows_any)
            status = vdmd_evaluate(*values + k, node->children[k], m);
        else
            status = vdmd_evaluate_matrix(*values + k, node->children[k], m);
        entries += vdmd_value_count(*values + k);
        if (status == VDMD_OK && k >= 2) /* a long list must not pile up before it is refused */
            status = vdmd_value_check_shape(1, entries, m->field);
    }
    return status;
}

static vdmd_status operation(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    if (node->op <= VDMD_OP_AT_LEAST || node->op == VDMD_OP_NOT)
        return vdmd_evaluate_condition(value, node, m);
    vdmd_value *operands;
    vdmd_status status = vdmd_evaluate_children(&operands, node, false, m);
    if (status == VDMD_OK && node->op == VDMD_OP_TRANSPOSE) {
        vdmd_value_transpose(value, operands);
    } else if (status == VDMD_OK && node->op == VDMD_OP_ADJOINT) {
        vdmd_value_adjoint(value, operands);
    } else if (status == VDMD_OK && node->op == VDMD_OP_NEGATE) {
        vdmd_value_negate(operands);
        vdmd_value_settle(value, operands, VDMD_OK);
    } else if (status == VDMD_OK) {
        status = vdmd_value_arithmetic(value, operands, node->op, operands + 1);
    }
    vdmd_values_free(operands, node->count);
    return status;
}

static vdmd_status call(vdmd_value *value, const vdmd_value *function, const vdmd_node *node,
                        vdmd_machine *m)
{
    vdmd_value *arguments;
    vdmd_frame frame;
    vdmd_status status = vdmd_evaluate_children(&arguments, node, true, m);
    if (status == VDMD_OK)
        status = vdmd_frame_enter(&frame, function, arguments, node->count, m);
    if (status == VDMD_OK) {
        status = vdmd_evaluate(value, vdmd_lambda_body(function->closure->lambda), m);
        vdmd_frame_leave(&frame, m);
    }
    vdmd_values_free(arguments, node->count);
    return status;
}

/* The children of the node are the arguments or the indices. */
static vdmd_status applied(vdmd_value *value, const vdmd_value *subject, const vdmd_node *node,
                           vdmd_machine *m)
{
    return subject->type == VDMD_FUNCTION ? call(value, subject, node, m)
                                          : vdmd_index_get(value, subject, node, m);
}

static vdmd_status indexed_result(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value subject = {0};
    vdmd_node indices = vdmd_indices_of(node);
    vdmd_status status = vdmd_evaluate(&subject, node->children[0], m);
    if (status == VDMD_OK)
        status = applied(value, &subject, &indices, m);
    vdmd_value_clear(&subject);
    return status;
}

static vdmd_status named(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    const vdmd_value *variable = vdmd_machine_variable(m, node->slot);
    if (!variable)
        return vdmd_call_builtin(value, node, m);
    if (variable->type == VDMD_UNRESOLVED) {
        m->is_located = true;
        return vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "%s", variable->text);
    }
    if (node->kind == VDMD_NODE_APPLY)
        return applied(value, variable, node, m);
    vdmd_value_copy(value, variable);
    return VDMD_OK;
}

static vdmd_status joined(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value *parts;
    vdmd_status status = vdmd_evaluate_children(&parts, node, false, m);
    if (status == VDMD_OK)
        status =
            vdmd_value_join(value, parts, node->count, node->kind == VDMD_NODE_LITERAL, m->field);
    vdmd_values_free(parts, node->count);
    return status;
}

static vdmd_status range_as_row(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_range range;
    vdmd_status status = vdmd_range_init(&range, node, m);
    double bits = (double)(fmpq_height_bits(range.first) + fmpq_height_bits(range.step));
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(1, range.count, m->field);
    if (status == VDMD_OK)
        status = vdmd_check_size(1, range.count, bits, "the range", m->field->ctx);
    if (status == VDMD_OK) {
        vdmd_value_zero(value, VDMD_RATIONAL, 1, range.count, m->field);
        for (slong k = 0; k < range.count; k++)
            vdmd_range_term(&value->at[k].rational, &range, k);
    }
    vdmd_range_clear(&range);
    return status;
}

static void number(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value_zero(value, node->is_imaginary ? VDMD_COMPLEX_RATIONAL : VDMD_RATIONAL, 1, 1,
                    m->field);
    fmpq_set(node->is_imaginary ? &value->at->pair.at[1].rational : &value->at->rational,
             node->number);
}

static vdmd_status dispatch(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    switch (node->kind) {
    case VDMD_NODE_NUMBER:
        number(value, node, m);
        return VDMD_OK;
    case VDMD_NODE_STRING:
        vdmd_value_copy(value, &(vdmd_value){.type = VDMD_STRING, .text = node->text});
        return VDMD_OK;
    case VDMD_NODE_NAME:
    case VDMD_NODE_APPLY:
        return named(value, node, m);
    case VDMD_NODE_INDEX:
        return indexed_result(value, node, m);
    case VDMD_NODE_LAMBDA:
        return vdmd_make_function(value, node, m);
    case VDMD_NODE_OPERATOR:
        return operation(value, node, m);
    case VDMD_NODE_RANGE:
        return range_as_row(value, node, m);
    case VDMD_NODE_LITERAL:
    case VDMD_NODE_ROW:
        return joined(value, node, m);
    default:
        vdmd_value_integer(value, m->last, m->field);
        return node->kind == VDMD_NODE_LAST && m->last >= 0
                   ? VDMD_OK
                   : vdmd_fail(m->field->ctx, VDMD_INVALID, "this has a meaning only in an index");
    }
}

vdmd_status vdmd_evaluate(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = vdmd_machine_locate(m, node, dispatch(value, node, m));
    if (vdmd_value_is_enclosed(value))
        m->uses |= VDMD_USES_BALLS;
    if (vdmd_value_is_symbolic(value))
        m->uses |= VDMD_USES_SYMBOLS;
    vdmd_value_simplify(value);
    return status;
}
