/* See "The dominant subspace" in docs/algorithms.md. */
#include "certified/subspace.h"

#include "core/balls.h"

/* Callers bring Q so far that a correction gains a twelfth of the precision. */
enum { MOST_CORRECTIONS = 16, LEAST_GAIN_BITS = 2 };

/* Psi = (V* G V)^-1 V* V as exact floats, and an enclosure of S = V - G V Psi. */
static bool residual(acb_mat_t s, acb_mat_t psi, const acb_mat_t g, const acb_mat_t v, slong prec,
                     slong threads)
{
    slong r = acb_mat_ncols(v);
    acb_mat_t k, n;
    VDMD_BALLS(vdmd_balls_init, k, n);
    vdmd_balls_in_halves(vdmd_balls_mul, s, g, v, prec, threads);
    vdmd_balls_adjoint_mul(k, v, s, prec);
    vdmd_balls_adjoint_mul(n, v, v, prec);
    vdmd_balls_resize(psi, r, r);
    bool solved = acb_mat_approx_solve(psi, k, n, prec);
    acb_mat_get_mid(psi, psi);
    vdmd_balls_mul(s, s, psi, prec);
    acb_mat_sub(s, v, s, prec);
    VDMD_BALLS(acb_mat_clear, k, n);
    return solved && acb_mat_is_finite(s);
}

/* An error y q_i in column j shows in S as y (1 - lambda_i / lambda_j) q_i. Takes it out. */
static void correct(acb_mat_t v, const acb_mat_t s, const acb_mat_t tail, const acb_mat_t tail_star,
                    const arb_mat_t weights, slong prec)
{
    acb_mat_t y;
    vdmd_balls_init(y);
    slong coarse = prec / 4 + FLINT_BITS; /* a correction has few correct bits anyway */
    vdmd_balls_approx_mul(y, tail_star, s, coarse);
    for (slong i = 0; i < acb_mat_nrows(y); i++)
        for (slong j = 0; j < acb_mat_ncols(y); j++)
            acb_mul_arb(acb_mat_entry(y, i, j), acb_mat_entry(y, i, j),
                        arb_mat_entry(weights, i, j), coarse);
    vdmd_balls_approx_mul(y, tail, y, coarse);
    acb_mat_sub(v, v, y, prec);
    acb_mat_get_mid(v, v);
    acb_mat_clear(y);
}

/* weights[i][j] = lambda_j / (lambda_j - lambda_(r+i)) */
static void init_weights(arb_mat_t weights, arb_srcptr lambda, slong r, slong others, slong prec)
{
    arb_mat_init(weights, others, r);
    for (slong i = 0; i < others; i++)
        for (slong j = 0; j < r; j++) {
            arb_ptr weight = arb_mat_entry(weights, i, j);
            arb_sub(weight, lambda + j, lambda + r + i, prec);
            arb_div(weight, lambda + j, weight, prec);
        }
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

bool vdmd_dominant_subspace(acb_mat_t v, const acb_mat_t g, const vdmd_hermitian *e, slong r,
                            slong prec)
{
    vdmd_balls_block(v, e->q, 0, 0, e->size, r);
    if (r == e->size)
        return true;
    acb_mat_t tail, tail_star, s, psi;
    arb_mat_t weights;
    VDMD_BALLS(vdmd_balls_init, tail, tail_star, s, psi);
    vdmd_balls_block(tail, e->q, 0, r, e->size, e->size - r);
    vdmd_balls_adjoint(tail_star, tail);
    init_weights(weights, e->lambda, r, e->size - r, prec);
    bool proved = residual(s, psi, g, v, prec, e->threads);
    slong before = 0;
    for (int k = 0; proved && k < MOST_CORRECTIONS; k++) {
        slong size = vdmd_balls_exponent(s);
        if (size <= vdmd_balls_radius_exponent(s) + (slong)FLINT_BIT_COUNT(e->size * r) ||
            (k > 0 && size > before - LEAST_GAIN_BITS))
            break;
        before = size;
        correct(v, s, tail, tail_star, weights, prec);
        proved = residual(s, psi, g, v, prec, e->threads);
    }
    proved =
        proved && widen(v, s, psi, e->lambda + r, acb_mat_is_real(g) && acb_mat_is_real(v), prec);
    VDMD_BALLS(acb_mat_clear, tail, tail_star, s, psi);
    arb_mat_clear(weights);
    return proved;
}
