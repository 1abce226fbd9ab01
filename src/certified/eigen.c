/* Chooses how to diagonalise M approximately, for Gershgorin's theorem; see docs/algorithms.md.
 * Arb's own acb_mat_eig_multiple can fail on a cluster at every precision. */
#include "certified/eigen.h"

#include "certified/eigen_boxes.h"
#include "certified/solve_scaling.h"
#include "core/balls.h"

/* Below this order Arb's QR takes no time worth saving. */
enum { LEAST_ORDER_FOR_DOUBLE = 4 };
/* A cluster of k deserves 1/k of the bits. A method must give this part of them, less the
 * bits that the boxes cost. */
enum { LEAST_SHARE_DIVISOR = 4, BOX_BITS = 8 };

static bool are_boxes_narrow(const vdmd_eigenproblem *p)
{
    slong scale = vdmd_balls_exponent(p->m);
    slong bits = FLINT_MIN(p->prec, scale - vdmd_balls_radius_exponent(p->m));
    for (slong k = 0; k < p->spectrum->count; k++) {
        const vdmd_eigenvalue *box = &p->spectrum->at[k];
        slong share = bits / (LEAST_SHARE_DIVISOR * box->multiplicity) - BOX_BITS;
        if (vdmd_mag_exponent(arb_radref(acb_realref(box->ball))) > scale - share)
            return false;
    }
    return true;
}

/* Near a long Jordan block QR crawls, and the characteristic polynomial does as well far sooner. */
static bool by_polynomial_if_better(vdmd_eigenproblem *p)
{
    if (!vdmd_seems_defective(p->m) || !vdmd_weierstrass_matrix(p->t, p->m, p->prec, p->ctx))
        return false;
    vdmd_find_boxes(p);
    return are_boxes_narrow(p) && vdmd_clusters_seem_few_blocks(p->spectrum, p->m);
}

/* QR can stall on a long Jordan block. Where blocks of unlike lengths share an eigenvalue, it can
 * also leave a cluster that no precision narrows. */
static bool by_qr_or_else_polynomial(vdmd_eigenproblem *p)
{
    if (vdmd_is_cancelled(p->ctx))
        return false;
    bool has_converged;
    bool proved = vdmd_diagonalise_by_qr(p->t, p->w, &has_converged, p->m, p->prec, p->threads);
    if (has_converged && proved) {
        vdmd_find_boxes(p);
        if (p->spectrum->count == acb_mat_nrows(p->m) || are_boxes_narrow(p))
            return true;
    }
    vdmd_balls_resize(p->w, 0, 0);
    return vdmd_weierstrass_matrix(p->t, p->m, p->prec, p->ctx);
}

static bool nearly_diagonalise(vdmd_eigenproblem *p)
{
    if (acb_mat_nrows(p->m) >= LEAST_ORDER_FOR_DOUBLE &&
        vdmd_diagonalise_from_double(p->t, p->w, p->m, p->prec, p->ctx))
        return true;
    return by_polynomial_if_better(p) || by_qr_or_else_polynomial(p);
}

static bool enclose(vdmd_eigenproblem *p)
{
    bool is_real = acb_mat_is_real(p->m);
    if (!nearly_diagonalise(p)) {
        vdmd_spectrum_clear(p->spectrum);
        return false;
    }
    vdmd_find_boxes(p);
    bool has_vectors = vdmd_sharpen_boxes(p) && !acb_mat_is_empty(p->w);
    if (is_real)
        vdmd_spectrum_prove_real(p->spectrum, 0, true);
    bool proved = vdmd_spectrum_sort(p->spectrum, is_real, p->prec);
    if (proved && p->vectors && has_vectors)
        vdmd_enclose_eigenvectors(p);
    return proved;
}

bool vdmd_enclose_eigenvalues(vdmd_spectrum *spectrum, acb_mat_t vectors, const acb_mat_t m,
                              slong prec, const vdmd_context *ctx)
{
    slong r = acb_mat_nrows(m);
    slong *rows = vdmd_allocate(2 * r, sizeof *rows), *columns = rows + r;
    vdmd_eigenproblem p = {spectrum,
                           vectors,
                           .radii = _mag_vec_init(r + 1),
                           .errors = _mag_vec_init(r + 1),
                           .prec = prec,
                           .threads = ctx->threads,
                           .ctx = ctx};
    VDMD_BALLS(vdmd_balls_init, p.m, p.t, p.w);
    vdmd_balls_set(p.m, m);
    vdmd_balance(rows, columns, m);
    vdmd_scale_lines(p.m, rows, columns);
    vdmd_spectrum_clear(spectrum);
    if (vectors)
        vdmd_balls_resize(vectors, 0, 0);
    bool proved = acb_mat_is_finite(p.m) && enclose(&p);
    if (vectors)
        vdmd_scale_lines(vectors, columns, NULL);
    VDMD_BALLS(acb_mat_clear, p.m, p.t, p.w);
    _mag_vec_clear(p.radii, r + 1);
    _mag_vec_clear(p.errors, r + 1);
    flint_free(rows);
    return proved;
}
