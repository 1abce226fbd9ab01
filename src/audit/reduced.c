/* Telling the reduced matrix U* A U from A itself, where both are n x n.
 *
 * Another program's U may differ from ours by the phase of each column, and by a rotation within
 * each group of nearly equal singular values. That keeps the norm of each block of U* A U. */
#include "audit/reduced.h"

#include <float.h>
#include <math.h>

#include "floating/arrange.h"

/* Singular values this near, relative to the largest, leave their vectors less than half right. */
static const double least_gap = 1e-8;
static const double decisive_ratio = 1e-2;

static double part(const vdmd_doubles *a, slong i, slong j, vdmd_component component)
{
    return component == VDMD_RE || a->is_complex ? vdmd_doubles_entry(a, i, j)[component] : 0;
}

static double distance(const vdmd_doubles *a, const vdmd_doubles *b)
{
    double norm = 0;
    for (slong j = 0; j < a->columns; j++)
        for (slong i = 0; i < a->rows; i++)
            for (vdmd_component c = VDMD_RE; c <= VDMD_IM; c++)
                norm = hypot(norm, part(a, i, j, c) - part(b, i, j, c));
    return norm;
}

static vdmd_doubles block_norms(const vdmd_doubles *a, const double *sigma)
{
    slong n = a->rows, *group = vdmd_allocate(n, sizeof *group);
    for (slong k = 1; k < n; k++)
        group[k] = group[k - 1] + (sigma[k - 1] - sigma[k] > least_gap * sigma[0]);
    vdmd_doubles norms = vdmd_doubles_new(n, n, false);
    for (slong j = 0; j < n; j++)
        for (slong i = 0; i < n; i++) {
            double *norm = vdmd_doubles_entry(&norms, group[i], group[j]);
            *norm = hypot(*norm, hypot(part(a, i, j, VDMD_RE), part(a, i, j, VDMD_IM)));
        }
    flint_free(group);
    return norms;
}

static double distance_to_reduced(const vdmd_doubles *yours, const vdmd_doubles *a,
                                  const vdmd_triplets *basis)
{
    vdmd_doubles left = vdmd_doubles_product(&basis->u, a, "*N");
    vdmd_doubles reduced = vdmd_doubles_product(&left, &basis->u, "NN");
    vdmd_doubles ours = block_norms(&reduced, basis->sigma);
    vdmd_doubles theirs = block_norms(yours, basis->sigma);
    double apart = distance(&ours, &theirs);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &left, &reduced, &ours, &theirs);
    return apart;
}

/* From the transpose of b or its adjoint, whichever is nearer. */
static double distance_to_turned(const vdmd_doubles *a, const vdmd_doubles *b)
{
    double plain = 0, conjugated = 0;
    for (slong j = 0; j < a->columns; j++)
        for (slong i = 0; i < a->rows; i++) {
            double re = part(a, i, j, VDMD_RE) - part(b, j, i, VDMD_RE);
            plain = hypot(plain, hypot(re, part(a, i, j, VDMD_IM) - part(b, j, i, VDMD_IM)));
            conjugated =
                hypot(conjugated, hypot(re, part(a, i, j, VDMD_IM) + part(b, j, i, VDMD_IM)));
        }
    return fmin(plain, conjugated);
}

/* A transposed A is a likely slip that often has the same norms, so it never counts as a fit.
 * A relative error e in A may change a norm by only e^2, and that must not pass for a fit. */
static bool fits_reduced(const vdmd_doubles *yours, const vdmd_doubles *a,
                         const vdmd_triplets *basis)
{
    vdmd_doubles zero = vdmd_doubles_new(a->rows, a->columns, false);
    double norm = distance(a, &zero),
           error = fmin(1, fmin(distance(yours, a), distance_to_turned(yours, a)) / norm);
    vdmd_doubles_free(&zero);
    return distance_to_reduced(yours, a, basis) / norm + DBL_EPSILON <
           decisive_ratio * error * error;
}

vdmd_status vdmd_seems_reduced(bool *is_reduced, const vdmd_matrix *yours, const vdmd_matrix *a,
                               const vdmd_triplets *basis, vdmd_context *ctx)
{
    vdmd_doubles given = {0}, truth = {0};
    vdmd_status status = vdmd_doubles_from_matrix(&given, yours, yours->is_complex, ctx);
    if (status == VDMD_OK)
        status = vdmd_doubles_from_matrix(&truth, a, basis->u.is_complex, ctx);
    *is_reduced = false;
    if (status == VDMD_OK)
        *is_reduced = fits_reduced(&given, &truth, basis);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &given, &truth);
    return status == VDMD_LIMIT ? VDMD_OK : status; /* beyond double, so no result of an SVD */
}
