/* Results against the reference of a trial. */
#ifndef VDMD_AUDIT_JUDGE_H
#define VDMD_AUDIT_JUDGE_H

#include "audit/trial.h"

/* The user's. It may find that their n x n matrix is the reduced one, and marks that in the trial.
 */
vdmd_status vdmd_judge_yours(vdmd_algorithm *yours, vdmd_trial *t, const vdmd_dmd *reference);

/* One of our routes at the reference's rank, with modes and amplitudes if that has them. One that
 * breaks down scores 0. `rounded` is NULL, or the reference for its roundoff digits. VDMD_LIMIT. */
vdmd_status vdmd_judge_route(vdmd_algorithm *ours, const vdmd_trial *t, const vdmd_route *route,
                             const vdmd_dmd *reference, const vdmd_dmd *rounded);

/* The digits that the SVD route would have if it gave its result as the user does: as the n x n
 * matrix, and the true eigenvalues of that. NaN if the user gave no such matrix. */
double vdmd_judge_like_yours(const vdmd_trial *t, const vdmd_dmd *reference);

#endif
