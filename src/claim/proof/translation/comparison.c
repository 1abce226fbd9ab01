/* Comparisons as polynomials that are 0, or not negative. A goal is equivalent to its comparison,
 * or stronger; what is given is equivalent, or weaker. */
#include <string.h>

#include "claim/proof/translation/operand.h"

static void state_difference(vdmd_translation *t, vdmd_role role, vdmd_operand x, vdmd_operand y)
{
    vdmd_operand difference = vdmd_apply_operator(t, x, VDMD_OP_SUBTRACT, y);
    bool is_traced = difference.kind == VDMD_TRACE;
    vdmd_add_item(t, role, is_traced ? difference.poly : vdmd_as_matrix(t, difference), false);
}

static bool is_size(const vdmd_translation *t, vdmd_operand x, slong size)
{
    vdmd_linear form;
    return vdmd_is_linear(&form, t, x) && memcmp(&form, &t->algebra.sizes[size], sizeof form) == 0;
}

/* Some columns of a matrix have its rank exactly when they span the others; so with rows. */
static const vdmd_poly *outside_the_span(vdmd_translation *t, const vdmd_poly *whole,
                                         const vdmd_poly *part)
{
    for (slong k = 0; k < t->inclusion_count; k++) {
        const vdmd_inclusion *it = &t->inclusions[k];
        if (!vdmd_poly_equal(it->whole, whole, &t->algebra) ||
            !vdmd_poly_equal(it->part, part, &t->algebra))
            continue;
        const vdmd_poly *pinv = vdmd_pinv_of(t, part);
        const vdmd_poly *projected = it->is_columns
                                         ? vdmd_times(t, vdmd_times(t, part, pinv), whole)
                                         : vdmd_times(t, whole, vdmd_times(t, pinv, part));
        return vdmd_minus(t, projected, whole);
    }
    return NULL;
}

void vdmd_state_rank(vdmd_translation *t, vdmd_role role, const vdmd_poly *p, vdmd_operand rank)
{
    const vdmd_poly *outside = NULL;
    if (rank.kind == VDMD_RANK_OF)
        outside = outside_the_span(t, p, rank.poly);
    if (rank.kind == VDMD_RANK_OF && !outside)
        outside = outside_the_span(t, rank.poly, p);
    if (outside)
        vdmd_add_item(t, role, outside, false);
    else if (is_size(t, rank, p->shape.rows))
        vdmd_state_full_rank(t, role, p, true);
    else if (is_size(t, rank, p->shape.columns))
        vdmd_state_full_rank(t, role, p, false);
    else if (is_size(t, rank, VDMD_SIZE_ZERO))
        vdmd_add_item(t, role, p, false);
    else
        state_difference(t, role, vdmd_operand_of(VDMD_RANK_OF, p), rank);
}

static vdmd_operand squared(vdmd_translation *t, vdmd_operand x)
{
    return x.kind == VDMD_NORM_OF ? vdmd_operand_of(VDMD_TRACE, vdmd_squared_norm(t, x.poly)) : x;
}

/* Norms are not negative, so they compare with each other and with 0 as their squares do. */
static void square_if_norms(vdmd_translation *t, vdmd_operand *x, vdmd_operand *y)
{
    if ((x->kind == VDMD_NORM_OF || vdmd_is_number_zero(*x)) &&
        (y->kind == VDMD_NORM_OF || vdmd_is_number_zero(*y))) {
        *x = squared(t, *x);
        *y = squared(t, *y);
    }
}

static void state_equal(vdmd_translation *t, vdmd_role role, vdmd_operand x, vdmd_operand y)
{
    square_if_norms(t, &x, &y);
    if (x.kind == VDMD_RANK_OF)
        vdmd_state_rank(t, role, x.poly, y);
    else if (y.kind == VDMD_RANK_OF)
        vdmd_state_rank(t, role, y.poly, x);
    else if (vdmd_is_exact(x) && vdmd_is_exact(y) && !vdmd_is_number(x) && !vdmd_is_number(y))
        vdmd_decline(t, "a proof cannot compare these matrices of numbers");
    else
        state_difference(t, role, x, y);
}

