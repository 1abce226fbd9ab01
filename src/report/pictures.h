/* Results as SVG text, for free(). */
#ifndef REPORT_PICTURES_H
#define REPORT_PICTURES_H

#include <veridmd.h>

/* The spectrum and the singular values, of which the DMD must hold at least one. */
char *dmd_picture(const vdmd_dmd *dmd);
char *audit_picture(const vdmd_audit *audit);
char *stability_picture(const vdmd_matrix *numerator, const vdmd_matrix *denominator);

#endif
