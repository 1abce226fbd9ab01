#include "claim/proof/search/basis.h"

#include <string.h>

/* This leaves room for the words that rewriting makes longer. */
enum { LONGEST_OVERLAP = 2 * VDMD_LONGEST_WORD / 3, RULES_IN_A_UNIT_OF_WORK = 2 };

void vdmd_basis_init(vdmd_basis *basis, vdmd_notebook *book)
{
    *basis = (vdmd_basis){.book = book};
    for (slong k = 0; k < VDMD_MOST_SIZES; k++)
        basis->vanished[k] = VDMD_ABSENT;
}

void vdmd_basis_clear(vdmd_basis *basis)
{
    vdmd_free(basis->rules);
    vdmd_word_table_clear(&basis->leads);
    vdmd_queue_clear(&basis->queue);
}

static const vdmd_poly *claim_of(const vdmd_basis *basis, slong step)
{
    return &basis->book->steps[step]->claim;
}

static const vdmd_word *lead_of(const vdmd_basis *basis, slong step)
{
    return &claim_of(basis, step)->terms->word;
}

static void queue_step(vdmd_basis *basis, slong step, bool is_transposed)
{
    vdmd_queue_add(&basis->queue, (vdmd_task){lead_of(basis, step)->weight, (int32_t)step,
                                              .is_transposed = is_transposed});
}

void vdmd_basis_offer(vdmd_basis *basis, slong step)
{
    if (claim_of(basis, step)->count == 0)
        return;
    queue_step(basis, step, false);
    queue_step(basis, step, true);
}

/* The rule that applies to a word with this many rows, and where. */
static slong rule_within(int *at, const vdmd_basis *basis, const vdmd_word *w, slong rows)
{
    for (*at = 0; *at <= w->length; ++*at) {
        slong rule = basis->vanished[vdmd_word_size_at(basis->book->a, w, rows, *at)];
        if (rule != VDMD_ABSENT)
            return rule;
    }
    return vdmd_word_table_find(at, &basis->leads, w, 0, w->length);
}

bool vdmd_basis_reduces(const vdmd_basis *basis, const vdmd_word *w)
{
    int at;
    return vdmd_word_table_find(&at, &basis->leads, w, 0, w->length) != VDMD_ABSENT;
}

void vdmd_basis_reduce(const vdmd_basis *basis, vdmd_step *draft)
{
    vdmd_algebra *a = basis->book->a;
    for (slong k = 0; k < draft->claim.count && !a->field->has_overflowed;) {
        const vdmd_term *term = &draft->claim.terms[k];
        int at;
        slong rule = rule_within(&at, basis, &term->word, draft->claim.shape.rows);
        a->work++;
        if (rule == VDMD_ABSENT) {
            k++;
            continue;
        }
        int after = at + lead_of(basis, rule)->length;
        vdmd_draft_cite(
            draft, basis->book,
            (vdmd_citation){vdmd_cancelling(term, claim_of(basis, rule)->terms, a->field),
                            vdmd_word_part(a, &term->word, 0, at),
                            vdmd_word_part(a, &term->word, after, term->word.length), rule, false,
                            draft->claim.shape});
    }
}

static bool holds_word(const vdmd_word *outer, const vdmd_word *inner)
{
    for (int at = 0; at + inner->length <= outer->length; at++)
        if (outer->at[at] == inner->at[0] && memcmp(outer->at + at, inner->at, inner->length) == 0)
            return true;
    return false;
}

/* Those rules go back to the queue, to be rewritten by the new one. */
static void retire_rules_that_hold(vdmd_basis *basis, const vdmd_word *lead)
{
    slong kept = 0;
    for (slong k = 0; k < basis->rule_count; k++) {
        slong rule = basis->rules[k];
        if (holds_word(lead_of(basis, rule), lead)) {
            vdmd_word_table_put(&basis->leads, lead_of(basis, rule), VDMD_ABSENT);
            queue_step(basis, rule, false);
        } else {
            basis->rules[kept++] = rule;
        }
    }
    basis->rule_count = kept;
}

