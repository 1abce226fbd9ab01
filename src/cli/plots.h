/* The pictures of --plot. Each does nothing without that option, or after a failure. */
#ifndef CLI_PLOTS_H
#define CLI_PLOTS_H

#include "cli/command.h"

bool wants_plot(const invocation *call);

/* The spectrum and the singular values, of which the DMD must hold at least one. */
void plot_dmd(invocation *call, const vdmd_dmd *dmd);
void plot_audit(invocation *call, const vdmd_audit *audit);
/* Against time if there is a step, else against the step's number. */
void plot_trajectory(invocation *call, const vdmd_matrix *trajectory, const vdmd_matrix *step,
                     const char *title);
void plot_stability(invocation *call, const vdmd_matrix *numerator, const vdmd_matrix *denominator);

/* "svd", "yours" or "113 bits", for free(). */
char *algorithm_label(const vdmd_audit *audit, long algorithm);

#endif
