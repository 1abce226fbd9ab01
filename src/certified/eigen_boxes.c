#include "certified/eigen_boxes.h"

#include "core/balls.h"

/* A box shrinks by no more than sums over a row may have cost. Telling an eigenvalue from 0 far
 * below the working precision would only send the caller after modes that it cannot reach. */
enum { MOST_SHARPENING_BITS = 16 };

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

/* Lower bounds on |lambda - T_ii|, and the largest q_i = rho_i / |lambda - T_ii| off lambda's row.
 */
static void find_gaps(mag_ptr gaps, mag_t q, const vdmd_eigenproblem *p,
                      const vdmd_eigenvalue *lambda)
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
static bool sharpen(vdmd_eigenvalue *lambda, const vdmd_eigenproblem *p)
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

bool vdmd_sharpen_boxes(const vdmd_eigenproblem *p)
{
    bool are_all = true;
    for (slong k = 0; k < p->spectrum->count; k++)
        if (p->spectrum->at[k].multiplicity > 1 || !sharpen(&p->spectrum->at[k], p))
            are_all = false;
    return are_all;
}

/* W x is column j of W, give or take the sum of the other |x_i| times each row's largest entry. */
void vdmd_enclose_eigenvectors(const vdmd_eigenproblem *p)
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

void vdmd_find_boxes(vdmd_eigenproblem *p)
{
    vdmd_spectrum_clear(p->spectrum);
    for (slong i = 0; i < acb_mat_nrows(p->t); i++)
        off_diagonal_sum(p->radii + i, p->t, i);
    gershgorin(p->spectrum, p->t, p->radii, p->prec);
}
