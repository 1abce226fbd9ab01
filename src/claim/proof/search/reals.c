#include "claim/proof/search/reals.h"

#include "claim/proof/search/guesses.h"
#include "claim/proof/search/traces.h"

enum { MOST_RULES_TO_TRACE = 100 };

static void add_traced_items(vdmd_traces *traces, slong goal)
{
    vdmd_notebook *book = traces->basis->book;
    for (slong k = 0; k <= goal; k++) {
        const vdmd_poly *poly = book->t->items[k].poly;
        if (!vdmd_poly_is_traced(poly) || (k < goal && !vdmd_is_usable(book->t, k, goal)))
            continue;
        vdmd_traces_notice(traces, poly);
        if (k < goal)
            vdmd_traces_add(traces, vdmd_note_item(book, k));
    }
}

/* Rewriting goes only downwards, so it would not find trace(A'A) = 0 in AB = BA + A'A. */
static void add_traced_rules(vdmd_traces *traces)
{
    const vdmd_basis *basis = traces->basis;
    for (slong k = 0; k < FLINT_MIN(basis->rule_count, MOST_RULES_TO_TRACE); k++) {
        vdmd_shape shape = basis->book->steps[basis->rules[k]]->claim.shape;
        if (shape.rows == shape.columns)
            vdmd_traces_add(traces, basis->rules[k]);
    }
}

static void relate_product(vdmd_traces *traces, const vdmd_poly *p, const vdmd_poly *q)
{
    vdmd_algebra *a = traces->basis->book->a;
    vdmd_poly product = {.shape = {p->shape.rows, q->shape.columns}};
    vdmd_poly_add_product(&product, p, q, a);
    vdmd_traces_relate(traces, &product);
    vdmd_poly_clear(&product, a);
}

static slong add_square(vdmd_traces *traces, const vdmd_poly *p)
{
    vdmd_notebook *book = traces->basis->book;
    vdmd_poly transposed = {.shape = vdmd_shape_transposed(p->shape)};
    vdmd_poly_add_transpose(&transposed, p, book->a);
    relate_product(traces, p, &transposed);
    relate_product(traces, &transposed, p);
    vdmd_poly_clear(&transposed, book->a);
    slong square = vdmd_note_axiom(book, VDMD_BY_SQUARE, p);
    vdmd_traces_add(traces, square);
    return square;
}

static void offer_if_vanishing(vdmd_traces *traces, slong square)
{
    vdmd_notebook *book = traces->basis->book;
    const vdmd_step *axiom = book->steps[square];
    vdmd_step negated = vdmd_draft_towards(&axiom->claim, book->a);
    slong bound = vdmd_traces_show(traces, &negated.claim, true);
    vdmd_step_clear(&negated, book->a);
    if (bound == VDMD_ABSENT)
        return;
    vdmd_step step = {VDMD_BY_VANISHING, .claim = {.shape = axiom->argument.shape}};
    vdmd_poly_add(&step.claim, 1, &axiom->argument, book->a);
    vdmd_step_cite(&step, (vdmd_citation){vdmd_coefficient_of(1), .step = bound});
    vdmd_basis_offer(traces->basis, vdmd_note_step(book, &step));
}

static slong show_traced_goal(vdmd_traces *traces, const vdmd_item *goal, vdmd_poly *remainder)
{
    vdmd_algebra *a = traces->basis->book->a;
    vdmd_step draft = vdmd_draft_towards(goal->poly, a);
    vdmd_traces_reduce(traces, &draft);
    vdmd_poly_clear(remainder, a);
    vdmd_poly_add(remainder, 1, &draft.claim, a);
    vdmd_step_clear(&draft, a);
    return vdmd_traces_show(traces, goal->poly, goal->is_inequality);
}

slong vdmd_reason_on_reals(vdmd_basis *basis, slong goal, vdmd_poly *remainder, slong limit)
{
    vdmd_algebra *a = basis->book->a;
    vdmd_traces traces = {.basis = basis};
    vdmd_guesses guesses;
    vdmd_guesses_init(&guesses, basis, remainder);
    add_traced_items(&traces, goal);
    vdmd_traces_explore(&traces, limit);
    slong squares[VDMD_MOST_GUESSES], count = 0;
    for (; count < guesses.count && (count == 0 || a->work < limit); count++) {
        squares[count] = add_square(&traces, &guesses.at[count]);
        vdmd_traces_explore(&traces, (a->work + limit) / 2);
    }
    add_traced_rules(&traces);
    for (slong k = 0; k < count; k++)
        offer_if_vanishing(&traces, squares[k]);
    slong shown = vdmd_poly_is_traced(remainder)
                      ? show_traced_goal(&traces, &basis->book->t->items[goal], remainder)
                      : VDMD_ABSENT;
    vdmd_guesses_clear(&guesses);
    vdmd_traces_clear(&traces);
    return shown;
}

static void offer_scalar(vdmd_basis *basis, vdmd_word_table *offered, const vdmd_word *w)
{
    if (vdmd_word_table_get(offered, w) != VDMD_ABSENT)
        return;
    vdmd_word_table_put(offered, w, 0);
    vdmd_term term = {*w, vdmd_coefficient_of(1)};
    vdmd_poly p = {{VDMD_SIZE_ONE, VDMD_SIZE_ONE}, &term, 1};
    vdmd_basis_offer(basis, vdmd_note_axiom(basis->book, VDMD_BY_SCALAR, &p));
}

/* Two neighbours together are such a product too, and by that they commute. */
static void offer_scalars_in(vdmd_basis *basis, vdmd_word_table *offered, const vdmd_word *w)
{
    const vdmd_algebra *a = basis->book->a;
    slong rows = vdmd_factor_shape(a, w->at[0]).rows;
    int before = -1, last = -1;
    for (int at = 0; at <= w->length; at++) {
        if (vdmd_word_size_at(a, w, rows, at) != VDMD_SIZE_ONE)
            continue;
        vdmd_word one = vdmd_word_part(a, w, FLINT_MAX(last, 0), at);
        vdmd_word two = vdmd_word_part(a, w, FLINT_MAX(before, 0), at);
        if (last >= 0)
            offer_scalar(basis, offered, &one);
        if (before >= 0)
            offer_scalar(basis, offered, &two);
        before = last;
        last = at;
    }
}

void vdmd_offer_scalars(vdmd_basis *basis, vdmd_word_table *offered, const vdmd_poly *p)
{
    for (slong k = 0; !basis->book->a->is_complex && k < p->count; k++)
        if (p->terms[k].word.length > 0)
            offer_scalars_in(basis, offered, &p->terms[k].word);
}
