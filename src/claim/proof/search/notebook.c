#include "claim/proof/search/notebook.h"

static const vdmd_word empty;

void vdmd_notebook_clear(vdmd_notebook *book)
{
    for (slong k = 0; k < book->count; k++) {
        vdmd_step_clear(book->steps[k], book->a);
        vdmd_free(book->steps[k]);
    }
    vdmd_free((void *)book->steps);
    vdmd_free(book->conclusions);
}

slong vdmd_note_step(vdmd_notebook *book, vdmd_step *step)
{
    vdmd_step *kept = vdmd_allocate(1, sizeof *kept);
    *kept = *step;
    *step = (vdmd_step){0};
    book->steps = vdmd_with_room((void *)book->steps, book->count, sizeof(vdmd_step *));
    book->steps[book->count] = kept;
    return book->count++;
}

slong vdmd_note_item(vdmd_notebook *book, slong item)
{
    const vdmd_item *it = &book->t->items[item];
    vdmd_step step = {
        VDMD_BY_GIVEN, {.shape = it->poly->shape}, .is_inequality = it->is_inequality};
    vdmd_poly_add(&step.claim, 1, it->poly, book->a);
    return vdmd_note_step(book, &step);
}

slong vdmd_note_axiom(vdmd_notebook *book, vdmd_rule rule, const vdmd_poly *argument)
{
    vdmd_step step = {rule, .argument = {.shape = argument->shape}};
    vdmd_poly_add(&step.argument, 1, argument, book->a);
    if (rule == VDMD_BY_SQUARE) {
        step.is_inequality = true;
        step.claim.shape = VDMD_TRACE_SHAPE;
        vdmd_poly_add_square(&step.claim, argument, book->a);
    } else {
        vdmd_step negated = vdmd_draft_towards(argument, book->a);
        step.claim.shape = argument->shape;
        vdmd_poly_add(&step.claim, 1, argument, book->a);
        vdmd_poly_add_transpose(&step.claim, &negated.claim, book->a);
        vdmd_step_clear(&negated, book->a);
    }
    return vdmd_note_step(book, &step);
}

vdmd_step vdmd_draft_towards(const vdmd_poly *target, vdmd_algebra *a)
{
    vdmd_step draft = {VDMD_BY_SUM, .claim = {.shape = target->shape}};
    vdmd_poly_add(&draft.claim, -1, target, a);
    return draft;
}

vdmd_step vdmd_draft_from(const vdmd_notebook *book, slong step, bool is_transposed)
{
    vdmd_shape shape = book->steps[step]->claim.shape;
    vdmd_step draft = {VDMD_BY_SUM,
                       .claim = {.shape = is_transposed ? vdmd_shape_transposed(shape) : shape}};
    vdmd_draft_cite(&draft, book,
                    (vdmd_citation){vdmd_coefficient_of(1), .step = step,
                                    .is_transposed = is_transposed, .shape = draft.claim.shape});
    return draft;
}

void vdmd_draft_cite(vdmd_step *draft, const vdmd_notebook *book, vdmd_citation citation)
{
    const vdmd_step *cited = book->steps[citation.step];
    vdmd_add_cited(&draft->claim, &citation, cited, book->a);
    draft->is_inequality = draft->is_inequality || cited->is_inequality;
    vdmd_step_cite(draft, citation);
}

void vdmd_draft_make_monic(vdmd_step *draft, vdmd_algebra *a)
{
    vdmd_coefficient factor = vdmd_coefficient_of(1);
    vdmd_coefficient_apply(&factor, '/', &draft->claim.terms->c, a->field);
    vdmd_poly monic = {.shape = draft->claim.shape};
    vdmd_poly_add_multiple(&monic, &factor, &empty, &draft->claim, &empty, a);
    vdmd_poly_clear(&draft->claim, a);
    draft->claim = monic;
    for (slong k = 0; k < draft->citation_count; k++)
        vdmd_coefficient_apply(&draft->citations[k].c, '*', &factor, a->field);
    vdmd_coefficient_clear(&factor, a->field);
}

vdmd_coefficient vdmd_cancelling(const vdmd_term *x, const vdmd_term *y, vdmd_field *field)
{
    vdmd_coefficient c = vdmd_coefficient_of(0);
    vdmd_coefficient_apply(&c, '-', &x->c, field);
    if (y->c.type != VDMD_RATIONAL || !fmpq_is_one(&y->c.at.rational))
        vdmd_coefficient_apply(&c, '/', &y->c, field);
    return c;
}
