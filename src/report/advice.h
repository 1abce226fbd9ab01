/* An audit's findings in words. */
#ifndef REPORT_ADVICE_H
#define REPORT_ADVICE_H

#include "report/closing.h"

/* "svd", "yours" or "113 bits", for free(). */
char *algorithm_label(const vdmd_audit *audit, long algorithm);

/* Warnings, the reach of the certificate, and last a sentence to act on. */
void add_advice(item *root, const vdmd_audit *audit, const audit_request *request);

#endif
