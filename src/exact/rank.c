/* Rank and kernel. A prime proposes pivots; exact arithmetic confirms that there are no more. */
#include "exact/linear.h"
#include "exact/modular.h"

void vdmd_pivots_clear(vdmd_pivots *pivots)
{
    vdmd_free(pivots->rows);
    vdmd_free(pivots->columns);
    *pivots = (vdmd_pivots){0};
}

/* The marked indices, then the others. Frees the marks. */
static slong *marked_first(bool *marks, slong count)
{
    slong *order = vdmd_allocate(count, sizeof *order), placed = 0;
    for (int wanted = 1; wanted >= 0; wanted--)
        for (slong k = 0; k < count; k++)
            if (marks[k] == wanted)
                order[placed++] = k;
    flint_free(marks);
    return order;
}

/* The submatrix chosen is invertible modulo the prime, and so it is invertible. */
static void propose(vdmd_pivots *pivots, const vdmd_qmat a, vdmd_prime prime)
{
    slong rows = vdmd_qmat_rows(a), columns = vdmd_qmat_columns(a);
    slong *permutation = vdmd_allocate(rows, sizeof *permutation);
    bool *is_row = vdmd_allocate(rows, sizeof(bool));
    bool *is_column = vdmd_allocate(columns, sizeof(bool));
    nmod_mat_t lu;
    vdmd_image_init(lu, a, prime);
    vdmd_pivots_clear(pivots);
    pivots->rank = rows > 0 && columns > 0 ? nmod_mat_lu(permutation, lu, 0) : 0;
    for (slong i = 0, j = 0; i < pivots->rank; i++, j++) {
        while (nmod_mat_entry(lu, i, j) == 0) /* U is in echelon form, and L lies left of j */
            j++;
        is_row[permutation[i]] = is_column[j] = true;
    }
    pivots->rows = marked_first(is_row, rows);
    pivots->columns = marked_first(is_column, columns);
    nmod_mat_clear(lu);
    flint_free(permutation);
}

/* With the pivots in front, a = [M B; C D] has the rank of M exactly if D = C M^-1 B. */
static vdmd_status confirm(bool *complete, const vdmd_pivots *pivots, const vdmd_qmat a,
                           vdmd_context *ctx)
{
    slong r = pivots->rank, below = vdmd_qmat_rows(a) - r, right = vdmd_qmat_columns(a) - r;
    *complete = below == 0 || right == 0;
    if (*complete)
        return VDMD_OK;
    vdmd_qmat m, b, c, d;
    VDMD_QMATS(vdmd_qmat_init, m, b, c, d);
    vdmd_qmat_select(m, a, pivots->rows, r, pivots->columns, r);
    vdmd_qmat_select(b, a, pivots->rows, r, pivots->columns + r, right);
    vdmd_qmat_select(c, a, pivots->rows + r, below, pivots->columns, r);
    vdmd_qmat_select(d, a, pivots->rows + r, below, pivots->columns + r, right);
    vdmd_status status =
        right <= below ? vdmd_qmat_solve(b, m, b, ctx) : vdmd_qmat_solve_right(c, c, m, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul_threaded(c, c, b, ctx->threads);
        *complete = vdmd_qmat_equal(c, d);
    }
    VDMD_QMATS(vdmd_qmat_clear, m, b, c, d);
    return status;
}

vdmd_status vdmd_pivots_find(vdmd_pivots *pivots, const vdmd_qmat a, vdmd_context *ctx)
{
    vdmd_progress(ctx, "finding the exact rank");
    /* Only the finitely many primes that divide every largest non-zero minor can fail. */
    for (vdmd_prime prime = vdmd_first_prime();; prime = vdmd_next_prime(prime)) {
        bool complete;
        propose(pivots, a, prime);
        vdmd_status status = confirm(&complete, pivots, a, ctx);
        if (status != VDMD_OK || complete)
            return vdmd_unless_cancelled(status, ctx);
    }
}

vdmd_status vdmd_qmat_rank(slong *rank, const vdmd_qmat a, vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_status status = vdmd_pivots_find(&pivots, a, ctx);
    *rank = status == VDMD_OK ? pivots.rank : 0;
    vdmd_pivots_clear(&pivots);
    return status;
}

slong vdmd_qmat_rank_at_least(const vdmd_qmat a)
{
    nmod_mat_t image;
    vdmd_image_init(image, a, vdmd_first_prime());
    slong rank = nmod_mat_rank(image);
    nmod_mat_clear(image);
    return rank;
}

vdmd_status vdmd_qmat_spans(bool *spans, const vdmd_qmat a, slong rank, const vdmd_qmat b,
                            vdmd_context *ctx)
{
    *spans = rank == vdmd_qmat_rows(a);
    if (*spans)
        return VDMD_OK;
    vdmd_qmat both;
    vdmd_qmat_init(both);
    vdmd_qmat_beside(both, a, b);
    slong joint = vdmd_qmat_rank_at_least(both);
    vdmd_status status = joint > rank ? VDMD_OK : vdmd_qmat_rank(&joint, both, ctx);
    *spans = status == VDMD_OK && joint == rank;
    vdmd_qmat_clear(both);
    return status;
}

/* The rows of [-Y; I], put back in the order of a's columns. */
static void assemble_kernel(vdmd_qmat basis, const vdmd_qmat y, const slong *columns)
{
    slong r = vdmd_qmat_rows(y), nullity = vdmd_qmat_columns(y);
    vdmd_qmat_zero(basis, r + nullity, nullity, y->is_complex);
    fmpz_set(basis->den, y->den);
    for (slong j = 0; j < nullity; j++) {
        fmpz_set(fmpz_mat_entry(basis->re, columns[r + j], j), y->den);
        for (slong i = 0; i < r; i++) {
            fmpz_neg(fmpz_mat_entry(basis->re, columns[i], j), fmpz_mat_entry(y->re, i, j));
            if (y->is_complex)
                fmpz_neg(fmpz_mat_entry(basis->im, columns[i], j), fmpz_mat_entry(y->im, i, j));
        }
    }
}

vdmd_status vdmd_qmat_kernel(vdmd_qmat basis, const vdmd_qmat a, vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_qmat m, y;
    VDMD_QMATS(vdmd_qmat_init, m, y);
    vdmd_status status = vdmd_pivots_find(&pivots, a, ctx);
    if (status == VDMD_OK) {
        slong r = pivots.rank;
        vdmd_qmat_select(m, a, pivots.rows, r, pivots.columns, r);
        vdmd_qmat_select(y, a, pivots.rows, r, pivots.columns + r, vdmd_qmat_columns(a) - r);
        status = vdmd_qmat_solve(y, m, y, ctx);
    }
    if (status == VDMD_OK)
        assemble_kernel(basis, y, pivots.columns);
    VDMD_QMATS(vdmd_qmat_clear, m, y);
    vdmd_pivots_clear(&pivots);
    return status;
}
