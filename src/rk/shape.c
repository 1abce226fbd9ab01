/* Which rows of a tableau are weights, and whether c is in front.
 *
 *   s+1 x s     [A; b']           s+1 x s+1   the same with c
 *   s+2 x s     an embedded pair  s+2 x s+1   the same with c
 *
 * The last shape is also the first, for one stage more, so there the values must tell. */
#include "rk/rounding.h"
#include "rk/tableau.h"

/* Books print rounded decimals, so sums are compared to 1 part in this many. That serves only to
 * choose a reading, which is then analysed exactly. */
enum { ROUGHLY = 500 };

vdmd_status vdmd_tableau_allocate(vdmd_tableau *tableau, slong rows, slong columns,
                                  vdmd_context *ctx)
{
    bool is_pair = columns >= 2 && rows == columns + 2;
    if (rows < 2 || (columns != rows - 1 && columns != rows && !is_pair))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: a tableau of s stages is [A; b'], s+1 x s, perhaps with c in front "
                         "and a second row of weights; this is %ld x %ld",
                         tableau->name, rows, columns);
    if (columns - 1 > VDMD_MOST_STAGES)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: %ld stages; the limit is %d", tableau->name,
                         FLINT_MIN(columns, rows - 1), VDMD_MOST_STAGES);
    tableau->entries = _qqbar_vec_init(rows * columns);
    tableau->digits = vdmd_allocate(rows * columns, sizeof *tableau->digits);
    tableau->rows = rows;
    tableau->columns = columns;
    return VDMD_OK;
}

void vdmd_tableau_clear(vdmd_tableau *tableau)
{
    if (tableau->entries)
        _qqbar_vec_clear(tableau->entries, tableau->rows * tableau->columns);
    vdmd_free(tableau->digits);
    *tableau = (vdmd_tableau){0};
}

/* Whether x is roughly 1 / n, or roughly 0 if n is 0. */
static bool is_roughly_inverse(const qqbar_t x, slong n)
{
    qqbar_t miss, one;
    VDMD_EACH(qqbar_struct, qqbar_init, miss, one);
    qqbar_one(one);
    if (n > 0)
        qqbar_div_si(miss, one, n);
    qqbar_sub(miss, x, miss);
    qqbar_mul_si(miss, miss, ROUGHLY);
    bool is_near = qqbar_cmpabs(miss, one) <= 0;
    VDMD_EACH(qqbar_struct, qqbar_clear, miss, one);
    return is_near;
}

/* Of the last s entries of the row. */
static void row_sum(qqbar_t sum, const vdmd_tableau *t, slong row, slong s)
{
    qqbar_zero(sum);
    for (slong j = t->columns - s; j < t->columns; j++)
        qqbar_add(sum, sum, vdmd_tableau_at(t, row, j));
}

/* The order, up to 2, that the weights in this row roughly have if there are s stages. */
static int rough_order(const vdmd_tableau *t, slong row, slong s)
{
    qqbar_t sum, c;
    VDMD_EACH(qqbar_struct, qqbar_init, sum, c);
    row_sum(sum, t, row, s);
    int order = is_roughly_inverse(sum, 1);
    qqbar_zero(sum);
    for (slong i = 0; i < s; i++) {
        row_sum(c, t, i, s);
        vdmd_qqbar_addmul(sum, vdmd_tableau_at(t, row, t->columns - s + i), c);
    }
    order += order == 1 && is_roughly_inverse(sum, 2);
    VDMD_EACH(qqbar_struct, qqbar_clear, sum, c);
    return order;
}

typedef struct {
    slong agree, differ; /* a row with c = 0 agrees too easily, and is not counted if it does */
} c_evidence;

static c_evidence compare_c_with_row_sums(const vdmd_tableau *t)
{
    c_evidence found = {0, 0};
    qqbar_t excess;
    qqbar_init(excess);
    for (slong i = 0, s = t->columns - 1; i < s; i++) {
        row_sum(excess, t, i, s);
        qqbar_sub(excess, excess, vdmd_tableau_at(t, i, 0));
        if (is_roughly_inverse(excess, 0))
            found.agree += !qqbar_is_zero(vdmd_tableau_at(t, i, 0));
        else
            found.differ++;
    }
    qqbar_clear(excess);
    return found;
}

bool vdmd_tableau_shows_c(const vdmd_tableau *tableau)
{
    c_evidence c = compare_c_with_row_sums(tableau);
    slong s = tableau->columns - 1;
    return c.differ == 0 && (c.agree >= 2 || (c.agree == 1 && rough_order(tableau, s, s) == 2));
}

/* Before weights stands 0, or the customary 1. */
static bool has_corner(const vdmd_tableau *t, slong row)
{
    return qqbar_is_zero(vdmd_tableau_at(t, row, 0)) || qqbar_is_one(vdmd_tableau_at(t, row, 0));
}

