/* The audit's result, and the steps that fill it. */
#ifndef VDMD_AUDIT_AUDIT_H
#define VDMD_AUDIT_AUDIT_H

#include <veridmd/audit.h>

#include "audit/explain.h"
#include "audit/judge.h"

enum { VDMD_MOST_PRECISIONS = 16 };

struct vdmd_audit {
    vdmd_dmd *reference;
    slong ranks[VDMD_ADVISED_RANK + 1];
    double input_digits, advised_digits;
    bool has_projected_modes, suggests_delays;
    vdmd_noise noise;
    vdmd_explanation explanation;
    vdmd_algorithm algorithms[VDMD_MOST_PRECISIONS + 3]; /* any svd is the first, yours the last */
    slong count;
};

/* Appends an algorithm of which nothing is measured yet. */
vdmd_algorithm *vdmd_audit_add(vdmd_audit *audit, const char *name, slong bits);

/* Gives a problem with inputs its default input rank, which the floating routes must be told. */
vdmd_status vdmd_audit_settle_input_rank(vdmd_trial *t);
/* The ranks that come from singular values. */
void vdmd_audit_count_ranks(vdmd_audit *audit, const vdmd_trial *t);
/* The DMD of the data rounded to double, and input_digits. *rounded stays NULL if rounding changes
 * nothing, or leaves no DMD of this rank. */
vdmd_status vdmd_audit_input(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_trial *t,
                             const vdmd_matrix *snapshots, const vdmd_options *options);

/* Tries other ranks if "svd" lacks the digits, or the singular values suggest one. */
void vdmd_audit_advise(vdmd_audit *audit, const vdmd_trial *t, double wanted_digits);

#endif
