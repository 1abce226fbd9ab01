/* The rigorous half: what a given Q proves. See "Singular values" in docs/algorithms.md. */
#include "certified/hermitian.h"

#include "core/balls.h"
#include "product/ball_product.h"

enum {
    DOUBLE_ACCURACY = 44, /* what LAPACK's eigenvectors are good for, with room to spare */
    STEP_GUARD_BITS = 32, /* sums of many rounding errors stay below this */
    STEPS_TO_CONVERGE = 16,
    BITS_PER_LEVEL = 20 /* each step untangles at least this much more of a graded spectrum */
};

void vdmd_hermitian_init(vdmd_hermitian *e, slong size)
{
    *e = (vdmd_hermitian){.size = size, .lambda = _arb_vec_init(FLINT_MAX(size, 1))};
    VDMD_BALLS(vdmd_balls_init, e->q, e->b, e->n);
}

void vdmd_hermitian_clear(vdmd_hermitian *e)
{
    VDMD_BALLS(acb_mat_clear, e->q, e->b, e->n);
    _arb_vec_clear(e->lambda, FLINT_MAX(e->size, 1));
}

static arf_srcptr diagonal(const acb_mat_t a, slong k)
{
    return arb_midref(acb_realref(acb_mat_entry(a, k, k)));
}

static void swap_columns(acb_mat_t a, slong j, slong k)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        acb_swap(acb_mat_entry(a, i, j), acb_mat_entry(a, i, k));
}

static void swap_both_ways(acb_mat_t a, slong j, slong k)
{
    swap_columns(a, j, k);
    for (slong i = 0; i < acb_mat_ncols(a); i++)
        acb_swap(acb_mat_entry(a, j, i), acb_mat_entry(a, k, i));
}

static void sort_by_diagonal(vdmd_hermitian *e)
{
    for (slong j = 0; j < e->size; j++) {
        slong largest = j;
        for (slong k = j + 1; k < e->size; k++)
            if (arf_cmp(diagonal(e->b, k), diagonal(e->b, largest)) > 0)
                largest = k;
        if (largest != j) {
            swap_columns(e->q, j, largest);
            swap_both_ways(e->b, j, largest);
            swap_both_ways(e->n, j, largest);
        }
    }
}

/* Bounds |a - D| in the Frobenius norm, for D the identity or else a's real diagonal midpoints. */
static void distance_to_diagonal(mag_t distance, const acb_mat_t a, bool to_identity, slong prec)
{
    acb_t entry;
    mag_t size;
    acb_init(entry);
    mag_init(size);
    mag_zero(distance);
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++) {
            if (i == j) {
                acb_sub_ui(entry, acb_mat_entry(a, i, i), to_identity, prec);
                if (!to_identity)
                    arb_sub_arf(acb_realref(entry), acb_realref(entry), diagonal(a, i), prec);
            }
            acb_get_mag(size, i == j ? entry : acb_mat_entry(a, i, j));
            mag_addmul(distance, size, size);
        }
    mag_sqrt(distance, distance);
    acb_clear(entry);
    mag_clear(size);
}

/* Weyl: the k-th eigenvalue of B is within delta of its k-th diagonal entry. Ostrowski: it is the
 * k-th eigenvalue of G times a factor within epsilon = |N - I| of 1. If epsilon >= 1, the division
 * gives an infinite ball. */
static void enclose_eigenvalues(vdmd_hermitian *e, slong prec)
{
    arb_t factor;
    mag_t delta;
    arb_init(factor);
    mag_init(delta);
    arb_one(factor);
    distance_to_diagonal(delta, e->b, false, prec);
    distance_to_diagonal(arb_radref(factor), e->n, true, prec);
    for (slong k = 0; k < e->size; k++) {
        arb_set_arf(e->lambda + k, diagonal(e->b, k));
        arb_add_error_mag(e->lambda + k, delta);
        arb_div(e->lambda + k, e->lambda + k, factor, prec);
    }
    mag_mul_2exp_si(delta, delta, -e->scale);
    e->is_diagonal = mag_cmp_2exp_si(delta, STEP_GUARD_BITS - prec) <= 0;
    mag_max(delta, delta, arb_radref(factor));
    e->accuracy = FLINT_MAX(0, FLINT_MIN(prec, -vdmd_mag_exponent(delta)));
    arb_clear(factor);
    mag_clear(delta);
}

static void measure(vdmd_hermitian *e, const acb_mat_t g, slong prec)
{
    acb_mat_t q_star;
    vdmd_balls_init(q_star);
    vdmd_balls_adjoint(q_star, e->q);
    vdmd_product(e->b, g, e->q, prec, e->threads);
    vdmd_product(e->b, q_star, e->b, prec, e->threads);
    vdmd_product(e->n, q_star, e->q, prec, e->threads);
    acb_mat_clear(q_star);
    sort_by_diagonal(e);
    enclose_eigenvalues(e, prec);
}

void vdmd_hermitian_refine(vdmd_hermitian *e, const acb_mat_t g, slong prec,
                           bool (*is_enough)(const vdmd_hermitian *e, const void *state),
                           const void *state, vdmd_context *ctx)
{
    e->threads = ctx->threads;
    if (acb_mat_nrows(e->q) == 0) {
        vdmd_double_eigenvectors(e->q, g);
        e->accuracy = DOUBLE_ACCURACY;
    } else if (is_enough(e, state)) {
        return;
    }
    e->scale = acb_mat_is_zero(g) ? 0 : vdmd_balls_exponent(g);
    /* A step squares the error at best, and reaches one level further down a graded spectrum. So
     * early steps need little precision. */
    for (slong steps = STEPS_TO_CONVERGE + prec / BITS_PER_LEVEL;; steps--) {
        slong wanted = FLINT_MAX(e->working + BITS_PER_LEVEL, 2 * e->accuracy + STEP_GUARD_BITS);
        slong before = e->working == prec ? e->accuracy : 0;
        e->working = e->has_stalled ? prec : FLINT_MIN(wanted, prec);
        vdmd_progress(ctx, "singular values at %ld bits", e->working);
        measure(e, g, e->working);
        /* Rounding errors over tiny gaps keep N from the identity, however many steps follow. */
        e->has_stalled = e->is_diagonal && e->accuracy >= before && 4 * e->accuracy < 5 * before;
        if (is_enough(e, state) || e->accuracy >= prec - STEP_GUARD_BITS || e->has_stalled ||
            steps == 0 || vdmd_is_cancelled(ctx))
            return;
        vdmd_hermitian_step(e, e->working);
    }
}
