/* The plots of reports, as SVG for vdmd_free. Each is a report's `draw`. */
#ifndef VDMD_REPORT_PICTURES_H
#define VDMD_REPORT_PICTURES_H

#include "report/report.h"

/* The spectrum and the singular values, as far as the DMD holds them. */
vdmd_status vdmd_draw_dmd(char **svg, const vdmd_report *r, vdmd_context *ctx);
/* The same for one part of the DMD of the subject's matrix, which is computed for it. */
vdmd_status vdmd_draw_eigenvalues(char **svg, const vdmd_report *r, vdmd_context *ctx);
vdmd_status vdmd_draw_singular_values(char **svg, const vdmd_report *r, vdmd_context *ctx);
vdmd_status vdmd_draw_audit(char **svg, const vdmd_report *r, vdmd_context *ctx);
vdmd_status vdmd_draw_stability(char **svg, const vdmd_report *r, vdmd_context *ctx);

#endif
