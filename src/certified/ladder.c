#include "certified/ladder.h"

#include <math.h>
#include <string.h>

#include "certified/rounded.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "floating/lapack.h"
#include "product/ball_product.h"

enum {
    RUNG_BITS = 24,      /* a rung takes the eigenvalues this near its first */
    LEAST_GAP_BITS = 40, /* a smaller gap than this, on a rung's scale, is lost in double */
    NOISE_BITS = 44,     /* a rung must stand this far above the error of what was rounded */
    GUARD_BITS = 12
};

void vdmd_ladder_clear(vdmd_ladder *ladder)
{
    vdmd_doubles_free(&ladder->q);
    vdmd_free(ladder->values);
    vdmd_free(ladder->scales);
    mag_clear(ladder->next);
    *ladder = (vdmd_ladder){0};
}

slong vdmd_ladder_size(const vdmd_ladder *ladder, slong k)
{
    return ladder->scales[k] + ilogb(ladder->values[k]);
}

static double on_scale_of(const vdmd_ladder *ladder, slong i, slong k)
{
    slong shift = ladder->scales[i] - ladder->scales[k];
    return shift == 0 ? ladder->values[i] : ldexp(ladder->values[i], (int)shift);
}

double vdmd_ladder_ratio(const vdmd_ladder *ladder, slong i, slong k)
{
    return on_scale_of(ladder, i, k) / ladder->values[k];
}

/* On the scale of eigenvalue k. What lies below 0 is noise. */
static double gap_after(const vdmd_ladder *ladder, slong k)
{
    double below = k + 1 < ladder->q.columns ? on_scale_of(ladder, k + 1, k) : 0;
    return ladder->values[k] - fmax(below, 0);
}

bool vdmd_ladder_has_gap_after(const vdmd_ladder *ladder, slong k)
{
    return gap_after(ladder, k) > ldexp(1, -LEAST_GAP_BITS);
}

/* a = tail* a tail */
static void restrict_to(vdmd_doubles *a, const vdmd_doubles *tail)
{
    vdmd_doubles half = vdmd_doubles_product(a, tail, "NN");
    vdmd_doubles_free(a);
    *a = vdmd_doubles_product(tail, &half, "*N");
    vdmd_doubles_free(&half);
}

static void turn_tail(vdmd_ladder *ladder, vdmd_doubles *vectors)
{
    if (ladder->count == 0) {
        ladder->q = *vectors;
        return;
    }
    vdmd_doubles tail = vdmd_doubles_columns(&ladder->q, ladder->count, vectors->columns);
    vdmd_doubles turned = vdmd_doubles_product(&tail, vectors, "NN");
    memcpy(tail.values, turned.values,
           tail.rows * tail.columns * (tail.is_complex ? 2 : 1) * sizeof(double));
    vdmd_doubles_free(&turned);
    vdmd_doubles_free(vectors);
}

/* Diagonalises what is left of G on the directions that are left. */
static vdmd_status solve_rung(vdmd_ladder *ladder, const vdmd_fixed *rest, slong threads)
{
    slong first = ladder->count, size = rest->rows;
    vdmd_doubles a = vdmd_round_fixed(rest, threads);
    if (first > 0) {
        vdmd_doubles tail = vdmd_doubles_columns(&ladder->q, first, size - first);
        restrict_to(&a, &tail);
    }
    for (slong j = 0; j < a.columns; j++) /* LAPACK sorts upwards */
        vdmd_doubles_divide_column(&a, j, -1);
    vdmd_status status = vdmd_doubles_hermitian_eigen(ladder->values + first, &a);
    if (status != VDMD_OK) {
        vdmd_doubles_free(&a);
        return status;
    }
    turn_tail(ladder, &a);
    int exponent;
    frexp(ladder->values[first], &exponent);
    for (slong k = first; k < size; k++) {
        ladder->values[k] = ldexp(-ladder->values[k], -exponent);
        ladder->scales[k] = rest->exponent + exponent;
    }
    return VDMD_OK;
}

/* How many eigenvalues the rung that was just solved takes. */
static slong rung_length(const vdmd_ladder *ladder, const vdmd_fixed *rest, slong wanted)
{
    slong first = ladder->count, end = first;
    if (mag_cmp_2exp_si(&rest->radius, ladder->scales[first] - NOISE_BITS) > 0)
        return 0;
    while (end < wanted && ladder->values[end] > ldexp(1, -RUNG_BITS))
        end++;
    return end - first;
}

/* S - A B, with A near S V and B near (V* S V)^-1 A* for the rung's vectors V. Whatever A and B
 * are, x* S x is unchanged for B x = 0. */
