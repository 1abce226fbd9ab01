/* The operators. Each must mean what the evaluator computes, also where a size is 1 and the
 * evaluator sees a scalar. What acts on entries is declined. */
#include "claim/proof/translation/operand.h"

static vdmd_operand matrix(const vdmd_poly *p)
{
    return vdmd_operand_of(VDMD_POLY, p);
}

static bool is_traced(vdmd_operand x)
{
    return x.kind == VDMD_TRACE || x.kind == VDMD_RANK_OF;
}

static bool is_one_by_one(const vdmd_poly *p)
{
    return p && p->shape.rows == VDMD_SIZE_ONE && p->shape.columns == VDMD_SIZE_ONE;
}

/* The evaluator records a symbolic divisor as an exception. */
static vdmd_operand computed(vdmd_translation *t, vdmd_operand x, vdmd_operator op, vdmd_operand y)
{
    vdmd_value *result = vdmd_new_value(t);
    if (vdmd_value_arithmetic(result, x.value, op, y.value) != VDMD_OK)
        return vdmd_known(vdmd_decline(t, "%s", vdmd_context_error(t->algebra.field->ctx)));
    vdmd_value_simplify(result);
    return vdmd_known(result);
}

static vdmd_operand scaled(vdmd_translation *t, vdmd_operand x, const vdmd_value *by)
{
    if (is_traced(x))
        return vdmd_operand_of(VDMD_TRACE, vdmd_scaled(t, vdmd_as_trace(t, x), by, 0));
    return matrix(vdmd_scaled(t, vdmd_as_matrix(t, x), by, 0));
}

static vdmd_operand sum(vdmd_translation *t, vdmd_operand x, vdmd_operand y)
{
    if (is_traced(x) || is_traced(y)) {
        const vdmd_poly *left = vdmd_as_trace(t, x);
        return vdmd_operand_of(VDMD_TRACE, vdmd_plus(t, left, vdmd_as_trace(t, y)));
    }
    if (vdmd_is_number_zero(x) || vdmd_is_number_zero(y))
        return matrix(vdmd_as_matrix(t, vdmd_is_number_zero(x) ? y : x));
    const vdmd_poly *left = vdmd_as_matrix(t, x);
    return matrix(vdmd_plus(t, left, vdmd_as_matrix(t, y)));
}

static vdmd_operand difference(vdmd_translation *t, vdmd_operand x, vdmd_operand y)
{
    vdmd_operand minus_one = vdmd_known_number(t, vdmd_coefficient_of(-1));
    if (vdmd_is_exact(y))
        return sum(t, x, computed(t, y, VDMD_OP_MULTIPLY, minus_one));
    return sum(t, x, scaled(t, y, minus_one.value));
}

static vdmd_operand product(vdmd_translation *t, vdmd_operand x, vdmd_operand y)
{
    if (vdmd_is_number(x))
        return scaled(t, y, x.value);
    if (vdmd_is_number(y))
        return scaled(t, x, y.value);
    const vdmd_poly *p = vdmd_as_matrix(t, x), *q = vdmd_as_matrix(t, y);
    if (is_one_by_one(p))
        return matrix(vdmd_scaled_by_matrix(t, q, p));
    if (is_one_by_one(q) && p && p->shape.columns != VDMD_SIZE_ONE)
        return matrix(vdmd_scaled_by_matrix(t, p, q));
    return matrix(vdmd_times(t, p, q));
}

static bool is_always_larger(const vdmd_algebra *a, slong size, slong other)
{
    vdmd_linear excess = a->sizes[size];
    excess.constant -= a->sizes[other].constant;
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        excess.times[k] -= a->sizes[other].times[k];
    return vdmd_linear_is_at_least(&excess, 1);
}

/* The evaluator divides by the pseudoinverse, but refuses a square matrix that is singular. Full
 * rank rules that out, for whichever sizes make it square. */
static const vdmd_poly *reciprocal(vdmd_translation *t, const vdmd_poly *p, bool is_on_the_right)
{
    if (p && !is_always_larger(&t->algebra, p->shape.rows, p->shape.columns) &&
        !is_always_larger(&t->algebra, p->shape.columns, p->shape.rows))
        vdmd_state_full_rank(t, VDMD_PRECAUTION, p, is_on_the_right);
    return vdmd_pinv_of(t, p);
}

