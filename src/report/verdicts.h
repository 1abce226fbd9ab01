/* The outcomes of claims as a report. */
#ifndef VDMD_REPORT_VERDICTS_H
#define VDMD_REPORT_VERDICTS_H

#include "report/item.h"

typedef struct {
    long as_stated, not_as_stated, undecided, values;
} tally;

typedef struct {
    report_format format;
    bool is_survey;      /* many files: expected counterexamples are left out of the text */
    bool is_interactive; /* no summary */
    bool has_error;
    char *(*reword)(const char *message); /* for reasons and notes; the result is for vdmd_free() */
} verdict_style;

/* The outcomes from `first` on. */
tally add_verdicts(report *r, const vdmd_checker *checker, long first, verdict_style style);

#endif
