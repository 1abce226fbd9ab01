/* subs(E, symbols, values): all symbols are replaced at once.
 *
 * E is right only where no exception is 0, and may have forgotten which it rests on, as h/h has. So
 * the values must keep every exception so far from 0. */
#include "claim/builtin/builtins.h"

typedef struct {
    vdmd_value of[VDMD_MOST_SYMBOLS]; /* each symbol's value, which may be itself */
    bool is_replaced[VDMD_MOST_SYMBOLS];
    vdmd_field *field;
} substitution;

/* -1 unless x is one symbol. */
static slong symbol_in(const vdmd_value *x)
{
    const vdmd_field *field = x->field;
    if (x->type != VDMD_SYMBOLIC ||
        !fmpz_mpoly_is_one(fmpz_mpoly_q_denref(&x->at->symbolic), field->ring))
        return -1;
    for (slong k = 0; k < field->symbol_count; k++)
        if (fmpz_mpoly_is_gen(fmpz_mpoly_q_numref(&x->at->symbolic), k, field->ring))
            return k;
    return -1;
}

static vdmd_status read_substitution(substitution *s, const vdmd_value *symbols, vdmd_value *values)
{
    vdmd_context *ctx = s->field->ctx;
    slong count = vdmd_value_count(symbols);
    bool are_vectors = FLINT_MIN(symbols->rows, symbols->columns) == 1 &&
                       FLINT_MIN(values->rows, values->columns) == 1;
    if (vdmd_value_count(values) != count || (values->rows != symbols->rows && !are_vectors))
        return vdmd_fail(ctx, VDMD_INVALID, "subs has %ld x %ld symbols but %ld x %ld values",
                         symbols->rows, symbols->columns, values->rows, values->columns);
    if (vdmd_value_is_real(values) != VDMD_YES)
        return vdmd_fail(ctx, VDMD_INVALID, "symbols are real, and so their values must be");
    for (slong k = 0; k < s->field->symbol_count; k++) {
        vdmd_value_zero(s->of + k, VDMD_SYMBOLIC, 1, 1, s->field);
        fmpz_mpoly_q_gen(&s->of[k].at->symbolic, k, s->field->ring);
    }
    for (slong k = 0; k < count; k++) {
        vdmd_value entry = vdmd_value_entry(symbols, k), value = vdmd_value_entry(values, k);
        slong symbol = symbol_in(&entry);
        if (symbol < 0 || s->is_replaced[symbol])
            return vdmd_fail(ctx, VDMD_INVALID, "argument 2 of subs must hold different symbols");
        s->is_replaced[symbol] = true;
        vdmd_value_copy(s->of + symbol, &value);
    }
    return VDMD_OK;
}

static vdmd_status term_at(vdmd_value *term, const fmpz_mpoly_t p, slong index,
                           const substitution *s)
{
    vdmd_value exponent = {0}, power = {0};
    vdmd_value_integer(term, 0, s->field);
    fmpz_set(fmpq_numref(&term->at->rational), p->coeffs + index);
    vdmd_status status = vdmd_check_cancel(s->field->ctx);
    for (slong k = 0; status == VDMD_OK && k < s->field->symbol_count; k++) {
        vdmd_value_integer(&exponent, fmpz_mpoly_get_term_var_exp_si(p, index, k, s->field->ring),
                           s->field);
        if (fmpq_is_zero(&exponent.at->rational))
            continue;
        status = vdmd_value_arithmetic(&power, s->of + k, VDMD_OP_POWER, &exponent);
        status = status ? status : vdmd_value_each(term, term, '*', &power);
    }
    VDMD_VALUES_CLEAR(&exponent, &power);
    return status;
}

static vdmd_status polynomial_at(vdmd_value *sum, const fmpz_mpoly_t p, const substitution *s)
{
    vdmd_value term = {0};
    vdmd_value_integer(sum, 0, s->field);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < p->length; k++) {
        status = term_at(&term, p, k, s);
        status = status ? status : vdmd_value_each(sum, sum, '+', &term);
    }
    vdmd_value_clear(&term);
    return status;
}

