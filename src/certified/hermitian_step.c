/* The approximate half: one step towards the eigenvectors, after Ogita and Aishima. Pairs of well
 * separated eigenvalues get a first-order correction. Each cluster of the others is shifted, scaled
 * and diagonalised in double, which resolves it some 15 digits further. */
#include <math.h>

#include "certified/hermitian.h"
#include "core/balls.h"
#include "floating/lapack.h"
#include "product/ball_product.h"

enum {
    SEPARATION_BITS = 16, /* first-order corrections stay below 2^-16 */
    NOISE_GUARD_BITS = 12 /* entries this near the rounding error carry no information */
};

void vdmd_double_eigenvectors(acb_mat_t vectors, const acb_mat_t a)
{
    slong size = acb_mat_nrows(a);
    vdmd_doubles rounded = vdmd_doubles_new(size, size, !acb_mat_is_real(a));
    double *values = vdmd_allocate(size, sizeof *values);
    vdmd_balls_resize(vectors, size, size);
    acb_mat_scalar_mul_2exp_si(vectors, a, acb_mat_is_zero(a) ? 0 : -vdmd_balls_exponent(a));
    for (slong i = 0; i < size; i++)
        for (slong j = 0; j < size; j++) {
            acb_srcptr entry = acb_mat_entry(vectors, i, j);
            double *to = vdmd_doubles_entry(&rounded, i, j);
            to[0] = arf_get_d(arb_midref(acb_realref(entry)), ARF_RND_NEAR);
            if (rounded.is_complex)
                to[1] = arf_get_d(arb_midref(acb_imagref(entry)), ARF_RND_NEAR);
        }
    acb_mat_one(vectors);
    if (vdmd_doubles_hermitian_eigen(values, &rounded) == VDMD_OK)
        for (slong i = 0; i < size; i++)
            for (slong j = 0; j < size; j++) {
                const double *from = vdmd_doubles_entry(&rounded, i, size - 1 - j);
                acb_set_d_d(acb_mat_entry(vectors, i, j), from[0],
                            rounded.is_complex ? from[1] : 0);
            }
    flint_free(values);
    vdmd_doubles_free(&rounded);
}

typedef struct {
    const vdmd_hermitian *e;
    slong prec;
    arb_ptr d;          /* the Rayleigh quotients B_kk / N_kk */
    acb_mat_t coupling; /* B_ij - d_j N_ij */
    mag_t noise;
} step;

static void find_couplings(step *s)
{
    for (slong j = 0; j < s->e->size; j++) {
        arb_div(s->d + j, acb_realref(acb_mat_entry(s->e->b, j, j)),
                acb_realref(acb_mat_entry(s->e->n, j, j)), s->prec);
        arb_get_mid_arb(s->d + j, s->d + j);
        for (slong i = 0; i < s->e->size; i++) {
            acb_ptr entry = acb_mat_entry(s->coupling, i, j);
            acb_set(entry, acb_mat_entry(s->e->b, i, j));
            acb_submul_arb(entry, acb_mat_entry(s->e->n, i, j), s->d + j, s->prec);
            acb_get_mid(entry, entry);
        }
    }
}

static bool are_entangled(const step *s, slong i, slong j)
{
    arb_t gap;
    mag_t coupling, distance;
    arb_init(gap);
    mag_init(coupling);
    mag_init(distance);
    arb_sub(gap, s->d + i, s->d + j, MAG_BITS);
    arb_get_mag(distance, gap);
    acb_get_mag(coupling, acb_mat_entry(s->coupling, i, j));
    mag_max(coupling, coupling, s->noise);
    mag_mul_2exp_si(coupling, coupling, SEPARATION_BITS);
    bool entangled = mag_cmp(coupling, distance) >= 0;
    arb_clear(gap);
    mag_clear(coupling);
    mag_clear(distance);
    return entangled;
}

/* One past the last index of the cluster that starts at `first`. */
static slong cluster_end(const step *s, slong first)
{
    slong end = first + 1;
    for (slong i = first; i < end; i++)
        for (slong j = s->e->size - 1; j >= end; j--)
            if (are_entangled(s, i, j))
                end = j + 1;
    return end;
}

/* Columns first ... end - 1 of I + E. Within the cluster, E = (I - N) / 2 only restores
 * orthonormality; outside it, E_ij = (B_ij - d_j N_ij) / (d_j - d_i). */
static void first_order(acb_mat_t columns, const step *s, slong first, slong end)
{
    arb_t gap;
    arb_init(gap);
    vdmd_balls_resize(columns, s->e->size, end - first);
    for (slong i = 0; i < s->e->size; i++)
        for (slong j = first; j < end; j++) {
            acb_ptr entry = acb_mat_entry(columns, i, j - first);
            if (i < first || i >= end) {
                arb_sub(gap, s->d + j, s->d + i, s->prec);
                acb_div_arb(entry, acb_mat_entry(s->coupling, i, j), gap, s->prec);
            } else {
                acb_neg(entry, acb_mat_entry(s->e->n, i, j));
                acb_add_ui(entry, entry, i == j ? 3 : 0, s->prec);
                acb_mul_2exp_si(entry, entry, -1);
            }
            acb_get_mid(entry, entry);
        }
    arb_clear(gap);
}

/* The cluster's block of B after orthonormalisation, less its middle eigenvalue.
 * False if it is diagonal up to noise: turning it would only cost orthogonality. */
static bool shifted_block(acb_mat_t block, const step *s, slong first, slong count)
{
    acb_mat_t mirror;
    mag_t size;
    vdmd_balls_init(mirror);
    mag_init(size);
    vdmd_balls_block(block, s->coupling, first, first, count, count);
    vdmd_balls_adjoint(mirror, block);
    acb_mat_add(block, block, mirror, s->prec);
    acb_mat_scalar_mul_2exp_si(block, block, -1);
    acb_mat_bound_frobenius_norm(size, block);
    for (slong k = 0; k < count; k++) {
        acb_set_arb(acb_mat_entry(block, k, k), s->d + first + k);
        acb_sub_arb(acb_mat_entry(block, k, k), acb_mat_entry(block, k, k),
                    s->d + first + count / 2, s->prec);
    }
    bool is_mixed = mag_cmp(size, s->noise) > 0;
    acb_mat_clear(mirror);
    mag_clear(size);
    return is_mixed;
}

void vdmd_hermitian_step(vdmd_hermitian *e, slong prec)
{
    step s = {.e = e, .prec = prec, .d = _arb_vec_init(e->size)};
    acb_mat_t update, columns, block, turn;
    VDMD_BALLS(vdmd_balls_init, columns, block, turn);
    acb_mat_init(update, e->size, e->size);
    acb_mat_init(s.coupling, e->size, e->size);
    mag_init(s.noise);
    mag_set_ui_2exp_si(s.noise, e->size, e->scale - prec + NOISE_GUARD_BITS);
    find_couplings(&s);
    for (slong first = 0, end; first < e->size; first = end) {
        end = cluster_end(&s, first);
        first_order(columns, &s, first, end);
        if (end - first > 1 && shifted_block(block, &s, first, end - first)) {
            vdmd_double_eigenvectors(turn, block);
            vdmd_approximate_product(columns, columns, turn, prec, e->threads);
        }
        vdmd_balls_place(update, 0, first, columns);
    }
    if (acb_mat_is_finite(update))
        vdmd_approximate_product(e->q, e->q, update, prec, e->threads);
    VDMD_BALLS(acb_mat_clear, update, columns, block, turn, s.coupling);
    _arb_vec_clear(s.d, e->size);
    mag_clear(s.noise);
}
