#include "claim/proof/search/plan.h"

#include "claim/proof/algebra/print.h"
#include "claim/proof/checker/notation.h"
#include "claim/proof/checker/verify.h"
#include "claim/proof/search/explain.h"
#include "claim/proof/search/write.h"

/* The work for one goal. A case is often false, so it gets less. */
enum { BUDGET = 4000000, BUDGET_OF_A_CASE = 400000, MOST_CASES = 24 };

typedef struct {
    vdmd_theorem *theorem;
    vdmd_text proof;
    vdmd_text *reason; /* only the first failure is told */
} planner;

static void tell_part(vdmd_text *text, const vdmd_translation *t, const vdmd_proof_part *part)
{
    char *const *symbols = t->algebra.field->symbols;
    if (part->fixed >= 0) {
        vdmd_printer printer = {text, &t->algebra, NULL, NULL, ""};
        vdmd_text_printf(text, "\nin the case %s = ", symbols[part->fixed]);
        vdmd_start_term(&printer, part->value, true, false);
    }
    if (part->kind == VDMD_BASE)
        vdmd_text_printf(text, "\nfor %s = 0, where an induction starts", symbols[part->counter]);
    if (part->kind == VDMD_STEP)
        vdmd_text_printf(text, "\nin the step of an induction, from %s to %s + 1",
                         symbols[part->counter], symbols[part->counter]);
    vdmd_text_append(text, t->dropped.data ? t->dropped.data : "");
}

static bool search_part(planner *p, const vdmd_proof_part *part)
{
    vdmd_translation *t = vdmd_translate(p->theorem, part);
    vdmd_notebook book = {.t = t, .a = &t->algebra};
    vdmd_impasse impasse = {0};
    bool is_found = !t->complaint &&
                    vdmd_show_goals(&book, &impasse, part->fixed < 0 ? BUDGET : BUDGET_OF_A_CASE);
    if (is_found) {
        vdmd_write_part(&p->proof, &book, part);
    } else if (p->reason->length == 0) {
        if (t->complaint)
            vdmd_text_append(p->reason, t->complaint);
        else
            vdmd_explain_impasse(p->reason, t, &impasse);
        tell_part(p->reason, t, part);
    }
    vdmd_poly_clear(&impasse.remainder, &t->algebra);
    vdmd_notebook_clear(&book);
    vdmd_translation_free(t);
    return is_found;
}

static void cut_proof(planner *p, size_t length)
{
    p->proof.length = length;
    p->proof.data[length] = '\0';
}

static void find_exponents(bool *is_exponent, vdmd_theorem *theorem, const vdmd_proof_part *part)
{
    vdmd_translation *t = vdmd_translate(theorem, part);
    for (slong k = 0; !t->complaint && k < t->algebra.letter_count; k++)
        for (slong j = 0; t->origins[k].kind == VDMD_LETTER_POWER && j < theorem->symbol_count; j++)
            is_exponent[j] =
                is_exponent[j] || t->algebra.sizes[t->origins[k].sizes[0]].times[j] != 0;
    vdmd_translation_free(t);
}

/* Induction comes first, since little that has a power in it follows without. */
static bool search_argument(planner *p, slong fixed, const vdmd_coefficient *value)
{
    vdmd_proof_part direct = {fixed, value, VDMD_DIRECT, 0};
    bool is_exponent[VDMD_MOST_SYMBOLS] = {0};
    size_t start = p->proof.length;
    find_exponents(is_exponent, p->theorem, &direct);
    for (slong k = 0; k < p->theorem->symbol_count; k++) {
        if (!is_exponent[k] || !vdmd_hypotheses_ignore(p->theorem, k))
            continue;
        if (search_part(p, &(vdmd_proof_part){fixed, value, VDMD_BASE, k}) &&
            search_part(p, &(vdmd_proof_part){fixed, value, VDMD_STEP, k}))
            return true;
        cut_proof(p, start);
    }
    return search_part(p, &direct);
}

