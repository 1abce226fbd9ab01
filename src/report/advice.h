/* An audit's findings in words. */
#ifndef REPORT_ADVICE_H
#define REPORT_ADVICE_H

#include "report/report.h"

/* The user's result if there is one, else svd. */
long judged_algorithm(const vdmd_audit *audit);

/* "svd", "yours" or "113 bits", for free(). */
char *algorithm_label(const vdmd_audit *audit, long algorithm);

/* Warnings, the reach of the certificate, and last a sentence to act on. */
void add_advice(item *root, const vdmd_audit *audit);

#endif
