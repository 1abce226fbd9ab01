/* An audit's findings in words. */
#ifndef CLI_ADVICE_H
#define CLI_ADVICE_H

#include "cli/command.h"

/* The user's result if there is one, else svd. */
long judged_algorithm(const vdmd_audit *audit);

/* Warnings, the reach of the certificate, and last a sentence to act on. */
void add_advice(item *root, const vdmd_audit *audit);

#endif
