#include "floating/pbit_models.h"

static vdmd_floats new_like(const vdmd_floats *a, slong rows, slong columns)
{
    return vdmd_floats_new(rows, columns, a->width, a->bits);
}

/* Copies the corner of `from` that fits, to this row of `to` and below. */
static void place(vdmd_floats *to, slong row, const vdmd_floats *from)
{
    for (slong j = 0; j < FLINT_MIN(to->columns, from->columns); j++)
        for (slong i = 0; i < FLINT_MIN(to->rows - row, from->rows) * to->width; i++)
            mpfr_set(vdmd_floats_entry(to, row, j) + i, vdmd_floats_entry(from, 0, j) + i,
                     MPFR_RNDN);
}

static vdmd_floats corner(const vdmd_floats *a, slong rows, slong columns)
{
    vdmd_floats b = new_like(a, rows, columns);
    place(&b, 0, a);
    return b;
}

static vdmd_floats stack(const vdmd_floats *a, const vdmd_floats *b)
{
    vdmd_floats both = corner(a, a->rows + b->rows, a->columns);
    place(&both, a->rows, b);
    return both;
}

static vdmd_floats adjoint(const vdmd_floats *a)
{
    vdmd_floats b = new_like(a, a->columns, a->rows);
    for (slong j = 0; j < a->columns; j++)
        for (slong i = 0; i < a->rows; i++)
            for (int part = 0; part < a->width; part++)
                mpfr_mul_si(vdmd_floats_entry(&b, j, i) + part, vdmd_floats_entry(a, i, j) + part,
                            part == 0 ? 1 : -1, MPFR_RNDN);
    return b;
}

static vdmd_floats product(const vdmd_floats *a, const vdmd_floats *b)
{
    vdmd_floats c = new_like(a, a->rows, b->columns);
    for (slong j = 0; j < b->columns; j++)
        for (slong k = 0; k < a->columns; k++)
            vdmd_floats_add_multiple(vdmd_floats_entry(&c, 0, j), vdmd_floats_entry(b, k, j),
                                     vdmd_floats_entry(a, 0, k), a->rows, a);
    return c;
}

/* a* b */
static vdmd_floats adjoint_product(const vdmd_floats *a, const vdmd_floats *b)
{
    vdmd_floats c = new_like(a, a->columns, b->columns);
    for (slong j = 0; j < b->columns; j++)
        for (slong i = 0; i < a->columns; i++)
            vdmd_floats_dot(vdmd_floats_entry(&c, i, j), vdmd_floats_entry(a, 0, i),
                            vdmd_floats_entry(b, 0, j), a->rows, a);
    return c;
}

/* The leading vectors of a, of which those on its shorter side are divided by their singular
 * values. So either way the truncated pseudoinverse is `right` `left`*. */
static void decompose(vdmd_floats *left, vdmd_floats *right, const vdmd_floats *a, slong rank,
                      const vdmd_context *ctx)
{
    bool is_tall = a->rows >= a->columns;
    vdmd_floats y = is_tall ? corner(a, a->rows, a->columns) : adjoint(a);
    vdmd_floats v = new_like(a, y.columns, y.columns);
    for (slong j = 0; j < y.columns; j++)
        mpfr_set_ui(vdmd_floats_entry(&v, j, j), 1, MPFR_RNDN);
    vdmd_floats_orthogonalise(&y, &v, ctx);
    vdmd_floats_keep_dominant(&y, &v, rank);
    *left = corner(is_tall ? &y : &v, a->rows, rank);
    *right = corner(is_tall ? &v : &y, a->columns, rank);
    VDMD_EACH(vdmd_floats, vdmd_floats_free, &y, &v);
}

static void normalise_columns(vdmd_floats *a)
{
    vdmd_floats length = vdmd_floats_new(1, 1, 2, a->bits);
    for (slong j = 0; j < a->columns; j++) {
        mpfr_ptr column = vdmd_floats_entry(a, 0, j);
        vdmd_floats_dot(length.values, column, column, a->rows, a);
        mpfr_sqrt(length.values, length.values, MPFR_RNDN);
        for (slong i = 0; i < a->rows * a->width; i++)
            mpfr_div(column + i, column + i, length.values, MPFR_RNDN);
    }
    vdmd_floats_free(&length);
}

/* Z `right` `left`* has the eigenvalues of `left`* Z `right`. */
vdmd_floats vdmd_floats_reduce_total(const vdmd_floats *x, const vdmd_floats *z, slong rank,
                                     slong tls, const vdmd_context *ctx)
{
    vdmd_floats both = stack(x, z), unused, v, left, right;
    decompose(&unused, &v, &both, FLINT_MIN(tls, FLINT_MIN(both.rows, both.columns)), ctx);
    normalise_columns(&v);
    vdmd_floats new_x = product(x, &v), new_z = product(z, &v);
    decompose(&left, &right, &new_x, rank, ctx);
    vdmd_floats image = product(&new_z, &right), reduced = adjoint_product(&left, &image);
    VDMD_EACH(vdmd_floats, vdmd_floats_free, &both, &unused, &v, &left, &right, &new_x, &new_z,
              &image);
    return reduced;
}

vdmd_floats vdmd_floats_reduce_with_inputs(const vdmd_floats *x, const vdmd_floats *z,
                                           const vdmd_floats *u, slong rank, slong input_rank,
                                           const vdmd_context *ctx)
{
    vdmd_floats both = stack(x, u), basis, unused, left, right;
    decompose(&basis, &unused, z, rank, ctx);
    normalise_columns(&basis);
    decompose(&left, &right, &both, input_rank, ctx);
    vdmd_floats top = corner(&left, x->rows, input_rank), turn = adjoint_product(&top, &basis);
    vdmd_floats image = product(z, &right), shares = adjoint_product(&basis, &image);
    vdmd_floats reduced = product(&shares, &turn);
    VDMD_EACH(vdmd_floats, vdmd_floats_free, &both, &basis, &unused, &left, &right, &top, &turn,
              &image, &shares);
    return reduced;
}
