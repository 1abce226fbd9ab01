#include "exact/factored.h"

#include <math.h>

#include "exact/linear.h"

void vdmd_factored_init(vdmd_factored *a)
{
    *a = (vdmd_factored){0};
    VDMD_QMATS(vdmd_qmat_init, a->x, a->z, a->l, a->b, a->c, a->k, a->h, a->matrix, a->start);
}

void vdmd_factored_clear(vdmd_factored *a)
{
    VDMD_QMATS(vdmd_qmat_clear, a->x, a->z, a->l, a->b, a->c, a->k, a->h, a->matrix, a->start);
}

bool vdmd_qmat_is_shifted(const vdmd_qmat z, const vdmd_qmat x)
{
    slong overlap = vdmd_qmat_columns(x) - 1;
    if (overlap < 0)
        return false;
    vdmd_qmat later, earlier;
    VDMD_QMATS(vdmd_qmat_init, later, earlier);
    vdmd_qmat_column_range(later, x, 1, overlap);
    vdmd_qmat_column_range(earlier, z, 0, overlap);
    bool same = vdmd_qmat_equal(later, earlier);
    VDMD_QMATS(vdmd_qmat_clear, later, earlier);
    return same;
}

/* At rank n, a consistent A is fixed by the pivot columns and is often short. Finding it there and
 * multiplying out is far cheaper than the normal equations. */
static vdmd_status fit_pivot_columns(vdmd_factored *a, vdmd_context *ctx)
{
    vdmd_qmat image;
    vdmd_qmat_init(image);
    vdmd_status status = vdmd_qmat_solve_right(a->matrix, a->l, a->b, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(image, a->matrix, a->x);
        a->has_matrix = a->is_consistent = vdmd_qmat_equal(image, a->z);
    }
    if (a->has_matrix) {
        vdmd_qmat_identity(a->b, a->rank);
        vdmd_qmat_set(a->l, a->matrix);
    }
    vdmd_qmat_clear(image);
    return status;
}

