/* The last words of an audit: what to trust, why not more, and what to do. */
#ifndef VDMD_REPORT_AUDIT_CLOSING_H
#define VDMD_REPORT_AUDIT_CLOSING_H

#include "report/item.h"

typedef struct {
    double wanted_digits;
    bool has_delays;
    bool is_command; /* the reader is at a command line */
} audit_request;

/* For programs; NULL if there is no cause. */
const char *vdmd_cause_name(vdmd_cause cause);

/* For vdmd_free(). */
char *vdmd_closing_sentences(const vdmd_audit *audit, const audit_request *request);

#endif
