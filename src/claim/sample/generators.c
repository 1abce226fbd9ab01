#include "claim/sample/generators.h"

void vdmd_draw_rational(fmpq_t x, const fmpq_t low, const fmpq_t high, vdmd_random *random)
{
    slong style = vdmd_random_between(random, 0, 9);
    slong parts = vdmd_random_between(random, 1, style < 6 ? 12 : 1000);
    slong taken = vdmd_random_between(random, 0, parts);
    fmpq_set_si(x, style - 1, 1); /* -1, 0 and 1 are where most formulas have their exceptions */
    if (style < 3 && fmpq_cmp(low, x) <= 0 && fmpq_cmp(x, high) <= 0)
        return;
    fmpq_t width;
    fmpq_init(width);
    fmpq_sub(width, high, low);
    fmpq_set_si(x, taken, (ulong)parts);
    fmpq_mul(x, x, width);
    fmpq_add(x, x, low);
    fmpq_clear(width);
}

static void fill(vdmd_qmat a, slong rows, slong columns, slong bound, vdmd_random *random)
{
    vdmd_qmat_zero(a, rows, columns, false);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            fmpz_set_si(fmpz_mat_entry(a->re, i, j), vdmd_random_between(random, -bound, bound));
}

static void fill_product(vdmd_qmat a, slong rows, slong columns, slong inner, slong bound,
                         vdmd_random *random)
{
    vdmd_qmat right;
    vdmd_qmat_init(right);
    fill(a, rows, inner, bound, random);
    fill(right, inner, columns, bound, random);
    vdmd_qmat_mul(a, a, right);
    vdmd_qmat_clear(right);
}

typedef enum {
    ZERO,
    NILPOTENT,
    DIAGONAL,
    TRIANGULAR,
    SPARSE,
    SYMMETRIC,
    REPEATED_COLUMNS,
    LOW_RANK,
    ALSO_LOW_RANK,
    FRACTIONS,
    WIDE_RANGE,
    STYLES = 16 /* the rest are dense, with small integers */
} style;

static void shape_entry(fmpz_mat_t a, slong i, slong j, style chosen, vdmd_random *random)
{
    fmpz *entry = fmpz_mat_entry(a, i, j);
    if (chosen == ZERO || (chosen == NILPOTENT && j <= i) || (chosen == DIAGONAL && j != i) ||
        (chosen == TRIANGULAR && j < i) ||
        (chosen == SPARSE && vdmd_random_between(random, 0, 2) > 0))
        fmpz_zero(entry);
    else if (chosen == SYMMETRIC && j < i && i < fmpz_mat_ncols(a))
        fmpz_set(entry, fmpz_mat_entry(a, j, i));
    else if (chosen == REPEATED_COLUMNS && j % 2 == 1)
        fmpz_set(entry, fmpz_mat_entry(a, i, j - 1));
}

static slong largest_entry(style chosen, bool is_small)
{
    if (is_small)
        return 2;
    if (chosen == WIDE_RANGE)
        return 99;
    return chosen == FRACTIONS ? 12 : 3;
}

void vdmd_draw_matrix(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    slong rows = wish->rows, columns = wish->columns;
    bool is_small = wish->is_small;
    style chosen = (style)vdmd_random_between(random, 0, STYLES - 1);
    if (chosen == LOW_RANK || chosen == ALSO_LOW_RANK) {
        slong rank = vdmd_random_between(random, 1, FLINT_MAX(1, FLINT_MIN(rows, columns) - 1));
        fill_product(a, rows, columns, rank, is_small ? 1 : 3, random);
        return;
    }
    fill(a, rows, columns, largest_entry(chosen, is_small), random);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            shape_entry(a->re, i, j, chosen, random);
    if (chosen == FRACTIONS && !is_small)
        fmpz_set_si(a->den, vdmd_random_between(random, 2, 12));
}

/* a += i b */
static void add_imaginary(vdmd_qmat a, vdmd_qmat b)
{
    static const fmpq_t zero = {{0, 1}}, one = {{1, 1}};
    vdmd_qmat_scale(b, b, zero, one);
    vdmd_qmat_add(a, a, b);
}

