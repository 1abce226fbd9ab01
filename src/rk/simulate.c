#include "dmd/orbit.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"
#include "rk/method.h"

typedef struct {
    const vdmd_method *method;
    vdmd_qmat z, x0;
    slong steps, goal;
    vdmd_matrix *trajectory;
    vdmd_context *ctx;
} simulation;

static vdmd_status attempt(void *state, slong prec)
{
    simulation *s = state;
    acb_mat_t a, x0, orbit;
    VDMD_BALLS(vdmd_balls_init, a, x0, orbit);
    vdmd_qmat_get_balls(a, s->z, prec);
    vdmd_qmat_get_balls(x0, s->x0, prec);
    if (vdmd_method_step_balls(a, s->method, a, prec)) {
        vdmd_orbit_of_balls(orbit, a, x0, s->steps + 1, prec, s->ctx);
        vdmd_share rows = vdmd_share_of_all(acb_mat_nrows(orbit));
        if (!vdmd_is_cancelled(s->ctx) &&
            vdmd_orbit_check_accuracy(orbit, s->goal, &rows, s->ctx) == VDMD_OK) {
            s->trajectory = vdmd_matrix_from_balls(orbit);
            vdmd_matrix_set_block(s->trajectory, 0, 0, s->x0);
        }
    }
    VDMD_BALLS(acb_mat_clear, a, x0, orbit);
    return s->trajectory ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status run(simulation *s, vdmd_context *ctx)
{
    if (s->method && !s->method->is_rational) {
        vdmd_status status =
            vdmd_check_balls(vdmd_qmat_rows(s->z), s->steps + 1, 2, "the trajectory", ctx);
        if (status == VDMD_OK)
            status = vdmd_method_check_stages(s->method, s->z, ctx);
        return status == VDMD_OK ? vdmd_raise_precision(attempt, s, "the trajectory", ctx) : status;
    }
    vdmd_status status = s->method ? vdmd_method_step_exact(s->z, s->method, s->z, ctx) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    s->trajectory = vdmd_matrix_new_rational(vdmd_qmat_rows(s->z), s->steps + 1, false);
    return vdmd_orbit_exact(s->trajectory, 0, &(vdmd_exact_orbit){.a = s->z, .x = s->x0}, ctx);
}

vdmd_status vdmd_simulate(vdmd_matrix **trajectory, const vdmd_matrix *f, const vdmd_matrix *x0,
                          long steps, const vdmd_method *method, const vdmd_matrix *h,
                          vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    simulation s = {.method = method, .steps = steps, .goal = vdmd_goal_bits(ctx), .ctx = ctx};
    fmpq_t step;
    VDMD_QMATS(vdmd_qmat_init, s.z, s.x0);
    fmpq_init(step);
    vdmd_status status = method ? vdmd_matrix_require_exact(h, "the step", ctx) : VDMD_OK;
    if (status == VDMD_OK)
        status = vdmd_scaled_system(s.z, step, f, method ? h : NULL, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_vector(s.x0, x0, f->rows, "x0", ctx);
    if (status == VDMD_OK && s.x0->is_complex)
        status = vdmd_fail(ctx, VDMD_INVALID, "x0 must be real, but has complex entries");
    if (status == VDMD_OK)
        status = vdmd_check_steps(f->rows, steps, ctx);
    if (status == VDMD_OK)
        status = run(&s, ctx);
    if (status != VDMD_OK)
        vdmd_matrix_free(s.trajectory);
    *trajectory = status == VDMD_OK ? s.trajectory : NULL;
    VDMD_QMATS(vdmd_qmat_clear, s.z, s.x0);
    fmpq_clear(step);
    return status;
}
