#include "claim/proof/search/guesses.h"

#include "claim/proof/translation/matrices.h"

enum { MOST_TERMS = 40, LONGEST_GUESS = VDMD_LONGEST_WORD / 3, MOST_PROJECTORS = 24 };

typedef struct {
    const vdmd_poly *at[MOST_PROJECTORS];
    slong count;
} projectors;

static bool is_short(const vdmd_poly *p)
{
    for (slong k = 0; k < p->count; k++)
        if (p->terms[k].word.length > LONGEST_GUESS)
            return false;
    return p->count <= MOST_TERMS;
}

static bool is_new(const vdmd_guesses *guesses, const vdmd_poly *p)
{
    vdmd_algebra *a = guesses->basis->book->a;
    vdmd_step negated = vdmd_draft_towards(p, a);
    bool is = true;
    for (slong k = 0; is && k < guesses->count; k++)
        is = !vdmd_poly_equal(&guesses->at[k], p, a) &&
             !vdmd_poly_equal(&guesses->at[k], &negated.claim, a);
    vdmd_step_clear(&negated, a);
    return is;
}

static void guess(vdmd_guesses *guesses, const vdmd_poly *p)
{
    vdmd_algebra *a = guesses->basis->book->a;
    if (guesses->count == VDMD_MOST_GUESSES)
        return;
    vdmd_step draft = vdmd_draft_towards(p, a);
    vdmd_basis_reduce(guesses->basis, &draft);
    if (draft.claim.count > 0 && is_short(&draft.claim) && is_new(guesses, &draft.claim)) {
        guesses->at[guesses->count++] = draft.claim;
        draft.claim = (vdmd_poly){0};
    }
    vdmd_step_clear(&draft, a);
}

static void guess_differences(vdmd_guesses *guesses, const vdmd_poly *const *list, slong count)
{
    vdmd_translation *t = guesses->basis->book->t;
    for (slong k = 0; k < count && guesses->count < VDMD_MOST_GUESSES; k++)
        for (slong j = 0; j < k; j++)
            if (vdmd_shapes_equal(list[k]->shape, list[j]->shape))
                guess(guesses, vdmd_minus(t, list[k], list[j]));
}

static void guess_products(vdmd_guesses *guesses, const vdmd_poly *p, const vdmd_poly *q)
{
    vdmd_translation *t = guesses->basis->book->t;
    if (!p || !q || guesses->count == VDMD_MOST_GUESSES || !is_short(p) || !is_short(q))
        return;
    if (p->shape.columns == q->shape.rows)
        guess(guesses, vdmd_times(t, p, q));
    if (q->shape.columns == p->shape.rows)
        guess(guesses, vdmd_times(t, q, p));
}

static const vdmd_poly *letter_of(vdmd_translation *t, slong letter)
{
    vdmd_poly *p = vdmd_new_poly(t, t->algebra.letters[letter].shape);
    vdmd_coefficient one = vdmd_coefficient_of(1);
    vdmd_word w = vdmd_word_of(&t->algebra, (uint8_t)(2 * letter));
    vdmd_poly_add_term(p, &one, &w, &t->algebra);
    return p;
}

static void add_both_products(projectors *list, vdmd_translation *t, const vdmd_poly *p,
                              const vdmd_poly *q)
{
    if (list->count + 2 > MOST_PROJECTORS || !is_short(p))
        return;
    list->at[list->count++] = vdmd_times(t, p, q);
    list->at[list->count++] = vdmd_times(t, q, p);
}

static bool is_orthonormal(const vdmd_basis *basis, uint8_t factor)
{
    vdmd_word gram = vdmd_word_of(basis->book->a, factor ^ 1);
    vdmd_word second = vdmd_word_of(basis->book->a, factor);
    vdmd_word_append(basis->book->a, &gram, &second);
    slong rule = vdmd_word_table_get(&basis->leads, &gram);
    const vdmd_poly *claim = rule == VDMD_ABSENT ? NULL : &basis->book->steps[rule]->claim;
    return claim && claim->count == 2 && claim->terms[1].word.length == 0;
}

