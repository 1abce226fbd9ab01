/* Storage and rearrangement of exact matrices. */
#include "core/qmat.h"

void vdmd_qmat_init(vdmd_qmat a)
{
    fmpz_mat_init(a->re, 0, 0);
    fmpz_mat_init(a->im, 0, 0);
    fmpz_init_set_ui(a->den, 1);
    a->is_complex = false;
}

void vdmd_qmat_clear(vdmd_qmat a)
{
    fmpz_mat_clear(a->re);
    fmpz_mat_clear(a->im);
    fmpz_clear(a->den);
}

void vdmd_qmat_swap(vdmd_qmat a, vdmd_qmat b)
{
    vdmd_qmat_struct held = *a;
    *a = *b;
    *b = held;
}

void vdmd_qmat_zero(vdmd_qmat a, slong rows, slong columns, bool is_complex)
{
    vdmd_qmat_clear(a);
    fmpz_mat_init(a->re, rows, columns);
    fmpz_mat_init(a->im, is_complex ? rows : 0, is_complex ? columns : 0);
    fmpz_init_set_ui(a->den, 1);
    a->is_complex = is_complex;
}

void vdmd_qmat_identity(vdmd_qmat a, slong n)
{
    vdmd_qmat_zero(a, n, n, false);
    fmpz_mat_one(a->re);
}

void vdmd_qmat_make_complex(vdmd_qmat a)
{
    if (a->is_complex)
        return;
    fmpz_mat_clear(a->im);
    fmpz_mat_init(a->im, vdmd_qmat_rows(a), vdmd_qmat_columns(a));
    a->is_complex = true;
}

static void gather(fmpz_mat_t to, const fmpz_mat_t from, const slong *rows, const slong *columns)
{
    for (slong i = 0; i < fmpz_mat_nrows(to); i++)
        for (slong j = 0; j < fmpz_mat_ncols(to); j++)
            fmpz_set(fmpz_mat_entry(to, i, j),
                     fmpz_mat_entry(from, rows ? rows[i] : i, columns ? columns[j] : j));
}

void vdmd_qmat_select(vdmd_qmat b, const vdmd_qmat a, const slong *rows, slong row_count,
                      const slong *columns, slong column_count)
{
    vdmd_qmat chosen;
    vdmd_qmat_init(chosen);
    vdmd_qmat_zero(chosen, row_count, column_count, a->is_complex);
    gather(chosen->re, a->re, rows, columns);
    gather(chosen->im, a->im, rows, columns);
    fmpz_set(chosen->den, a->den);
    vdmd_qmat_swap(b, chosen);
    vdmd_qmat_clear(chosen);
}

void vdmd_qmat_set(vdmd_qmat b, const vdmd_qmat a)
{
    if (b != a)
        vdmd_qmat_select(b, a, NULL, vdmd_qmat_rows(a), NULL, vdmd_qmat_columns(a));
}

void vdmd_qmat_column_range(vdmd_qmat b, const vdmd_qmat a, slong first, slong count)
{
    slong *columns = vdmd_allocate(count, sizeof *columns);
    for (slong j = 0; j < count; j++)
        columns[j] = first + j;
    vdmd_qmat_select(b, a, NULL, vdmd_qmat_rows(a), columns, count);
    flint_free(columns);
}

static void place_scaled(fmpz_mat_t to, slong column, const fmpz_mat_t from, const fmpz_t factor)
{
    for (slong i = 0; i < fmpz_mat_nrows(from); i++)
        for (slong j = 0; j < fmpz_mat_ncols(from); j++)
            fmpz_mul(fmpz_mat_entry(to, i, column + j), fmpz_mat_entry(from, i, j), factor);
}

/* The denominator of `whole` is a multiple of that of `part`. */
static void place(vdmd_qmat whole, slong column, const vdmd_qmat part)
{
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_divexact(factor, whole->den, part->den);
    place_scaled(whole->re, column, part->re, factor);
    place_scaled(whole->im, column, part->im, factor);
    fmpz_clear(factor);
}

void vdmd_qmat_beside(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat whole;
    vdmd_qmat_init(whole);
    vdmd_qmat_zero(whole, vdmd_qmat_rows(a), vdmd_qmat_columns(a) + vdmd_qmat_columns(b),
                   a->is_complex || b->is_complex);
    fmpz_lcm(whole->den, a->den, b->den);
    place(whole, 0, a);
    place(whole, vdmd_qmat_columns(a), b);
    vdmd_qmat_swap(c, whole);
    vdmd_qmat_clear(whole);
}

void vdmd_qmat_adjoint(vdmd_qmat b, const vdmd_qmat a)
{
    vdmd_qmat adjoint;
    vdmd_qmat_init(adjoint);
    vdmd_qmat_zero(adjoint, vdmd_qmat_columns(a), vdmd_qmat_rows(a), a->is_complex);
    fmpz_mat_transpose(adjoint->re, a->re);
    fmpz_mat_transpose(adjoint->im, a->im);
    fmpz_mat_neg(adjoint->im, adjoint->im);
    fmpz_set(adjoint->den, a->den);
    vdmd_qmat_swap(b, adjoint);
    vdmd_qmat_clear(adjoint);
}

void vdmd_qmat_transpose(vdmd_qmat b, const vdmd_qmat a)
{
    vdmd_qmat_adjoint(b, a);
    fmpz_mat_neg(b->im, b->im);
}

void vdmd_qmat_above(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat b_star;
    vdmd_qmat_init(b_star);
    vdmd_qmat_adjoint(b_star, b);
    vdmd_qmat_adjoint(c, a);
    vdmd_qmat_beside(c, c, b_star);
    vdmd_qmat_adjoint(c, c);
    vdmd_qmat_clear(b_star);
}

bool vdmd_qmat_is_zero(const vdmd_qmat a)
{
    return fmpz_mat_is_zero(a->re) && fmpz_mat_is_zero(a->im);
}

slong vdmd_qmat_bits(const vdmd_qmat a)
{
    slong re = fmpz_mat_max_bits(a->re), im = fmpz_mat_max_bits(a->im);
    return FLINT_MAX(FLINT_ABS(re), FLINT_ABS(im));
}
