/* Results as SVG text, for free(). */
#ifndef REPORT_PICTURES_H
#define REPORT_PICTURES_H

#include <veridmd.h>

/* The spectrum and the singular values, of which the DMD must hold at least one. */
char *dmd_picture(const vdmd_dmd *dmd);
char *audit_picture(const vdmd_audit *audit);
vdmd_status stability_picture(char **text, const vdmd_method *method, vdmd_context *ctx);

#endif
