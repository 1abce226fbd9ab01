#include "claim/proof/search/plan.h"

#include "claim/proof/checker/notation.h"
#include "claim/proof/checker/verify.h"
#include "claim/proof/search/argument.h"

enum { MOST_CASES = 48 };

typedef struct {
    vdmd_theorem *theorem;
    vdmd_text *reason;
    slong cases_left;
} planner;

/* An argument, the cases that were kept, and the exceptions that they leave. */
typedef struct {
    const vdmd_case *within;
    char *argument;
    vdmd_text cases;
    vdmd_proviso left;
} plan;

static char *text_of(const plan *it, const char *further_case)
{
    vdmd_text text = {0};
    bool is_nested = it->within && (it->cases.length > 0 || *further_case);
    vdmd_text_printf(&text, "%s%s%s%s%s", it->argument, is_nested ? "  within\n" : "",
                     it->cases.data ? it->cases.data : "", further_case,
                     is_nested ? "  done\n" : "");
    return vdmd_text_release(&text);
}

/* The checker says which exceptions are left. */
static bool find_proviso(vdmd_proviso *left, const planner *p, const plan *it,
                         const char *further_case)
{
    char name[] = "the proof that was found";
    vdmd_script script = {name, text_of(it, further_case)};
    vdmd_status status = vdmd_verify_argument(left, p->theorem, it->within,
                                              (vdmd_place){&script, {script.text, 0}, 1});
    vdmd_free(script.text);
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

static char *search_within(planner *p, const vdmd_case *within);

/* A case is kept only if it makes the list of exceptions shorter. */
static bool try_case(planner *p, plan *it, const vdmd_case *inner)
{
    vdmd_field *field = &p->theorem->field;
    p->cases_left--;
    char *proof = search_within(p, inner);
    if (!proof)
        return false;
    vdmd_text text = {0};
    vdmd_proviso left = {0};
    vdmd_text_printf(&text, "  case %s = ", field->symbols[inner->symbol]);
    vdmd_scalar_write(&text, &inner->value->at, inner->value->type, field);
    vdmd_text_printf(&text, "\n%s", proof);
    bool is_better = find_proviso(&left, p, it, text.data) && terms_in(&left) < terms_in(&it->left);
    vdmd_proviso_clear(is_better ? &it->left : &left, field);
    if (is_better) {
        it->left = left;
        vdmd_text_append(&it->cases, text.data);
    }
    vdmd_text_clear(&text);
    vdmd_free(proof);
    return is_better;
}

static bool remove_exception(planner *p, plan *it, slong index)
{
    vdmd_field *field = &p->theorem->field;
    bool is_removed = false;
    for (slong k = 0; !is_removed && p->cases_left > 0 && k < p->theorem->symbol_count; k++) {
        vdmd_coefficient value = vdmd_coefficient_of(0);
        vdmd_field_rewind(field, p->theorem->symbol_count, 0);
        is_removed = solve_for(&value, it->left.exceptions + index, k, field) &&
                     try_case(p, it, &(vdmd_case){k, &value, it->within});
        vdmd_coefficient_clear(&value, field);
    }
    return is_removed;
}

/* A case that is kept takes its exception off the list, and puts its own at the end. */
static void search_cases(planner *p, plan *it)
{
    for (slong next = 0; next < it->left.exception_count;) {
        size_t told = p->reason->length;
        if (!remove_exception(p, it, next))
            next++;
        else if (told == 0)
            vdmd_text_clear(p->reason);
    }
}

static char *search_within(planner *p, const vdmd_case *within)
{
    size_t told = p->reason->length;
    plan it = {within, .argument = vdmd_search_argument(p->reason, p->theorem, within)};
    if (!it.argument)
        return NULL;
    if (told == 0)
        vdmd_text_clear(p->reason);
    if (vdmd_case_depth(within) < VDMD_DEEPEST_CASE && find_proviso(&it.left, p, &it, ""))
        search_cases(p, &it);
    char *text = text_of(&it, "");
    vdmd_free(it.argument);
    vdmd_text_clear(&it.cases);
    vdmd_proviso_clear(&it.left, &p->theorem->field);
    return text;
}

char *vdmd_search_proof(vdmd_text *reason, vdmd_theorem *theorem)
{
    char *body = search_within(&(planner){theorem, reason, MOST_CASES}, NULL);
    if (!body)
        return NULL;
    vdmd_text proof = {0};
    vdmd_text_printf(&proof, "proof %d\n%send", VDMD_PROOF_FORMAT, body);
    vdmd_free(body);
    return vdmd_text_release(&proof);
}
