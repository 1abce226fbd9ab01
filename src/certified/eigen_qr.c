/* An approximate diagonalisation by Arb's QR algorithm, for what double cannot tell apart. */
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
bool vdmd_diagonalise_by_qr(acb_mat_t t, acb_mat_t w, bool *has_converged, const acb_mat_t m,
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
