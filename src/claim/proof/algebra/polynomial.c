#include "claim/proof/algebra/polynomial.h"

/* Rational functions and long fractions cost more than a word does. */
enum { COST_OF_A_SYMBOLIC_TERM = 40, BITS_OF_A_UNIT_OF_WORK = 128 };

static const vdmd_word empty;

void vdmd_poly_clear(vdmd_poly *p, const vdmd_algebra *a)
{
    for (slong k = 0; k < p->count; k++)
        vdmd_coefficient_clear(&p->terms[k].c, a->field);
    vdmd_free(p->terms);
    *p = (vdmd_poly){.shape = p->shape};
}

bool vdmd_poly_equal(const vdmd_poly *p, const vdmd_poly *q, const vdmd_algebra *a)
{
    if (!vdmd_shapes_equal(p->shape, q->shape) || p->count != q->count)
        return false;
    for (slong k = 0; k < p->count; k++)
        if (vdmd_word_compare(&p->terms[k].word, &q->terms[k].word) != 0 ||
            !vdmd_coefficient_equal(&p->terms[k].c, &q->terms[k].c, a->field))
            return false;
    return true;
}

static slong cost_of(const vdmd_coefficient *c, const vdmd_field *field)
{
    slong size = vdmd_scalar_size(&c->at, c->type, field);
    return c->type == VDMD_SYMBOLIC ? COST_OF_A_SYMBOLIC_TERM * size
                                    : 1 + size / BITS_OF_A_UNIT_OF_WORK;
}

static vdmd_term multiple_of(const vdmd_term *term, const vdmd_coefficient *c,
                             const vdmd_word *left, const vdmd_word *right, vdmd_algebra *a)
{
    vdmd_term product = {*left, vdmd_coefficient_copy(c, a->field)};
    vdmd_word_append(a, &product.word, &term->word);
    vdmd_word_append(a, &product.word, right);
    vdmd_coefficient_apply(&product.c, '*', &term->c, a->field);
    return product;
}

/* The multiples of q's terms are in order, so this is a merge. */
void vdmd_poly_add_multiple(vdmd_poly *p, const vdmd_coefficient *c, const vdmd_word *left,
                            const vdmd_poly *q, const vdmd_word *right, vdmd_algebra *a)
{
    vdmd_field *field = a->field;
    field->has_overflowed = field->has_overflowed || a->work > a->most_work;
    if (field->has_overflowed || q->count == 0)
        return;
    vdmd_term *merged = flint_malloc((size_t)(p->count + q->count) * sizeof *merged);
    slong count = 0, taken = 0;
    for (slong k = 0; k < q->count; k++) {
        vdmd_term term = multiple_of(&q->terms[k], c, left, right, a);
        while (taken < p->count && vdmd_word_compare(&p->terms[taken].word, &term.word) > 0)
            merged[count++] = p->terms[taken++];
        if (taken < p->count && vdmd_word_compare(&p->terms[taken].word, &term.word) == 0) {
            vdmd_coefficient_apply(&term.c, '+', &p->terms[taken].c, field);
            vdmd_coefficient_clear(&p->terms[taken++].c, field);
        }
        a->work += cost_of(&term.c, field);
        if (!vdmd_coefficient_is_zero(&term.c))
            merged[count++] = term;
    }
    while (taken < p->count)
        merged[count++] = p->terms[taken++];
    a->work += count / 8;
    vdmd_free(p->terms);
    p->terms = merged;
    p->count = count;
}

void vdmd_poly_add_term(vdmd_poly *p, const vdmd_coefficient *c, const vdmd_word *w,
                        vdmd_algebra *a)
{
    vdmd_term term = {*w, vdmd_coefficient_of(1)};
    vdmd_poly_add_multiple(p, c, &empty, &(vdmd_poly){p->shape, &term, 1}, &empty, a);
}

void vdmd_poly_add(vdmd_poly *p, int times, const vdmd_poly *q, vdmd_algebra *a)
{
    vdmd_coefficient c = vdmd_coefficient_of(times);
    vdmd_poly_add_multiple(p, &c, &empty, q, &empty, a);
}

void vdmd_poly_add_product(vdmd_poly *p, const vdmd_poly *q, const vdmd_poly *r, vdmd_algebra *a)
{
    for (slong k = 0; k < q->count; k++)
        vdmd_poly_add_multiple(p, &q->terms[k].c, &q->terms[k].word, r, &empty, a);
}

static vdmd_word least_with_the_same_trace(const vdmd_word *w, const vdmd_algebra *a)
{
    vdmd_word least = *w;
    for (int k = 0; k < w->length; k++) {
        vdmd_word rotated = vdmd_word_rotated(w, k), transposed = vdmd_word_transposed(&rotated);
        if (vdmd_word_compare(&rotated, &least) < 0)
            least = rotated;
        if (!a->is_complex && vdmd_word_compare(&transposed, &least) < 0)
            least = transposed;
    }
    return least;
}

void vdmd_poly_add_transpose(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a)
{
    for (slong k = 0; k < q->count; k++) {
        vdmd_word transposed = vdmd_word_transposed(&q->terms[k].word);
        if (vdmd_poly_is_traced(q))
            transposed = least_with_the_same_trace(&transposed, a);
        vdmd_poly_add_term(p, &q->terms[k].c, &transposed, a);
    }
}

/* The trace of an identity matrix is its order. */
void vdmd_poly_add_trace(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a)
{
    for (slong k = 0; k < q->count; k++) {
        vdmd_word least = least_with_the_same_trace(&q->terms[k].word, a);
        vdmd_coefficient c =
            least.length > 0 ? vdmd_coefficient_of(1) : vdmd_size_value(a, q->shape.rows);
        vdmd_coefficient_apply(&c, '*', &q->terms[k].c, a->field);
        vdmd_poly_add_term(p, &c, &least, a);
        vdmd_coefficient_clear(&c, a->field);
        a->work += least.length;
    }
}

void vdmd_poly_add_square(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a)
{
    vdmd_poly transposed = {.shape = vdmd_shape_transposed(q->shape)};
    vdmd_poly product = {.shape = {q->shape.rows, q->shape.rows}};
    vdmd_poly_add_transpose(&transposed, q, a);
    vdmd_poly_add_product(&product, q, &transposed, a);
    vdmd_poly_add_trace(p, &product, a);
    vdmd_poly_clear(&transposed, a);
    vdmd_poly_clear(&product, a);
}