static void fill_complex(vdmd_qmat a, slong rows, slong columns, slong bound, vdmd_random *random)
{
    vdmd_qmat imaginary;
    vdmd_qmat_init(imaginary);
    fill(a, rows, columns, bound, random);
    fill(imaginary, rows, columns, bound, random);
    add_imaginary(a, imaginary);
    vdmd_qmat_clear(imaginary);
}

void vdmd_draw_product(vdmd_qmat a, const vdmd_wish *wish, bool is_complex, vdmd_random *random)
{
    if (!is_complex) {
        fill_product(a, wish->rows, wish->columns, wish->rank, wish->is_small ? 1 : 3, random);
        return;
    }
    vdmd_qmat right;
    vdmd_qmat_init(right);
    fill_complex(a, wish->rows, wish->rank, wish->is_small ? 1 : 2, random);
    fill_complex(right, wish->rank, wish->columns, wish->is_small ? 1 : 2, random);
    vdmd_qmat_mul(a, a, right);
    vdmd_qmat_clear(right);
}

typedef enum {
    REAL,
    IMAGINARY,
    HERMITIAN,
    COMPLEX_LOW_RANK,
    ALSO_COMPLEX_LOW_RANK,
    COMPLEX_STYLES = 12 /* the rest have two independent parts */
} complex_style;

void vdmd_draw_complex(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    complex_style chosen = (complex_style)vdmd_random_between(random, 0, COMPLEX_STYLES - 1);
    if (chosen == COMPLEX_LOW_RANK || chosen == ALSO_COMPLEX_LOW_RANK) {
        vdmd_wish low = *wish;
        low.rank =
            vdmd_random_between(random, 1, FLINT_MAX(1, FLINT_MIN(low.rows, low.columns) - 1));
        vdmd_draw_product(a, &low, true, random);
        return;
    }
    vdmd_qmat other;
    vdmd_qmat_init(other);
    vdmd_draw_matrix(a, wish, random);
    vdmd_draw_matrix(other, wish, random);
    if (chosen == IMAGINARY)
        vdmd_qmat_zero(a, wish->rows, wish->columns, false);
    if (chosen != REAL)
        add_imaginary(a, other);
    if (chosen == HERMITIAN && wish->rows == wish->columns) {
        vdmd_qmat_adjoint(other, a);
        vdmd_qmat_add(a, a, other);
    }
    vdmd_qmat_clear(other);
}

/* q = (I - 2 v v' / v' v) q */
static void reflect(vdmd_qmat q, const vdmd_qmat v)
{
    vdmd_qmat term, length;
    VDMD_QMATS(vdmd_qmat_init, term, length);
    vdmd_qmat_adjoint_mul(length, v, v);
    vdmd_qmat_adjoint_mul(term, v, q);
    vdmd_qmat_mul(term, v, term);
    fmpz_mat_scalar_mul_si(term->re, term->re, 2);
    fmpz_mul(term->den, term->den, fmpz_mat_entry(length->re, 0, 0));
    vdmd_qmat_sub(q, q, term);
    VDMD_QMATS(vdmd_qmat_clear, term, length);
}

/* The first columns of a signed permutation, after up to three reflections. */
void vdmd_draw_orthogonal(vdmd_qmat q, const vdmd_wish *wish, vdmd_random *random)
{
    slong n = wish->rows;
    bool is_small = wish->is_small;
    vdmd_qmat v;
    vdmd_qmat_init(v);
    vdmd_qmat_identity(q, n);
    for (slong i = 0; i < n; i++) {
        fmpz_set_si(fmpz_mat_entry(q->re, i, i), 2 * vdmd_random_between(random, 0, 1) - 1);
        fmpz_mat_swap_rows(q->re, NULL, i, vdmd_random_between(random, 0, i));
    }
    vdmd_qmat_column_range(q, q, 0, wish->columns);
    for (slong left = vdmd_random_between(random, 0, is_small ? 1 : 3); left > 0; left--) {
        fill(v, n, 1, is_small ? 2 : 3, random);
        if (!vdmd_qmat_is_zero(v))
            reflect(q, v);
    }
    vdmd_qmat_clear(v);
}
