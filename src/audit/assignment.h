/* The assignment problem. */
#ifndef VDMD_AUDIT_ASSIGNMENT_H
#define VDMD_AUDIT_ASSIGNMENT_H

#include "core/compat.h"

/* Gives each row its own column so that the sum of costs is least. The costs are finite and
 * row-major, and rows <= columns. */
void vdmd_assign(slong *column_of_row, const double *costs, slong rows, slong columns);

#endif
