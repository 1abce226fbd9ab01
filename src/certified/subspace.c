/* See "The dominant subspace" in docs/algorithms.md. */
#include "certified/subspace.h"

#include "certified/solve.h"
#include "core/balls.h"
#include "product/ball_product.h"

enum { LEAST_GAIN_BITS = 2 };

/* Psi = (V* G V)^-1 V* V as exact floats, and an enclosure of S = V - G V Psi. */
static bool residual(acb_mat_t s, acb_mat_t psi, const vdmd_subspace_task *task, const acb_mat_t v,
                     slong prec)
{
    acb_mat_t k;
    vdmd_balls_init(k);
    vdmd_operand_times(s, task->g, v, prec, task->ctx->threads);
    vdmd_adjoint_product(k, v, s, prec, task->ctx->threads);
    vdmd_adjoint_product(psi, v, v, prec, task->ctx->threads);
    acb_mat_get_mid(k, k);
    bool solved = vdmd_solve(psi, k, psi, prec, task->ctx->threads);
    acb_mat_get_mid(psi, psi);
    vdmd_product(s, s, psi, prec, task->ctx->threads);
    acb_mat_sub(s, v, s, prec);
    acb_mat_clear(k);
    return solved && acb_mat_is_finite(s);
}

/* |Psi| <= its largest diagonal entry + the Frobenius norm of the rest. */
static void bound_spectral_norm(arb_t norm, const acb_mat_t psi, slong prec)
{
    acb_mat_t rest;
    arb_t size;
    vdmd_balls_init(rest);
    arb_init(size);
    vdmd_balls_set(rest, psi);
    arb_zero(norm);
    for (slong k = 0; k < acb_mat_nrows(psi); k++) {
        acb_abs(size, acb_mat_entry(psi, k, k), prec);
        arb_max(norm, norm, size, prec);
        acb_zero(acb_mat_entry(rest, k, k));
    }
    acb_mat_frobenius_norm(size, rest, prec);
    arb_add(norm, norm, size, prec);
    acb_mat_clear(rest);
    arb_clear(size);
}

/* The part Y of V outside the subspace has |Y| <= |S| / (1 - lambda_(r+1) |Psi|). */
static bool widen(acb_mat_t v, const acb_mat_t s, const acb_mat_t psi, const arb_t next,
                  bool is_real, slong prec)
{
    arb_t margin;
    mag_t error, least;
    arb_init(margin);
    mag_init(error);
    mag_init(least);
    bound_spectral_norm(margin, psi, prec);
    arb_mul(margin, margin, next, prec);
    arb_sub_ui(margin, margin, 1, prec);
    bool contracts = arb_is_negative(margin);
    arb_get_mag_lower(least, margin);
    acb_mat_bound_frobenius_norm(error, s);
    mag_div(error, error, least);
    for (slong i = 0; i < acb_mat_nrows(v); i++)
        for (slong j = 0; j < acb_mat_ncols(v); j++) {
            arb_add_error_mag(acb_realref(acb_mat_entry(v, i, j)), error);
            if (!is_real)
                arb_add_error_mag(acb_imagref(acb_mat_entry(v, i, j)), error);
        }
    arb_clear(margin);
    mag_clear(error);
    mag_clear(least);
    return contracts;
}

static bool is_lost_in_rounding(const acb_mat_t s)
{
    slong entries = acb_mat_nrows(s) * acb_mat_ncols(s);
    return vdmd_balls_exponent(s) <=
           vdmd_balls_radius_exponent(s) + (slong)FLINT_BIT_COUNT(entries);
}

/* Leaves the residual of the last V. Early steps need little precision. */
static bool refine(acb_mat_t v, acb_mat_t s, acb_mat_t psi, bool *has_stalled,
                   const vdmd_subspace_task *task, slong prec)
{
    slong accuracy = acb_mat_is_exact(v) ? 0 : -vdmd_balls_radius_exponent(v);
    acb_mat_get_mid(v, v);
    for (slong k = 0;; k++) {
        slong working = FLINT_MIN(prec, FLINT_MAX(accuracy, 0) + task->lookahead),
              before = accuracy;
        if (vdmd_is_cancelled(task->ctx) || !residual(s, psi, task, v, working))
            return false;
        if (working == prec && is_lost_in_rounding(s))
            return true;
        accuracy = -vdmd_balls_exponent(s);
        *has_stalled =
            k == task->most_corrections || (k > 0 && accuracy < before + LEAST_GAIN_BITS);
        if (*has_stalled)
            return true;
        task->correct(v, s, task->basis, prec);
    }
}

bool vdmd_enclose_subspace(acb_mat_t v, bool *has_stalled, const vdmd_subspace_task *task,
                           slong prec)
{
    acb_mat_t s, psi;
    VDMD_BALLS(vdmd_balls_init, s, psi);
    *has_stalled = false;
    bool proved =
        refine(v, s, psi, has_stalled, task, prec) &&
        widen(v, s, psi, task->next, vdmd_operand_is_real(task->g) && acb_mat_is_real(v), prec);
    VDMD_BALLS(acb_mat_clear, s, psi);
    return proved;
}
