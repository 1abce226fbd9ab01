/* The last words of an audit: what to trust, why not more, and what to do. */
#ifndef VDMD_REPORT_AUDIT_CLOSING_H
#define VDMD_REPORT_AUDIT_CLOSING_H

#include "report/item.h"

typedef struct {
    double wanted_digits;
    const char *explanation; /* the audit's, in the command's flags; or NULL */
    bool has_delays;
} audit_request;

/* The user's result if there is one, else svd. */
long vdmd_judged_algorithm(const vdmd_audit *audit);

/* For programs; NULL if there is no cause. */
const char *vdmd_cause_name(vdmd_cause cause);

/* For vdmd_free(). */
char *vdmd_closing_sentences(const vdmd_audit *audit, const audit_request *request);

#endif
