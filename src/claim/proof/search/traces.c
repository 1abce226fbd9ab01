#include "claim/proof/search/traces.h"

enum { MOST_INEQUALITIES_IN_A_SUM = 4, MOST_TRIES = 200 };

void vdmd_traces_clear(vdmd_traces *traces)
{
    vdmd_word_table_clear(&traces->equations);
    vdmd_word_table_clear(&traces->seen);
    vdmd_free(traces->words);
    vdmd_free(traces->inequalities);
}

/* Takes over the coefficient. */
static void cite(vdmd_step *draft, const vdmd_notebook *book, vdmd_coefficient c, slong step)
{
    vdmd_draft_cite(draft, book,
                    (vdmd_citation){c, .step = step, .shape = book->steps[step]->claim.shape});
}

void vdmd_traces_reduce(const vdmd_traces *traces, vdmd_step *draft)
{
    const vdmd_notebook *book = traces->basis->book;
    vdmd_field *field = book->a->field;
    for (slong k = 0; k < draft->claim.count && !field->has_overflowed;) {
        const vdmd_term *term = &draft->claim.terms[k];
        slong step = vdmd_word_table_get(&traces->equations, &term->word);
        if (step == VDMD_ABSENT)
            k++;
        else
            cite(draft, book, vdmd_cancelling(term, book->steps[step]->claim.terms, field), step);
    }
}

/* An equation with no trace in it is about sizes, and is of no use. */
static void add_equation(vdmd_traces *traces, vdmd_step *draft)
{
    vdmd_notebook *book = traces->basis->book;
    vdmd_traces_reduce(traces, draft);
    if (draft->claim.count > 0 && draft->claim.terms->word.length > 0) {
        vdmd_word lead = draft->claim.terms->word;
        vdmd_word_table_put(&traces->equations, &lead, vdmd_note_step(book, draft));
    }
    vdmd_step_clear(draft, book->a);
}

void vdmd_traces_add(vdmd_traces *traces, slong step)
{
    vdmd_notebook *book = traces->basis->book;
    if (book->steps[step]->is_inequality) {
        traces->inequalities =
            vdmd_with_room(traces->inequalities, traces->inequality_count, sizeof step);
        traces->inequalities[traces->inequality_count++] = step;
        return;
    }
    vdmd_step draft = {VDMD_BY_SUM, .claim = {.shape = VDMD_TRACE_SHAPE}};
    cite(&draft, book, vdmd_coefficient_of(1), step);
    add_equation(traces, &draft);
}

void vdmd_traces_notice(vdmd_traces *traces, const vdmd_poly *traced)
{
    for (slong k = 0; k < traced->count; k++) {
        const vdmd_word *w = &traced->terms[k].word;
        if (w->length == 0 || vdmd_word_table_get(&traces->seen, w) != VDMD_ABSENT)
            continue;
        vdmd_word_table_put(&traces->seen, w, 0);
        traces->words = vdmd_with_room(traces->words, traces->word_count, sizeof *w);
        traces->words[traces->word_count++] = *w;
    }
}

/* The citations that reduce -P sum to P less its remainder. */
void vdmd_traces_relate(vdmd_traces *traces, const vdmd_poly *square)
{
    vdmd_algebra *a = traces->basis->book->a;
    vdmd_step draft = vdmd_draft_towards(square, a);
    vdmd_poly traced = {.shape = VDMD_TRACE_SHAPE};
    vdmd_basis_reduce(traces->basis, &draft);
    vdmd_poly_add_trace(&traced, &draft.claim, a);
    vdmd_traces_notice(traces, &traced);
    vdmd_poly_add_trace(&traced, square, a);
    vdmd_poly_clear(&draft.claim, a);
    draft.claim = traced;
    add_equation(traces, &draft);
}

static void relate_word(vdmd_traces *traces, const vdmd_word *w)
{
    slong order = vdmd_factor_shape(traces->basis->book->a, w->at[0]).rows;
    vdmd_term term = {*w, vdmd_coefficient_of(1)};
    traces->basis->book->a->work++;
    if (vdmd_basis_reduces(traces->basis, w))
        vdmd_traces_relate(traces, &(vdmd_poly){{order, order}, &term, 1});
}

