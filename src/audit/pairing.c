#include "audit/pairing.h"

#include <math.h>

#include "audit/assignment.h"
#include "audit/condensed.h"
#include "core/balls.h"
#include "floating/arrange.h"

/* Eigenvalues this near, relative to the largest, leave their modes at most half right in double.
 */
enum { CLUSTER_BITS = 26 };

static bool are_near(const acb_mat_t values, slong i, slong j, const mag_t reach)
{
    acb_t difference;
    mag_t distance;
    acb_init(difference);
    mag_init(distance);
    acb_sub(difference, acb_mat_entry(values, i, 0), acb_mat_entry(values, j, 0), FLINT_BITS);
    acb_get_mag_lower(distance, difference);
    bool are = mag_cmp(distance, reach) <= 0;
    acb_clear(difference);
    mag_clear(distance);
    return are;
}

static void join(slong *cluster, slong count, slong a, slong b)
{
    for (slong k = 0; k < count; k++)
        if (cluster[k] == FLINT_MAX(a, b))
            cluster[k] = FLINT_MIN(a, b);
}

static void find_clusters(slong *cluster, const vdmd_spectrum *spectrum)
{
    acb_mat_t values;
    mag_t reach;
    vdmd_balls_init(values);
    mag_init(reach);
    vdmd_spectrum_get_repeated(values, spectrum);
    acb_mat_bound_inf_norm(reach, values);
    mag_mul_2exp_si(reach, reach, -CLUSTER_BITS);
    for (slong j = 0; j < acb_mat_nrows(values); j++) {
        cluster[j] = j;
        for (slong i = 0; i < j; i++)
            if (are_near(values, i, j, reach))
                join(cluster, j + 1, cluster[i], cluster[j]);
    }
    acb_mat_clear(values);
    mag_clear(reach);
}

static double length(const vdmd_doubles *a, slong j)
{
    vdmd_doubles column = vdmd_doubles_columns(a, j, 1);
    return vdmd_doubles_norm(&column);
}

static void normalise(vdmd_doubles *a, slong j)
{
    double size = length(a, j);
    if (size > 0)
        vdmd_doubles_divide_column(a, j, size);
}

/* Takes from column j of a its share along column k of q, which has length 1. */
static void remove_share(vdmd_doubles *a, slong j, const vdmd_doubles *q, slong k)
{
    double complex *x = vdmd_complex_column(a, j), *unit = vdmd_complex_column(q, k), share = 0;
    for (slong i = 0; i < a->rows; i++)
        share += conj(unit[i]) * x[i];
    for (slong i = 0; i < a->rows; i++)
        x[i] -= share * unit[i];
}

/* Gram and Schmidt's method within each cluster; twice is enough. */
static void orthonormalise(vdmd_doubles *q, const slong *cluster)
{
    for (slong j = 0; j < q->columns; j++) {
        for (int pass = 0; pass < 2; pass++)
            for (slong k = 0; k < j; k++)
                if (cluster[k] == cluster[j])
                    remove_share(q, j, q, k);
        normalise(q, j);
    }
}

/* The cost is the root of the sine between a mode and a cluster's span; see digits.c for why. */
static void assign(vdmd_pairing *p, const vdmd_doubles *y, const vdmd_doubles *q)
{
    slong r = p->rank;
    vdmd_doubles cosines = vdmd_doubles_product(q, y, "*N");
    double *inside = vdmd_allocate(r * r, sizeof *inside);
    double *costs = vdmd_allocate(r * r, sizeof *costs);
    for (slong i = 0; i < r; i++)
        for (slong j = 0; j < r; j++)
            inside[p->cluster[i] * r + j] += pow(cabs(vdmd_complex_column(&cosines, j)[i]), 2);
    for (slong i = 0; i < r; i++)
        for (slong j = 0; j < r; j++)
            costs[i * r + j] = pow(fmax(0, 1 - inside[p->cluster[i] * r + j]), 0.25);
    vdmd_assign(p->order, costs, r, r);
    vdmd_doubles_free(&cosines);
    flint_free(inside);
    flint_free(costs);
}

/* Overwrites y with what lies outside the spans. */
static double worst_sine(const vdmd_pairing *p, vdmd_doubles *y, const vdmd_doubles *q)
{
    double worst = 0;
    for (slong i = 0; i < p->rank; i++) {
        for (slong k = 0; k < p->rank; k++)
            if (p->cluster[k] == p->cluster[i])
                remove_share(y, p->order[i], q, k);
        worst = fmax(worst, length(y, p->order[i]));
    }
    return worst;
}

static vdmd_status read_modes(vdmd_doubles *y, vdmd_doubles *q, const vdmd_matrix *computed,
                              const vdmd_matrix *truth, vdmd_context *ctx)
{
    if (truth->share.is_shared)
        return vdmd_condense_modes(y, q, computed, truth, ctx);
    vdmd_status status = vdmd_doubles_from_matrix(y, computed, true, ctx);
    return status == VDMD_OK ? vdmd_doubles_from_matrix(q, truth, true, ctx) : status;
}

vdmd_status vdmd_pairing_init(vdmd_pairing *pairing, const vdmd_matrix *computed,
                              const vdmd_matrix *truth, const vdmd_spectrum *spectrum,
                              vdmd_context *ctx)
{
    slong rank = truth->columns;
    *pairing = (vdmd_pairing){rank, vdmd_allocate(rank, sizeof(slong)),
                              vdmd_allocate(rank, sizeof(slong)), 1};
    find_clusters(pairing->cluster, spectrum);
    vdmd_doubles y = {0}, q = {0};
    vdmd_status status = read_modes(&y, &q, computed, truth, ctx);
    if (status == VDMD_OK) {
        for (slong j = 0; j < rank; j++)
            normalise(&y, j);
        orthonormalise(&q, pairing->cluster);
        assign(pairing, &y, &q);
        pairing->sine = worst_sine(pairing, &y, &q);
    }
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &y, &q);
    return status;
}

void vdmd_pairing_clear(vdmd_pairing *pairing)
{
    vdmd_free(pairing->cluster);
    vdmd_free(pairing->order);
    *pairing = (vdmd_pairing){0};
}
