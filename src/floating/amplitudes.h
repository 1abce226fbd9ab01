/* The amplitudes of modes in double. */
#ifndef VDMD_FLOATING_AMPLITUDES_H
#define VDMD_FLOATING_AMPLITUDES_H

#include "floating/arrange.h"
#include "floating/dmd.h"

typedef struct {
    const double complex *lambda;
    const vdmd_doubles *w;     /* complex eigenvectors of the reduced matrix */
    const vdmd_doubles *basis; /* to which it is reduced */
    const vdmd_doubles *modes; /* complex: L W, or the basis times W if they are projected */
} vdmd_double_modes;

/* A new complex column, as the problem's fit defines it. Statuses as in floating/lapack.h. */
vdmd_status vdmd_double_amplitudes(vdmd_doubles *b, const vdmd_double_modes *found,
                                   const vdmd_double_dmd *view, const vdmd_problem *problem);

#endif