static bool is_vector(const vdmd_poly *p)
{
    return p->shape.rows == VDMD_SIZE_ONE || p->shape.columns == VDMD_SIZE_ONE;
}

/* One column that is not 0 has full rank, and so has one row. */
static void state_nonzero(vdmd_translation *t, vdmd_role role, const vdmd_poly *vector)
{
    vdmd_state_full_rank(t, role, vector, vector->shape.rows == VDMD_SIZE_ONE);
}

static void state_unequal(vdmd_translation *t, vdmd_role role, vdmd_operand x, vdmd_operand y)
{
    vdmd_operand difference = vdmd_is_number_zero(x) ? y : x;
    if (!vdmd_is_number_zero(x) && !vdmd_is_number_zero(y))
        difference = vdmd_apply_operator(t, x, VDMD_OP_SUBTRACT, y);
    if (difference.kind == VDMD_DET_OF)
        vdmd_state_full_rank(t, role, difference.poly, true);
    else if ((difference.kind == VDMD_POLY || difference.kind == VDMD_NORM_OF) &&
             is_vector(difference.poly))
        state_nonzero(t, role, difference.poly);
    else
        vdmd_decline(t, "a proof knows != only for vectors, in det(A) != 0, and first in "
                        "a != b || c == d");
}

/* The evaluator orders only real numbers, and a real difference does not make the two sides so. */
static void require_real(vdmd_translation *t, const vdmd_poly *number)
{
    vdmd_add_item(t, VDMD_PRECAUTION, vdmd_minus(t, number, vdmd_transposed(t, number)), false);
}

static void state_order(vdmd_translation *t, vdmd_role role, vdmd_operand small, vdmd_operand large,
                        bool is_strict)
{
    if (is_strict && role == VDMD_GOAL) {
        vdmd_decline(t, "a proof can show <= and >=, but not < or >");
        return;
    }
    if (vdmd_is_exact(small) && vdmd_is_exact(large)) {
        vdmd_decline(t, "in a proof, scalars and sizes have no order");
        return;
    }
    if (is_strict && vdmd_is_number_zero(small) &&
        (large.kind == VDMD_POLY || large.kind == VDMD_NORM_OF) && is_vector(large.poly))
        state_nonzero(t, role, large.poly);
    square_if_norms(t, &small, &large);
    const vdmd_poly *lower = vdmd_as_trace(t, small);
    const vdmd_poly *upper = vdmd_as_trace(t, large);
    if (t->algebra.is_complex && (role == VDMD_GOAL || t->is_in_premise)) {
        require_real(t, lower);
        require_real(t, upper);
    }
    vdmd_add_item(t, role, vdmd_minus(t, upper, lower), true);
}

void vdmd_state_comparison(vdmd_translation *t, vdmd_role role, const vdmd_node *node, bool truth)
{
    vdmd_operator op = node->op;
    if (node->kind != VDMD_NODE_OPERATOR || op < VDMD_OP_EQUAL || op > VDMD_OP_AT_LEAST) {
        vdmd_decline(t, "a proof needs one comparison here, or several that must all hold");
        return;
    }
    vdmd_operand x = vdmd_translate_expression(t, node->children[0]);
    vdmd_operand y = vdmd_translate_expression(t, node->children[1]);
    if (t->complaint)
        return;
    bool is_left_smaller = (op == VDMD_OP_LESS || op == VDMD_OP_AT_MOST) == truth;
    bool is_strict = (op == VDMD_OP_LESS || op == VDMD_OP_GREATER) == truth;
    if (op > VDMD_OP_UNEQUAL)
        state_order(t, role, is_left_smaller ? x : y, is_left_smaller ? y : x, is_strict);
    else if ((op == VDMD_OP_EQUAL) == truth)
        state_equal(t, role, x, y);
    else
        state_unequal(t, role, x, y);
}
