/* Gershgorin's theorem after an approximate diagonalisation; see docs/algorithms.md.
 * Arb's own acb_mat_eig_multiple can fail on a cluster at every precision. */
#include "certified/eigen.h"

#include "certified/solve.h"
#include "core/balls.h"
#include "core/random.h"

enum { SHAKE_GUARD_BITS = 4, SHAKE_RANGE_BITS = 10 };

/* A defective matrix has no eigenbasis to approximate. Shaken by a little more than its radius, it
 * has one whose condition the precision can bear. */
static void shake(acb_mat_t shaken, const acb_mat_t m, slong prec)
{
    slong scale = acb_mat_is_zero(m) ? 0 : vdmd_balls_exponent(m);
    slong size = FLINT_MAX(scale - prec, vdmd_balls_radius_exponent(m)) + SHAKE_GUARD_BITS;
    vdmd_random random = {(uint64_t)prec};
    acb_t nudge;
    acb_init(nudge);
    vdmd_balls_set(shaken, m);
    for (slong i = 0; i < acb_mat_nrows(m); i++)
        for (slong j = 0; j < acb_mat_ncols(m); j++) {
            acb_set_si(nudge, vdmd_random_between(&random, -(1 << SHAKE_RANGE_BITS),
                                                  1 << SHAKE_RANGE_BITS));
            acb_mul_2exp_si(nudge, nudge, size - SHAKE_RANGE_BITS);
            acb_add(acb_mat_entry(shaken, i, j), acb_mat_entry(shaken, i, j), nudge, prec);
        }
    acb_mat_get_mid(shaken, shaken);
    acb_clear(nudge);
}

/* Near a Jordan block Arb's eigenvectors differ vastly in length, and so would the rows of T. */
static void level_columns(acb_mat_t w)
{
    acb_mat_t column;
    vdmd_balls_init(column);
    for (slong j = 0; j < acb_mat_ncols(w); j++) {
        vdmd_balls_block(column, w, 0, j, acb_mat_nrows(w), 1);
        acb_mat_scalar_mul_2exp_si(column, column, -vdmd_balls_exponent(column));
        vdmd_balls_place(w, 0, j, column);
    }
    acb_mat_clear(column);
}

/* T = W^-1 M W, computed as D + W^-1 (M W - W D) so that the solve only touches what is small. */
static bool nearly_diagonalise(acb_mat_t t, acb_mat_t w, bool *has_converged, const acb_mat_t m,
                               slong prec, slong threads)
{
    slong r = acb_mat_nrows(m);
    acb_ptr d = _acb_vec_init(r);
    shake(t, m, prec);
    vdmd_balls_resize(w, r, r);
    *has_converged = acb_mat_approx_eig_qr(d, NULL, w, t, NULL, 0, prec);
    acb_mat_get_mid(w, w);
    level_columns(w);
    vdmd_balls_mul(t, m, w, prec);
    for (slong j = 0; j < r; j++) {
        acb_get_mid(d + j, d + j);
        for (slong i = 0; i < r; i++)
            acb_submul(acb_mat_entry(t, i, j), acb_mat_entry(w, i, j), d + j, prec);
    }
    bool solved = acb_mat_is_finite(t) && vdmd_solve(t, w, t, prec, threads);
    for (slong j = 0; j < r; j++)
        acb_add(acb_mat_entry(t, j, j), acb_mat_entry(t, j, j), d + j, prec);
    _acb_vec_clear(d, r);
    return solved;
}

static void off_diagonal_sum(mag_t sum, const acb_mat_t t, slong i)
{
    mag_t size;
    mag_init(size);
    mag_zero(sum);
    for (slong j = 0; j < acb_mat_ncols(t); j++)
        if (j != i) {
            acb_get_mag(size, acb_mat_entry(t, i, j));
            mag_add(sum, sum, size);
        }
    mag_clear(size);
}

/* Joins boxes that meet until none do. A box that was absorbed gets the count 0. */
static void merge_boxes(acb_ptr boxes, slong *counts, slong r, slong prec)
{
    for (bool merged = true; merged;) {
        merged = false;
        for (slong i = 0; i < r; i++)
            for (slong j = i + 1; counts[i] > 0 && j < r; j++)
                if (counts[j] > 0 && acb_overlaps(boxes + i, boxes + j)) {
                    acb_union(boxes + i, boxes + i, boxes + j, prec);
                    counts[i] += counts[j];
                    counts[j] = 0;
                    merged = true;
                }
    }
}