static vdmd_operand quotient(vdmd_translation *t, vdmd_operand x, vdmd_operand divisor,
                             bool is_on_the_right)
{
    if (vdmd_is_number(divisor)) {
        vdmd_operand one = vdmd_known_number(t, vdmd_coefficient_of(1));
        return scaled(t, x, computed(t, one, VDMD_OP_DIVIDE, divisor).value);
    }
    const vdmd_poly *p = vdmd_as_matrix(t, x);
    const vdmd_poly *inverse = reciprocal(t, vdmd_as_matrix(t, divisor), is_on_the_right);
    if (is_one_by_one(inverse))
        return matrix(vdmd_scaled_by_matrix(t, p, inverse));
    return matrix(is_on_the_right ? vdmd_times(t, p, inverse) : vdmd_times(t, inverse, p));
}

static vdmd_operand power(vdmd_translation *t, vdmd_operand x, vdmd_operand y)
{
    vdmd_linear exponent;
    if (!vdmd_is_linear(&exponent, t, y))
        return matrix(vdmd_decline(t, "in a proof, an exponent is a sum of whole numbers and of "
                                      "variables whose ranges start at 0 or above"));
    bool is_constant = vdmd_linear_is_constant(&exponent);
    if (x.kind == VDMD_NORM_OF && is_constant && exponent.constant == 2)
        return vdmd_operand_of(VDMD_TRACE, vdmd_squared_norm(t, x.poly));
    if (vdmd_is_exact(x) && is_constant)
        return computed(t, x, VDMD_OP_POWER, y);
    return matrix(vdmd_power_of(t, vdmd_as_matrix(t, x), exponent));
}

vdmd_operand vdmd_apply_operator(vdmd_translation *t, vdmd_operand x, vdmd_operator op,
                                 vdmd_operand y)
{
    if (op == VDMD_OP_POWER)
        return power(t, x, y);
    if (vdmd_is_exact(x) && vdmd_is_exact(y))
        return computed(t, x, op, y);
    switch (op) {
    case VDMD_OP_ADD:
        return sum(t, x, y);
    case VDMD_OP_SUBTRACT:
        return difference(t, x, y);
    case VDMD_OP_MULTIPLY:
        return product(t, x, y);
    case VDMD_OP_DIVIDE:
        return quotient(t, x, y, true);
    case VDMD_OP_SOLVE:
        return quotient(t, y, x, false);
    default:
        return matrix(vdmd_decline(t, "a proof does not act on the entries of a matrix"));
    }
}

vdmd_operand vdmd_transpose_operand(vdmd_translation *t, vdmd_operand x)
{
    return vdmd_is_number(x) ? x : matrix(vdmd_transposed(t, vdmd_as_matrix(t, x)));
}

static void note_inclusion(vdmd_translation *t, const vdmd_poly *whole, const vdmd_poly *part,
                           bool is_columns)
{
    if (!whole || !part)
        return;
    t->inclusions = vdmd_with_room(t->inclusions, t->inclusion_count, sizeof *t->inclusions);
    t->inclusions[t->inclusion_count++] = (vdmd_inclusion){whole, part, is_columns};
}

/* Rows are the columns of the transpose. */
static const vdmd_poly *turned_unless(vdmd_translation *t, const vdmd_poly *p, bool is_columns)
{
    return is_columns ? p : vdmd_transposed(t, p);
}

vdmd_operand vdmd_join_operands(vdmd_translation *t, const vdmd_operand *parts, slong count,
                                bool is_stacked)
{
    if (count == 1)
        return parts[0];
    const vdmd_poly *matrices[VDMD_MOST_BLOCKS], *columns[VDMD_MOST_BLOCKS];
    for (slong k = 0; k < count; k++) {
        matrices[k] = vdmd_as_matrix(t, parts[k]);
        columns[k] = turned_unless(t, matrices[k], !is_stacked);
    }
    const vdmd_poly *whole = turned_unless(t, vdmd_side_by_side(t, columns, count), !is_stacked);
    for (slong k = 0; k < count; k++)
        note_inclusion(t, whole, matrices[k], !is_stacked);
    return matrix(whole);
}

const vdmd_poly *vdmd_slice(vdmd_translation *t, const vdmd_poly *whole, slong offset, slong count,
                            bool is_columns)
{
    const vdmd_poly *part = vdmd_columns_of(t, turned_unless(t, whole, is_columns), offset, count);
    part = turned_unless(t, part, is_columns);
    note_inclusion(t, whole, part, is_columns);
    return part;
}
