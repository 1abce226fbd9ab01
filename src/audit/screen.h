/* How well a guess fits the user's result, in double. Nothing here is proved. */
#ifndef VDMD_AUDIT_SCREEN_H
#define VDMD_AUDIT_SCREEN_H

#include "audit/guess.h"
#include "audit/trial.h"

/* For the trial of a guess: the digits of the user's result, or -1 if they fall short of `least`.
 * The guess takes the step and the fit that suit the result best. */
double vdmd_screen(vdmd_guess *guess, vdmd_trial *t, double least);

#endif
