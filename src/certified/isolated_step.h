/* A block of approximate eigenpairs of G: measuring them, which is proved, and improving them. */
#ifndef VDMD_CERTIFIED_ISOLATED_STEP_H
#define VDMD_CERTIFIED_ISOLATED_STEP_H

#include "certified/ladder.h"

typedef struct {
    const vdmd_fixed *g;
    const vdmd_ladder *ladder;
    slong first;       /* the index of the first pair */
    arb_ptr quotients; /* borrowed; after measuring, they enclose q* G q / q* q */
    mag_ptr residuals; /* borrowed; and these bound |G q - theta q| / |q| for some theta */
    slong unit;        /* the vectors are rounded to multiples of 2^unit */
    slong threads;
    vdmd_fixed q, r; /* the exact vectors, and Q Theta - G Q */
} vdmd_eigenpairs;

/* Takes so many pairs from the ladder. */
void vdmd_eigenpairs_start(vdmd_eigenpairs *pairs, slong count);
void vdmd_eigenpairs_clear(vdmd_eigenpairs *pairs);

/* Takes out of the vectors what lies along these, which must be nearly orthonormal. */
void vdmd_eigenpairs_project(vdmd_eigenpairs *pairs, const vdmd_fixed *others);
/* To 2^tolerance on the scale of G. Theta is the quotients as they were. */
void vdmd_eigenpairs_measure(vdmd_eigenpairs *pairs, slong tolerance);
/* A Newton step, with the ladder's eigenbasis for G's. False if double overflows. */
bool vdmd_eigenpairs_correct(vdmd_eigenpairs *pairs);

#endif