static bool deflate(vdmd_fixed *rest, const vdmd_ladder *ladder, slong length, slong tolerance,
                    slong threads)
{
    slong scale = ladder->scales[ladder->count], guard = GUARD_BITS + FLINT_BIT_COUNT(rest->rows);
    slong prec = FLINT_MAX(scale - tolerance, 0) + RUNG_BITS + guard;
    vdmd_doubles vectors = vdmd_doubles_columns(&ladder->q, ladder->count, length);
    vdmd_fixed middle = vdmd_fixed_midpoint(rest);
    acb_mat_t k, a, b;
    VDMD_BALLS(vdmd_balls_init, k, a, b);
    vdmd_points_of_doubles(k, &vectors, NULL);
    vdmd_fixed_times_balls(a, &middle, k, prec, threads);
    acb_mat_get_mid(a, a);
    vdmd_adjoint_product(k, k, a, prec, threads);
    vdmd_balls_adjoint(b, a);
    bool solved = vdmd_solve(b, k, b, prec, threads);
    if (solved) {
        vdmd_fixed left = vdmd_fixed_from_balls(a, tolerance - guard, threads);
        vdmd_fixed right = vdmd_fixed_from_balls(b, tolerance - scale - guard, threads);
        VDMD_EACH(mag_struct, mag_zero, &left.radius, &right.radius);
        vdmd_fixed_replace(rest, vdmd_fixed_product(rest, -1, &left, &right, tolerance,
                                                    vdmd_engine_with(threads)));
        VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &left, &right);
    }
    VDMD_BALLS(acb_mat_clear, k, a, b);
    return solved;
}

/* The last rung has only to show the gap below it. */
static void bound_next(vdmd_ladder *ladder, vdmd_fixed *rest, slong length, slong threads)
{
    slong last = ladder->count + length - 1;
    if (!vdmd_ladder_has_gap_after(ladder, last))
        return;
    mag_t guess, slack;
    VDMD_EACH(mag_struct, mag_init, guess, slack);
    mag_set_d(guess, ladder->values[last] - 0.75 * gap_after(ladder, last));
    mag_set_d(slack, 0.25 * gap_after(ladder, last));
    mag_mul_2exp_si(guess, guess, ladder->scales[last]);
    mag_mul_2exp_si(slack, slack, ladder->scales[last]);
    slong tolerance = vdmd_mag_exponent(slack) - (slong)FLINT_BIT_COUNT(rest->rows) - 6;
    if (deflate(rest, ladder, length, tolerance, threads))
        vdmd_bound_largest_eigenvalue(ladder->next, rest, guess, slack, threads);
    VDMD_EACH(mag_struct, mag_clear, guess, slack);
}

/* Returns whether there is more to do. */
static bool take_rung(vdmd_ladder *ladder, vdmd_fixed *rest, slong wanted, slong bits,
                      slong threads)
{
    slong length = rung_length(ladder, rest, wanted);
    if (length == 0) {
        vdmd_fixed_bound_norm(ladder->next, rest);
        return false;
    }
    bool goes_on = ladder->count + length < wanted;
    if (goes_on)
        goes_on = deflate(rest, ladder, length, ladder->scales[0] - bits, threads);
    else if (wanted < rest->rows)
        bound_next(ladder, rest, length, threads);
    ladder->count += length;
    return goes_on;
}

vdmd_status vdmd_ladder_descend(vdmd_ladder *ladder, const vdmd_fixed *g, slong wanted, slong bits,
                                vdmd_context *ctx)
{
    vdmd_ladder_clear(ladder);
    ladder->values = vdmd_allocate(g->rows, sizeof *ladder->values);
    ladder->scales = vdmd_allocate(g->rows, sizeof *ladder->scales);
    mag_inf(ladder->next);
    vdmd_fixed rest = vdmd_fixed_block(g, 0, 0, g->rows, g->columns);
    vdmd_status status = VDMD_OK;
    for (bool goes_on = true; goes_on && !vdmd_is_cancelled(ctx);) {
        vdmd_progress(ctx, "singular vectors in double: %ld of %ld", ladder->count, wanted);
        status = solve_rung(ladder, &rest, ctx->threads);
        goes_on = status == VDMD_OK && take_rung(ladder, &rest, wanted, bits, ctx->threads);
    }
    vdmd_fixed_clear(&rest);
    if (status == VDMD_LIMIT)
        return vdmd_fail(ctx, status, "out of memory for the singular vectors in double");
    return vdmd_check_cancel(ctx);
}
