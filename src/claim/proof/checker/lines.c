/* The lines of one part of a proof: letters, steps, and the goals that they show. */
#include "claim/proof/checker/reader.h"
#include "claim/proof/translation/matrices.h"

static void reject_if(vdmd_proof_reader *r, vdmd_place place, const char *fault)
{
    if (fault)
        vdmd_reader_fail(r, VDMD_UNDECIDED, place, "%s", fault);
}

static void read_origin(vdmd_origin *origin, vdmd_proof_reader *r)
{
    origin->kind = VDMD_LETTER_PINV;
    while (origin->kind < VDMD_LETTER_KINDS &&
           !vdmd_reader_take(r, vdmd_form_of_letter(origin->kind)->word))
        origin->kind++;
    if (origin->kind == VDMD_LETTER_KINDS) {
        vdmd_reader_expected(r, "pinv, columns, power, trajectory or sqrtm");
        return;
    }
    const vdmd_letter_form *form = vdmd_form_of_letter(origin->kind);
    for (int k = 0; k < form->polys + form->sizes; k++) {
        vdmd_reader_require(r, k == 0 ? "(" : ",");
        if (k >= form->polys) {
            origin->sizes[k - form->polys] = vdmd_read_size(r);
            continue;
        }
        vdmd_poly *argument = vdmd_new_poly(r->ledger->t, VDMD_TRACE_SHAPE);
        vdmd_read_poly(argument, r);
        if (vdmd_poly_is_traced(argument))
            vdmd_reader_expected(r, "a matrix before this");
        origin->of[k] = argument;
    }
    vdmd_reader_require(r, ")");
}

/* Every matrix has a pseudoinverse, so a proof may bring in one that the theorem does not name. */
static void check_letter(vdmd_proof_reader *r)
{
    vdmd_translation *t = r->ledger->t;
    vdmd_place name = vdmd_read_name(r);
    vdmd_origin origin = {0};
    if (vdmd_letter_named(&r->names, name.span) >= 0 || vdmd_symbol_named(r->field, name.span) >= 0)
        reject_if(r, name, "this name is taken");
    vdmd_reader_require(r, "=");
    read_origin(&origin, r);
    if (r->status != VDMD_OK)
        return;
    if (origin.kind == VDMD_LETTER_PINV)
        vdmd_pinv_of(t, origin.of[0]);
    slong letter = vdmd_letter_with(t, &origin);
    if (letter < 0 || r->field->has_overflowed) {
        reject_if(r, name, "the theorem has no such matrix, or it is 0");
        return;
    }
    char *text = vdmd_span_copy(name.span);
    vdmd_name_letter(&r->names, letter, text, r->field);
    vdmd_free(text);
}

static void read_reason(vdmd_step *step, vdmd_proof_reader *r)
{
    while (step->rule < VDMD_RULES && !vdmd_reader_take(r, vdmd_word_for_rule(step->rule)))
        step->rule++;
    if (step->rule == VDMD_BY_SUM)
        vdmd_read_citations(step, r);
    else if (step->rule == VDMD_BY_SCALAR || step->rule == VDMD_BY_SQUARE)
        vdmd_read_poly(&step->argument, r);
    else if (step->rule == VDMD_BY_VANISHING)
        vdmd_step_cite(step,
                       (vdmd_citation){vdmd_coefficient_of(1), .step = vdmd_read_step_number(r)});
    else if (step->rule == VDMD_RULES)
        vdmd_reader_expected(r, "given, sum, scalar, square or vanishing");
}

/* After its opening bracket. */
static void check_step(vdmd_proof_reader *r, vdmd_place place)
{
    vdmd_step step = {0};
    if (vdmd_read_count(r, WORD_MAX, "the number of a step") != r->ledger->count + 1)
        vdmd_reader_fail(r, VDMD_INVALID, place, "this must be step %ld", r->ledger->count + 1);
    vdmd_reader_require(r, "]");
    vdmd_read_poly(&step.claim, r);
    step.is_inequality = vdmd_reader_take(r, ">=");
    if (!step.is_inequality)
        vdmd_reader_require(r, "==");
    vdmd_read_count(r, 0, "the right side");
    vdmd_reader_require(r, "by");
    read_reason(&step, r);
    if (r->status == VDMD_OK)
        reject_if(r, place, vdmd_ledger_add(r->ledger, &step));
    vdmd_step_clear(&step, &r->ledger->t->algebra);
}

static void check_conclusion(vdmd_proof_reader *r, vdmd_place place)
{
    slong step = vdmd_read_step_number(r);
    if (r->status == VDMD_OK)
        reject_if(r, place, vdmd_ledger_show_goal(r->ledger, step));
}

static bool check_line(vdmd_proof_reader *r)
{
    vdmd_place place = r->lexer.token.place;
    if (vdmd_reader_take(r, "let"))
        check_letter(r);
    else if (vdmd_reader_take(r, "["))
        check_step(r, place);
    else if (vdmd_reader_take(r, "shows"))
        check_conclusion(r, place);
    else
        return false;
    return true;
}

void vdmd_check_lines(vdmd_proof_reader *r, vdmd_translation *t)
{
    vdmd_ledger ledger;
    vdmd_ledger_init(&ledger, t);
    vdmd_letter_names_init(&r->names, t);
    r->ledger = &ledger;
    while (check_line(r))
        vdmd_reader_end_line(r);
    if (!vdmd_ledger_is_complete(&ledger))
        reject_if(r, t->items[ledger.goal].node->place, "the proof does not show this");
    r->ledger = NULL;
    vdmd_letter_names_clear(&r->names);
    vdmd_ledger_clear(&ledger);
}
