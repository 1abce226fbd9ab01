/* Advice at the end of identify's report. It changes no result and no exit code. */
#ifndef CLI_IDENTIFY_ADVICE_H
#define CLI_IDENTIFY_ADVICE_H

#include "cli/command.h"

typedef struct {
    const vdmd_matrix *data, *h;
    const vdmd_method *method;
    vdmd_identification *result;
} identification;

/* What looks like noise among the directions kept. A failure leaves nothing seen. */
vdmd_noise find_noise_in_system(invocation *call, const identification *found);

/* Names a rank only after identifying with it. That changes the call's options, so it comes last.
 */
void close_identification(report *r, invocation *call, const identification *found,
                          const vdmd_noise *noise);

#endif
