/* Advice at the end of an identification's report. It changes no result and no verdict. */
#ifndef VDMD_REPORT_IDENTIFICATION_ADVICE_H
#define VDMD_REPORT_IDENTIFICATION_ADVICE_H

#include "report/report.h"

typedef struct {
    const vdmd_identification *result;
    const vdmd_matrix *data, *h;
    const vdmd_method *method;
    const vdmd_options *options;
} identification;

/* What looks like noise among the directions kept. A failure leaves nothing seen. */
vdmd_noise vdmd_find_noise_in_system(const identification *found, vdmd_context *ctx);

/* Names a rank only after identifying with it. */
void vdmd_advise_on_system(vdmd_report *r, const identification *found, const vdmd_noise *noise,
                           vdmd_context *ctx);

#endif
