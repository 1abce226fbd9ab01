/* What can be said exactly about the eigenvectors of A = L K^-1 C*. */
#include "core/balls.h"
#include "core/choice.h"
#include "exact/factored.h"
#include "exact/linear.h"

static bool is_root_zero(const vdmd_factor *factor)
{
    return fmpq_poly_is_gen(factor->poly->re) && fmpq_poly_is_zero(factor->poly->im);
}

/* The roots of a squarefree f, each of multiplicity e, are semisimple if f(K^-1 H) has nullity
 * e deg f. At 0 the directions outside span X count too: there rank A = rank L must fall by e. */
static vdmd_status is_semisimple(bool *is, const vdmd_factored *a, const vdmd_factor *factor,
                                 vdmd_context *ctx)
{
    vdmd_qmat m, value;
    VDMD_QMATS(vdmd_qmat_init, m, value);
    vdmd_status status = VDMD_OK;
    if (is_root_zero(factor)) {
        vdmd_qmat_set(value, a->l);
    } else {
        status = vdmd_qmat_solve(m, a->k, a->h, ctx);
        if (status == VDMD_OK)
            vdmd_qpoly_evaluate_qmat(value, factor->poly, m);
    }
    slong rank = 0;
    if (status == VDMD_OK)
        status = vdmd_qmat_rank(&rank, value, ctx);
    *is = a->rank - rank == factor->multiplicity * vdmd_qpoly_degree(factor->poly);
    VDMD_QMATS(vdmd_qmat_clear, m, value);
    return status;
}

vdmd_status vdmd_factored_has_eigenbasis(bool *has, const vdmd_factored *a,
                                         const vdmd_factors *factors, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    *has = true;
    for (slong k = 0; status == VDMD_OK && *has && k < factors->count; k++)
        if (factors->at[k].multiplicity > 1 || is_root_zero(&factors->at[k]))
            status = is_semisimple(has, a, &factors->at[k], ctx);
    return status;
}

/* The rule of enclosed modes. The column is not 0, so some precision decides it. */
static slong leading_entry(const vdmd_qmat a, slong column)
{
    vdmd_qmat exact;
    acb_mat_t balls;
    vdmd_qmat_init(exact);
    vdmd_balls_init(balls);
    vdmd_qmat_column_range(exact, a, column, 1);
    slong row = 0;
    bool is_proved = false;
    for (slong prec = 2 * FLINT_BITS; !is_proved; prec *= 2) {
        vdmd_qmat_get_balls(balls, exact, prec);
        is_proved = vdmd_first_largest_in_column(&row, balls, 0, prec);
    }
    vdmd_qmat_clear(exact);
    acb_mat_clear(balls);
    return row;
}

/* The diagonal matrix of each column's leading entry. */
static void column_scales(vdmd_qmat scales, const vdmd_qmat a)
{
    slong count = vdmd_qmat_columns(a);
    vdmd_qmat_zero(scales, count, count, a->is_complex);
    fmpz_set(scales->den, a->den);
    for (slong j = 0; j < count; j++) {
        slong i = leading_entry(a, j);
        fmpz_set(fmpz_mat_entry(scales->re, j, j), fmpz_mat_entry(a->re, i, j));
        if (a->is_complex)
            fmpz_set(fmpz_mat_entry(scales->im, j, j), fmpz_mat_entry(a->im, i, j));
    }
}

/* The share of K^-1 start along W is (Y* K W)^-1 Y* start, where Y* (H - lambda K) = 0. */
static vdmd_status coordinates_of_start(vdmd_qmat share, const vdmd_factored *a,
                                        const vdmd_qmat shifted, const vdmd_qmat w,
                                        vdmd_context *ctx)
{
    vdmd_qmat y, pairing;
    VDMD_QMATS(vdmd_qmat_init, y, pairing);
    vdmd_qmat_adjoint(y, shifted);
    vdmd_status status = vdmd_qmat_kernel(y, y, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(pairing, a->k, w);
        vdmd_qmat_adjoint_mul(pairing, y, pairing);
        vdmd_qmat_adjoint_mul(share, y, a->start);
        status = vdmd_qmat_solve(share, pairing, share, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, y, pairing);
    return status;
}

/* L w / lambda, or B w at 0: the eigenvector of A whose projection on span X is B w. */
static vdmd_status lift_to_modes(vdmd_qmat modes, const vdmd_factored *a, const vdmd_qmat w,
                                 const vdmd_eigenvalue *lambda, vdmd_context *ctx)
{
    if (fmpq_is_zero(lambda->re) && fmpq_is_zero(lambda->im)) {
        vdmd_qmat_mul(modes, a->b, w);
        return VDMD_OK;
    }
    vdmd_qmat_identity(modes, vdmd_qmat_columns(w));
    vdmd_qmat_scale(modes, modes, lambda->re, lambda->im);
    vdmd_qmat quotient;
    vdmd_qmat_init(quotient);
    vdmd_status status = vdmd_qmat_solve_right(quotient, w, modes, ctx);
    if (status == VDMD_OK)
        vdmd_qmat_mul(modes, a->l, quotient);
    vdmd_qmat_clear(quotient);
    return status;
}

vdmd_status vdmd_factored_modes(vdmd_qmat w, vdmd_qmat modes, vdmd_qmat amplitudes,
                                const vdmd_factored *a, const vdmd_eigenvalue *lambda,
                                vdmd_context *ctx)
{
    vdmd_qmat shifted, scales;
    VDMD_QMATS(vdmd_qmat_init, shifted, scales);
    vdmd_qmat_scale(shifted, a->k, lambda->re, lambda->im);
    vdmd_qmat_sub(shifted, a->h, shifted);
    vdmd_status status = vdmd_qmat_kernel(w, shifted, ctx);
    if (status == VDMD_OK)
        status = coordinates_of_start(amplitudes, a, shifted, w, ctx);
    if (status == VDMD_OK)
        status = lift_to_modes(modes, a, w, lambda, ctx);
    if (status == VDMD_OK) {
        column_scales(scales, modes);
        vdmd_qmat_mul(amplitudes, scales, amplitudes);
        status = vdmd_qmat_solve_right(modes, modes, scales, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, shifted, scales);
    return status;
}
