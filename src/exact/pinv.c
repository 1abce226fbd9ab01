/* Inverse and pseudoinverse. */
#include <veridmd/dmd.h>

#include "core/limits.h"
#include "core/matrix_decimals.h"
#include "exact/linear.h"
#include "exact/support.h"

static vdmd_status invert(vdmd_qmat inverse, const vdmd_qmat a, vdmd_context *ctx)
{
    vdmd_qmat identity;
    vdmd_qmat_init(identity);
    vdmd_qmat_identity(identity, vdmd_qmat_rows(a));
    vdmd_status status = vdmd_qmat_solve(inverse, a, identity, ctx);
    vdmd_qmat_clear(identity);
    return status;
}

vdmd_status vdmd_qmat_inverse(vdmd_qmat inverse, const vdmd_qmat a, const char *what,
                              vdmd_context *ctx)
{
    slong rank;
    vdmd_status status = vdmd_qmat_rank(&rank, a, ctx);
    if (status == VDMD_OK && rank < vdmd_qmat_rows(a))
        return vdmd_fail(ctx, VDMD_UNDEFINED, "%s is singular: it has order %ld and rank %ld", what,
                         vdmd_qmat_rows(a), rank);
    return status == VDMD_OK ? invert(inverse, a, ctx) : status;
}

/* Any bases will do: the identity where the range is everything, else pivot columns as integers. */
void vdmd_range_bases(vdmd_qmat c, vdmd_qmat r_star, const vdmd_qmat x, const vdmd_pivots *pivots)
{
    slong n = vdmd_qmat_rows(x), m = vdmd_qmat_columns(x), r = pivots->rank;
    if (r == n)
        vdmd_qmat_identity(c, r);
    else
        vdmd_qmat_select(c, x, NULL, n, pivots->columns, r);
    if (r == m) {
        vdmd_qmat_identity(r_star, r);
    } else {
        vdmd_qmat_select(r_star, x, pivots->rows, r, NULL, m);
        vdmd_qmat_adjoint(r_star, r_star);
    }
    fmpz_one(c->den);
    fmpz_one(r_star->den);
}

static vdmd_status reduced_product(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b,
                                   vdmd_context *ctx)
{
    vdmd_qmat_mul_threaded(c, a, b, ctx->threads);
    vdmd_qmat_reduce(c);
    return vdmd_check_cancel(ctx);
}

vdmd_status vdmd_qmat_sandwich(vdmd_qmat product, const vdmd_qmat left, const vdmd_qmat k,
                               const vdmd_qmat c, vdmd_context *ctx)
{
    vdmd_qmat middle, c_star;
    VDMD_QMATS(vdmd_qmat_init, middle, c_star);
    vdmd_status status = invert(middle, k, ctx);
    if (status == VDMD_OK)
        status = vdmd_check_size(vdmd_qmat_rows(left), vdmd_qmat_rows(c),
                                 2.0 * (double)vdmd_qmat_bits(middle), "the exact result", ctx);
    if (status == VDMD_OK) {
        vdmd_progress(ctx, "multiplying out the exact result");
        /* The first product often cancels much of the denominator, which shortens the second. */
        vdmd_qmat_adjoint(c_star, c);
        if (vdmd_qmat_rows(left) <= vdmd_qmat_rows(c)) {
            status = reduced_product(middle, left, middle, ctx);
            if (status == VDMD_OK)
                status = reduced_product(product, middle, c_star, ctx);
        } else {
            status = reduced_product(middle, middle, c_star, ctx);
            if (status == VDMD_OK)
                status = reduced_product(product, left, middle, ctx);
        }
    }
    VDMD_QMATS(vdmd_qmat_clear, middle, c_star);
    return status;
}