/* No pair repeats its weights, as a stiffly accurate [A; b'] does its last row; and none, with c in
 * front, looks like an explicit [A; b']. */
static bool may_be_pair_with_c(const vdmd_tableau *t)
{
    slong n = t->columns;
    if (n < 3 || !has_corner(t, n) ||
        !qqbar_equal(vdmd_tableau_at(t, n - 1, 0), vdmd_tableau_at(t, n, 0)))
        return false;
    bool repeats = true, is_explicit = true;
    for (slong j = 0; j < n; j++) {
        repeats = repeats && qqbar_equal(vdmd_tableau_at(t, n - 1, j), vdmd_tableau_at(t, n, j));
        for (slong i = 0; i <= j; i++)
            is_explicit = is_explicit && qqbar_is_zero(vdmd_tableau_at(t, i, j));
    }
    return !repeats && !is_explicit;
}

/* For n+1 x n. The weights decide as little as possible, since one may be mistyped. */
static vdmd_answer is_pair_with_c(const vdmd_tableau *t)
{
    if (!may_be_pair_with_c(t))
        return VDMD_NO;
    slong n = t->columns;
    c_evidence c = compare_c_with_row_sums(t);
    int first = rough_order(t, n - 1, n - 1), second = rough_order(t, n, n - 1);
    bool c_fits = c.differ == 0 ? c.agree > 0 : c.agree > c.differ;
    bool c_is_no_accident = c.differ == 0 && c.agree >= 2;
    if (!c_is_no_accident && rough_order(t, n, n) == 2)
        return c_fits && FLINT_MAX(first, second) == 2 ? VDMD_UNKNOWN : VDMD_NO;
    if (c_fits)
        return VDMD_YES;
    return first > 0 && second > 0 ? VDMD_UNKNOWN : VDMD_NO;
}

static bool starts_with_column_numbers(const vdmd_tableau *t)
{
    qqbar_t number;
    qqbar_init(number);
    bool counts = true;
    for (slong j = 0; counts && j < t->columns; j++) {
        qqbar_set_si(number, j);
        counts = qqbar_equal(number, vdmd_tableau_at(t, 0, j));
    }
    qqbar_clear(number);
    return counts;
}

static vdmd_status find_stages(vdmd_tableau *t, vdmd_context *ctx)
{
    slong n = t->columns;
    if (t->rows == n + 2 && starts_with_column_numbers(t))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: the first row looks like column numbers; delete it, or put c in "
                         "front if this is an embedded pair",
                         t->name);
    vdmd_answer has_c = t->rows == n ? VDMD_YES : VDMD_NO;
    if (t->rows == n + 1)
        has_c = is_pair_with_c(t);
    if (has_c == VDMD_UNKNOWN)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: this is [A; b'] of %ld stages, or an embedded pair of %ld with c in "
                         "front; for the first put c in front, for the second leave c out",
                         t->name, n, n - 1);
    t->stages = has_c == VDMD_YES ? n - 1 : n;
    return VDMD_OK;
}

vdmd_status vdmd_tableau_settle(vdmd_tableau *tableau, vdmd_context *ctx)
{
    vdmd_status status = tableau->stages > 0 ? VDMD_OK : find_stages(tableau, ctx);
    if (status != VDMD_OK)
        return status;
    slong s = tableau->stages;
    if (s > VDMD_MOST_STAGES)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: %ld stages; the limit is %d", tableau->name, s,
                         VDMD_MOST_STAGES);
    for (slong row = s; tableau->columns > s && row < tableau->rows; row++)
        if (!has_corner(tableau, row))
            return vdmd_fail(ctx, VDMD_INVALID,
                             "%s: %s tableau has c in front, and 0 or nothing before b; is the "
                             "row b missing?",
                             tableau->name, tableau->rows == s + 1 ? "a square" : "this");
    return VDMD_OK;
}

vdmd_status vdmd_tableau_from_matrix(vdmd_tableau *tableau, const vdmd_matrix *matrix,
                                     vdmd_context *ctx)
{
    fmpq_mat_t exact;
    fmpq_mat_init(exact, 0, 0);
    vdmd_status status = vdmd_matrix_get_real(exact, matrix, tableau->name, ctx);
    slong rows = fmpq_mat_nrows(exact), columns = fmpq_mat_ncols(exact);
    if (status == VDMD_OK)
        status = vdmd_tableau_allocate(tableau, rows, columns, ctx);
    for (slong k = 0; status == VDMD_OK && k < rows * columns; k++) {
        const fmpq *x = fmpq_mat_entry(exact, k / columns, k % columns);
        qqbar_set_fmpq(tableau->entries + k, x);
        tableau->digits[k] = vdmd_digits_of_number(x, matrix);
    }
    fmpq_mat_clear(exact);
    return status == VDMD_OK ? vdmd_tableau_settle(tableau, ctx) : status;
}