/* Z = A X has a solution exactly if the rows of Z lie in the span of the rows of X. */
static vdmd_status decide_consistency(vdmd_factored *a, vdmd_context *ctx)
{
    a->is_consistent = a->rank == vdmd_qmat_columns(a->x);
    if (a->is_consistent)
        return VDMD_OK;
    vdmd_qmat x_star, z_star;
    VDMD_QMATS(vdmd_qmat_init, x_star, z_star);
    vdmd_qmat_adjoint(x_star, a->x);
    vdmd_qmat_adjoint(z_star, a->z);
    vdmd_status status = VDMD_OK;
    if (a->rank < vdmd_qmat_rows(a->x)) {
        status = vdmd_qmat_spans(&a->is_consistent, x_star, a->rank, z_star, ctx);
    } else {
        vdmd_qmat_beside(x_star, x_star, z_star);
        if (vdmd_qmat_rank_at_least(x_star) <= a->rank)
            status = fit_pivot_columns(a, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, x_star, z_star);
    return status;
}

static vdmd_status choose_bases(vdmd_factored *a, const vdmd_pivots *pivots, vdmd_context *ctx)
{
    slong n = vdmd_qmat_rows(a->x), r = a->rank;
    vdmd_qmat r_star;
    vdmd_qmat_init(r_star);
    vdmd_range_bases(a->c, r_star, a->x, pivots);
    vdmd_qmat_select(a->b, a->x, NULL, n, pivots->columns, r);
    vdmd_qmat_select(a->l, a->z, NULL, n, pivots->columns, r);
    vdmd_status status = decide_consistency(a, ctx);
    if (status == VDMD_OK && !a->is_consistent) { /* A X = Z only on the range of X* */
        vdmd_qmat_mul(a->b, a->x, r_star);
        vdmd_qmat_mul(a->l, a->z, r_star);
    }
    a->is_companion = r > 0 && a->is_consistent && !a->has_matrix &&
                      pivots->columns[r - 1] == r - 1 && vdmd_qmat_is_shifted(a->z, a->x);
    vdmd_qmat_clear(r_star);
    return status;
}

/* Consecutive snapshots give K and H all columns but one in common. */
static void compress(vdmd_factored *a)
{
    vdmd_qmat_adjoint_mul(a->k, a->c, a->b);
    if (!a->is_companion) {
        vdmd_qmat_adjoint_mul(a->h, a->c, a->l);
        return;
    }
    vdmd_qmat last;
    vdmd_qmat_init(last);
    vdmd_qmat_column_range(last, a->l, a->rank - 1, 1);
    vdmd_qmat_adjoint_mul(last, a->c, last);
    vdmd_qmat_column_range(a->h, a->k, 1, a->rank - 1);
    vdmd_qmat_beside(a->h, a->h, last);
    vdmd_qmat_clear(last);
}

vdmd_status vdmd_factored_compute(vdmd_factored *a, vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_status status = vdmd_pivots_find(&pivots, a->x, ctx);
    a->rank = pivots.rank;
    if (status == VDMD_OK)
        status = choose_bases(a, &pivots, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_spans(&a->is_closed, a->x, a->rank, a->z, ctx);
    if (status == VDMD_OK) {
        vdmd_progress(ctx, "multiplying the exact data");
        compress(a);
    }
    vdmd_pivots_clear(&pivots);
    return status;
}

vdmd_status vdmd_factored_from_model(vdmd_factored *a, const vdmd_model *data, vdmd_context *ctx)
{
    vdmd_status status = vdmd_model_get_exact(a->x, a->z, data, ctx);
    return status == VDMD_OK ? vdmd_factored_compute(a, ctx) : status;
}

vdmd_status vdmd_factored_expand(vdmd_factored *a, vdmd_context *ctx)
{
    if (a->has_matrix)
        return VDMD_OK;
    vdmd_status status = a->rank == vdmd_qmat_rows(a->l)
                             ? vdmd_qmat_solve_right(a->matrix, a->l, a->b, ctx)
                             : vdmd_qmat_sandwich(a->matrix, a->l, a->k, a->c, ctx);
    a->has_matrix = status == VDMD_OK;
    return status;
}

/* If the last column of K^-1 H is c, the polynomial is x^r - sum of c_j x^j. */
static vdmd_status companion_charpoly(vdmd_qpoly charpoly, const vdmd_factored *a,
                                      vdmd_context *ctx)
{
    vdmd_qmat c;
    vdmd_qmat_init(c);
    vdmd_qmat_column_range(c, a->h, a->rank - 1, 1);
    vdmd_status status = vdmd_qmat_solve(c, a->k, c, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_adjoint(c, c); /* a row, with the imaginary parts already negated */
        fmpz_mat_neg(c->re, c->re);
        vdmd_qpoly_set_qmat(charpoly, c);
        fmpq_poly_set_coeff_si(charpoly->re, a->rank, 1);
    }
    vdmd_qmat_clear(c);
    return status;
}

vdmd_status vdmd_factored_charpoly(vdmd_qpoly charpoly, const vdmd_factored *a, vdmd_context *ctx)
{
    return a->is_companion ? companion_charpoly(charpoly, a, ctx)
                           : vdmd_pencil_charpoly(charpoly, a->h, a->k, ctx);
}

/* The answer needs about r times as many primes as K has words. Each costs an elimination or, for a
 * companion matrix, a product of K and a vector. The constants are measured. */
static double solving_seconds(const vdmd_factored *a, bool is_one_column)
{
    double r = (double)a->rank, words = (double)vdmd_qmat_bits(a->k) / FLINT_BITS;
    double parts = a->k->is_complex || a->h->is_complex ? 2 : 1, primes = r * words;
    if (is_one_column)
        return 2e-8 * primes * r * r * words * pow(parts, 3);
    return 3e-9 * primes * r * r * r * parts;
}

double vdmd_factored_charpoly_seconds(const vdmd_factored *a)
{
    return solving_seconds(a, a->is_companion);
}

double vdmd_factored_expand_seconds(const vdmd_factored *a)
{
    return a->has_matrix ? 0 : solving_seconds(a, false);
}

/* A X is the orthogonal projection of Z, so |Z - A X|^2 = |Z|^2 - <Z, A X>, and
 * <Z, A X> = <L* Z X* C, K^-1> has only small matrices in it. */
vdmd_status vdmd_factored_residual(fmpq_t residual, fmpq_t total, const vdmd_factored *a,
                                   vdmd_context *ctx)
{
    vdmd_qmat_inner_product(total, a->z, a->z);
    fmpq_zero(residual);
    if (a->is_consistent)
        return VDMD_OK;
    vdmd_qmat left, right;
    VDMD_QMATS(vdmd_qmat_init, left, right);
    vdmd_qmat_adjoint_mul(left, a->l, a->z);
    vdmd_qmat_adjoint_mul(right, a->x, a->c);
    vdmd_qmat_mul(left, left, right);
    vdmd_status status = vdmd_qmat_inverse(right, a->k, "K", ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_inner_product(residual, left, right);
        fmpq_sub(residual, total, residual);
    }
    VDMD_QMATS(vdmd_qmat_clear, left, right);
    return status;
}