static void gershgorin(vdmd_spectrum *spectrum, const acb_mat_t t, mag_srcptr radii, slong prec)
{
    slong r = acb_mat_nrows(t);
    acb_ptr boxes = _acb_vec_init(r);
    slong *counts = vdmd_allocate(r, sizeof *counts);
    for (slong i = 0; i < r; i++) {
        acb_set(boxes + i, acb_mat_entry(t, i, i));
        acb_add_error_mag(boxes + i, radii + i);
        counts[i] = 1;
    }
    merge_boxes(boxes, counts, r, prec);
    for (slong i = 0; i < r; i++)
        if (counts[i] > 0)
            vdmd_spectrum_add(spectrum, boxes + i, counts[i])->origin = i;
    _acb_vec_clear(boxes, r);
    flint_free(counts);
}

/* Scale the eigenvector x of T so that x_j = 1. Row i gives |x_i| <= q_i max|x|, where
 * q_i = radius_i / |lambda - T_ii|. If every q_i < 1, the maximum is x_j. */
static bool enclose_vector(acb_mat_t x, slong column, const acb_mat_t t, mag_srcptr radii,
                           const vdmd_eigenvalue *lambda, slong prec)
{
    acb_t distance;
    mag_t bound;
    acb_init(distance);
    mag_init(bound);
    bool proved = true;
    for (slong i = 0; i < acb_mat_nrows(t); i++) {
        if (i == lambda->origin)
            continue;
        acb_sub(distance, lambda->ball, acb_mat_entry(t, i, i), prec);
        acb_get_mag_lower(bound, distance);
        mag_div(bound, radii + i, bound);
        proved = proved && mag_cmp_2exp_si(bound, 0) < 0;
        acb_add_error_mag(acb_mat_entry(x, i, column), bound);
    }
    acb_one(acb_mat_entry(x, lambda->origin, column));
    acb_clear(distance);
    mag_clear(bound);
    return proved;
}

static void enclose_vectors(acb_mat_t vectors, const vdmd_spectrum *spectrum, const acb_mat_t t,
                            const acb_mat_t w, mag_srcptr radii, slong prec)
{
    slong r = acb_mat_nrows(t);
    bool proved = spectrum->count == r;
    vdmd_balls_resize(vectors, r, r);
    for (slong k = 0; proved && k < r; k++)
        proved = enclose_vector(vectors, k, t, radii, &spectrum->at[k], prec);
    if (proved)
        vdmd_balls_mul(vectors, w, vectors, prec);
    else
        vdmd_balls_resize(vectors, 0, 0);
}

bool vdmd_enclose_eigenvalues(vdmd_spectrum *spectrum, acb_mat_t vectors, const acb_mat_t m,
                              slong prec, slong threads)
{
    slong r = acb_mat_nrows(m);
    acb_mat_t t, w;
    VDMD_BALLS(vdmd_balls_init, t, w);
    vdmd_spectrum_clear(spectrum);
    bool has_converged = true;
    bool proved =
        acb_mat_is_finite(m) && nearly_diagonalise(t, w, &has_converged, m, prec, threads);
    if (!has_converged) /* near a long Jordan block, Arb's QR can stall at every precision */
        proved = vdmd_weierstrass_matrix(t, m, prec);
    if (vectors)
        vdmd_balls_resize(vectors, 0, 0);
    if (proved) {
        mag_ptr radii = _mag_vec_init(r);
        for (slong i = 0; i < r; i++)
            off_diagonal_sum(radii + i, t, i);
        gershgorin(spectrum, t, radii, prec);
        if (acb_mat_is_real(m))
            vdmd_spectrum_prove_real(spectrum, 0, true);
        proved = vdmd_spectrum_sort(spectrum, acb_mat_is_real(m), prec);
        if (proved && vectors && has_converged)
            enclose_vectors(vectors, spectrum, t, w, radii, prec);
        _mag_vec_clear(radii, r);
    }
    VDMD_BALLS(acb_mat_clear, t, w);
    return proved;
}
