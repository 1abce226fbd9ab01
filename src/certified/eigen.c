/* Gershgorin's theorem after an approximate diagonalisation; see docs/algorithms.md.
 * Arb's own acb_mat_eig_multiple can fail on a cluster at every precision. */
#include "certified/eigen.h"

#include "certified/solve_scaling.h"
#include "core/balls.h"

/* Below this order Arb's QR takes no time worth saving. */
enum { LEAST_ORDER_FOR_DOUBLE = 4 };
/* A box shrinks by no more than sums over a row may have cost. Telling an eigenvalue from 0 far
 * below the working precision would only send the caller after modes that it cannot reach. */
enum { MOST_SHARPENING_BITS = 16 };
/* A cluster of k deserves 1/k of the bits. A method must give this part of them, less the
 * bits that the boxes cost. */
enum { LEAST_SHARE_DIVISOR = 4, BOX_BITS = 8 };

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

typedef struct {
    vdmd_spectrum *spectrum;
    acb_mat_struct *vectors;
    acb_mat_t m, t, w; /* m is balanced; w is 0 x 0 if T did not come from eigenvectors */
    mag_ptr radii;     /* rho_i, the sum of row i of T off the diagonal */
    mag_ptr errors;    /* for the eigenvector x of T with x_j = 1, the sum of the other |x_i| */
    slong prec, threads;
} eigenproblem;

/* Lower bounds on |lambda - T_ii|, and the largest q_i = rho_i / |lambda - T_ii| off lambda's row.
 */
static void find_gaps(mag_ptr gaps, mag_t q, const eigenproblem *p, const vdmd_eigenvalue *lambda)
{
    acb_t distance;
    mag_t ratio;
    acb_init(distance);
    mag_init(ratio);
    mag_zero(q);
    for (slong i = 0; i < acb_mat_nrows(p->t); i++)
        if (i != lambda->origin) {
            acb_sub(distance, lambda->ball, acb_mat_entry(p->t, i, i), MAG_BITS);
            acb_get_mag_lower(gaps + i, distance);
            mag_div(ratio, p->radii + i, gaps + i);
            mag_max(q, q, ratio);
        }
    acb_clear(distance);
    mag_clear(ratio);
}

/* Row i of T x = lambda x gives |x_i| <= q_i max|x|. If q < 1/2, the maximum is x_j = 1. The rows
 * then give |x_i| <= (|T_ij| + rho_i q) / |lambda - T_ii| and |lambda - T_jj| <= rho_j q. */
static bool sharpen(vdmd_eigenvalue *lambda, const eigenproblem *p)
{
    slong r = acb_mat_nrows(p->t), j = lambda->origin;
    mag_ptr gaps = _mag_vec_init(r);
    mag_t q, bound;
    VDMD_EACH(mag_struct, mag_init, q, bound);
    find_gaps(gaps, q, p, lambda);
    bool proved = mag_cmp_2exp_si(q, -1) < 0;
    for (slong i = 0; proved && i < r; i++)
        if (i != j) {
            acb_get_mag(bound, acb_mat_entry(p->t, i, j));
            mag_addmul(bound, p->radii + i, q);
            mag_div(bound, bound, gaps + i);
            mag_add(p->errors + j, p->errors + j, bound);
        }
    if (proved) {
        mag_set_ui_2exp_si(bound, 1, -MOST_SHARPENING_BITS);
        mag_max(bound, bound, q);
        mag_mul(bound, bound, p->radii + j);
        acb_set(lambda->ball, acb_mat_entry(p->t, j, j));
        acb_add_error_mag(lambda->ball, bound);
    }
    VDMD_EACH(mag_struct, mag_clear, q, bound);
    _mag_vec_clear(gaps, r);
    return proved;
}

/* True if every eigenvalue is simple and has its eigenvector bounded. */
static bool sharpen_all(const eigenproblem *p)
{
    bool are_all = true;
    for (slong k = 0; k < p->spectrum->count; k++)
        if (p->spectrum->at[k].multiplicity > 1 || !sharpen(&p->spectrum->at[k], p))
            are_all = false;
    return are_all;
}