/* The checker says which exceptions the proof so far leaves. */
static bool find_proviso(vdmd_proviso *proviso, planner *p)
{
    size_t length = p->proof.length;
    vdmd_text_append(&p->proof, "end");
    char name[] = "the proof that was found";
    vdmd_script script = {name, p->proof.data};
    vdmd_status status =
        vdmd_verify_proof(proviso, p->theorem, (vdmd_place){&script, {script.text, 0}, 1});
    cut_proof(p, length);
    return status == VDMD_OK;
}

/* The value of the symbol at which the exception is 0, if that is a polynomial in the others. */
static bool solve_for(vdmd_coefficient *value, const fmpz_mpoly_t exception, slong symbol,
                      vdmd_field *field)
{
    vdmd_coefficient quotient = vdmd_coefficient_symbol(symbol, field);
    fmpz_mpoly_struct *top = fmpz_mpoly_q_numref(&quotient.at.symbolic);
    fmpz_mpoly_derivative(top, exception, symbol, field->ring);
    vdmd_coefficient slope = vdmd_coefficient_from(&quotient.at, quotient.type, field);
    bool is_linear = slope.type == VDMD_RATIONAL && !vdmd_coefficient_is_zero(&slope);
    if (is_linear) {
        fmpz_mpoly_set(top, exception, field->ring);
        vdmd_coefficient_apply(&quotient, '/', &slope, field);
        *value = vdmd_coefficient_symbol(symbol, field);
        vdmd_coefficient_apply(value, '-', &quotient, field);
    }
    vdmd_coefficient_clear(&quotient, field);
    vdmd_coefficient_clear(&slope, field);
    return is_linear;
}

static slong terms_in(const vdmd_proviso *proviso)
{
    slong terms = 0;
    for (slong k = 0; k < proviso->exception_count; k++)
        terms += proviso->exceptions[k].length;
    return terms;
}

/* A case is kept only if it makes the list of exceptions shorter. */
static bool try_case(planner *p, vdmd_proviso *proviso, slong symbol, const vdmd_coefficient *value)
{
    vdmd_field *field = &p->theorem->field;
    size_t start = p->proof.length;
    vdmd_proviso left = {0};
    vdmd_text_printf(&p->proof, "  case %s = ", field->symbols[symbol]);
    vdmd_scalar_write(&p->proof, &value->at, value->type, field);
    vdmd_text_append(&p->proof, "\n");
    bool is_better = search_argument(p, symbol, value) && find_proviso(&left, p) &&
                     terms_in(&left) < terms_in(proviso);
    vdmd_proviso_clear(is_better ? proviso : &left, field);
    if (is_better)
        *proviso = left;
    else
        cut_proof(p, start);
    return is_better;
}

static bool remove_exception(planner *p, vdmd_proviso *proviso, slong index)
{
    vdmd_field *field = &p->theorem->field;
    bool is_removed = false;
    for (slong k = 0; !is_removed && k < p->theorem->symbol_count; k++) {
        vdmd_coefficient value = vdmd_coefficient_of(0);
        vdmd_field_rewind(field, p->theorem->symbol_count, 0);
        is_removed = solve_for(&value, proviso->exceptions + index, k, field) &&
                     try_case(p, proviso, k, &value);
        vdmd_coefficient_clear(&value, field);
    }
    return is_removed;
}

/* A case that is kept takes its exception off the list, and puts its own at the end. */
static void search_cases(planner *p)
{
    vdmd_proviso proviso = {0};
    bool is_proof = find_proviso(&proviso, p);
    for (slong tries = 0, next = 0;
         is_proof && next < proviso.exception_count && tries < MOST_CASES; tries++) {
        size_t told = p->reason->length;
        if (!remove_exception(p, &proviso, next))
            next++;
        else if (told == 0)
            vdmd_text_clear(p->reason);
    }
    vdmd_proviso_clear(&proviso, &p->theorem->field);
}

char *vdmd_search_proof(vdmd_text *reason, vdmd_theorem *theorem)
{
    planner p = {.theorem = theorem, .reason = reason};
    vdmd_text_printf(&p.proof, "proof %d\n", VDMD_PROOF_FORMAT);
    if (!search_argument(&p, -1, NULL)) {
        vdmd_text_clear(&p.proof);
        return NULL;
    }
    vdmd_text_clear(reason);
    search_cases(&p);
    vdmd_text_append(&p.proof, "end");
    return vdmd_text_release(&p.proof);
}
