/* Why the user's result lacks digits. */
#ifndef VDMD_AUDIT_EXPLAIN_H
#define VDMD_AUDIT_EXPLAIN_H

#include <veridmd/audit.h>

#include "audit/trial.h"

typedef struct {
    vdmd_cause cause;
    char *options; /* for vdmd_free; not NULL if the cause is proved, though it may be empty */
    double digits; /* under that cause */
} vdmd_explanation;

/* The worst digits of each, and those that leave nothing to explain. */
typedef struct {
    double yours, svd, snapshots, wanted;
} vdmd_standing;

bool vdmd_needs_explaining(vdmd_standing standing);

/* Both leave `found` as it is if there is nothing to say. What goes wrong in them is no error,
 * though it may replace the context's message. The trial is that of these snapshots and options. */

void vdmd_explain(vdmd_explanation *found, const vdmd_trial *t, const vdmd_matrix *snapshots,
                  const vdmd_options *options, vdmd_standing standing);
/* Looks only for a proved cause, under which the result has far more than its present digits. */
void vdmd_find_fitting_model(vdmd_explanation *found, const vdmd_trial *t,
                             const vdmd_matrix *snapshots, const vdmd_options *options,
                             double digits);

#endif
