/* Advice at the end of a DMD's report. It changes no result and no verdict. */
#ifndef VDMD_REPORT_DMD_ADVICE_H
#define VDMD_REPORT_DMD_ADVICE_H

#include "report/report.h"

/* Of a computation that only tries a rank. */
enum { TRIAL_DIGITS = 3 };

typedef struct {
    const vdmd_matrix *data;
    const vdmd_dmd *dmd;
    const vdmd_matrix *sigma, *residual; /* its parts to go by; either may be NULL */
} dmd_findings;

/* On noise among the directions kept, and on a series that no linear map fits. */
void vdmd_advise_on_dmd(vdmd_report *r, const dmd_findings *found, vdmd_context *ctx);

#endif
