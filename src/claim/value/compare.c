/* Comparisons: true, false, or VDMD_UNDECIDED. */
#include "claim/value/value.h"

/* One entry that is not 0 settles it. With symbols that entry becomes an exception, so the shortest
 * is taken, and a constant costs none. */
static vdmd_status is_zero(bool *truth, const vdmd_value *difference)
{
    vdmd_field *field = difference->field;
    const vdmd_scalar *witness = NULL;
    slong shortest = WORD_MAX;
    bool is_open = false;
    for (const vdmd_scalar *x = difference->at; x < difference->at + vdmd_value_count(difference);
         x++) {
        vdmd_answer answer = vdmd_scalar_is_zero(x, difference->type, field);
        bool is_varying = difference->type == VDMD_SYMBOLIC &&
                          !fmpz_mpoly_is_fmpz(fmpz_mpoly_q_numref(&x->symbolic), field->ring);
        slong size = is_varying ? vdmd_scalar_size(x, difference->type, field) : 0;
        is_open = is_open || answer == VDMD_UNKNOWN;
        if (answer == VDMD_NO && size < shortest) {
            witness = x;
            shortest = size;
        }
    }
    *truth = !witness;
    if (witness)
        vdmd_field_exclude(field, witness, difference->type);
    else if (is_open)
        return vdmd_fail(field->ctx, VDMD_UNDECIDED,
                         "the two sides overlap at %ld bits, and balls cannot prove equality",
                         field->prec);
    return VDMD_OK;
}

/* a < b or a <= b, from a - b. */
static vdmd_status is_below(bool *truth, const vdmd_value *difference, bool is_strict)
{
    vdmd_field *field = difference->field;
    if (difference->type == VDMD_SYMBOLIC)
        return vdmd_fail(field->ctx, VDMD_UNDECIDED, "the order of symbolic values is not decided");
    if (difference->type == VDMD_RATIONAL) {
        *truth = fmpq_sgn(&difference->at->rational) < (is_strict ? 0 : 1);
        return VDMD_OK;
    }
    arb_srcptr x = &difference->at->ball;
    *truth = is_strict ? arb_is_negative(x) : arb_is_nonpositive(x);
    if (*truth || (is_strict ? arb_is_nonnegative(x) : arb_is_positive(x)))
        return VDMD_OK;
    return vdmd_fail(field->ctx, VDMD_UNDECIDED, "the two sides overlap at %ld bits", field->prec);
}

vdmd_status vdmd_value_compare(bool *truth, const vdmd_value *a, vdmd_operator op,
                               const vdmd_value *b)
{
    bool is_equality = op == VDMD_OP_EQUAL || op == VDMD_OP_UNEQUAL;
    bool is_reversed = op == VDMD_OP_GREATER || op == VDMD_OP_AT_LEAST;
    slong left = vdmd_value_count(a), right = vdmd_value_count(b);
    bool has_one_shape = a->rows == b->rows && a->columns == b->columns;
    bool fits = is_equality ? has_one_shape || left == 1 || right == 1 : left == 1 && right == 1;
    *truth = false;
    if (!fits)
        return vdmd_fail(a->field->ctx, VDMD_INVALID, "cannot compare %ld x %ld with %ld x %ld%s",
                         a->rows, a->columns, b->rows, b->columns,
                         is_equality ? "" : "; only scalars have an order");
    vdmd_value difference = {0};
    vdmd_status status =
        vdmd_value_each(&difference, is_reversed ? b : a, '-', is_reversed ? a : b);
    vdmd_value_simplify(&difference);
    if (status == VDMD_OK)
        status = is_equality
                     ? is_zero(truth, &difference)
                     : is_below(truth, &difference, op == VDMD_OP_LESS || op == VDMD_OP_GREATER);
    *truth ^= op == VDMD_OP_UNEQUAL;
    vdmd_value_clear(&difference);
    return status;
}
