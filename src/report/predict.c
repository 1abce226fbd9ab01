/* The reports of a prediction and of a simulation. */
#include "report/report.h"
#include "report/request.h"
#include "report/trajectory.h"

static vdmd_status draw_prediction(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    if (vdmd_matrix_is_shared(r->subject.matrix) || vdmd_matrix_rows(r->subject.matrix) == 0)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a shared trajectory is drawn by member 0, from a report made for a plot");
    bool is_transformed = vdmd_has_matrix(r->options, VDMD_OPTION_TRANSFORM);
    *svg = vdmd_trajectory_picture(r->subject.matrix, r->subject.step,
                                   is_transformed ? "DMD prediction from transformed data"
                                                  : "DMD prediction");
    return VDMD_OK;
}

static vdmd_status draw_simulation(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    (void)ctx;
    *svg = vdmd_trajectory_picture(r->subject.matrix, r->subject.step, "Simulated trajectory");
    return VDMD_OK;
}

static void add_trajectory(vdmd_report *r, const vdmd_matrix *trajectory, const vdmd_matrix *h)
{
    r->sole_matrix = trajectory;
    r->subject = (plot_subject){.matrix = trajectory, .step = h};
    vdmd_add_matrix(&r->root, ITEM_MATRIX, "trajectory", "trajectory", trajectory);
}

/* The answer is exact and concerns all of X, so under truncation it says little of what is kept. */
static char *remark_on_span(const vdmd_options *options, bool in_span)
{
    if (vdmd_may_truncate(options))
        return vdmd_format_string(
            "%s; the first step keeps only its part along the directions kept",
            in_span ? "before truncation" : "though it may lie very near");
    return in_span ? NULL : vdmd_string_copy("the first step drops what lies outside it");
}

vdmd_status vdmd_report_prediction(vdmd_report **report, const vdmd_matrix *trajectory,
                                   bool in_span, const vdmd_matrix *h, const vdmd_mask *mask,
                                   const vdmd_options *options, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *report = NULL;
    if (!trajectory)
        return vdmd_missing("the trajectory", ctx);
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status == VDMD_OK && h)
        status = vdmd_check_step(h, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(mask, options, style);
    r->draws_states = style & VDMD_WITH_PLOT;
    vdmd_add_dropped(r);
    vdmd_add_answer(&r->root, "in_span", "x0 in span X", in_span ? VDMD_YES : VDMD_NO)->text =
        remark_on_span(options, in_span);
    add_trajectory(r, vdmd_with_all_states(r, trajectory, VDMD_STATE_ROWS, ctx), h);
    r->draw = draw_prediction;
    if (vdmd_has_number(options, VDMD_OPTION_ROWS) &&
        (style & VDMD_WITH_FILE || vdmd_format_of(style) == VDMD_FORMAT_CSV))
        vdmd_note(ctx, "`rows` is for the input; the trajectory has its snapshots as columns");
    return vdmd_report_finish(report, VDMD_OK, ctx);
}

vdmd_status vdmd_report_simulation(vdmd_report **report, const vdmd_matrix *trajectory,
                                   const vdmd_matrix *h, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *report = NULL;
    if (!trajectory)
        return vdmd_missing("the trajectory", ctx);
    if (h && vdmd_vector_length(h) != 1)
        return vdmd_fail(ctx, VDMD_INVALID, "the step must be one number");
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(NULL, NULL, style);
    add_trajectory(r, trajectory, h);
    r->draw = draw_simulation;
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