static void queue_overlaps(vdmd_basis *basis, slong first, slong second)
{
    const vdmd_word *u = lead_of(basis, first), *v = lead_of(basis, second);
    vdmd_algebra *a = basis->book->a;
    for (int shared = 1; shared < u->length && shared < v->length; shared++) {
        const uint8_t *tail = u->at + u->length - shared;
        if (*tail != v->at[0] || memcmp(tail, v->at, (size_t)shared) != 0 ||
            u->length + v->length - shared > LONGEST_OVERLAP)
            continue;
        int32_t weight = u->weight + vdmd_word_part(a, v, shared, v->length).weight;
        vdmd_queue_add(&basis->queue, (vdmd_task){weight, (int32_t)first, (int32_t)second,
                                                  .shared = (uint8_t)shared});
        a->work++;
    }
}

static void add_rule(vdmd_basis *basis, slong rule)
{
    const vdmd_word *lead = lead_of(basis, rule);
    if (lead->length == 0) {
        basis->vanished[claim_of(basis, rule)->shape.rows] = rule;
        return;
    }
    retire_rules_that_hold(basis, lead);
    vdmd_word_table_put(&basis->leads, lead, rule);
    for (slong k = 0; k < basis->rule_count; k++) {
        queue_overlaps(basis, rule, basis->rules[k]);
        queue_overlaps(basis, basis->rules[k], rule);
    }
    queue_overlaps(basis, rule, rule);
    queue_step(basis, rule, true);
    if (basis->rule_count == basis->room) {
        basis->room = 2 * basis->room + 16;
        basis->rules = flint_realloc(basis->rules, (size_t)basis->room * sizeof rule);
    }
    basis->rules[basis->rule_count++] = rule;
    basis->book->a->work += basis->rule_count / RULES_IN_A_UNIT_OF_WORK;
}

static bool is_rule(const vdmd_basis *basis, slong step)
{
    return vdmd_word_table_get(&basis->leads, lead_of(basis, step)) == step;
}

/* The two ways to rewrite the overlap, one less the other. By the chain criterion that is not
 * needed if a third rule applies strictly inside it. */
static vdmd_step overlap_draft(const vdmd_basis *basis, const vdmd_task *task)
{
    vdmd_algebra *a = basis->book->a;
    vdmd_step draft = {.rule = VDMD_BY_SUM};
    if (!is_rule(basis, task->first) || !is_rule(basis, task->second))
        return draft;
    const vdmd_word *u = lead_of(basis, task->first), *v = lead_of(basis, task->second);
    vdmd_word head = vdmd_word_part(a, u, 0, u->length - task->shared), whole = head;
    vdmd_word_append(a, &whole, v);
    int at;
    if (vdmd_word_table_find(&at, &basis->leads, &whole, 1, whole.length - 1) != VDMD_ABSENT)
        return draft;
    draft.claim.shape = (vdmd_shape){claim_of(basis, task->first)->shape.rows,
                                     claim_of(basis, task->second)->shape.columns};
    vdmd_draft_cite(&draft, basis->book,
                    (vdmd_citation){vdmd_coefficient_of(1),
                                    .right = vdmd_word_part(a, v, task->shared, v->length),
                                    .step = task->first, .shape = draft.claim.shape});
    vdmd_draft_cite(&draft, basis->book,
                    (vdmd_citation){vdmd_coefficient_of(-1), .left = head, .step = task->second,
                                    .shape = draft.claim.shape});
    return draft;
}

bool vdmd_basis_advance(vdmd_basis *basis)
{
    vdmd_algebra *a = basis->book->a;
    vdmd_task task = vdmd_queue_take(&basis->queue);
    vdmd_step draft = task.shared > 0
                          ? overlap_draft(basis, &task)
                          : vdmd_draft_from(basis->book, task.first, task.is_transposed);
    a->work++;
    vdmd_basis_reduce(basis, &draft);
    if (draft.claim.count > 0)
        vdmd_draft_make_monic(&draft, a);
    bool is_new = draft.claim.count > 0 && !a->field->has_overflowed;
    if (is_new)
        add_rule(basis, vdmd_note_step(basis->book, &draft));
    vdmd_step_clear(&draft, a);
    return is_new;
}
