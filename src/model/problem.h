/* What is to be computed: the model, and the options that say which DMD of it is meant.
 * docs/models.md defines them. */
#ifndef VDMD_MODEL_PROBLEM_H
#define VDMD_MODEL_PROBLEM_H

#include <veridmd/options.h>

#include "model/model.h"

/* A copy borrows from the original, and may be given another rank. */
typedef struct {
    vdmd_model data;           /* centred, delayed, and less a known B U */
    const vdmd_matrix *inputs; /* if B is to be found: U, as q x m fractions; else NULL */

    slong rank; /* 0 if none is given, or one of the next two is to choose it */
    vdmd_rank_rule rule;
    const vdmd_matrix *share; /* NULL, or 1 x 1 and between 0 and 1 */
    slong input_rank, tls;    /* 0 if not given */
    bool is_projected;
    vdmd_fit fit;

    vdmd_matrix *owned[3];
} vdmd_problem;

/* Reads and checks the options of a model; see veridmd/options.h. Must be cleared even if it fails.
 * VDMD_INVALID, VDMD_LIMIT, VDMD_IO; VDMD_UNSHARED for shared snapshots. */
vdmd_status vdmd_problem_init(vdmd_problem *problem, const vdmd_matrix *snapshots,
                              const vdmd_options *options, vdmd_context *ctx);
/* The same for callers that can work on shared rows. All members then have one problem. */
vdmd_status vdmd_problem_init_shared(vdmd_problem *problem, const vdmd_matrix *snapshots,
                                     const vdmd_options *options, vdmd_context *ctx);
void vdmd_problem_clear(vdmd_problem *problem);

/* Plain DMD of a model, at this rank. Needs no clearing. */
static inline vdmd_problem vdmd_problem_of(const vdmd_model *data, slong rank)
{
    return (vdmd_problem){.data = *data, .rank = rank};
}

/* The problem once its B is known. It borrows b. */
static inline vdmd_problem vdmd_problem_with_input_matrix(const vdmd_problem *problem,
                                                          const vdmd_matrix *b)
{
    vdmd_problem forced = *problem;
    forced.data = vdmd_model_forced(&problem->data, b, problem->inputs);
    forced.inputs = NULL;
    return forced;
}

/* Whether anything is dropped or may be, so that the results are irrational. */
static inline bool vdmd_problem_is_truncated(const vdmd_problem *problem)
{
    return problem->rank > 0 || problem->rule != VDMD_NO_RULE || problem->share || problem->tls > 0;
}

/* Whether a rank cuts X as the model has it, and not Z or a replaced X. */
static inline bool vdmd_problem_truncates_x(const vdmd_problem *problem)
{
    return !problem->inputs && problem->tls == 0;
}

/* A copy of inputs as q x `count` fractions, from column `first` on. They have one input a column;
 * a single one may also be a column itself. `given` of them are needed, or one more. */
vdmd_status vdmd_read_inputs(vdmd_matrix **u, const vdmd_matrix *inputs, slong given, slong first,
                             const char *what, vdmd_context *ctx);

/* The last step of such a caller, which gives all members one status. `snapshots` may be NULL. */
static inline vdmd_status vdmd_conclude(const vdmd_matrix *snapshots, uint64_t fingerprint,
                                        vdmd_status status, vdmd_context *ctx)
{
    return snapshots ? vdmd_share_meet(&snapshots->share, "the result", fingerprint, status, ctx)
                     : status;
}

#endif
