/* Saving the pictures for --plot. Each does nothing without that option, or after a failure. */
#ifndef CLI_PLOTS_H
#define CLI_PLOTS_H

#include "cli/command.h"

bool wants_plot(const invocation *call);

void plot_dmd(invocation *call, const vdmd_dmd *dmd);
void plot_audit(invocation *call, const vdmd_audit *audit);
void plot_trajectory(invocation *call, const vdmd_matrix *trajectory, const vdmd_matrix *step,
                     const char *title);
void plot_stability(invocation *call, const vdmd_method *method);

#endif
