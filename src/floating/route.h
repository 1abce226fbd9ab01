/* The DMD of a problem in double, as users run it. A route that breaks down, by a division by 0 or
 * an overflow, gives VDMD_UNDECIDED, and one that LAPACK has no memory for gives VDMD_LIMIT.
 * Neither sets a message. */
#ifndef VDMD_FLOATING_ROUTE_H
#define VDMD_FLOATING_ROUTE_H

#include <veridmd/dmd.h>

#include "floating/dmd.h"
#include "floating/triplets.h"

/* What does not depend on the rank. {0} holds nothing. */
typedef struct {
    const vdmd_double_dmd *view;
    vdmd_doubles z;           /* the view's, or Z V_K under total least squares */
    vdmd_triplets regressors; /* of X, of X V_K or of [X; U] */
    vdmd_triplets outputs;    /* of Z, if there are inputs */
    vdmd_doubles owned[2];
} vdmd_route;

/* Borrows the view, which must be complex if the inputs are. Must be cleared even if it fails. */
vdmd_status vdmd_route_init(vdmd_route *route, const vdmd_double_dmd *view,
                            const vdmd_problem *problem, vdmd_factoring way);
void vdmd_route_clear(vdmd_route *route);

/* The triplets that the rank cuts. */
const vdmd_triplets *vdmd_route_basis(const vdmd_route *route);
/* How many of their values exceed max(n, m) eps sigma_1. */
slong vdmd_route_rank(const vdmd_route *route);

typedef struct {
    acb_mat_t lambda;                         /* a column of points */
    vdmd_matrix *matrix, *modes, *amplitudes; /* NULL if not asked for, or not finite */
} vdmd_route_result;

/* At the problem's rank; an input rank of 0 stands for the numerical one. Of the parts, it reads
 * VDMD_MATRIX, VDMD_MODES and, with those, VDMD_AMPLITUDES. Must be cleared even if it fails. */
vdmd_status vdmd_route_solve(vdmd_route_result *result, const vdmd_route *route,
                             const vdmd_problem *problem, unsigned parts);
void vdmd_route_result_clear(vdmd_route_result *result);

#endif
