/* Three ways to the roots of R(z) = lambda. Each serves the sites of one family, and returns
 * VDMD_UNDECIDED if this precision leaves any question open. */
#ifndef VDMD_IDENTIFY_BRANCHES_H
#define VDMD_IDENTIFY_BRANCHES_H

#include "identify/inverse.h"

typedef vdmd_status vdmd_brancher(vdmd_site *sites, slong count, const vdmd_inverse *inverse,
                                  slong prec);

/* For a rational R and a family's polynomial, for any other R, and for exp. */
vdmd_brancher vdmd_branches_by_factors, vdmd_branches_by_balls, vdmd_branches_of_log;

#endif
