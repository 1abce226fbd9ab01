#include "certified/isolated_step.h"

#include <math.h>

#include "certified/rounded.h"
#include "core/balls.h"

enum { DOUBLE_BITS = 60 };

void vdmd_eigenpairs_start(vdmd_eigenpairs *pairs, slong count)
{
    const vdmd_ladder *ladder = pairs->ladder;
    vdmd_doubles vectors = vdmd_doubles_columns(&ladder->q, pairs->first, count);
    pairs->q = vdmd_fix_doubles(&vectors, 0, DOUBLE_BITS);
    for (slong j = 0; j < count; j++) {
        arb_set_d(pairs->quotients + j, ladder->values[pairs->first + j]);
        arb_mul_2exp_si(pairs->quotients + j, pairs->quotients + j,
                        ladder->scales[pairs->first + j]);
    }
}

void vdmd_eigenpairs_clear(vdmd_eigenpairs *pairs)
{
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &pairs->q, &pairs->r);
}

/* An exact diagonal matrix near these numbers, or the identity if they are NULL. */
static vdmd_fixed diagonal_of(arb_srcptr values, slong count, slong unit)
{
    acb_mat_t points;
    acb_mat_init(points, count, count);
    acb_mat_one(points);
    for (slong j = 0; values && j < count; j++)
        arb_get_mid_arb(acb_realref(acb_mat_entry(points, j, j)), values + j);
    vdmd_fixed diagonal = vdmd_fixed_from_balls(points, unit, 1);
    mag_zero(&diagonal.radius);
    acb_mat_clear(points);
    return diagonal;
}

/* q* G q / q* q = theta - q* r / q* q, and the residual is |r| / |q|. */
static void find_quotient(const vdmd_eigenpairs *pairs, slong j, const vdmd_fixed *theta,
                          const vdmd_fixed *lengths, const vdmd_fixed *overlaps, slong prec)
{
    acb_t length, entry;
    mag_t least;
    VDMD_EACH(acb_struct, acb_init, length, entry);
    mag_init(least);
    vdmd_fixed_get_entry(length, lengths, j, j);
    vdmd_fixed_get_entry(entry, overlaps, j, j);
    arb_div(pairs->quotients + j, acb_realref(entry), acb_realref(length), prec);
    vdmd_fixed_get_entry(entry, theta, j, j);
    arb_sub(pairs->quotients + j, acb_realref(entry), pairs->quotients + j, prec);
    arb_get_mag_lower(least, acb_realref(length));
    mag_sqrt_lower(least, least);
    mag_div(pairs->residuals + j, pairs->residuals + j, least);
    VDMD_EACH(acb_struct, acb_clear, length, entry);
    mag_clear(least);
}

void vdmd_eigenpairs_measure(vdmd_eigenpairs *pairs, slong tolerance)
{
    vdmd_engine engine = vdmd_engine_with(pairs->threads);
    const vdmd_fixed *q = &pairs->q;
    vdmd_fixed theta = diagonal_of(pairs->quotients, q->columns, tolerance);
    vdmd_fixed scaled = vdmd_fixed_product(NULL, 1, q, &theta, tolerance, engine);
    vdmd_fixed_replace(&pairs->r, vdmd_fixed_product(&scaled, -1, pairs->g, q, tolerance, engine));
    vdmd_fixed_bound_columns(pairs->residuals, &pairs->r);
    vdmd_fixed q_star = vdmd_fixed_adjoint(q);
    slong prec = FLINT_MAX(pairs->r.exponent - tolerance, 0) + FLINT_BITS;
    vdmd_fixed lengths = vdmd_fixed_product(NULL, 1, &q_star, q, FLINT_BITS / 2 - prec, engine);
    vdmd_fixed overlaps = vdmd_fixed_product(NULL, 1, &q_star, &pairs->r, tolerance, engine);
    prec = FLINT_MAX(prec, pairs->ladder->scales[0] - tolerance);
    for (slong j = 0; j < q->columns; j++)
        find_quotient(pairs, j, &theta, &lengths, &overlaps, prec);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &theta, &scaled, &lengths, &overlaps);
}

/* Q becomes Q - a b, as exact numbers. */
static void subtract_product(vdmd_eigenpairs *pairs, const vdmd_fixed *a, const vdmd_fixed *b)
{
    vdmd_fixed_replace(&pairs->q, vdmd_fixed_product(&pairs->q, -1, a, b, pairs->unit,
                                                     vdmd_engine_with(pairs->threads)));
    mag_zero(&pairs->q.radius);
}

void vdmd_eigenpairs_project(vdmd_eigenpairs *pairs, const vdmd_fixed *others)
{
    vdmd_fixed adjoint = vdmd_fixed_adjoint(others);
    vdmd_fixed shares = vdmd_fixed_product(NULL, 1, &adjoint, &pairs->q, pairs->unit,
                                           vdmd_engine_with(pairs->threads));
    subtract_product(pairs, others, &shares);
    vdmd_fixed_clear(&shares);
}

/* An error y u_i in vector k shows in its residual as y (lambda_k - lambda_i) u_i. Turns column j
 * of those coordinates into y lambda_last. */
static void divide_by_gaps(vdmd_doubles *coordinates, slong j, const vdmd_ladder *ladder, slong k,
                           slong last)
{
    double unit = vdmd_ladder_ratio(ladder, last, k);
    for (slong i = 0; i < coordinates->rows; i++) {
        double factor = i == k ? 0 : unit / (1 - vdmd_ladder_ratio(ladder, i, k));
        for (int part = 0; part < (coordinates->is_complex ? 2 : 1); part++)
            vdmd_doubles_entry(coordinates, i, j)[part] *= factor;
    }
}

static void subtract_errors(vdmd_eigenpairs *pairs, const vdmd_doubles *errors, slong shift)
{
    vdmd_fixed step = vdmd_fix_doubles(errors, shift, DOUBLE_BITS);
    vdmd_fixed identity = diagonal_of(NULL, errors->columns, 0);
    subtract_product(pairs, &step, &identity);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &step, &identity);
}

bool vdmd_eigenpairs_correct(vdmd_eigenpairs *pairs)
{
    const vdmd_ladder *ladder = pairs->ladder;
    slong last = pairs->first + pairs->q.columns - 1;
    vdmd_doubles residuals = vdmd_round_fixed(&pairs->r, pairs->threads);
    vdmd_doubles coordinates = vdmd_doubles_product(&ladder->q, &residuals, "*N");
    for (slong j = 0; j < coordinates.columns; j++) {
        divide_by_gaps(&coordinates, j, ladder, pairs->first + j, last);
        vdmd_doubles_divide_column(&coordinates, j, ladder->values[last]);
    }
    vdmd_doubles errors = vdmd_doubles_product(&ladder->q, &coordinates, "NN");
    bool is_finite = vdmd_doubles_are_finite(&errors);
    if (is_finite)
        subtract_errors(pairs, &errors, pairs->r.exponent - ladder->scales[last]);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &residuals, &coordinates, &errors);
    return is_finite;
}
