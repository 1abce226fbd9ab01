/* Which parts of a DMD a report shows, and which it needs. */
#ifndef VDMD_REPORT_DMD_PLAN_H
#define VDMD_REPORT_DMD_PLAN_H

#include <veridmd/report.h>

typedef struct {
    bool is_named; /* the user chose what is shown */
    unsigned shown, needed;
    long singular_values; /* how many are needed; 0 for all */
} dmd_plan;

/* Checks the arguments, which are those of vdmd_dmd_plan. */
vdmd_status vdmd_plan_report(dmd_plan *plan, const vdmd_matrix *snapshots, unsigned shown,
                             const vdmd_options *options, unsigned style, vdmd_context *ctx);

#endif
