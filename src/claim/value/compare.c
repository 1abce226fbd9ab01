/* Comparisons: true, false, or VDMD_UNDECIDED. */
#include "claim/value/value.h"

/* What it costs to take x as not 0: nothing if it is 0 nowhere. */
static slong cost_of_excluding(const vdmd_scalar *x, vdmd_type type, vdmd_field *field)
{
    fmpz_mpoly_t zeros;
    fmpz_mpoly_init(zeros, field->ring);
    vdmd_operations_of(type)->zero_set(zeros, x, field);
    bool is_constant = fmpz_mpoly_is_fmpz(zeros, field->ring);
    fmpz_mpoly_clear(zeros, field->ring);
    return is_constant ? 0 : vdmd_scalar_size(x, type, field);
}

/* One entry that is not 0 settles it. That entry becomes an exception, so the shortest is taken. */
static bool vanishes_identically(const vdmd_value *a)
{
    const vdmd_scalar *witness = NULL;
    slong least = WORD_MAX;
    for (const vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        if (vdmd_scalar_is_zero(x, a->type, a->field) == VDMD_YES)
            continue;
        slong cost = cost_of_excluding(x, a->type, a->field);
        witness = cost < least ? x : witness;
        least = FLINT_MIN(least, cost);
    }
    if (witness)
        vdmd_scalar_exclude(witness, a->type, a->field);
    return !witness;
}

/* Of one type and one shape, or one of them a scalar. */
static vdmd_status are_equal(bool *truth, const vdmd_value *a, const vdmd_value *b)
{
    slong left = vdmd_value_count(a), right = vdmd_value_count(b);
    bool is_open = false;
    *truth = true;
    for (slong k = 0; *truth && k < (left == 1 ? right : left); k++) {
        vdmd_answer answer = vdmd_operations_of(a->type)->are_equal(
            a->at + (left == 1 ? 0 : k), b->at + (right == 1 ? 0 : k), a->field);
        is_open = is_open || answer == VDMD_UNKNOWN;
        *truth = answer != VDMD_NO;
    }
    if (*truth && is_open)
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED,
                         "the two sides overlap at %ld bits, and balls cannot prove equality",
                         a->field->prec);
    return VDMD_OK;
}

/* Of two scalars of one type. */
static vdmd_status is_less(bool *truth, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_answer answer = vdmd_operations_of(a->type)->is_less(a->at, b->at, a->field);
    *truth = answer == VDMD_YES;
    if (answer == VDMD_UNKNOWN)
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED, "the two sides overlap at %ld bits",
                         a->field->prec);
    return VDMD_OK;
}

/* Overwrites both. Symbols are compared by their difference, which may have none left. */
static vdmd_status relate_symbols(bool *truth, vdmd_value *a, bool is_equality, vdmd_value *b)
{
    vdmd_status status = vdmd_value_each(a, a, '-', b);
    if (status != VDMD_OK || is_equality) {
        *truth = status == VDMD_OK && vanishes_identically(a);
        return status;
    }
    vdmd_value_simplify(a);
    if (vdmd_value_is_symbolic(a))
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED,
                         "the order of symbolic values is not decided");
    vdmd_value_zero(b, a->type, 1, 1, a->field);
    return is_less(truth, a, b);
}

/* a == b, or a < b. */
static vdmd_status relate(bool *truth, const vdmd_value *a, bool is_equality, const vdmd_value *b)
{
    vdmd_value x = {0}, y = {0};
    vdmd_value_copy(&x, a);
    vdmd_value_copy(&y, b);
    vdmd_status status = is_equality ? VDMD_OK : vdmd_value_require_order(&x);
    if (status == VDMD_OK && !is_equality)
        status = vdmd_value_require_order(&y);
    if (status == VDMD_OK)
        status = vdmd_value_unify(&x, &y, &x, &y);
    if (status == VDMD_OK && vdmd_value_is_symbolic(&x))
        status = relate_symbols(truth, &x, is_equality, &y);
    else if (status == VDMD_OK)
        status = is_equality ? are_equal(truth, &x, &y) : is_less(truth, &x, &y);
    VDMD_VALUES_CLEAR(&x, &y);
    return status;
}

vdmd_status vdmd_value_compare(bool *truth, const vdmd_value *a, vdmd_operator op,
                               const vdmd_value *b)
{
    bool is_equality = op == VDMD_OP_EQUAL || op == VDMD_OP_UNEQUAL;
    slong left = vdmd_value_count(a), right = vdmd_value_count(b);
    bool has_one_shape = a->rows == b->rows && a->columns == b->columns;
    bool fits = is_equality ? has_one_shape || left == 1 || right == 1 : left == 1 && right == 1;
    *truth = false;
    if (!fits)
        return vdmd_fail(
            a->field->ctx, VDMD_INVALID, "cannot compare %ld x %ld with %ld x %ld%s", a->rows,
            a->columns, b->rows, b->columns,
            is_equality
                ? ""
                : "; only scalars have an order, but all(...) and any(...) compare entries");
    /* a > b is b < a, and a <= b is its negation. */
    bool is_reversed = op == VDMD_OP_GREATER || op == VDMD_OP_AT_MOST;
    bool is_negated = op == VDMD_OP_UNEQUAL || op == VDMD_OP_AT_MOST || op == VDMD_OP_AT_LEAST;
    vdmd_status status = relate(truth, is_reversed ? b : a, is_equality, is_reversed ? a : b);
    *truth ^= is_negated;
    return status;
}
