/* all, any and isequal. A comparison elsewhere has one answer for the whole matrix, but inside all
 * and any it has one for each entry, as in Octave. So these two evaluate their own arguments. */
#include <string.h>

#include "claim/builtin/builtins.h"

/* {0} holds nothing. */
typedef struct {
    slong rows, columns;
    vdmd_answer *at; /* row-major */
    char *doubt;     /* why the first unknown one is so */
} answers;

static void answers_clear(answers *it)
{
    vdmd_free(it->at);
    vdmd_free(it->doubt);
}

static vdmd_status compare_entry(answers *it, slong k, const vdmd_value *sides, vdmd_operator op)
{
    vdmd_value entries[2];
    for (int side = 0; side < 2; side++) {
        const vdmd_value *a = sides + side;
        entries[side] = vdmd_value_entry(a, k / it->columns % a->rows * a->columns +
                                                k % it->columns % a->columns);
    }
    bool truth;
    vdmd_status status = vdmd_value_compare(&truth, entries, op, entries + 1);
    it->at[k] = status == VDMD_OK ? vdmd_answer_of(truth) : VDMD_UNKNOWN;
    if (status == VDMD_UNDECIDED && !it->doubt)
        it->doubt = vdmd_string_copy(vdmd_context_error(sides->field->ctx));
    return status == VDMD_UNDECIDED ? VDMD_OK : status;
}

static vdmd_status compare_entries(answers *it, const vdmd_value *sides, const vdmd_node *node,
                                   vdmd_operator op, vdmd_machine *m)
{
    char *sign = vdmd_span_copy(node->place.span);
    vdmd_status status = vdmd_value_broadcast(&it->rows, &it->columns, sides, sign, sides + 1);
    vdmd_free(sign);
    if (status != VDMD_OK)
        return status;
    it->at = vdmd_allocate(it->rows * it->columns, sizeof *it->at);
    for (slong k = 0; status == VDMD_OK && k < it->rows * it->columns; k++)
        status = compare_entry(it, k, sides, op);
    vdmd_record_comparison(m, sides, it->rows * it->columns == 0);
    return status;
}

static vdmd_status of_comparison(answers *it, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value *sides;
    vdmd_status status = vdmd_evaluate_children(&sides, node, false, m);
    if (status == VDMD_OK)
        status = compare_entries(it, sides, node, node->op, m);
    vdmd_values_free(sides, node->count);
    return status;
}

/* A truth value that was made elsewhere speaks of a whole matrix, and would mislead here. */
static vdmd_status of_numbers(answers *it, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_value sides[2] = {{0}, {0}};
    vdmd_value_integer(sides + 1, 0, m->field);
    vdmd_status status = vdmd_evaluate(sides, node, m);
    if (status == VDMD_OK && !vdmd_value_is_matrix(sides))
        status = vdmd_fail(m->field->ctx, VDMD_INVALID,
                           "all and any take numbers, or one comparison written right here, as in "
                           "all(v > 0)");
    if (status == VDMD_OK)
        status = compare_entries(it, sides, node, VDMD_OP_UNEQUAL, m);
    VDMD_VALUES_CLEAR(sides, sides + 1);
    return status;
}

/* One answer that is `decisive` settles its row or column. */
static void reduce(answers *it, const vdmd_direction *direction, bool decisive)
{
    vdmd_answer *reduced = vdmd_allocate(direction->rows * direction->columns, sizeof *reduced);
    for (slong k = 0; k < direction->rows * direction->columns; k++)
        reduced[k] = vdmd_answer_of(!decisive);
    for (slong k = 0; k < it->rows * it->columns; k++) {
        vdmd_answer *whole = reduced + vdmd_direction_place(direction, k, it->columns);
        if (*whole != vdmd_answer_of(decisive) && it->at[k] != vdmd_answer_of(!decisive))
            *whole = it->at[k];
    }
    vdmd_free(it->at);
    *it = (answers){direction->rows, direction->columns, reduced, it->doubt};
}

static vdmd_status of_each_entry(answers *it, const vdmd_node *node, vdmd_machine *m);

