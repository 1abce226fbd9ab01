#include "claim/proof/translation/matrices.h"

#include "claim/proof/algebra/print.h"

static const vdmd_word empty;

static const vdmd_poly *clash(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q)
{
    vdmd_text shapes = {0};
    vdmd_write_shape(&shapes, p->shape, &t->algebra);
    vdmd_text_append(&shapes, " and ");
    vdmd_write_shape(&shapes, q->shape, &t->algebra);
    vdmd_decline(t, "the shapes %s do not fit for all sizes, and a proof does not act on entries",
                 shapes.data);
    vdmd_text_clear(&shapes);
    return NULL;
}

const vdmd_poly *vdmd_eye(vdmd_translation *t, slong size)
{
    vdmd_poly *identity = vdmd_new_poly(t, (vdmd_shape){size, size});
    vdmd_coefficient one = vdmd_coefficient_of(1);
    if (size != VDMD_SIZE_ZERO)
        vdmd_poly_add_term(identity, &one, &empty, &t->algebra);
    return identity;
}

static const vdmd_poly *sum(vdmd_translation *t, const vdmd_poly *p, int times, const vdmd_poly *q)
{
    if (!p || !q)
        return NULL;
    if (!vdmd_shapes_equal(p->shape, q->shape))
        return clash(t, p, q);
    vdmd_poly *result = vdmd_new_poly(t, p->shape);
    vdmd_poly_add(result, 1, p, &t->algebra);
    vdmd_poly_add(result, times, q, &t->algebra);
    return result;
}

const vdmd_poly *vdmd_plus(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q)
{
    return sum(t, p, 1, q);
}

const vdmd_poly *vdmd_minus(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q)
{
    return sum(t, p, -1, q);
}

const vdmd_poly *vdmd_times(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q)
{
    if (!p || !q)
        return NULL;
    if (p->shape.columns != q->shape.rows)
        return clash(t, p, q);
    vdmd_poly *product = vdmd_new_poly(t, (vdmd_shape){p->shape.rows, q->shape.columns});
    vdmd_poly_add_product(product, p, q, &t->algebra);
    return product;
}

const vdmd_poly *vdmd_transposed(vdmd_translation *t, const vdmd_poly *p)
{
    if (!p)
        return NULL;
    vdmd_poly *transposed = vdmd_new_poly(t, vdmd_shape_transposed(p->shape));
    vdmd_poly_add_transpose(transposed, p, &t->algebra);
    return transposed;
}

const vdmd_poly *vdmd_scaled(vdmd_translation *t, const vdmd_poly *p, const vdmd_value *by,
                             slong index)
{
    if (!p || !by)
        return NULL;
    vdmd_poly *scaled = vdmd_new_poly(t, p->shape);
    vdmd_coefficient c = vdmd_coefficient_from(by->at + index, by->type, by->field);
    vdmd_poly_add_multiple(scaled, &c, &empty, p, &empty, &t->algebra);
    vdmd_coefficient_clear(&c, by->field);
    return scaled;
}

/* A number commutes with everything, so it may stand wherever a product has the size 1. */
const vdmd_poly *vdmd_scaled_by_matrix(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *by)
{
    if (!p || !by)
        return NULL;
    vdmd_algebra *a = &t->algebra;
    vdmd_poly *scaled = vdmd_new_poly(t, p->shape);
    for (slong index = 0; index < p->count; index++) {
        const vdmd_term *term = &p->terms[index];
        const vdmd_word *w = &term->word;
        int at = 0;
        while (at <= w->length && vdmd_word_size_at(a, w, p->shape.rows, at) != VDMD_SIZE_ONE)
            at++;
        if (at > w->length)
            return vdmd_decline(t,
                                "a 1 x 1 product can scale only a column, a row, or their product");
        vdmd_word left = vdmd_word_part(a, w, 0, at), right = vdmd_word_part(a, w, at, w->length);
        vdmd_poly_add_multiple(scaled, &term->c, &left, by, &right, a);
    }
    return scaled;
}

const vdmd_poly *vdmd_square_matrix(vdmd_translation *t, const vdmd_poly *p)
{
    if (p && p->shape.rows != p->shape.columns)
        return vdmd_decline(t, "this needs a matrix that is square for all sizes");
    return p;
}

const vdmd_poly *vdmd_trace(vdmd_translation *t, const vdmd_poly *p)
{
    if (!vdmd_square_matrix(t, p))
        return NULL;
    vdmd_poly *trace = vdmd_new_poly(t, VDMD_TRACE_SHAPE);
    vdmd_poly_add_trace(trace, p, &t->algebra);
    return trace;
}

const vdmd_poly *vdmd_squared_norm(vdmd_translation *t, const vdmd_poly *p)
{
    vdmd_poly *square = vdmd_new_poly(t, VDMD_TRACE_SHAPE);
    vdmd_poly_add_square(square, p, &t->algebra);
    t->norms = vdmd_with_room((void *)t->norms, t->norm_count, sizeof(vdmd_poly *));
    t->norms[t->norm_count++] = p;
    return square;
}
