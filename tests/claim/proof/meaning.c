#include "claim/proof/meaning.h"

#include "support/harness.h"

static vdmd_field *field_of(const meaning *it)
{
    return it->at->machine.field;
}

static const vdmd_value *variable(const meaning *it, const vdmd_node *name)
{
    const vdmd_value *value = &it->at->machine.locals[name->slot];
    REQUIRE(value->type == VDMD_RATIONAL);
    return value;
}

static const fmpq *symbol(const meaning *it, slong index)
{
    return &variable(it, it->t->theorem->declared[index])->at->rational;
}

static slong size_of(const meaning *it, slong size)
{
    const vdmd_linear *form = &it->t->algebra.sizes[size];
    slong sum = form->constant;
    for (slong k = 0; k < it->t->theorem->symbol_count; k++)
        sum += form->times[k] * fmpz_get_si(fmpq_numref(symbol(it, k)));
    return sum;
}

static void substitute(fmpq_t sum, const meaning *it, const fmpz_mpoly_t p)
{
    fmpq_t term;
    fmpq_init(term);
    fmpq_zero(sum);
    for (slong k = 0; k < p->length; k++) {
        ulong exponents[VDMD_MOST_SYMBOLS];
        fmpz_mpoly_get_term_exp_ui(exponents, p, k, it->t->algebra.field->ring);
        fmpq_one(term);
        fmpq_mul_fmpz(term, term, p->coeffs + k);
        for (slong j = 0; j < it->t->theorem->symbol_count; j++)
            for (ulong times = 0; times < exponents[j]; times++)
                fmpq_mul(term, term, symbol(it, j));
        fmpq_add(sum, sum, term);
    }
    fmpq_clear(term);
}

/* A denominator that is 0 here is an exception that the translation failed to list. */
static void meaning_of_coefficient(fmpq_t x, const meaning *it, const vdmd_coefficient *c)
{
    if (c->type == VDMD_RATIONAL) {
        fmpq_set(x, &c->at.rational);
        return;
    }
    fmpq_t denominator;
    fmpq_init(denominator);
    substitute(x, it, fmpz_mpoly_q_numref(&c->at.symbolic));
    substitute(denominator, it, fmpz_mpoly_q_denref(&c->at.symbolic));
    REQUIRE(!fmpq_is_zero(denominator));
    fmpq_div(x, x, denominator);
    fmpq_clear(denominator);
}

/* Unlike in a claim, 1 x 1 is no scalar. */
static void multiply(vdmd_value *a, const vdmd_value *left, const vdmd_value *right)
{
    REQUIRE(left->columns == right->rows);
    REQUIRE_OK(vdmd_value_multiply(a, left, right));
}

static void meaning_of_word(vdmd_value *product, const meaning *it, const vdmd_word *w, slong rows)
{
    vdmd_value transposed = {0};
    if (w->length == 0)
        vdmd_value_identity(product, rows, rows, field_of(it));
    for (int k = 0; k < w->length; k++) {
        const vdmd_value *factor = &it->letters[w->at[k] / 2];
        if (w->at[k] % 2 == 1) {
            vdmd_value_transpose(&transposed, factor);
            factor = &transposed;
        }
        if (k == 0)
            vdmd_value_copy(product, factor);
        else
            multiply(product, product, factor);
    }
    vdmd_value_clear(&transposed);
}

static void add_term(vdmd_value *sum, const meaning *it, const vdmd_term *term, bool is_traced)
{
    vdmd_value word = {0};
    fmpq_t c;
    fmpq_init(c);
    meaning_of_coefficient(c, it, &term->c);
    meaning_of_word(&word, it, &term->word, sum->rows);
    REQUIRE(is_traced ? word.rows == word.columns
                      : word.rows == sum->rows && word.columns == sum->columns);
    for (slong k = 0; k < vdmd_value_count(&word); k += is_traced ? word.columns + 1 : 1)
        fmpq_addmul(&sum->at[is_traced ? 0 : k].rational, c, &word.at[k].rational);
    fmpq_clear(c);
    vdmd_value_clear(&word);
}

