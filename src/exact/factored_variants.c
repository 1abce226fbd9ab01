/* The exact DMD under the options that need no truncation: inputs, projection and fitted
 * amplitudes. */
#include "core/limits.h"
#include "exact/factored.h"
#include "exact/linear.h"

/* Every entry of Z - B U will be about as long as the determinant of k. */
static vdmd_status foresee_size(const vdmd_qmat z, const vdmd_qmat k, vdmd_context *ctx)
{
    const double bits_worth_a_note = 5e8;
    slong n = vdmd_qmat_rows(z), m = vdmd_qmat_columns(z);
    double bits = (double)vdmd_qmat_rows(k) * (double)vdmd_qmat_bits(k);
    vdmd_status status = vdmd_check_size(n, m, bits, "without a `rank`, the exact Z - B U", ctx);
    if (status == VDMD_OK && bits * (double)n * (double)m > bits_worth_a_note)
        vdmd_note(ctx, "the exact B has very long fractions, so this may take minutes; with a "
                       "`rank` it is quick");
    return status;
}

/* With O = [X; U] and O^+ = R* (C* O R*)^-1 C*, B takes the columns of C* that belong to U. */
static vdmd_status solve_for_inputs(vdmd_qmat b, const vdmd_qmat o, const vdmd_qmat z, slong inputs,
                                    vdmd_context *ctx)
{
    vdmd_pivots pivots = {0};
    vdmd_qmat c, r_star, k;
    VDMD_QMATS(vdmd_qmat_init, c, r_star, k);
    vdmd_status status = vdmd_pivots_find(&pivots, o, ctx);
    if (status == VDMD_OK) {
        vdmd_range_bases(c, r_star, o, &pivots);
        vdmd_qmat_mul(k, o, r_star);
        vdmd_qmat_adjoint_mul(k, c, k);
        vdmd_qmat_adjoint(c, c);
        vdmd_qmat_column_range(c, c, vdmd_qmat_rows(o) - inputs, inputs);
        status = foresee_size(z, k, ctx);
    }
    if (status == VDMD_OK)
        status = vdmd_qmat_solve(c, k, c, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(b, z, r_star);
        vdmd_qmat_mul(b, b, c);
        vdmd_qmat_reduce(b);
    }
    vdmd_pivots_clear(&pivots);
    VDMD_QMATS(vdmd_qmat_clear, c, r_star, k);
    return status;
}

