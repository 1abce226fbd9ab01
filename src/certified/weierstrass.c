/* For a monic p and distinct z_i, let W_i = p(z_i) / product of (z_i - z_j) over j != i. By
 * Lagrange's formula, diag(z) - W e' has the characteristic polynomial p. Subtracting W_i from z_i
 * is the Durand-Kerner iteration, which also closes in on multiple roots. */
#include "certified/eigen.h"
#include "core/balls.h"

enum { SWEEPS_PER_BIT = 2, SWEEPS_PER_ROOT = 20, NOISE_GUARD_BITS = 4 };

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

/* On a circle around all roots, turned so that no symmetry of p holds the iteration back. */
static void spread_out(acb_ptr z, acb_poly_t p, slong prec)
{
    slong r = acb_poly_degree(p);
    mag_t bound;
    mag_init(bound);
    acb_poly_root_bound_fujiwara(bound, p);
    for (slong i = 0; i < r; i++) {
        acb_set_d(z + i, (2.0 * (double)i + 0.3) / (double)r);
        acb_exp_pi_i(z + i, z + i, prec);
        acb_mul_2exp_si(z + i, z + i, FLINT_MAX(-prec, vdmd_mag_exponent(bound)));
        acb_get_mid(z + i, z + i);
    }
    mag_clear(bound);
}

/* A point stops where p drowns in its radii. Nearer to a multiple root, the discs would grow. */
static bool sweep(acb_ptr z, const acb_poly_t p, slong prec)
{
    acb_t w;
    acb_init(w);
    bool has_moved = false;
    for (slong i = 0; i < acb_poly_degree(p); i++) {
        correction(w, p, z, i, prec);
        if (acb_is_finite(w) && !acb_is_zero(w) && acb_rel_accuracy_bits(w) > NOISE_GUARD_BITS) {
            acb_sub(z + i, z + i, w, prec);
            acb_get_mid(z + i, z + i);
            has_moved = true;
        }
    }
    acb_clear(w);
    return has_moved;
}

bool vdmd_weierstrass_matrix(acb_mat_t t, const acb_mat_t m, slong prec)
{
    slong r = acb_mat_nrows(m);
    acb_ptr z = _acb_vec_init(r);
    acb_poly_t p;
    acb_poly_init(p);
    acb_mat_charpoly(p, m, prec);
    spread_out(z, p, prec);
    for (slong left = SWEEPS_PER_BIT * prec + SWEEPS_PER_ROOT * r; left > 0 && sweep(z, p, prec);)
        left--;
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
    return acb_mat_is_finite(t);
}
