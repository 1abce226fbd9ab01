/* Roots with exact multiplicities: exact where they are complex rationals, else enclosed. */
#ifndef VDMD_EXACT_ROOTS_H
#define VDMD_EXACT_ROOTS_H

#include "core/spectrum.h"
#include "exact/qpoly.h"

typedef struct {
    vdmd_qpoly poly; /* monic and squarefree; of degree 1, or without a complex rational root */
    slong multiplicity;
    acb_ptr guesses; /* the last approximations to its roots, or NULL */
} vdmd_factor;

/* Pairwise coprime factors. {0} is the empty product. */
typedef struct {
    vdmd_factor *at;
    slong count;
} vdmd_factors;

void vdmd_factors_clear(vdmd_factors *factors);
/* Appends the factors of a monic f. */
void vdmd_factors_split(vdmd_factors *factors, const vdmd_qpoly f);

/* Replaces the spectrum by all roots, sorted. False if this precision does not prove their order.
 */
bool vdmd_factors_enclose(vdmd_spectrum *spectrum, vdmd_factors *factors, slong prec);

#endif
