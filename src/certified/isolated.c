#include "certified/isolated.h"

#include <math.h>

#include "certified/isolated_step.h"
#include "core/balls.h"

enum { BLOCK_COLUMNS = 96, GUARD_BITS = 6, LEAST_GAIN_BITS = 10, SPARE_STEPS = 6 };

/* The eigenvalue within `residual` of a quotient, as a ball. */
static void surround(arb_t interval, const arb_t quotient, const mag_t residual)
{
    arb_set(interval, quotient);
    arb_add_error_mag(interval, residual);
}

/* Lowers `gap` to a lower bound on high - low, and to 0 unless that exceeds `least`. */
static void narrow_gap(mag_t gap, const arb_t high, const arb_t low, const mag_t least, slong prec)
{
    arb_t difference;
    mag_t bound;
    arb_init(difference);
    mag_init(bound);
    arb_sub(difference, high, low, prec);
    arb_get_mag_lower_nonnegative(bound, difference);
    if (mag_cmp(bound, least) <= 0)
        mag_zero(bound);
    mag_min(gap, gap, bound);
    arb_clear(difference);
    mag_clear(bound);
}

/* Disjoint intervals above `next` hold one eigenvalue each, and then Kato and Temple's bound is
 * residual^2 / gap, for the gap from the quotient to the other eigenvalues. */
bool vdmd_widen_quotients(arb_ptr lambda, mag_srcptr residuals, slong count, mag_srcptr next,
                          slong prec)
{
    arb_ptr intervals = _arb_vec_init(count + 1);
    mag_t gap;
    mag_init(gap);
    for (slong k = 0; k < count; k++)
        surround(intervals + k, lambda + k, residuals + k);
    if (next)
        arb_add_error_mag(intervals + count, next);
    bool are_apart = true;
    for (slong k = 0; are_apart && k < count; k++) {
        mag_inf(gap);
        if (k > 0)
            narrow_gap(gap, intervals + k - 1, lambda + k, residuals + k, prec);
        if (k + 1 < count || next)
            narrow_gap(gap, lambda + k, intervals + k + 1, residuals + k, prec);
        are_apart = !mag_is_zero(gap);
        mag_div(gap, residuals + k, gap);
        mag_addmul(arb_radref(lambda + k), gap, residuals + k);
    }
    _arb_vec_clear(intervals, count + 1);
    mag_clear(gap);
    return are_apart;
}

/* log2 of the residual at which eigenvalue k is apart from its neighbours, and good to `goal`. */
static slong wanted_residual(const vdmd_ladder *ladder, slong k, slong goal)
{
    double gap = k + 1 < ladder->q.columns ? 1 - fmax(0, vdmd_ladder_ratio(ladder, k + 1, k)) : 1;
    if (k > 0)
        gap = fmin(gap, vdmd_ladder_ratio(ladder, k - 1, k) - 1);
    slong gap_bits = -ilogb(gap);
    return vdmd_ladder_size(ladder, k) - FLINT_MAX(gap_bits, (gap_bits + goal) / 2) - GUARD_BITS;
}

static bool is_refined(const vdmd_eigenpairs *pairs, slong goal)
{
    for (slong j = 0; j < pairs->q.columns; j++)
        if (mag_cmp_2exp_si(pairs->residuals + j,
                            wanted_residual(pairs->ladder, pairs->first + j, goal)) > 0)
            return false;
    return true;
}

static vdmd_fast_outcome refine_block(vdmd_eigenpairs *pairs, slong goal)
{
    const vdmd_ladder *ladder = pairs->ladder;
    slong last = pairs->first + pairs->q.columns - 1, guard = FLINT_BIT_COUNT(ladder->q.rows);
    slong needed = vdmd_ladder_size(ladder, last) - goal;
    for (slong k = pairs->first; k <= last; k++)
        needed = FLINT_MIN(needed, wanted_residual(ladder, k, goal));
    slong tolerance = needed - guard - GUARD_BITS;
    if (mag_cmp_2exp_si(&pairs->g->radius, tolerance - guard) > 0)
        return VDMD_FAST_NEEDS_BITS;
    slong steps = SPARE_STEPS + (ladder->scales[0] - needed) / LEAST_GAIN_BITS;
    for (; steps > 0; steps--) {
        vdmd_eigenpairs_measure(pairs, tolerance);
        if (is_refined(pairs, goal))
            return VDMD_FAST_DONE;
        if (!vdmd_eigenpairs_correct(pairs, tolerance))
            break;
    }
    return VDMD_FAST_UNSUITED;
}

vdmd_fast_outcome vdmd_isolate_eigenvalues(arb_ptr lambda, const vdmd_fixed *g,
                                           const vdmd_ladder *ladder, slong goal, vdmd_context *ctx)
{
    slong count = ladder->count;
    for (slong k = 0; k < count; k++)
        if (!vdmd_ladder_has_gap_after(ladder, k))
            return VDMD_FAST_UNSUITED;
    mag_ptr residuals = _mag_vec_init(count + 1);
    vdmd_fast_outcome outcome = VDMD_FAST_DONE;
    for (slong first = 0; outcome == VDMD_FAST_DONE && first < count; first += BLOCK_COLUMNS) {
        vdmd_progress(ctx, "singular values: %ld of %ld", first, count);
        vdmd_eigenpairs pairs = {
            g, ladder, first, lambda + first, residuals + first, .threads = ctx->threads};
        vdmd_eigenpairs_start(&pairs, FLINT_MIN(BLOCK_COLUMNS, count - first));
        outcome = refine_block(&pairs, goal);
        vdmd_eigenpairs_clear(&pairs);
    }
    if (outcome == VDMD_FAST_DONE &&
        !vdmd_widen_quotients(lambda, residuals, count, count < g->rows ? ladder->next : NULL,
                              goal + FLINT_BITS))
        outcome = VDMD_FAST_UNSUITED;
    _mag_vec_clear(residuals, count + 1);
    return outcome;
}
