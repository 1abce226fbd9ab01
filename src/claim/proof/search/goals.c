#include "claim/proof/search/goals.h"

#include "claim/proof/search/reals.h"
#include "claim/proof/translation/matrices.h"

enum { FIRST_ROUND = 10000, SHARE_BEFORE_NEW_LETTERS = 4, MOST_NEW_LETTERS = 3 };

typedef struct {
    vdmd_notebook *book;
    vdmd_basis basis;
    vdmd_word_table scalars;
    slong next_item, until; /* the basis has the usable items before the first, up to the second */
    bool has_new_letters;

    slong goal, budget, start;
    vdmd_step draft; /* towards the goal */
    slong shown;     /* the step, if the goal is traced */
} search;

static void start_afresh(search *s)
{
    vdmd_basis_clear(&s->basis);
    vdmd_word_table_clear(&s->scalars);
    vdmd_basis_init(&s->basis, s->book);
    s->next_item = 0;
    s->until = WORD_MAX;
    s->has_new_letters = false;
}

static void offer_item(search *s, slong item)
{
    if (!vdmd_poly_is_traced(s->book->t->items[item].poly))
        vdmd_basis_offer(&s->basis, vdmd_note_item(s->book, item));
}

/* Letters that come after the goal are left out: they would only slow it down. */
static void offer_items(search *s)
{
    const vdmd_translation *t = s->book->t;
    if (s->until <= s->goal)
        start_afresh(s);
    for (; s->next_item < s->goal; s->next_item++)
        if (vdmd_is_usable(t, s->next_item, s->goal)) {
            offer_item(s, s->next_item);
            s->until = FLINT_MIN(s->until, t->items[s->next_item].until);
        }
}

/* Along with the relations between slices. Some facts about a square matrix show only in its
 * pseudoinverse, such as that AB = I gives BA = I. */
static void offer_spare_letters(search *s)
{
    vdmd_translation *t = s->book->t;
    slong letters = t->algebra.letter_count;
    for (slong k = 0; k < letters && t->algebra.letter_count < letters + MOST_NEW_LETTERS; k++) {
        vdmd_shape shape = t->algebra.letters[k].shape;
        if (t->origins[k].kind == VDMD_LETTER_VARIABLE && shape.rows == shape.columns)
            vdmd_pinv_of(t, vdmd_variable(t, t->origins[k].name, shape));
    }
    for (slong k = t->first_spare_item; k < t->item_count; k++)
        offer_item(s, k);
    s->has_new_letters = true;
}

static slong spent(const search *s)
{
    return s->book->a->work - s->start;
}

static bool is_shown(const search *s)
{
    return vdmd_poly_is_traced(&s->draft.claim) ? s->shown != VDMD_ABSENT
                                                : s->draft.claim.count == 0;
}

static bool may_go_on(const search *s)
{
    const vdmd_field *field = s->book->a->field;
    return !is_shown(s) && spent(s) < s->budget && !field->has_overflowed &&
           !vdmd_is_cancelled(field->ctx);
}

static void grow_basis(search *s, slong limit)
{
    bool is_traced = vdmd_poly_is_traced(&s->draft.claim);
    while (may_go_on(s) && s->basis.queue.count > 0 && spent(s) < limit)
        if (vdmd_basis_advance(&s->basis) && !is_traced)
            vdmd_basis_reduce(&s->basis, &s->draft);
}

static void try_further_rules(search *s, slong allowance)
{
    const vdmd_translation *t = s->book->t;
    for (slong k = 0; k < s->goal; k++)
        if (t->items[k].role != VDMD_DEFINITION && vdmd_is_usable(t, k, s->goal))
            vdmd_offer_scalars(&s->basis, &s->scalars, t->items[k].poly);
    vdmd_offer_scalars(&s->basis, &s->scalars, &s->draft.claim);
    s->shown =
        vdmd_reason_on_reals(&s->basis, s->goal, &s->draft.claim, t->algebra.work + allowance);
}

/* Rounds of growing length. The work is counted, not timed, so that a verdict always repeats. */
static void work_on_goal(search *s)
{
    for (slong round = FIRST_ROUND; may_go_on(s); round = FLINT_MAX(round, spent(s) / 2)) {
        grow_basis(s, spent(s) + round);
        bool is_complete = s->basis.queue.count == 0;
        if (!may_go_on(s))
            return;
        try_further_rules(s, is_complete ? s->budget / SHARE_BEFORE_NEW_LETTERS : round / 2);
        bool is_late = spent(s) > s->budget / SHARE_BEFORE_NEW_LETTERS;
        if (may_go_on(s) && !s->has_new_letters && (is_late || s->basis.queue.count == 0))
            offer_spare_letters(s);
        if (s->basis.queue.count == 0)
            return;
    }
}

static bool show_goal(search *s)
{
    vdmd_notebook *book = s->book;
    const vdmd_poly *goal = book->t->items[s->goal].poly;
    s->start = book->a->work;
    s->shown = VDMD_ABSENT;
    book->a->most_work = s->start + 2 * s->budget;
    offer_items(s);
    s->draft = vdmd_draft_towards(goal, book->a);
    if (!vdmd_poly_is_traced(goal))
        vdmd_basis_reduce(&s->basis, &s->draft);
    work_on_goal(s);
    if (!is_shown(s) || book->a->field->has_overflowed)
        return false;
    if (!vdmd_poly_is_traced(goal)) {
        vdmd_poly_add(&s->draft.claim, 1, goal, book->a);
        s->shown = vdmd_note_step(book, &s->draft);
    }
    vdmd_step_clear(&s->draft, book->a);
    book->conclusions = vdmd_with_room(book->conclusions, book->conclusion_count, sizeof s->shown);
    book->conclusions[book->conclusion_count++] = s->shown;
    return true;
}

static vdmd_impasse impasse_of(search *s)
{
    vdmd_algebra *a = s->book->a;
    vdmd_impasse impasse = {s->goal, {.shape = s->draft.claim.shape}, s->basis.queue.count == 0};
    a->most_work = WORD_MAX;
    vdmd_poly_add(&impasse.remainder, -1, &s->draft.claim, a);
    return impasse;
}

bool vdmd_show_goals(vdmd_notebook *book, vdmd_impasse *impasse, slong budget)
{
    search s = {.book = book, .budget = budget};
    start_afresh(&s);
    while (s.goal < book->t->item_count &&
           (book->t->items[s.goal].role != VDMD_GOAL || show_goal(&s)))
        s.goal++;
    bool has_all = s.goal == book->t->item_count;
    if (!has_all)
        *impasse = impasse_of(&s);
    vdmd_step_clear(&s.draft, book->a);
    vdmd_basis_clear(&s.basis);
    vdmd_word_table_clear(&s.scalars);
    return has_all;
}
