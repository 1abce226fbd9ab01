/* Shared modes in a few rows that keep all their inner products. */
#ifndef VDMD_AUDIT_CONDENSED_H
#define VDMD_AUDIT_CONDENSED_H

#include "core/matrix.h"
#include "floating/doubles.h"

/* For two matrices of r columns whose rows are shared as those of `truth` are: y and q are 2r x r,
 * complex and the same on all members, and [y q] has nearly the Gram matrix of [computed truth]. It
 * serves to pair modes, and proves nothing. Free both even if this fails. VDMD_IO, VDMD_LIMIT. */
vdmd_status vdmd_condense_modes(vdmd_doubles *y, vdmd_doubles *q, const vdmd_matrix *computed,
                                const vdmd_matrix *truth, vdmd_context *ctx);

#endif
