/* Invariant subspaces in place of modes, for a DMD that has no proved eigenbasis. */
#ifndef VDMD_AUDIT_SUBSPACES_H
#define VDMD_AUDIT_SUBSPACES_H

#include "dmd/result.h"

/* Why these parts cannot be had that way for a DMD with this spectrum, or NULL. */
const char *vdmd_subspaces_obstacle(const vdmd_dmd *dmd, const vdmd_problem *problem,
                                    unsigned parts);

/* For a DMD with its matrix and spectrum. Stores as its modes, for each eigenvalue of multiplicity
 * k, k vectors of the invariant subspace; they are not proved independent. Amplitudes, if they are
 * among the parts, are those of these vectors. VDMD_UNDECIDED, VDMD_IO. */
vdmd_status vdmd_add_subspaces(vdmd_dmd *dmd, const vdmd_problem *problem, unsigned parts,
                               slong prec, vdmd_context *ctx);

#endif
