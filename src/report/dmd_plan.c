#include "report/dmd_plan.h"

#include <limits.h>

#include "report/report.h"
#include "report/request.h"

/* What fits a screen, and what is cheap enough to give a program unasked. */
enum { STATES_FOR_MATRIX = 12, STATES_FOR_MODES_IN_TEXT = 3 };

static const unsigned parts_to_show = VDMD_MATRIX | VDMD_CHARPOLY | VDMD_EIGENVALUES | VDMD_MODES |
                                      VDMD_AMPLITUDES | VDMD_SINGULAR_VALUES | VDMD_RESIDUAL |
                                      VDMD_INPUT_MATRIX;

static bool is_for_people(unsigned style)
{
    return vdmd_format_of(style) == VDMD_FORMAT_TEXT || vdmd_format_of(style) == VDMD_FORMAT_LATEX;
}

static unsigned default_parts(const vdmd_matrix *snapshots, const vdmd_options *options,
                              unsigned style)
{
    double states = (double)vdmd_matrix_all_rows(snapshots) * (double)vdmd_delay_of(options);
    unsigned parts =
        VDMD_EIGENVALUES |
        (vdmd_may_truncate(options) ? VDMD_SINGULAR_VALUES | VDMD_RESIDUAL : VDMD_CHARPOLY);
    if (states <= STATES_FOR_MATRIX && vdmd_has_matrix(options, VDMD_OPTION_INPUTS))
        parts |= VDMD_INPUT_MATRIX;
    if (states <= STATES_FOR_MATRIX)
        parts |= VDMD_MATRIX;
    if (states <= (is_for_people(style) ? STATES_FOR_MODES_IN_TEXT : STATES_FOR_MATRIX))
        parts |= VDMD_MODES | VDMD_AMPLITUDES;
    return parts;
}

static unsigned needed_parts(const dmd_plan *plan, const vdmd_options *options, unsigned style)
{
    unsigned parts = plan->shown;
    if (parts & VDMD_EIGENVALUES && vdmd_has_matrix(options, VDMD_OPTION_STEP))
        parts |= VDMD_CONTINUOUS;
    if (style & VDMD_WITH_FILE && !plan->is_named)
        parts |= VDMD_MATRIX;
    if (style & VDMD_WITH_PLOT)
        parts |= VDMD_EIGENVALUES | VDMD_SINGULAR_VALUES;
    return parts;
}

/* People see the gap at the cut, and no singular value beyond it. */
static long needed_singular_values(const dmd_plan *plan, const vdmd_options *options,
                                   unsigned style)
{
    long rank = vdmd_option_number(options, VDMD_OPTION_RANK, 0);
    bool sees_gap_alone = is_for_people(style) && !plan->is_named && !(style & VDMD_WITH_PLOT);
    return sees_gap_alone && rank > 0 && rank < LONG_MAX ? rank + 1 : 0;
}

vdmd_status vdmd_plan_report(dmd_plan *plan, const vdmd_matrix *snapshots, unsigned shown,
                             const vdmd_options *options, unsigned style, vdmd_context *ctx)
{
    *plan = (dmd_plan){.is_named = shown != 0};
    if (!snapshots)
        return vdmd_missing("the matrix of snapshots", ctx);
    if (shown & ~parts_to_show)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "the parts %#x cannot be shown on their own; the spectrum and, with a "
                         "`step`, its logarithms come with the eigenvalues",
                         shown & ~parts_to_show);
    plan->shown = shown ? shown : default_parts(snapshots, options, style);
    plan->needed = needed_parts(plan, options, style);
    plan->singular_values = needed_singular_values(plan, options, style);
    return vdmd_check_style(style, false, ctx);
}

vdmd_status vdmd_dmd_plan(unsigned *parts, vdmd_options *options, const vdmd_matrix *snapshots,
                          unsigned shown, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    dmd_plan plan;
    vdmd_status status = vdmd_plan_report(&plan, snapshots, shown, options, style, ctx);
    *parts = status == VDMD_OK ? plan.needed : 0;
    if (status == VDMD_OK && options)
        vdmd_options_set_number(options, VDMD_OPTION_SINGULAR_VALUES, plan.singular_values);
    return status;
}
