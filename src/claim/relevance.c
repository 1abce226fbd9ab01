#include "claim/relevance.h"

enum { LEAST_TRIALS = 100, DRAWS_PER_TRIAL = 20 };

typedef struct {
    vdmd_theorem *theorem;
    const vdmd_proviso *proviso;
    bool has_met_hypotheses;
} instance_search;

/* As it was drawn, if that is a fraction, and else the symbol itself. */
static vdmd_coefficient value_of(slong symbol, const vdmd_draws *drawn, const vdmd_theorem *theorem)
{
    for (slong k = 0; k < drawn->count; k++) {
        const vdmd_draw *draw = &drawn->at[k];
        if (draw->name == theorem->declared[symbol]->text && draw->value.type == VDMD_RATIONAL)
            return vdmd_coefficient_from(draw->value.at, VDMD_RATIONAL, &theorem->field);
    }
    return vdmd_coefficient_symbol(symbol, &theorem->field);
}

static bool vanishes(const fmpz_mpoly_t p, const vdmd_coefficient *values, vdmd_theorem *theorem)
{
    vdmd_field *field = &theorem->field;
    vdmd_coefficient sum = vdmd_coefficient_of(0);
    for (slong k = 0; k < p->length; k++) {
        vdmd_coefficient term = vdmd_coefficient_of(0);
        fmpz_set(fmpq_numref(&term.at.rational), p->coeffs + k);
        for (slong j = 0; j < theorem->symbol_count; j++)
            for (slong e = fmpz_mpoly_get_term_var_exp_si(p, k, j, field->ring); e > 0; e--)
                vdmd_coefficient_apply(&term, '*', values + j, field);
        vdmd_coefficient_apply(&sum, '+', &term, field);
        vdmd_coefficient_clear(&term, field);
    }
    bool is_zero = vdmd_coefficient_is_zero(&sum) || field->has_overflowed;
    vdmd_coefficient_clear(&sum, field);
    return is_zero;
}

static bool is_negative(const vdmd_linear *size, const vdmd_coefficient *values,
                        vdmd_theorem *theorem)
{
    vdmd_coefficient negated = vdmd_coefficient_of((int)-size->constant);
    for (slong j = 0; j < theorem->symbol_count; j++) {
        vdmd_coefficient term = vdmd_coefficient_of((int)size->times[j]);
        vdmd_coefficient_apply(&term, '*', values + j, &theorem->field);
        vdmd_coefficient_apply(&negated, '-', &term, &theorem->field);
        vdmd_coefficient_clear(&term, &theorem->field);
    }
    bool is = vdmd_coefficient_is_positive(&negated);
    vdmd_coefficient_clear(&negated, &theorem->field);
    return is;
}

static bool is_covered(const instance_search *s, const vdmd_draws *drawn)
{
    vdmd_theorem *theorem = s->theorem;
    vdmd_coefficient values[VDMD_MOST_SYMBOLS];
    for (slong k = 0; k < theorem->symbol_count; k++)
        values[k] = value_of(k, drawn, theorem);
    bool covered = true;
    for (slong k = 0; covered && k < s->proviso->exception_count; k++)
        covered = !vanishes(s->proviso->exceptions + k, values, theorem);
    for (slong k = 0; covered && k < s->proviso->size_count; k++)
        covered = !is_negative(s->proviso->sizes + k, values, theorem);
    for (slong k = 0; k < theorem->symbol_count; k++)
        vdmd_coefficient_clear(values + k, &theorem->field);
    return covered;
}

/* Empty matrices meet every hypothesis, so they show nothing. */
static bool meets_hypotheses(const vdmd_trial *trial)
{
    for (slong k = 0; k < trial->drawn.count; k++)
        if (vdmd_value_count(&trial->drawn.at[k].value) == 0)
            return false;
    return trial->result == VDMD_SKIPPED && !trial->is_dropped;
}

