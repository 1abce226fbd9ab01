#include "cli/plots.h"

#include <stdlib.h>

#include "report/pictures.h"
#include "report/trajectory.h"

bool wants_plot(const invocation *call)
{
    return option_text(call, "--plot") && !call->exit_code;
}

static void save_picture(invocation *call, char *svg)
{
    save_text(call, "--plot", svg);
    free(svg);
}

void plot_dmd(invocation *call, const vdmd_dmd *dmd)
{
    if (wants_plot(call))
        save_picture(call, vdmd_dmd_picture(dmd));
}

void plot_audit(invocation *call, const vdmd_audit *audit)
{
    if (wants_plot(call))
        save_picture(call, vdmd_audit_picture(audit));
}

void plot_trajectory(invocation *call, const vdmd_matrix *trajectory, const vdmd_matrix *step,
                     const char *title)
{
    if (wants_plot(call))
        save_picture(call, vdmd_trajectory_picture(trajectory, step, title));
}

void plot_stability(invocation *call, const vdmd_method *method)
{
    char *text;
    if (wants_plot(call) && succeeds(call, vdmd_stability_picture(&text, method, call->ctx), NULL))
        save_picture(call, text);
}
