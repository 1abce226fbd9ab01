/* How claims read a Runge-Kutta method. */
#ifndef VDMD_CLAIM_BUILTIN_METHODS_H
#define VDMD_CLAIM_BUILTIN_METHODS_H

#include "claim/builtin/machine.h"
#include "rk/method.h"

/* Borrowed from the checker, which analyses each method once. */
vdmd_status vdmd_catalogued_method(const vdmd_method **found, const char *name, vdmd_machine *m);

/* Leaves the [A; b'] that rkstep reads in a tableau, for all values of its
 * symbols but the exceptions that this records. */
vdmd_status vdmd_cut_tableau_for_all_values(vdmd_value *tableau);

#endif