void vdmd_traces_explore(vdmd_traces *traces, slong limit)
{
    const vdmd_algebra *a = traces->basis->book->a;
    for (; traces->explored < traces->word_count && a->work < limit; traces->explored++) {
        vdmd_word w = traces->words[traces->explored];
        for (int k = 0; k < w.length; k++) {
            vdmd_word rotated = vdmd_word_rotated(&w, k),
                      transposed = vdmd_word_transposed(&rotated);
            relate_word(traces, &rotated);
            relate_word(traces, &transposed);
        }
    }
}

/* By the equations that are known by now. */
static void reduce_inequality(vdmd_traces *traces, slong k)
{
    vdmd_notebook *book = traces->basis->book;
    const vdmd_poly *claim = &book->steps[traces->inequalities[k]]->claim;
    bool is_reduced = true;
    for (slong j = 0; is_reduced && j < claim->count; j++)
        is_reduced = vdmd_word_table_get(&traces->equations, &claim->terms[j].word) == VDMD_ABSENT;
    if (!is_reduced) {
        vdmd_step draft = vdmd_draft_from(book, traces->inequalities[k], false);
        vdmd_traces_reduce(traces, &draft);
        traces->inequalities[k] = vdmd_note_step(book, &draft);
    }
}

static bool cancel_rest(vdmd_traces *traces, vdmd_step *draft, int depth, slong *tries);

/* Cites the inequality if that cancels the leading term, and takes it back unless all then cancels.
 */
static bool try_inequality(vdmd_traces *traces, vdmd_step *draft, slong step, int depth,
                           slong *tries)
{
    vdmd_notebook *book = traces->basis->book;
    const vdmd_poly *claim = &book->steps[step]->claim;
    if (claim->count == 0 || vdmd_word_compare(&claim->terms->word, &draft->claim.terms->word) != 0)
        return false;
    vdmd_coefficient c = vdmd_cancelling(draft->claim.terms, claim->terms, book->a->field);
    if (!vdmd_coefficient_is_positive(&c)) {
        vdmd_coefficient_clear(&c, book->a->field);
        return false;
    }
    --*tries;
    cite(draft, book, c, step);
    if (cancel_rest(traces, draft, depth - 1, tries))
        return true;
    draft->citation_count--;
    vdmd_citation *last = &draft->citations[draft->citation_count];
    fmpq_neg(&last->c.at.rational, &last->c.at.rational);
    vdmd_add_cited(&draft->claim, last, book->steps[step], book->a);
    vdmd_coefficient_clear(&last->c, book->a->field);
    return false;
}

static bool cancel_rest(vdmd_traces *traces, vdmd_step *draft, int depth, slong *tries)
{
    for (slong k = 0;
         draft->claim.count > 0 && depth > 0 && *tries > 0 && k < traces->inequality_count; k++)
        if (try_inequality(traces, draft, traces->inequalities[k], depth, tries))
            return true;
    return draft->claim.count == 0;
}

slong vdmd_traces_show(vdmd_traces *traces, const vdmd_poly *target, bool is_inequality)
{
    vdmd_notebook *book = traces->basis->book;
    vdmd_step draft = vdmd_draft_towards(target, book->a);
    vdmd_traces_reduce(traces, &draft);
    for (slong k = 0; is_inequality && k < traces->inequality_count; k++)
        reduce_inequality(traces, k);
    slong tries = MOST_TRIES, step = VDMD_ABSENT;
    if (cancel_rest(traces, &draft, is_inequality ? MOST_INEQUALITIES_IN_A_SUM : 0, &tries)) {
        vdmd_poly_add(&draft.claim, 1, target, book->a);
        draft.is_inequality = is_inequality;
        step = vdmd_note_step(book, &draft);
    }
    vdmd_step_clear(&draft, book->a);
    return step;
}
