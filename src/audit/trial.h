/* One reading of what the user computed: a problem, its SVD route in double, and their result. */
#ifndef VDMD_AUDIT_TRIAL_H
#define VDMD_AUDIT_TRIAL_H

#include "audit/algorithm.h"
#include "audit/yours.h"
#include "floating/route.h"

/* {0} holds nothing. It points into itself, so it stays where it is. */
typedef struct {
    vdmd_problem problem; /* projected if the user's modes are */
    bool is_matrix_projected;
    vdmd_yours yours;
    vdmd_double_dmd view;
    vdmd_route svd;    /* this and the view are empty if the rows are shared */
    slong most_digits; /* to which references are known */
    vdmd_context *ctx;
} vdmd_trial;

/* Settles the rank, and the kind of the user's modes and matrix. Borrows the snapshots and what the
 * options point to. Must be closed even if it fails. */
vdmd_status vdmd_trial_open(vdmd_trial *t, const vdmd_matrix *snapshots,
                            const vdmd_options *options, slong most_digits, vdmd_context *ctx);
void vdmd_trial_close(vdmd_trial *t);

/* A way to compute these parts of a problem over the trial's data. *dmd is to be freed even if it
 * fails. The first is the SVD route in double, with points for balls; it proves nothing. The second
 * is certified, and exact if that is cheap and the same. */
typedef vdmd_status vdmd_maker(vdmd_dmd **dmd, const vdmd_trial *t, const vdmd_problem *problem,
                               unsigned parts);
vdmd_maker vdmd_trial_estimate, vdmd_trial_certify;

/* All that the user's result is compared with, and these further parts. */
vdmd_status vdmd_trial_reference(vdmd_dmd **dmd, const vdmd_trial *t, vdmd_maker *make,
                                 unsigned parts);

#endif
