#include "claim/sample/sampler.h"
#include "exact/linear.h"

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

void vdmd_draw_matrix(vdmd_qmat a, slong rows, slong columns, bool is_small, vdmd_random *random)
{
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

/* Every other try is a product that has this rank at most, and nearly always has it. */
vdmd_status vdmd_draw_matrix_of_rank(vdmd_qmat a, slong rows, slong columns, slong rank,
                                     bool is_small, vdmd_random *random, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    for (slong tries = 0, found = -1; status == VDMD_OK && found != rank; tries++) {
        if (tries % 2 == 0)
            vdmd_draw_matrix(a, rows, columns, is_small, random);
        else
            fill_product(a, rows, columns, rank, is_small ? 1 : 3, random);
        status = vdmd_qmat_rank(&found, a, ctx);
    }
    return status;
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

/* A signed permutation, and up to three reflections. */
void vdmd_draw_orthogonal(vdmd_qmat q, slong n, bool is_small, vdmd_random *random)
{
    vdmd_qmat v;
    vdmd_qmat_init(v);
    vdmd_qmat_identity(q, n);
    for (slong i = 0; i < n; i++) {
        fmpz_set_si(fmpz_mat_entry(q->re, i, i), 2 * vdmd_random_between(random, 0, 1) - 1);
        fmpz_mat_swap_rows(q->re, NULL, i, vdmd_random_between(random, 0, i));
    }
    for (slong left = vdmd_random_between(random, 0, is_small ? 1 : 3); left > 0; left--) {
        fill(v, n, 1, is_small ? 2 : 3, random);
        if (!vdmd_qmat_is_zero(v))
            reflect(q, v);
    }
    vdmd_qmat_clear(v);
}
