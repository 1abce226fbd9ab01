#include "floating/triplets.h"

#include <math.h>
#include <string.h>

#include "floating/arrange.h"

static vdmd_status take_svd(vdmd_triplets *t)
{
    vdmd_doubles scratch = vdmd_doubles_copy(&t->a), v_star = {0};
    vdmd_status status = vdmd_doubles_svd(&t->u, t->sigma, &v_star, &scratch);
    vdmd_doubles_free(&scratch);
    t->v = vdmd_doubles_adjoint(&v_star);
    vdmd_doubles_free(&v_star);
    return status;
}

static vdmd_status take_gram(vdmd_triplets *t)
{
    bool is_tall = t->a.rows >= t->a.columns;
    vdmd_doubles gram = vdmd_doubles_product(&t->a, &t->a, is_tall ? "*N" : "N*");
    vdmd_doubles vectors = vdmd_doubles_new(t->count, t->count, gram.is_complex);
    double *squares = vdmd_allocate(t->count, sizeof *squares);
    vdmd_status status = vdmd_doubles_hermitian_eigen(squares, &gram);
    for (slong j = 0, from = t->count - 1; j < t->count; j++, from--) {
        t->sigma[j] = sqrt(fabs(squares[from])); /* roundoff makes small squares negative */
        memcpy(vdmd_doubles_entry(&vectors, 0, j), vdmd_doubles_entry(&gram, 0, from),
               t->count * (gram.is_complex ? 2 : 1) * sizeof(double));
    }
    if (is_tall)
        t->v = vectors;
    else
        t->u = vectors;
    flint_free(squares);
    vdmd_doubles_free(&gram);
    return status;
}

vdmd_status vdmd_triplets_init(vdmd_triplets *t, const vdmd_doubles *a, vdmd_factoring way)
{
    *t = (vdmd_triplets){.a = *a, .count = FLINT_MIN(a->rows, a->columns)};
    t->sigma = vdmd_allocate(t->count, sizeof *t->sigma);
    vdmd_status status = way == VDMD_BY_SVD ? take_svd(t) : take_gram(t);
    return status == VDMD_OK && !isfinite(t->sigma[0]) ? VDMD_UNDECIDED : status;
}

void vdmd_triplets_clear(vdmd_triplets *t)
{
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &t->u, &t->v);
    vdmd_free(t->sigma);
    *t = (vdmd_triplets){0};
}

void vdmd_triplets_divide(vdmd_doubles *a, const vdmd_triplets *t)
{
    for (slong j = 0; j < a->columns; j++)
        vdmd_doubles_divide_column(a, j, t->sigma[j]);
}

/* U = a V Sigma^-1 and V = a* U Sigma^-1 give the side that is missing. */
static vdmd_doubles leading(const vdmd_triplets *t, const vdmd_doubles *side,
                            const vdmd_doubles *other, const char *form, slong count)
{
    vdmd_doubles known = vdmd_doubles_columns(side->values ? side : other, 0, count);
    if (side->values)
        return vdmd_doubles_copy(&known);
    vdmd_doubles vectors = vdmd_doubles_product(&t->a, &known, form);
    vdmd_triplets_divide(&vectors, t);
    return vectors;
}

vdmd_doubles vdmd_triplets_left(const vdmd_triplets *t, slong count)
{
    return leading(t, &t->u, &t->v, "NN", count);
}

vdmd_doubles vdmd_triplets_right(const vdmd_triplets *t, slong count)
{
    return leading(t, &t->v, &t->u, "*N", count);
}

vdmd_status vdmd_doubles_least_squares(vdmd_doubles *x, const vdmd_doubles *a,
                                       const vdmd_doubles *b)
{
    vdmd_triplets t;
    vdmd_status status = vdmd_triplets_init(&t, a, VDMD_BY_SVD);
    vdmd_doubles shares = vdmd_doubles_product(&t.u, b, "*N");
    vdmd_triplets_divide(&t.v, &t);
    *x = vdmd_doubles_product(&t.v, &shares, "NN");
    vdmd_doubles_free(&shares);
    vdmd_triplets_clear(&t);
    return status;
}
