/* Corrections to the dominant subspace in double, from the ladder's eigenbasis. Each costs m^2 r.
 */
#include "certified/rounded.h"
#include "certified/subspace.h"
#include "core/balls.h"

enum { DOUBLE_BITS = 53, LEAST_GAIN_BITS = 8 };

/* An error y q_i in column j shows in S as y (1 - lambda_i / lambda_j) q_i. Takes it out. */
static void correct(acb_mat_t v, const acb_mat_t s, const void *basis, slong prec)
{
    const vdmd_ladder *ladder = basis;
    slong r = acb_mat_ncols(v), *shifts = vdmd_allocate(r, sizeof *shifts);
    vdmd_doubles tail = vdmd_doubles_columns(&ladder->q, r, ladder->q.columns - r);
    vdmd_doubles rounded = vdmd_round_columns(shifts, s, tail.is_complex);
    vdmd_doubles y = vdmd_doubles_product(&tail, &rounded, "*N");
    for (slong j = 0; j < r; j++)
        for (slong i = 0; i < y.rows; i++)
            for (int part = 0; part < (y.is_complex ? 2 : 1); part++)
                vdmd_doubles_entry(&y, i, j)[part] /= 1 - vdmd_ladder_ratio(ladder, r + i, j);
    vdmd_doubles errors = vdmd_doubles_product(&tail, &y, "NN");
    acb_mat_t step;
    vdmd_balls_init(step);
    vdmd_points_of_doubles(step, &errors, shifts);
    acb_mat_sub(v, v, step, prec);
    acb_mat_get_mid(v, v);
    acb_mat_clear(step);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &rounded, &y, &errors);
    flint_free(shifts);
}

vdmd_fast_outcome vdmd_subspace_from_ladder(acb_mat_t v, const vdmd_operand *g,
                                            const vdmd_ladder *ladder, const arb_t next, slong r,
                                            slong prec, const vdmd_context *ctx)
{
    vdmd_doubles leading = vdmd_doubles_columns(&ladder->q, 0, r);
    if (acb_mat_is_empty(v))
        vdmd_points_of_doubles(v, &leading, NULL);
    if (r == ladder->q.columns)
        return VDMD_FAST_DONE;
    if (!vdmd_ladder_has_gap_after(ladder, r - 1) || !arb_is_finite(next))
        return VDMD_FAST_UNSUITED;
    /* A step may gain what double holds, and the next needs that many bits of its residual. Beyond
     * twice that spread, the first eigenvector outweighs the last in K, which costs bits again. */
    slong spread = vdmd_ladder_size(ladder, 0) - vdmd_ladder_size(ladder, r - 1);
    slong lookahead = FLINT_MAX(2 * DOUBLE_BITS, spread + DOUBLE_BITS) + spread +
                      (slong)FLINT_BIT_COUNT(leading.rows);
    vdmd_subspace_task task = {g,  next, correct, ladder, lookahead, prec / LEAST_GAIN_BITS + 2,
                               ctx};
    bool has_stalled, proved = vdmd_enclose_subspace(v, &has_stalled, &task, prec);
    return proved && !has_stalled ? VDMD_FAST_DONE : VDMD_FAST_UNSUITED;
}
