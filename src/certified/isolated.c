#include "certified/isolated.h"

#include <math.h>

#include "certified/isolated_step.h"
#include "core/balls.h"

enum {
    BLOCK_COLUMNS = 96,
    GUARD_BITS = 6,
    LEAST_GAIN_BITS = 10,
    SPARE_STEPS = 6,
    PROJECTION_GAIN_BITS = 48
};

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

/* A vector of a low rung has 2^-53 of the first eigenvector in it, and so has each correction in
 * double. That would swamp its residual. So the rungs are refined from the top, each as far as the
 * lowest needs, and are projected out of those below. */
typedef struct {
    const vdmd_ladder *ladder;
    slong goal, lowest_residual;
    vdmd_fixed *blocks;       /* that are refined, but for those of the last rung */
    slong count, count_above; /* the second leaves out the rung in hand */
} refinement;

static bool is_on_last_rung(const vdmd_ladder *ladder, slong k)
{
    return ladder->scales[k] == ladder->scales[ladder->count - 1];
}

static bool is_refined(const vdmd_eigenpairs *pairs, const refinement *it)
{
    for (slong j = 0, k = pairs->first; j < pairs->q.columns; j++, k++) {
        slong wanted = is_on_last_rung(it->ladder, k) ? wanted_residual(it->ladder, k, it->goal)
                                                      : it->lowest_residual;
        if (mag_cmp_2exp_si(pairs->residuals + j, wanted) > 0)
            return false;
    }
    return true;
}

/* The blocks have length 1 only to the bits of a double, and so a projection gains no more. */
static void project_out_rungs_above(vdmd_eigenpairs *pairs, const refinement *it)
{
    slong depth = it->ladder->scales[0] - it->ladder->scales[pairs->first];
    for (slong round = 0; round <= depth / PROJECTION_GAIN_BITS; round++)
        for (slong k = 0; k < it->count_above; k++)
            vdmd_eigenpairs_project(pairs, &it->blocks[k]);
}

static vdmd_fast_outcome refine_block(vdmd_eigenpairs *pairs, const refinement *it, slong tolerance)
{
    slong steps = SPARE_STEPS + (it->ladder->scales[0] - tolerance) / LEAST_GAIN_BITS;
    for (; steps > 0; steps--) {
        project_out_rungs_above(pairs, it);
        vdmd_eigenpairs_measure(pairs, tolerance);
        if (is_refined(pairs, it))
            return VDMD_FAST_DONE;
        if (!vdmd_eigenpairs_correct(pairs))
            break;
    }
    return VDMD_FAST_UNSUITED;
}

static slong block_length(const vdmd_ladder *ladder, slong first)
{
    slong end = first + 1;
    while (end < ladder->count && end < first + BLOCK_COLUMNS &&
           ladder->scales[end] == ladder->scales[first])
        end++;
    return end - first;
}

static void keep_for_rungs_below(refinement *it, vdmd_eigenpairs *pairs)
{
    if (is_on_last_rung(it->ladder, pairs->first))
        return;
    it->blocks = vdmd_with_room(it->blocks, it->count, sizeof *it->blocks);
    it->blocks[it->count++] = pairs->q;
    if (it->ladder->scales[pairs->first + pairs->q.columns] != it->ladder->scales[pairs->first])
        it->count_above = it->count;
    pairs->q = (vdmd_fixed){0};
}

static vdmd_fast_outcome refine_all(arb_ptr quotients, mag_ptr residuals, const vdmd_fixed *g,
                                    refinement *it, vdmd_context *ctx)
{
    const vdmd_ladder *ladder = it->ladder;
    slong guard = FLINT_BIT_COUNT(g->rows);
    slong tolerance =
        FLINT_MIN(it->lowest_residual, vdmd_ladder_size(ladder, ladder->count - 1) - it->goal) -
        guard - GUARD_BITS;
    if (mag_cmp_2exp_si(&g->radius, tolerance - guard) > 0)
        return VDMD_FAST_NEEDS_BITS;
    vdmd_fast_outcome outcome = VDMD_FAST_DONE;
    for (slong first = 0; outcome == VDMD_FAST_DONE && first < ladder->count;
         first += block_length(ladder, first)) {
        vdmd_progress(ctx, "singular values: %ld of %ld", first, ladder->count);
        if (vdmd_is_cancelled(ctx))
            return VDMD_FAST_NEEDS_BITS; /* and the precision loop ends */
        vdmd_eigenpairs pairs = {g,
                                 ladder,
                                 first,
                                 quotients + first,
                                 residuals + first,
                                 .unit = it->lowest_residual - ladder->scales[0] - guard,
                                 .threads = ctx->threads};
        vdmd_eigenpairs_start(&pairs, block_length(ladder, first));
        outcome = refine_block(&pairs, it, tolerance);
        keep_for_rungs_below(it, &pairs);
        vdmd_eigenpairs_clear(&pairs);
    }
    return outcome;
}

vdmd_fast_outcome vdmd_isolate_eigenvalues(arb_ptr lambda, const vdmd_fixed *g,
                                           const vdmd_ladder *ladder, slong goal, vdmd_context *ctx)
{
    slong count = ladder->count;
    refinement it = {ladder, goal, .lowest_residual = WORD_MAX};
    if (count == 0)
        return VDMD_FAST_DONE;
    for (slong k = 0; k < count; k++) {
        if (!vdmd_ladder_has_gap_after(ladder, k))
            return VDMD_FAST_UNSUITED;
        slong wanted = wanted_residual(ladder, k, goal);
        it.lowest_residual = FLINT_MIN(it.lowest_residual, wanted);
    }
    mag_ptr residuals = _mag_vec_init(count + 1);
    vdmd_fast_outcome outcome = refine_all(lambda, residuals, g, &it, ctx);
    for (slong k = 0; k < it.count; k++)
        vdmd_fixed_clear(&it.blocks[k]);
    vdmd_free(it.blocks);
    if (outcome == VDMD_FAST_DONE &&
        !vdmd_widen_quotients(lambda, residuals, count, count < g->rows ? ladder->next : NULL,
                              goal + FLINT_BITS))
        outcome = VDMD_FAST_UNSUITED;
    _mag_vec_clear(residuals, count + 1);
    return outcome;
}