/* W x is column j of W, give or take the sum of the other |x_i| times each row's largest entry. */
static void enclose_vectors(const eigenproblem *p)
{
    slong r = acb_mat_nrows(p->t);
    mag_t largest, size;
    VDMD_EACH(mag_struct, mag_init, largest, size);
    vdmd_balls_resize(p->vectors, r, r);
    for (slong i = 0; i < r; i++) {
        mag_zero(largest);
        for (slong j = 0; j < r; j++) {
            acb_get_mag(size, acb_mat_entry(p->w, i, j));
            mag_max(largest, largest, size);
        }
        for (slong k = 0; k < r; k++) {
            slong j = p->spectrum->at[k].origin;
            acb_swap(acb_mat_entry(p->vectors, i, k), acb_mat_entry(p->w, i, j));
            mag_mul(size, largest, p->errors + j);
            acb_add_error_mag(acb_mat_entry(p->vectors, i, k), size);
        }
    }
    VDMD_EACH(mag_struct, mag_clear, largest, size);
}

static void find_boxes(eigenproblem *p)
{
    vdmd_spectrum_clear(p->spectrum);
    for (slong i = 0; i < acb_mat_nrows(p->t); i++)
        off_diagonal_sum(p->radii + i, p->t, i);
    gershgorin(p->spectrum, p->t, p->radii, p->prec);
}

static bool are_boxes_narrow(const eigenproblem *p)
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
static bool by_polynomial_if_better(eigenproblem *p)
{
    if (!vdmd_seems_defective(p->m) || !vdmd_weierstrass_matrix(p->t, p->m, p->prec))
        return false;
    find_boxes(p);
    return are_boxes_narrow(p) && vdmd_clusters_seem_few_blocks(p->spectrum, p->m);
}

/* QR can stall on a long Jordan block. Where blocks of unlike lengths share an eigenvalue, it can
 * also leave a cluster that no precision narrows. */
static bool by_qr_or_else_polynomial(eigenproblem *p)
{
    bool has_converged;
    bool proved = vdmd_diagonalise_by_qr(p->t, p->w, &has_converged, p->m, p->prec, p->threads);
    if (has_converged && proved) {
        find_boxes(p);
        if (p->spectrum->count == acb_mat_nrows(p->m) || are_boxes_narrow(p))
            return true;
    }
    vdmd_balls_resize(p->w, 0, 0);
    return vdmd_weierstrass_matrix(p->t, p->m, p->prec);
}

static bool nearly_diagonalise(eigenproblem *p)
{
    if (acb_mat_nrows(p->m) >= LEAST_ORDER_FOR_DOUBLE &&
        vdmd_diagonalise_from_double(p->t, p->w, p->m, p->prec, p->threads))
        return true;
    return by_polynomial_if_better(p) || by_qr_or_else_polynomial(p);
}

static bool enclose(eigenproblem *p)
{
    bool is_real = acb_mat_is_real(p->m);
    if (!nearly_diagonalise(p)) {
        vdmd_spectrum_clear(p->spectrum);
        return false;
    }
    find_boxes(p);
    bool has_vectors = sharpen_all(p) && !acb_mat_is_empty(p->w);
    if (is_real)
        vdmd_spectrum_prove_real(p->spectrum, 0, true);
    bool proved = vdmd_spectrum_sort(p->spectrum, is_real, p->prec);
    if (proved && p->vectors && has_vectors)
        enclose_vectors(p);
    return proved;
}

bool vdmd_enclose_eigenvalues(vdmd_spectrum *spectrum, acb_mat_t vectors, const acb_mat_t m,
                              slong prec, slong threads)
{
    slong r = acb_mat_nrows(m);
    slong *rows = vdmd_allocate(2 * r, sizeof *rows), *columns = rows + r;
    eigenproblem p = {spectrum,
                      vectors,
                      .radii = _mag_vec_init(r + 1),
                      .errors = _mag_vec_init(r + 1),
                      .prec = prec,
                      .threads = threads};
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
