/* For a monic p and distinct z_i, let W_i = p(z_i) / product of (z_i - z_j) over j != i. By
 * Lagrange's formula, diag(z) - W e' has the characteristic polynomial p. Subtracting W_i from z_i
 * is the Durand-Kerner iteration, which also closes in on multiple roots. */
#include "certified/eigen.h"
#include "core/balls.h"

enum {
    SWEEPS_PER_BIT = 2,
    SWEEPS_PER_ROOT = 20,
    NOISE_GUARD_BITS = 4,
    SWEEPS_BETWEEN_LEAPS = 8,
    LEAST_LEAP_BITS = 3
};

static void correction(acb_t w, const acb_poly_t p, acb_srcptr z, slong i, slong prec)
{
    acb_t product, difference;
    VDMD_EACH(acb_struct, acb_init, product, difference);
    acb_one(product);
    for (slong j = 0; j < acb_poly_degree(p); j++)
        if (j != i) {
            acb_sub(difference, z + i, z + j, prec);
            acb_mul(product, product, difference, prec);
        }
    acb_poly_evaluate(w, p, z + i, prec);
    acb_div(w, w, product, prec);
    VDMD_EACH(acb_struct, acb_clear, product, difference);
}

/* Point i of `count` on a circle of radius 2^size, turned so that no symmetry of p holds the
 * iteration back. */
static void put_on_circle(acb_t z, slong i, slong count, slong size)
{
    acb_set_d(z, (2.0 * (double)i + 0.3) / (double)count);
    acb_exp_pi_i(z, z, FLINT_BITS);
    acb_mul_2exp_si(z, z, size);
    acb_get_mid(z, z);
}

static void spread_out(acb_ptr z, acb_poly_t p, slong prec)
{
    slong r = acb_poly_degree(p);
    mag_t bound;
    mag_init(bound);
    acb_poly_root_bound_fujiwara(bound, p);
    for (slong i = 0; i < r; i++)
        put_on_circle(z + i, i, r, FLINT_MAX(-prec, vdmd_mag_exponent(bound)));
    mag_clear(bound);
}

static slong exponent_of(const acb_t x)
{
    mag_t size;
    mag_init(size);
    acb_get_mag(size, x);
    slong exponent = vdmd_mag_exponent(size);
    mag_clear(size);
    return exponent;
}

static bool is_signal(const acb_t step)
{
    return acb_is_finite(step) && !acb_is_zero(step) &&
           acb_rel_accuracy_bits(step) > NOISE_GUARD_BITS;
}

/* A cluster of k roots is a simple root of derivative k - 1, which Newton's method finds. */
static void find_centre(acb_t centre, const acb_poly_t p, slong k, slong prec)
{
    acb_poly_t q;
    acb_t value, slope;
    acb_poly_init(q);
    VDMD_EACH(acb_struct, acb_init, value, slope);
    acb_poly_set(q, p);
    for (slong order = 1; order < k; order++)
        acb_poly_derivative(q, q, prec);
    for (slong left = (slong)FLINT_BIT_COUNT(prec) + NOISE_GUARD_BITS; left > 0; left--) {
        acb_get_mid(centre, centre);
        acb_poly_evaluate2(value, slope, q, centre, prec);
        acb_div(value, value, slope, prec);
        if (!is_signal(value))
            break;
        acb_sub(centre, centre, value, prec);
    }
    acb_get_mid(centre, centre);
    acb_poly_clear(q);
    VDMD_EACH(acb_struct, acb_clear, value, slope);
}

/* Roughly the exponent of the radius within which k roots lie, by Newton's polygon. The centre is
 * blurred, since p is rounded at the points around it even where it is exact at the centre. */
static slong cluster_size(const acb_poly_t p, const acb_t centre, slong k, slong spread, slong prec)
{
    acb_poly_t q;
    acb_t blurred;
    acb_poly_init(q);
    acb_init(blurred);
    acb_set(blurred, centre);
    arb_add_error_2exp_si(acb_realref(blurred), exponent_of(centre) - prec + NOISE_GUARD_BITS);
    acb_poly_taylor_shift(q, p, blurred, prec);
    acb_clear(blurred);
    slong size = spread - prec, lead = exponent_of(q->coeffs + k);
    for (slong j = 0; j < k; j++)
        size = FLINT_MAX(size, (exponent_of(q->coeffs + j) - lead) / (k - j) + 1);
    acb_poly_clear(q);
    return size;
}

/* Around a k-fold root the points stand on a circle, and a correction is 1/k of its radius. Lists
 * those near enough to share a circle with point i, and gives the exponent of their distance. */