/* The same draws as in the search for a counterexample: plain ones, and then structured ones. */
static bool find_instance(instance_search *s, vdmd_checker *c, const vdmd_node *hypotheses)
{
    slong trials = FLINT_MAX(c->trials, LEAST_TRIALS), draws = DRAWS_PER_TRIAL * trials;
    slong most = vdmd_node_contains(hypotheses, VDMD_NODE_FORALL) ? 2 * draws : 1;
    vdmd_trial trial = {0};
    bool is_found = false;
    for (slong k = 0; !is_found && k < most; k++) {
        vdmd_instance instance = {c->seed, k % draws, trials, .is_structured = k >= draws};
        if (vdmd_trial_run(&trial, c, hypotheses, instance, VDMD_HASTY) != VDMD_OK ||
            !meets_hypotheses(&trial))
            continue;
        s->has_met_hypotheses = true;
        is_found = is_covered(s, &trial.drawn);
    }
    vdmd_trial_clear(&trial);
    return is_found;
}

static bool has_instance(instance_search *s, vdmd_checker *c)
{
    const vdmd_node *block = s->theorem->block;
    vdmd_node hypotheses = *block;
    hypotheses.children = vdmd_allocate(block->count, sizeof(vdmd_node *));
    hypotheses.count = 0;
    for (slong k = 0; k < block->count; k++)
        if (!vdmd_node_contains(block->children[k], VDMD_NODE_ASSERT))
            hypotheses.children[hypotheses.count++] = block->children[k];
    bool has = find_instance(s, c, &hypotheses);
    vdmd_free((void *)hypotheses.children);
    return has;
}

/* One such as n or n + 1 is 0 at no positive size, and n*h only where h is. But n - 4 may be. */
static bool may_leave_out_sizes(const fmpz_mpoly_t p, const instance_search *s)
{
    bool has_size = false, has_scalar = false, has_negative_term = false;
    for (slong k = 0; k < s->theorem->symbol_count; k++)
        if (fmpz_mpoly_degree_si(p, k, s->theorem->field.ring) > 0) {
            has_size = has_size || s->proviso->is_size[k];
            has_scalar = has_scalar || !s->proviso->is_size[k];
        }
    for (slong k = 0; k < p->length; k++)
        has_negative_term = has_negative_term || fmpz_sgn(p->coeffs + k) < 0;
    return has_size && !has_scalar && has_negative_term;
}

static void tell_exceptions(vdmd_text *why, const fmpz_mpoly_struct *exceptions, slong count,
                            const vdmd_field *field)
{
    for (slong k = 0; k < count; k++) {
        char *text = vdmd_field_describe(field, exceptions + k);
        vdmd_text_printf(why, "%s%s = 0", k > 0 ? " or " : "the proof leaves out the case ", text);
        vdmd_free(text);
    }
}

bool vdmd_proof_is_relevant(vdmd_text *why, vdmd_checker *c, vdmd_theorem *theorem,
                            const vdmd_proviso *proviso)
{
    instance_search s = {theorem, proviso, false};
    for (slong k = 0; k < proviso->exception_count; k++)
        if (may_leave_out_sizes(proviso->exceptions + k, &s)) {
            tell_exceptions(why, proviso->exceptions + k, 1, &theorem->field);
            vdmd_text_append(why, ", so it is not one for all sizes and powers");
            return false;
        }
    if (proviso->skips_an_implication && proviso->exception_count > 0) {
        tell_exceptions(why, proviso->exceptions, proviso->exception_count, &theorem->field);
        vdmd_text_append(why, ", which may be just what an implication in it is about");
        return false;
    }
    if (has_instance(&s, c))
        return true;
    if (s.has_met_hypotheses) {
        tell_exceptions(why, proviso->exceptions, proviso->exception_count, &theorem->field);
        vdmd_text_append(why, proviso->exception_count > 0 ? ", and " : "");
        vdmd_text_append(
            why, "no instance was found that meets the hypotheses and that the proof covers");
    } else {
        vdmd_text_append(
            why, "it follows from its hypotheses, but no instance was found that meets them, "
                 "so they may contradict each other; change the ranges, or raise `trials`");
    }
    return false;
}
