#include "audit/digits.h"

#include <math.h>

#include "audit/assignment.h"
#include "core/balls.h"

slong vdmd_comparison_bits(slong most_digits)
{
    return 4 * most_digits + FLINT_BITS;
}

double vdmd_digits_of(const mag_t error, const mag_t size, slong most_digits)
{
    if (mag_is_zero(error))
        return (double)most_digits;
    arb_t digits;
    arf_t least;
    mag_t ratio;
    arb_init(digits);
    arf_init(least);
    mag_init(ratio);
    if (mag_is_zero(size))
        mag_set(ratio, error);
    else
        mag_div(ratio, error, size);
    arf_set_mag(arb_midref(digits), ratio);
    arb_log_base_ui(digits, digits, 10, FLINT_BITS);
    arb_mul_si(digits, digits, -10, FLINT_BITS);
    arb_get_lbound_arf(least, digits, FLINT_BITS);
    double tenths = arb_is_finite(digits) ? floor(arf_get_d(least, ARF_RND_FLOOR)) : 0;
    arb_clear(digits);
    arf_clear(least);
    mag_clear(ratio);
    return tenths > 0 ? fmin(tenths / 10, (double)most_digits) : 0;
}

double vdmd_matrix_digits(const acb_mat_t computed, const acb_mat_t truth, slong most_digits)
{
    slong prec = vdmd_comparison_bits(most_digits);
    acb_mat_t difference;
    arb_t norm;
    mag_t error, size;
    acb_mat_init(difference, acb_mat_nrows(truth), acb_mat_ncols(truth));
    arb_init(norm);
    mag_init(error);
    mag_init(size);
    acb_mat_sub(difference, computed, truth, prec);
    acb_mat_frobenius_norm(norm, difference, prec);
    arb_get_mag(error, norm);
    acb_mat_frobenius_norm(norm, truth, prec);
    arb_get_mag_lower(size, norm);
    double digits = vdmd_digits_of(error, size, most_digits);
    acb_mat_clear(difference);
    arb_clear(norm);
    mag_clear(error);
    mag_clear(size);
    return digits;
}

static double eigenvalue_digits(const acb_t computed, const acb_t truth, slong most_digits)
{
    acb_t difference;
    mag_t error, size;
    acb_init(difference);
    mag_init(error);
    mag_init(size);
    acb_sub(difference, computed, truth, vdmd_comparison_bits(most_digits));
    acb_get_mag(error, difference);
    acb_get_mag_lower(size, truth);
    double digits = vdmd_digits_of(error, size, most_digits);
    acb_clear(difference);
    mag_clear(error);
    mag_clear(size);
    return digits;
}

/* 1 outside the unit circle, -1 inside, 0 if neither is proved. */
static int side(const acb_t x, slong prec)
{
    arb_t excess;
    arb_init(excess);
    acb_abs(excess, x, prec);
    arb_sub_ui(excess, excess, 1, prec);
    int sign = arb_is_positive(excess) - arb_is_negative(excess);
    arb_clear(excess);
    return sign;
}

/* The square root of the distance. A concave cost never gives up a near-perfect pair to shorten
 * two bad ones, as the plain distance may on a line. */
static double cost(const acb_t a, const acb_t b, slong prec)
{
    acb_t difference;
    mag_t distance;
    acb_init(difference);
    mag_init(distance);
    acb_sub(difference, a, b, prec);
    acb_get_mag(distance, difference);
    mag_sqrt(distance, distance);
    double value = fmin(mag_get_d(distance), 1e200);
    acb_clear(difference);
    mag_clear(distance);
    return value;
}

/* The computed values in the order of the reference, which has `rank` of them with repeats.
 * Returns where each came from. */
static slong *match(acb_mat_t matched, const acb_mat_t computed, const vdmd_spectrum *reference,
                    slong rank, slong prec)
{
    slong count = acb_mat_nrows(computed);
    double *costs = vdmd_allocate(rank * count, sizeof *costs);
    slong *chosen = vdmd_allocate(rank, sizeof *chosen);
    for (slong k = 0, i = 0; k < reference->count; k++)
        for (slong copy = 0; copy < reference->at[k].multiplicity; copy++, i++)
            for (slong j = 0; j < count; j++)
                costs[i * count + j] =
                    cost(reference->at[k].ball, acb_mat_entry(computed, j, 0), prec);
    vdmd_assign(chosen, costs, rank, count);
    vdmd_balls_resize(matched, rank, 1);
    for (slong i = 0; i < rank; i++)
        acb_set(acb_mat_entry(matched, i, 0), acb_mat_entry(computed, chosen[i], 0));
    flint_free(costs);
    return chosen;
}

static double surplus_digits(const acb_mat_t computed, const slong *order, slong rank,
                             slong most_digits)
{
    bool *is_matched = vdmd_allocate(acb_mat_nrows(computed), sizeof *is_matched);
    for (slong i = 0; i < rank; i++)
        is_matched[order[i]] = true;
    acb_t zero;
    acb_init(zero);
    double digits = (double)most_digits;
    for (slong j = 0; j < acb_mat_nrows(computed); j++)
        if (!is_matched[j])
            digits =
                fmin(digits, eigenvalue_digits(acb_mat_entry(computed, j, 0), zero, most_digits));
    acb_clear(zero);
    flint_free(is_matched);
    return digits;
}

void vdmd_score_eigenvalues(vdmd_score *score, const acb_mat_t computed,
                            const vdmd_spectrum *reference, slong most_digits)
{
    slong prec = vdmd_comparison_bits(most_digits);
    *score = (vdmd_score){.digits = vdmd_allocate(reference->count, sizeof(double)),
                          .is_on_wrong_side = vdmd_allocate(reference->count, sizeof(bool))};
    if (!computed)
        return;
    acb_mat_t matched;
    vdmd_balls_init(matched);
    slong rank = vdmd_spectrum_size(reference);
    score->order = match(matched, computed, reference, rank, prec);
    score->surplus_digits = surplus_digits(computed, score->order, rank, most_digits);
    score->worst = (double)most_digits;
    for (slong k = 0, i = 0; k < reference->count; k++) {
        acb_srcptr truth = reference->at[k].ball;
        score->digits[k] = (double)most_digits;
        for (slong copy = 0; copy < reference->at[k].multiplicity; copy++) {
            acb_srcptr value = acb_mat_entry(matched, i++, 0);
            score->digits[k] = fmin(score->digits[k], eigenvalue_digits(value, truth, most_digits));
            score->is_on_wrong_side[k] |= side(value, prec) * side(truth, prec) < 0;
        }
        score->worst = fmin(score->worst, score->digits[k]);
    }
    score->matched = vdmd_matrix_from_balls(matched);
    score->matched->is_floating = true;
    acb_mat_clear(matched);
}

void vdmd_score_clear(vdmd_score *score)
{
    vdmd_free(score->digits);
    vdmd_free(score->order);
    vdmd_free(score->is_on_wrong_side);
    vdmd_matrix_free(score->matched);
    *score = (vdmd_score){0};
}