vdmd_status vdmd_find_input_matrix(vdmd_matrix **b, fmpq_t energy, const vdmd_model *data,
                                   const vdmd_matrix *inputs, vdmd_context *ctx)
{
    vdmd_qmat x, z, u;
    VDMD_QMATS(vdmd_qmat_init, x, z, u);
    vdmd_progress(ctx, "solving for B exactly");
    vdmd_status status = vdmd_model_get_exact(x, z, data, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(u, inputs, "the inputs", ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_above(x, x, u);
        status = solve_for_inputs(u, x, z, inputs->rows, ctx);
    }
    *b = status == VDMD_OK ? vdmd_matrix_from_qmat(u, ctx->threads) : NULL;
    if (energy)
        vdmd_qmat_inner_product(energy, z, z);
    VDMD_QMATS(vdmd_qmat_clear, x, z, u);
    return status;
}

/* B K^-1 C* projects on span X, so L becomes B K^-1 H, and K and H stay. */
vdmd_status vdmd_factored_project(vdmd_factored *a, vdmd_context *ctx)
{
    if (a->is_closed)
        return VDMD_OK;
    a->is_consistent = a->has_matrix = false;
    if (vdmd_qmat_rows(a->l) == 0)
        return VDMD_OK;
    vdmd_status status = vdmd_qmat_solve(a->l, a->k, a->h, ctx);
    if (status == VDMD_OK)
        vdmd_qmat_mul(a->l, a->b, a->l);
    return status;
}

vdmd_status vdmd_factored_from_problem(vdmd_factored *a, const vdmd_problem *problem,
                                       vdmd_context *ctx)
{
    vdmd_status status = vdmd_factored_from_model(a, &problem->data, ctx);
    return status == VDMD_OK && problem->is_projected ? vdmd_factored_project(a, ctx) : status;
}

/* E = W (Y* W)^-1 Y*, for the right and left kernels W and Y of an M that can be diagonalised. */
static vdmd_status projector_on_kernel(vdmd_qmat e, const vdmd_qmat m, vdmd_context *ctx)
{
    vdmd_qmat w, y;
    VDMD_QMATS(vdmd_qmat_init, w, y);
    vdmd_qmat_adjoint(y, m);
    vdmd_status status = vdmd_qmat_kernel(w, m, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_kernel(y, y, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_adjoint_mul(e, y, w);
        status = vdmd_qmat_sandwich(e, w, e, y, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, w, y);
    return status;
}

/* P = (L + B E) (M + E)^-1 takes each eigenvector w of M to its mode: L w / lambda, or B w at 0,
 * where L w = 0. */
static vdmd_status lift_to_modes(vdmd_qmat p, const vdmd_factored *a, const vdmd_qmat m,
                                 vdmd_context *ctx)
{
    vdmd_qmat e;
    vdmd_qmat_init(e);
    vdmd_status status = projector_on_kernel(e, m, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(p, a->b, e);
        vdmd_qmat_add(p, p, a->l);
        vdmd_qmat_add(e, e, m);
        status = vdmd_qmat_solve_right(p, p, e, ctx);
    }
    vdmd_qmat_clear(e);
    return status;
}

/* The s that brings P M^k s closest to column k of `snapshots`, for all k together. The normal
 * equations are summed by Horner's rule. */
static vdmd_status fit_snapshots(vdmd_qmat s, const vdmd_qmat p, const vdmd_qmat m,
                                 const vdmd_qmat snapshots, vdmd_context *ctx)
{
    slong r = vdmd_qmat_rows(m), count = vdmd_qmat_columns(snapshots);
    vdmd_qmat metric, shares, share, n;
    VDMD_QMATS(vdmd_qmat_init, metric, shares, share, n);
    vdmd_qmat_adjoint_mul(metric, p, p);
    vdmd_qmat_adjoint_mul(shares, p, snapshots);
    vdmd_qmat_zero(n, r, r, false);
    vdmd_qmat_zero(s, r, 1, false);
    for (slong k = count - 1; k >= 0 && !vdmd_is_cancelled(ctx); k--) {
        vdmd_progress(ctx, "fitting the amplitudes exactly: %ld snapshots to go", k);
        vdmd_qmat_mul(n, n, m);
        vdmd_qmat_adjoint_mul(n, m, n);
        vdmd_qmat_add(n, n, metric);
        vdmd_qmat_column_range(share, shares, k, 1);
        vdmd_qmat_adjoint_mul(s, m, s);
        vdmd_qmat_add(s, s, share);
    }
    vdmd_status status = vdmd_check_cancel(ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_solve(s, n, s, ctx);
    VDMD_QMATS(vdmd_qmat_clear, metric, shares, share, n);
    return status;
}

static void snapshots_to_fit(vdmd_qmat snapshots, const vdmd_factored *a, vdmd_fit fit)
{
    vdmd_qmat_column_range(snapshots, a->x, 0, 1);
    if (fit == VDMD_FIT_ALL)
        vdmd_qmat_beside(snapshots, snapshots, a->z);
}

double vdmd_factored_fit_bits(const vdmd_factored *a, slong steps)
{
    bool is_sum_of_modes = a->is_closed && a->is_consistent;
    return is_sum_of_modes ? 0 : 2 * (double)steps * (double)a->rank * (double)vdmd_qmat_bits(a->k);
}

vdmd_status vdmd_factored_find_start(vdmd_factored *a, vdmd_fit fit, vdmd_context *ctx)
{
    snapshots_to_fit(a->start, a, VDMD_FIT_FIRST);
    vdmd_qmat_adjoint_mul(a->start, a->c, a->start);
    /* The modes of closed data span X, and so fit x_0 as it is. */
    bool fits_already = a->is_closed && (fit == VDMD_FIT_FIRST || a->is_consistent);
    if (fit == VDMD_NO_FIT || fits_already || a->rank == 0)
        return VDMD_OK;
    vdmd_qmat m, p, snapshots;
    VDMD_QMATS(vdmd_qmat_init, m, p, snapshots);
    snapshots_to_fit(snapshots, a, fit);
    vdmd_status status =
        vdmd_check_size(a->rank, a->rank, vdmd_factored_fit_bits(a, vdmd_qmat_columns(snapshots)),
                        "without a `rank`, the exact `fit`", ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_solve(m, a->k, a->h, ctx);
    if (status == VDMD_OK)
        status = lift_to_modes(p, a, m, ctx);
    if (status == VDMD_OK)
        status = fit_snapshots(a->start, p, m, snapshots, ctx);
    if (status == VDMD_OK)
        vdmd_qmat_mul(a->start, a->k, a->start);
    VDMD_QMATS(vdmd_qmat_clear, m, p, snapshots);
    return status;
}