/* X^+ = R* (C* X R*)^-1 C* */
vdmd_status vdmd_qmat_pinv(vdmd_qmat pinv, slong *rank, const vdmd_qmat x, vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_qmat c, r_star, k;
    VDMD_QMATS(vdmd_qmat_init, c, r_star, k);
    vdmd_status status = vdmd_pivots_find(&pivots, x, ctx);
    if (status == VDMD_OK) {
        vdmd_range_bases(c, r_star, x, &pivots);
        vdmd_qmat_mul(k, x, r_star);
        vdmd_qmat_adjoint_mul(k, c, k);
        status = vdmd_qmat_sandwich(pinv, r_star, k, c, ctx);
    }
    *rank = status == VDMD_OK ? pivots.rank : 0;
    VDMD_QMATS(vdmd_qmat_clear, c, r_star, k);
    vdmd_pivots_clear(&pivots);
    return status;
}

/* Copying the support apart pays once it is no more than half of the matrix. */
static bool is_mostly_zero(const vdmd_support *support, const vdmd_matrix *x)
{
    return 2 * support->row_count * support->column_count < x->rows * x->columns;
}

/* A zero row of X is a zero column of X^+, and the other way round. Zeros that are held as
 * decimals cost nothing until they are read. */
static vdmd_matrix *pad_with_zeros(const vdmd_qmat core, const vdmd_support *support,
                                   const vdmd_matrix *x)
{
    vdmd_matrix *pinv = vdmd_matrix_new_decimals(x->columns, x->rows);
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    for (slong i = 0; i < support->column_count; i++)
        for (slong j = 0; j < support->row_count; j++) {
            vdmd_qmat_get_entry(re, im, core, i, j);
            vdmd_matrix_set_entry(pinv, support->columns[i], support->rows[j], re, im);
        }
    fmpq_clear(re);
    fmpq_clear(im);
    return pinv;
}

/* X, its pseudoinverse, and the support over one denominator are held at once. */
static vdmd_status check_room(const vdmd_matrix *x, slong core_entries, vdmd_context *ctx)
{
    double fractions = (double)(fmpq_mat_nrows(x->rational[VDMD_RE]) * x->columns);
    double bytes = fractions * sizeof(fmpq) + (double)(x->rows * x->columns) * VDMD_DECIMAL_BYTES +
                   (double)core_entries * sizeof(fmpz);
    return vdmd_check_memory(bytes, "the matrix with its pseudoinverse", ctx);
}

static vdmd_status invert_support(vdmd_matrix **pinv, slong *rank, const vdmd_support *support,
                                  const vdmd_matrix *x, vdmd_context *ctx)
{
    bool is_sparse = is_mostly_zero(support, x);
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_status status =
        pinv ? check_room(x, support->row_count * support->column_count, ctx) : VDMD_OK;
    if (status == VDMD_OK)
        status = is_sparse ? vdmd_support_gather(a, support, x, ctx)
                           : vdmd_matrix_get_qmat(a, x, "the matrix", ctx);
    if (status == VDMD_OK)
        status = pinv ? vdmd_qmat_pinv(a, rank, a, ctx) : vdmd_qmat_rank(rank, a, ctx);
    if (status == VDMD_OK && pinv)
        *pinv = is_sparse ? pad_with_zeros(a, support, x) : vdmd_matrix_from_qmat(a, ctx->threads);
    vdmd_qmat_clear(a);
    return status;
}

vdmd_status vdmd_pinv(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    slong found = 0;
    vdmd_support support = {0};
    if (pinv)
        *pinv = NULL;
    vdmd_status status = vdmd_matrix_require_exact(x, "the matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_require_all_rows(&x->share, "the pseudoinverse", ctx);
    if (status == VDMD_OK)
        status = vdmd_check_shape(x->rows, x->columns, VDMD_MOST_ENTRIES, "the matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_support_find(&support, x, ctx);
    if (status == VDMD_OK)
        status = invert_support(pinv, &found, &support, x, ctx);
    if (rank)
        *rank = found;
    vdmd_support_clear(&support);
    return status;
}
