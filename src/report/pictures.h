/* Results as SVG text, for vdmd_free(). */
#ifndef VDMD_REPORT_PICTURES_H
#define VDMD_REPORT_PICTURES_H

#include <veridmd.h>

/* The spectrum and the singular values, of which the DMD must hold at least one. */
char *vdmd_dmd_picture(const vdmd_dmd *dmd);
char *vdmd_audit_picture(const vdmd_audit *audit);
vdmd_status vdmd_stability_picture(char **text, const vdmd_method *method, vdmd_context *ctx);

#endif