static slong find_neighbours(slong *members, slong *spread, acb_srcptr z, const acb_poly_t p,
                             slong i, slong prec)
{
    slong r = acb_poly_degree(p), count = 0;
    acb_t x;
    acb_init(x);
    correction(x, p, z, i, prec);
    bool is_moving = is_signal(x);
    slong reach = exponent_of(x) + (slong)FLINT_BIT_COUNT(r) + 2;
    *spread = WORD_MIN;
    for (slong j = 0; is_moving && j < r; j++) {
        acb_sub(x, z + j, z + i, MAG_BITS);
        if (exponent_of(x) <= reach) {
            members[count++] = j;
            *spread = FLINT_MAX(*spread, exponent_of(x));
        }
    }
    acb_clear(x);
    return count;
}

/* A sweep gains only 1/k of a bit on a k-fold root, so its points are moved there at once. */
static void leap(acb_ptr z, const slong *members, slong k, slong spread, const acb_poly_t p,
                 slong prec)
{
    acb_t centre, offset;
    VDMD_EACH(acb_struct, acb_init, centre, offset);
    for (slong j = 0; j < k; j++)
        acb_add(centre, centre, z + members[j], prec);
    acb_div_si(centre, centre, k, prec);
    find_centre(centre, p, k, prec);
    acb_sub(offset, centre, z + members[0], prec);
    slong size = cluster_size(p, centre, k, spread, prec);
    bool gains = exponent_of(offset) <= spread + 1 && size < spread - LEAST_LEAP_BITS;
    for (slong j = 0; gains && j < k; j++) {
        put_on_circle(offset, j, k, size);
        acb_add(z + members[j], centre, offset, prec);
        acb_get_mid(z + members[j], z + members[j]);
    }
    VDMD_EACH(acb_struct, acb_clear, centre, offset);
}

static void leap_at_clusters(acb_ptr z, const acb_poly_t p, slong prec)
{
    slong r = acb_poly_degree(p), spread;
    slong *members = vdmd_allocate(r, sizeof *members);
    for (slong i = 0; i < r; i++) {
        slong k = find_neighbours(members, &spread, z, p, i, prec);
        if (k > 1 && members[0] == i)
            leap(z, members, k, spread, p, prec);
    }
    flint_free(members);
}

/* A point stops where p drowns in its radii. Nearer to a multiple root, the discs would grow.
 * Where p is exact it may never drown, so steps below 2^least are not taken. */
static bool sweep(acb_ptr z, const acb_poly_t p, slong least, slong prec)
{
    acb_t w;
    acb_init(w);
    bool has_moved = false;
    for (slong i = 0; i < acb_poly_degree(p); i++) {
        correction(w, p, z, i, prec);
        if (is_signal(w) && exponent_of(w) > least) {
            acb_sub(z + i, z + i, w, prec);
            acb_get_mid(z + i, z + i);
            has_moved = true;
        }
    }
    acb_clear(w);
    return has_moved;
}

bool vdmd_weierstrass_matrix(acb_mat_t t, const acb_mat_t m, slong prec, const vdmd_context *ctx)
{
    if (vdmd_is_cancelled(ctx))
        return false;
    slong r = acb_mat_nrows(m);
    acb_ptr z = _acb_vec_init(r);
    acb_poly_t p;
    acb_poly_init(p);
    acb_mat_charpoly(p, m, prec);
    spread_out(z, p, prec);
    slong least = vdmd_balls_exponent(m) - prec;
    for (slong count = 0; count < SWEEPS_PER_BIT * prec + SWEEPS_PER_ROOT * r; count++) {
        if (count % SWEEPS_BETWEEN_LEAPS == 0)
            leap_at_clusters(z, p, prec);
        if (vdmd_is_cancelled(ctx) || !sweep(z, p, least, prec))
            break;
    }
    vdmd_balls_resize(t, r, r);
    for (slong i = 0; i < r; i++) {
        correction(acb_mat_entry(t, i, 0), p, z, i, prec);
        acb_neg(acb_mat_entry(t, i, 0), acb_mat_entry(t, i, 0));
        for (slong j = 1; j < r; j++)
            acb_set(acb_mat_entry(t, i, j), acb_mat_entry(t, i, 0));
        acb_add(acb_mat_entry(t, i, i), acb_mat_entry(t, i, i), z + i, prec);
    }
    acb_poly_clear(p);
    _acb_vec_clear(z, r);
    return acb_mat_is_finite(t) && !vdmd_is_cancelled(ctx);
}