/* E E^+ and E^+ E; and U U' where U' U = I. */
static projectors find_projectors(const vdmd_basis *basis)
{
    vdmd_translation *t = basis->book->t;
    projectors list = {0};
    for (slong k = 0; k < t->algebra.letter_count; k++) {
        const vdmd_poly *letter = letter_of(t, k);
        if (t->origins[k].kind == VDMD_LETTER_PINV)
            add_both_products(&list, t, t->origins[k].of[0], letter);
        else if (is_orthonormal(basis, (uint8_t)(2 * k)) ||
                 is_orthonormal(basis, (uint8_t)(2 * k + 1)))
            add_both_products(&list, t, vdmd_transposed(t, letter), letter);
    }
    return list;
}

/* What each projector leaves of the matrices whose norms are taken, and of the variables. */
static void guess_leftovers(vdmd_guesses *guesses, const projectors *complements)
{
    vdmd_translation *t = guesses->basis->book->t;
    for (slong k = 0; k < complements->count; k++)
        for (slong j = 0; j < t->norm_count; j++)
            guess_products(guesses, t->norms[j], complements->at[k]);
    for (slong j = 0; j < t->algebra.letter_count; j++) {
        if (t->origins[j].kind != VDMD_LETTER_VARIABLE)
            continue;
        const vdmd_poly *variable = letter_of(t, j);
        guess(guesses, variable);
        for (slong k = 0; k < complements->count; k++) {
            guess_products(guesses, variable, complements->at[k]);
            guess_products(guesses, vdmd_transposed(t, variable), complements->at[k]);
        }
    }
}

static bool is_root_or_its_inverse(const vdmd_translation *t, slong letter)
{
    const vdmd_origin *origin = &t->origins[letter];
    if (origin->kind == VDMD_LETTER_PINV && origin->of[0]->count == 1 &&
        origin->of[0]->terms->word.length == 1)
        origin = &t->origins[origin->of[0]->terms->word.at[0] / 2];
    return origin->kind == VDMD_LETTER_ROOT;
}

/* X' A X is the square of sqrtm(A) X, and likewise with the inverse. */
static void guess_through_roots(vdmd_guesses *guesses)
{
    vdmd_translation *t = guesses->basis->book->t;
    for (slong k = 0; k < t->algebra.letter_count; k++) {
        if (!is_root_or_its_inverse(t, k))
            continue;
        const vdmd_poly *root = letter_of(t, k);
        guess(guesses, root);
        for (slong j = 0; j < t->algebra.letter_count; j++)
            if (t->origins[j].kind == VDMD_LETTER_VARIABLE ||
                t->origins[j].kind == VDMD_LETTER_ROOT)
                guess_products(guesses, root, letter_of(t, j));
        for (slong j = 0; j < t->norm_count; j++)
            guess_products(guesses, root, t->norms[j]);
    }
}

void vdmd_guesses_init(vdmd_guesses *guesses, const vdmd_basis *basis, const vdmd_poly *remainder)
{
    vdmd_translation *t = basis->book->t;
    *guesses = (vdmd_guesses){.basis = basis};
    if (!vdmd_poly_is_traced(remainder))
        guess(guesses, remainder);
    guess_differences(guesses, t->norms, t->norm_count);
    for (slong k = 0; k < t->norm_count; k++)
        guess(guesses, t->norms[k]);
    guess_through_roots(guesses);
    projectors list = find_projectors(basis), complements = list;
    for (slong k = 0; k < list.count; k++) {
        complements.at[k] = vdmd_minus(t, vdmd_eye(t, list.at[k]->shape.rows), list.at[k]);
        guess(guesses, complements.at[k]);
    }
    guess_differences(guesses, list.at, list.count);
    for (slong k = 0; k < list.count; k++)
        guess(guesses, list.at[k]);
    guess_leftovers(guesses, &complements);
    for (slong k = 0; k < list.count; k++)
        for (slong j = 0; j < list.count; j++)
            guess_products(guesses, list.at[k], complements.at[j]);
    guess(guesses, vdmd_eye(t, VDMD_SIZE_ONE));
}

void vdmd_guesses_clear(vdmd_guesses *guesses)
{
    for (slong k = 0; k < guesses->count; k++)
        vdmd_poly_clear(&guesses->at[k], guesses->basis->book->a);
}
