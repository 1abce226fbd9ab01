#include "claim/proof/search/argument.h"

#include "claim/proof/algebra/print.h"
#include "claim/proof/search/explain.h"
#include "claim/proof/search/write.h"

/* The work for one goal. A case is often false, so it gets less. */
enum { BUDGET = 4000000, BUDGET_OF_A_CASE = 400000 };

static void tell_part(vdmd_text *text, const vdmd_translation *t, const vdmd_proof_part *part)
{
    char *const *symbols = t->algebra.field->symbols;
    vdmd_printer printer = {text, &t->algebra, NULL, NULL, ""};
    for (const vdmd_case *it = part->within; it; it = it->outer) {
        vdmd_text_printf(text, "%s%s = ", it == part->within ? "\nin the case " : " and ",
                         symbols[it->symbol]);
        vdmd_start_term(&printer, it->value, true, false);
    }
    const char *i = symbols[part->counter];
    if (part->kind == VDMD_BASE)
        vdmd_text_printf(text,
                         "\nfor %s = 0, where a power starts whatever its range; to start at 1, "
                         "write %s + 1",
                         i, i);
    if (part->kind == VDMD_STEP)
        vdmd_text_printf(text, "\nin the step of an induction, from %s to %s + 1", i, i);
    vdmd_text_append(text, t->dropped.data ? t->dropped.data : "");
}

static bool search_part(vdmd_text *proof, vdmd_text *reason, vdmd_theorem *theorem,
                        const vdmd_proof_part *part)
{
    vdmd_translation *t = vdmd_translate(theorem, part);
    vdmd_notebook book = {.t = t, .a = &t->algebra};
    vdmd_impasse impasse = {0};
    bool is_found =
        !t->complaint && vdmd_show_goals(&book, &impasse, part->within ? BUDGET_OF_A_CASE : BUDGET);
    if (is_found) {
        vdmd_write_part(proof, &book, part);
    } else if (reason->length == 0) {
        if (t->complaint)
            vdmd_text_append(reason, t->complaint);
        else
            vdmd_explain_impasse(reason, t, &impasse);
        tell_part(reason, t, part);
    }
    vdmd_poly_clear(&impasse.remainder, &t->algebra);
    vdmd_notebook_clear(&book);
    vdmd_translation_free(t);
    return is_found;
}

static void find_exponents(bool *is_exponent, vdmd_theorem *theorem, const vdmd_proof_part *part)
{
    vdmd_translation *t = vdmd_translate(theorem, part);
    for (slong k = 0; !t->complaint && k < t->algebra.letter_count; k++) {
        const vdmd_origin *origin = &t->origins[k];
        for (slong j = 0; origin->kind == VDMD_LETTER_POWER && j < theorem->symbol_count; j++)
            is_exponent[j] = is_exponent[j] || t->algebra.sizes[origin->sizes[0]].times[j] != 0;
    }
    vdmd_translation_free(t);
}

/* Induction comes first, since little that has a power in it follows without. */
char *vdmd_search_argument(vdmd_text *reason, vdmd_theorem *theorem, const vdmd_case *within)
{
    vdmd_proof_part direct = {within, VDMD_DIRECT, 0};
    bool is_exponent[VDMD_MOST_SYMBOLS] = {0};
    vdmd_text proof = {0};
    find_exponents(is_exponent, theorem, &direct);
    for (slong k = 0; k < theorem->symbol_count; k++) {
        if (!is_exponent[k] || !vdmd_hypotheses_ignore(theorem, k))
            continue;
        if (search_part(&proof, reason, theorem, &(vdmd_proof_part){within, VDMD_BASE, k}) &&
            search_part(&proof, reason, theorem, &(vdmd_proof_part){within, VDMD_STEP, k}))
            return vdmd_text_release(&proof);
        vdmd_text_clear(&proof);
    }
    return search_part(&proof, reason, theorem, &direct) ? vdmd_text_release(&proof) : NULL;
}
