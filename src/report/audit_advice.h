/* An audit's findings in words. */
#ifndef VDMD_REPORT_AUDIT_ADVICE_H
#define VDMD_REPORT_AUDIT_ADVICE_H

#include "report/audit_closing.h"

/* "svd", "yours" or "113 bits", for vdmd_free(). */
char *vdmd_algorithm_label(const vdmd_audit *audit, long algorithm);

/* Warnings, the reach of the certificate, and last the closing sentences. */
void vdmd_add_advice(item *root, const vdmd_audit *audit, const audit_request *request,
                     const char *closing);

#endif
