/* vdmd_predict: picks the route, and follows the exact one. */
#include <veridmd/dmd.h>

#include "core/options.h"
#include "dmd/orbit.h"
#include "dmd/settle.h"
#include "dmd/trajectory.h"
#include "dmd/untruncated.h"
#include "exact/linear.h"
#include "exact/span.h"

typedef struct {
    vdmd_forecast f;
    bool must_be_exact;
    bool *in_span;
    vdmd_matrix *trajectory;
    vdmd_context *ctx;
} prediction;

/* With a B to be found, A is the DMD of X and Z - B U; see inputs.c. */
static vdmd_status factor_with_inputs(vdmd_factored *a, vdmd_forecast *f, vdmd_context *ctx)
{
    const vdmd_problem *problem = &f->problem;
    vdmd_matrix *b;
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_find_input_matrix(&b, NULL, &problem->data, problem->inputs, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(exact, b, "B", ctx);
    if (status == VDMD_OK) {
        vdmd_forecast_add_input_matrix(f, exact);
        vdmd_problem forced = vdmd_problem_with_input_matrix(problem, b);
        status = vdmd_factored_from_problem(a, &forced, ctx);
    }
    vdmd_matrix_free(b);
    vdmd_qmat_clear(exact);
    return status;
}

static vdmd_status read_off_recurrence(vdmd_recurrence *r, vdmd_factored *a, const vdmd_forecast *f,
                                       vdmd_context *ctx)
{
    vdmd_qmat_swap(r->view, a->l);
    vdmd_forecast_observe(r->view, f);
    vdmd_qmat_beside(r->view, r->view, f->direct);
    vdmd_qmat_adjoint_mul(r->step, a->c, f->push);
    vdmd_qmat_beside(r->step, a->h, r->step);
    vdmd_qmat_adjoint_mul(r->start, a->c, f->start);
    vdmd_status status = vdmd_qmat_solve(r->step, a->k, r->step, ctx);
    return status == VDMD_OK ? vdmd_qmat_solve(r->start, a->k, r->start, ctx) : status;
}

static vdmd_status find_recurrence(vdmd_recurrence *r, prediction *p)
{
    vdmd_forecast *f = &p->f;
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_status status = f->problem.inputs ? factor_with_inputs(&a, f, p->ctx)
                                           : vdmd_factored_from_problem(&a, &f->problem, p->ctx);
    if (status == VDMD_OK && p->in_span)
        status = vdmd_qmat_spans(p->in_span, a.b, a.rank, f->start, p->ctx);
    if (status == VDMD_OK)
        status = read_off_recurrence(r, &a, f, p->ctx);
    vdmd_factored_clear(&a);
    return status;
}

static void note_long_fractions(vdmd_context *ctx)
{
    vdmd_note(ctx, "exact fractions could pass 10,000 digits, so the trajectory is enclosed; "
                   "`exact` keeps it exact");
}

static vdmd_status follow_recurrence(prediction *p, const vdmd_recurrence *r)
{
    const vdmd_forecast *f = &p->f;
    if (!p->must_be_exact &&
        vdmd_orbit_growth(r->step) * (double)f->steps > VDMD_LONGEST_READABLE_BITS) {
        note_long_fractions(p->ctx);
        return vdmd_enclose_recurrence(&p->trajectory, r, f, p->ctx);
    }
    slong given = vdmd_qmat_columns(f->given);
    p->trajectory = vdmd_matrix_new_rational(f->states, given + f->steps, false);
    vdmd_matrix_set_block(p->trajectory, 0, 0, f->given);
    vdmd_exact_orbit orbit = {r->step, r->start, r->view, f->signals};
    return vdmd_orbit_exact(p->trajectory, given, &orbit, p->ctx);
}

static vdmd_status predict_from_fractions(prediction *p)
{
    vdmd_recurrence r;
    VDMD_QMATS(vdmd_qmat_init, r.view, r.step, r.start);
    vdmd_status status = find_recurrence(&r, p);
    if (status == VDMD_OK)
        status = follow_recurrence(p, &r);
    VDMD_QMATS(vdmd_qmat_clear, r.view, r.step, r.start);
    return status;
}

static vdmd_status predict_truncated(prediction *p)
{
    const vdmd_forecast *f = &p->f;
    if (p->must_be_exact)
        return vdmd_fail(p->ctx, VDMD_INVALID, "a truncated DMD is irrational; drop %s or `exact`",
                         f->problem.tls > 0 ? "`tls`" : "`rank`");
    vdmd_status status = vdmd_enclose_truncated_trajectory(&p->trajectory, f, p->ctx);
    return status == VDMD_OK && p->in_span
               ? vdmd_model_spans(p->in_span, &f->problem.data, f->start, p->ctx)
               : status;
}

/* Truncation at the rank of X drops nothing, and is far quicker on large data. */
static vdmd_status predict_untruncated(prediction *p)
{
    vdmd_problem *problem = &p->f.problem;
    vdmd_status status = vdmd_require_all_rows(&problem->data.sources[0]->share,
                                               "a prediction without a `rank`", p->ctx);
    if (status == VDMD_OK && !p->must_be_exact && !problem->inputs)
        status = vdmd_rank_for_enclosed_orbit(&problem->rank, &problem->data, p->f.steps,
                                              VDMD_LONGEST_READABLE_BITS, p->ctx);
    if (status != VDMD_OK)
        return status;
    if (problem->rank == 0)
        return predict_from_fractions(p);
    note_long_fractions(p->ctx);
    return predict_truncated(p);
}

vdmd_status vdmd_predict(vdmd_matrix **trajectory, bool *in_span, const vdmd_matrix *snapshots,
                         const vdmd_matrix *x0, long steps, const vdmd_options *options,
                         vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    prediction p = {.must_be_exact = vdmd_option_number(options, VDMD_OPTION_EXACT, 0) != 0,
                    .in_span = in_span,
                    .ctx = ctx};
    vdmd_status status = vdmd_forecast_init(&p.f, snapshots, x0, steps, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_settle_problem(&p.f.problem, ctx);
    if (status == VDMD_OK)
        status = vdmd_problem_is_truncated(&p.f.problem) ? predict_truncated(&p)
                                                         : predict_untruncated(&p);
    status = vdmd_conclude(snapshots, VDMD_FINGERPRINT(0, steps),
                           vdmd_unless_cancelled(status, ctx), ctx);
    *trajectory = status == VDMD_OK ? p.trajectory : NULL;
    if (status != VDMD_OK)
        vdmd_matrix_free(p.trajectory);
    if (status != VDMD_OK && in_span)
        *in_span = false;
    vdmd_forecast_clear(&p.f);
    return status;
}