static vdmd_status of_quantifier(answers *it, const vdmd_node *call, vdmd_machine *m)
{
    vdmd_value dimension = {0};
    vdmd_direction direction;
    vdmd_status status = of_each_entry(it, call->children[0], m);
    if (status == VDMD_OK && call->count == 2)
        status = vdmd_evaluate_matrix(&dimension, call->children[1], m);
    if (status == VDMD_OK)
        status = vdmd_read_direction(&direction, it->rows, it->columns,
                                     call->count == 2 ? &dimension : NULL, m->field);
    if (status == VDMD_OK)
        reduce(it, &direction, strcmp(call->text, "any") == 0);
    vdmd_value_clear(&dimension);
    return status;
}

static vdmd_status of_negation(answers *it, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_status status = of_each_entry(it, node->children[0], m);
    for (slong k = 0; status == VDMD_OK && k < it->rows * it->columns; k++)
        if (it->at[k] != VDMD_UNKNOWN)
            it->at[k] = vdmd_answer_of(it->at[k] == VDMD_NO);
    return status;
}

static bool is_quantifier(const vdmd_node *node, vdmd_machine *m)
{
    return node->kind == VDMD_NODE_APPLY && (node->count == 1 || node->count == 2) &&
           (strcmp(node->text, "all") == 0 || strcmp(node->text, "any") == 0) &&
           !vdmd_machine_variable(m, node->slot);
}

static vdmd_status dispatch(answers *it, const vdmd_node *node, vdmd_machine *m)
{
    bool is_operator = node->kind == VDMD_NODE_OPERATOR;
    if (is_operator && node->op >= VDMD_OP_EQUAL && node->op <= VDMD_OP_AT_LEAST)
        return of_comparison(it, node, m);
    if (is_operator && node->op == VDMD_OP_NOT)
        return of_negation(it, node, m);
    return is_quantifier(node, m) ? of_quantifier(it, node, m) : of_numbers(it, node, m);
}

static vdmd_status of_each_entry(answers *it, const vdmd_node *node, vdmd_machine *m)
{
    return vdmd_machine_locate(m, node, dispatch(it, node, m));
}

vdmd_status vdmd_fn_quantifier(vdmd_value *result, vdmd_value *none, slong count, vdmd_machine *m)
{
    (void)none, (void)count;
    const vdmd_node *call = m->call;
    answers it = {0};
    vdmd_status status = of_quantifier(&it, call, m);
    if (status == VDMD_OK && it.rows * it.columns != 1)
        status = vdmd_fail(m->field->ctx, VDMD_INVALID,
                           "this gives %ld x %ld truth values, not one; put all(...) or any(...) "
                           "around it",
                           it.rows, it.columns);
    else if (status == VDMD_OK && *it.at == VDMD_UNKNOWN)
        status = vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "%s", it.doubt);
    else if (status == VDMD_OK)
        vdmd_value_truth(result, *it.at == VDMD_YES);
    answers_clear(&it);
    return status;
}

static vdmd_status are_same(bool *truth, const vdmd_value *sides, vdmd_machine *m)
{
    if (vdmd_value_is_matrix(sides) != vdmd_value_is_matrix(sides + 1))
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "isequal takes all strings or all matrices");
    vdmd_record_comparison(m, sides, false);
    *truth = sides->text ? strcmp(sides[0].text, sides[1].text) == 0
                         : sides[0].rows == sides[1].rows && sides[0].columns == sides[1].columns;
    if (!*truth || sides->text)
        return VDMD_OK;
    return vdmd_value_compare(truth, sides, VDMD_OP_EQUAL, sides + 1);
}

/* One pair that differs settles it, even after one that is undecided. */
vdmd_status vdmd_fn_isequal(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; k + 1 < count; k++) {
        bool truth;
        vdmd_status of_pair = are_same(&truth, a + k, m);
        if (of_pair == VDMD_UNDECIDED) {
            status = of_pair;
        } else if (of_pair != VDMD_OK || !truth) {
            vdmd_value_truth(result, false);
            return of_pair;
        }
    }
    vdmd_value_truth(result, true);
    return status;
}
