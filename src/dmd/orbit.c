#include "dmd/orbit.h"

#include <math.h>

#include "core/balls.h"
#include "core/limits.h"
#include "core/share_balls.h"

/* Radii grow by a factor with each product, so the columns are doubled with A, A^2, A^4, ... */
void vdmd_orbit_of_balls(acb_mat_t orbit, const acb_mat_t a, const acb_mat_t x, slong count,
                         slong prec, const vdmd_context *ctx)
{
    slong n = acb_mat_nrows(x);
    acb_mat_t power, later;
    VDMD_BALLS(vdmd_balls_init, power, later);
    vdmd_balls_set(power, a);
    vdmd_balls_resize(orbit, n, count);
    if (count > 0)
        vdmd_balls_place(orbit, 0, 0, x);
    for (slong known = 1; known < count && !vdmd_is_cancelled(ctx); known *= 2) {
        vdmd_balls_block(later, orbit, 0, 0, n, FLINT_MIN(known, count - known));
        vdmd_balls_mul(later, power, later, prec);
        vdmd_balls_place(orbit, 0, known, later);
        if (2 * known < count)
            vdmd_balls_mul(power, power, power, prec);
    }
    VDMD_BALLS(acb_mat_clear, power, later);
}

/* Column k becomes the sum of A^j times column k - j. Each round doubles the number of terms. */
static void accumulate(acb_mat_t columns, const acb_mat_t a, slong prec, const vdmd_context *ctx)
{
    slong n = acb_mat_nrows(columns), count = acb_mat_ncols(columns);
    acb_mat_t power, earlier, later;
    VDMD_BALLS(vdmd_balls_init, power, earlier, later);
    vdmd_balls_set(power, a);
    for (slong terms = 1; terms < count && !vdmd_is_cancelled(ctx); terms *= 2) {
        vdmd_balls_block(earlier, columns, 0, 0, n, count - terms);
        vdmd_balls_block(later, columns, 0, terms, n, count - terms);
        vdmd_balls_mul(earlier, power, earlier, prec);
        acb_mat_add(later, later, earlier, prec);
        vdmd_balls_place(columns, 0, terms, later);
        vdmd_balls_mul(power, power, power, prec);
    }
    VDMD_BALLS(acb_mat_clear, power, earlier, later);
}

void vdmd_driven_orbit_of_balls(acb_mat_t orbit, const acb_mat_t a, const acb_mat_t x,
                                const acb_mat_t p, const acb_mat_t signals, slong prec,
                                const vdmd_context *ctx)
{
    slong n = acb_mat_nrows(x), count = acb_mat_ncols(signals);
    acb_mat_t states;
    vdmd_balls_init(states);
    if (count < 2 || acb_mat_is_zero(p)) {
        vdmd_orbit_of_balls(states, a, x, count, prec, ctx);
    } else {
        vdmd_balls_block(states, signals, 0, 0, acb_mat_nrows(signals), count - 1);
        vdmd_balls_mul(states, p, states, prec);
        vdmd_balls_beside(states, x, states);
        accumulate(states, a, prec, ctx);
    }
    vdmd_balls_resize(orbit, n + acb_mat_nrows(signals), count);
    vdmd_balls_place(orbit, 0, 0, states);
    vdmd_balls_place(orbit, n, 0, signals);
    acb_mat_clear(states);
}

double vdmd_orbit_growth(const vdmd_qmat a)
{
    slong bits = FLINT_MAX(vdmd_qmat_bits(a), (slong)fmpz_bits(a->den));
    return (double)bits - 1;
}

static void append_signal(vdmd_qmat state, const vdmd_qmat signals, slong k)
{
    vdmd_qmat signal;
    vdmd_qmat_init(signal);
    vdmd_qmat_column_range(signal, signals, k, 1);
    vdmd_qmat_above(state, state, signal);
    vdmd_qmat_clear(signal);
}

vdmd_status vdmd_orbit_exact(vdmd_matrix *orbit, slong first, const vdmd_exact_orbit *it,
                             vdmd_context *ctx)
{
    vdmd_qmat state, seen;
    VDMD_QMATS(vdmd_qmat_init, state, seen);
    vdmd_qmat_set(state, it->x);
    double start = vdmd_orbit_growth(it->x);
    vdmd_status status = VDMD_OK;
    for (slong j = first; status == VDMD_OK && j < orbit->columns; j++) {
        vdmd_progress(ctx, "step %ld of %ld", j, orbit->columns - 1);
        if (j > first)
            vdmd_qmat_mul(state, it->a, state);
        if (it->signals && vdmd_qmat_rows(it->signals) > 0)
            append_signal(state, it->signals, j - first);
        vdmd_qmat_reduce(state);
        if (it->view)
            vdmd_qmat_mul(seen, it->view, state);
        vdmd_matrix_set_block(orbit, 0, j, it->view ? seen : state);
        /* Some orbits never grow, so the end is foreseen from the growth so far, not from A. */
        double rate = (vdmd_orbit_growth(state) - start) / fmax(FLINT_BITS, (double)(j - first));
        status = vdmd_check_size(orbit->rows, orbit->columns, start + rate * (double)orbit->columns,
                                 "the exact trajectory", ctx);
        status = vdmd_unless_cancelled(status, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, state, seen);
    return status;
}

vdmd_status vdmd_check_steps(slong n, slong steps, vdmd_context *ctx)
{
    if (steps < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the number of steps must not be negative");
    return vdmd_check_shape(n, steps < WORD_MAX ? steps + 1 : steps, VDMD_MOST_ENTRIES,
                            "the trajectory", ctx);
}

/* The last column comes first, since it is the likeliest to fall short. */
vdmd_status vdmd_orbit_check_accuracy(const acb_mat_t orbit, slong bits, const vdmd_share *share,
                                      vdmd_context *ctx)
{
    acb_mat_t column;
    vdmd_balls_init(column);
    vdmd_status status = VDMD_OK;
    for (slong j = acb_mat_ncols(orbit) - 1; status == VDMD_OK && j >= 0; j--) {
        vdmd_balls_block(column, orbit, 0, j, acb_mat_nrows(orbit), 1);
        status = vdmd_share_check_accuracy(column, bits, share, ctx);
    }
    acb_mat_clear(column);
    return status;
}