static bool is_affected(const fmpz_mpoly_t p, const substitution *s)
{
    for (slong k = 0; k < s->field->symbol_count; k++)
        if (s->is_replaced[k] && fmpz_mpoly_degree_si(p, k, s->field->ring) > 0)
            return true;
    return false;
}

static vdmd_status keep_exception(slong index, const substitution *s)
{
    vdmd_field *field = s->field;
    vdmd_value value = {0};
    vdmd_status status = polynomial_at(&value, field->exceptions + index, s);
    vdmd_answer is_zero = status ? VDMD_NO : vdmd_scalar_is_zero(value.at, value.type, field);
    if (is_zero != VDMD_NO) {
        char *text = vdmd_field_describe(field, field->exceptions + index);
        status = vdmd_fail(field->ctx, is_zero == VDMD_YES ? VDMD_INVALID : VDMD_UNDECIDED,
                           "%s was taken to be non-zero above, but these values %s it 0; assign "
                           "them before computing",
                           text, is_zero == VDMD_YES ? "make" : "may make");
        vdmd_free(text);
    } else if (status == VDMD_OK) {
        vdmd_scalar_exclude(value.at, value.type, field);
    }
    vdmd_value_clear(&value);
    return status;
}

static vdmd_status function_at(vdmd_value *y, const fmpz_mpoly_q_t f, const substitution *s)
{
    vdmd_value denominator = {0};
    vdmd_status status = polynomial_at(y, fmpz_mpoly_q_numref(f), s);
    status = status ? status : polynomial_at(&denominator, fmpz_mpoly_q_denref(f), s);
    status = status ? status : vdmd_value_each(y, y, '/', &denominator);
    vdmd_value_clear(&denominator);
    return status;
}

/* In place, for a real matrix. */
static vdmd_status replace_symbols(vdmd_value *a, const substitution *s)
{
    vdmd_value_simplify(a);
    if (!vdmd_value_is_symbolic(a))
        return VDMD_OK;
    vdmd_value result = {0}, entry = {0};
    vdmd_value_zero(&result, VDMD_RATIONAL, a->rows, a->columns, s->field);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < vdmd_value_count(a); k++) {
        status = function_at(&entry, &a->at[k].symbolic, s);
        status = status ? status : vdmd_value_unify(&result, &entry, &result, &entry);
        if (status == VDMD_OK)
            vdmd_value_place(&result, k / a->columns, k % a->columns, &entry);
    }
    vdmd_value_clear(&entry);
    return vdmd_value_settle(a, &result, status);
}

static vdmd_status replace_in_both_parts(vdmd_value *result, vdmd_value *a, const substitution *s)
{
    vdmd_value unit = {0};
    vdmd_value_zero(&unit, VDMD_COMPLEX_RATIONAL, 1, 1, s->field);
    fmpq_one(&unit.at->pair.at[1].rational);
    vdmd_value_copy(result, a);
    vdmd_value_take_part(result, VDMD_REAL_PART);
    vdmd_value_take_part(a, VDMD_IMAGINARY_PART);
    vdmd_status status = replace_symbols(result, s);
    status = status ? status : replace_symbols(a, s);
    status = status ? status : vdmd_value_each(a, a, '*', &unit);
    status = status ? status : vdmd_value_each(result, result, '+', a);
    vdmd_value_clear(&unit);
    return status;
}

vdmd_status vdmd_fn_subs(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    /* In a case or an induction, a proof puts other values in the place of symbols. */
    if (m->serves_a_proof)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "a proof does not know subs");
    substitution s = {.field = m->field};
    vdmd_status status = read_substitution(&s, a + 1, a + 2);
    for (slong k = 0, known = m->field->exception_count; status == VDMD_OK && k < known; k++)
        if (is_affected(m->field->exceptions + k, &s))
            status = keep_exception(k, &s);
    if (status == VDMD_OK)
        status = replace_in_both_parts(result, a, &s);
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        vdmd_value_clear(s.of + k);
    return status;
}
