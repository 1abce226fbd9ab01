/* Comparisons and logic. One side of && or || can settle the whole while the other is undecided. */
#include <string.h>

#include "claim/builtin/machine.h"

enum { MOST_BYTES_OF_A_SIDE = 1500 };

/* `decisive` is true for ||, false for &&: either side that has it settles the whole. */
static vdmd_status logic(vdmd_value *value, const vdmd_node *node, bool decisive, vdmd_machine *m)
{
    char *doubt = NULL;
    bool truth = !decisive;
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && truth != decisive && k < 2; k++) {
        status = vdmd_evaluate_truth(&truth, node->children[k], m);
        if (status == VDMD_UNDECIDED) {
            doubt = doubt ? doubt : vdmd_string_copy(vdmd_context_error(m->field->ctx));
            truth = !decisive;
            m->is_located = false;
            status = VDMD_OK;
        }
    }
    vdmd_value_truth(value, truth);
    if (status == VDMD_OK && truth != decisive && doubt) {
        status = vdmd_fail(m->field->ctx, VDMD_UNDECIDED, "%s", doubt);
        m->is_located = true;
    }
    vdmd_free(doubt);
    return status;
}

static void write_side(vdmd_text *text, const vdmd_value *side)
{
    if (vdmd_value_is_long(side))
        vdmd_value_write_rounded(text, side, MOST_BYTES_OF_A_SIDE);
    else
        vdmd_value_write(text, side, MOST_BYTES_OF_A_SIDE);
}

/* For exact sides that were rounded or cut short, and so may look alike. */
static void record_difference(vdmd_text *text, const vdmd_value *sides)
{
    vdmd_value difference = {0};
    vdmd_status status = vdmd_value_each(&difference, sides, '-', sides + 1);
    for (slong k = 0; status == VDMD_OK && k < vdmd_value_count(&difference); k++) {
        vdmd_value entry = vdmd_value_entry(&difference, k);
        if (vdmd_scalar_is_zero(entry.at, entry.type, entry.field) == VDMD_YES)
            continue;
        if (vdmd_value_count(&difference) == 1)
            vdmd_text_append(text, "\n% they differ by ");
        else
            vdmd_text_printf(text, "\n%% they first differ in row %ld, column %ld, by ",
                             k / difference.columns + 1, k % difference.columns + 1);
        write_side(text, &entry);
        break;
    }
    vdmd_value_clear(&difference);
}

static void record_sides(vdmd_machine *m, const vdmd_value *sides)
{
    m->sides.length = 0;
    for (int k = 0; k < 2; k++) {
        vdmd_text_append(&m->sides, k ? "\n% right side: " : "% left side:  ");
        write_side(&m->sides, sides + k);
    }
    bool is_abridged = m->sides.length > MOST_BYTES_OF_A_SIDE || vdmd_value_is_long(sides) ||
                       vdmd_value_is_long(sides + 1);
    if (is_abridged && vdmd_value_is_exact(sides) && vdmd_value_is_exact(sides + 1))
        record_difference(&m->sides, sides);
}

void vdmd_record_comparison(vdmd_machine *m, const vdmd_value *sides, bool is_empty)
{
    m->comparisons++;
    m->empty_comparisons += is_empty;
    if (m->records_sides)
        record_sides(m, sides);
}

static vdmd_status comparison(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    bool is_equality = node->op == VDMD_OP_EQUAL || node->op == VDMD_OP_UNEQUAL, truth = false;
    vdmd_value *sides;
    vdmd_status status = vdmd_evaluate_children(&sides, node, is_equality, m);
    if (status == VDMD_OK && vdmd_value_is_matrix(sides) && vdmd_value_is_matrix(sides + 1))
        status = vdmd_value_compare(&truth, sides, node->op, sides + 1);
    else if (status == VDMD_OK && (sides[0].closure || sides[1].closure))
        status = vdmd_fail(m->field->ctx, VDMD_INVALID, "functions cannot be compared; call them");
    else if (status == VDMD_OK && sides[0].type != sides[1].type)
        status =
            vdmd_fail(m->field->ctx, VDMD_INVALID,
                      "the two sides are of different kinds; for a chain, write a == b && b == c");
    else if (status == VDMD_OK)
        truth = (sides->text ? strcmp(sides[0].text, sides[1].text) == 0
                             : sides[0].truth == sides[1].truth) == (node->op == VDMD_OP_EQUAL);
    /* Sides that can be compared have one entry between them only if one side is empty. */
    if (status == VDMD_OK)
        vdmd_record_comparison(m, sides,
                               vdmd_value_count(sides) + vdmd_value_count(sides + 1) == 1);
    else
        m->comparisons++;
    vdmd_value_truth(value, truth);
    vdmd_values_free(sides, node->count);
    return status;
}

vdmd_status vdmd_evaluate_condition(vdmd_value *value, const vdmd_node *node, vdmd_machine *m)
{
    if (node->op <= VDMD_OP_AND)
        return logic(value, node, node->op == VDMD_OP_OR, m);
    if (node->op <= VDMD_OP_AT_LEAST)
        return comparison(value, node, m);
    bool truth;
    vdmd_status status = vdmd_evaluate_truth(&truth, node->children[0], m);
    vdmd_value_truth(value, !truth);
    return status;
}