void meaning_of_poly(vdmd_value *value, const meaning *it, const vdmd_poly *p)
{
    bool is_traced = vdmd_poly_is_traced(p);
    vdmd_value_zero(value, VDMD_RATIONAL, is_traced ? 1 : size_of(it, p->shape.rows),
                    is_traced ? 1 : size_of(it, p->shape.columns), field_of(it));
    for (slong k = 0; k < p->count; k++)
        add_term(value, it, &p->terms[k], is_traced);
}

bool meaning_meets(const meaning *it, const vdmd_item *item)
{
    vdmd_value value = {0};
    meaning_of_poly(&value, it, item->poly);
    bool meets = true;
    for (slong k = 0; meets && k < vdmd_value_count(&value); k++) {
        int sign = fmpq_sgn(&value.at[k].rational);
        meets = item->is_inequality ? sign >= 0 : sign == 0;
    }
    vdmd_value_clear(&value);
    return meets;
}

static void set_selection(vdmd_value *letter, const meaning *it, const slong *sizes)
{
    vdmd_value_zero(letter, VDMD_RATIONAL, size_of(it, sizes[0]), size_of(it, sizes[2]),
                    field_of(it));
    slong skipped = size_of(it, sizes[1]);
    REQUIRE(skipped + letter->columns <= letter->rows);
    for (slong k = 0; k < letter->columns; k++)
        fmpq_one(&vdmd_value_at(letter, skipped + k, k)->rational);
}

static void set_power(vdmd_value *letter, const vdmd_value *a, slong exponent)
{
    vdmd_value_identity(letter, a->rows, a->rows, a->field);
    for (slong k = 0; k < exponent; k++)
        multiply(letter, letter, a);
}

/* Overwrites x. */
static void set_trajectory(vdmd_value *letter, const vdmd_value *a, vdmd_value *x, slong steps)
{
    vdmd_value_zero(letter, VDMD_RATIONAL, a->rows, steps + 1, a->field);
    for (slong j = 0; j <= steps; j++) {
        for (slong i = 0; i < a->rows; i++)
            fmpq_set(&vdmd_value_at(letter, i, j)->rational, &x->at[i].rational);
        multiply(x, a, x);
    }
}

static void set_letter(vdmd_value *letter, const meaning *it, const vdmd_origin *origin)
{
    vdmd_value of[2] = {0};
    for (int k = 0; k < 2 && origin->of[k]; k++)
        meaning_of_poly(&of[k], it, origin->of[k]);
    if (origin->kind == VDMD_LETTER_VARIABLE)
        vdmd_value_copy(letter, variable(it, origin->name));
    if (origin->kind == VDMD_LETTER_PINV)
        REQUIRE_OK(vdmd_value_pinv(letter, of));
    if (origin->kind == VDMD_LETTER_SELECTION)
        set_selection(letter, it, origin->sizes);
    if (origin->kind == VDMD_LETTER_POWER)
        set_power(letter, of, size_of(it, origin->sizes[0]));
    if (origin->kind == VDMD_LETTER_TRAJECTORY)
        set_trajectory(letter, &of[0], &of[1], size_of(it, origin->sizes[0]));
    VDMD_VALUES_CLEAR(&of[0], &of[1]);
}

static bool is_covered(const meaning *it)
{
    const vdmd_algebra *a = &it->t->algebra;
    bool is = true;
    fmpq_t x;
    fmpq_init(x);
    for (slong k = 0; is && k < a->field->exception_count; k++) {
        substitute(x, it, a->field->exceptions + k);
        is = !fmpq_is_zero(x);
    }
    fmpq_clear(x);
    for (slong k = 0; is && k < a->size_count; k++)
        is = size_of(it, k) >= 0;
    return is;
}

bool meaning_init(meaning *it, const vdmd_translation *t, const instance *at)
{
    *it = (meaning){.t = t, .at = at};
    if (!is_covered(it))
        return false;
    for (slong k = 0; k < t->algebra.letter_count; k++) {
        vdmd_shape shape = t->algebra.letters[k].shape;
        set_letter(&it->letters[k], it, &t->origins[k]);
        REQUIRE(it->letters[k].rows == size_of(it, shape.rows));
        REQUIRE(it->letters[k].columns == size_of(it, shape.columns));
    }
    return true;
}

void meaning_clear(meaning *it)
{
    for (slong k = 0; k < it->t->algebra.letter_count; k++)
        vdmd_value_clear(&it->letters[k]);
}
