/* Functions of each entry of a matrix, in place. Each is exact where all results are plainly
 * rational, and takes Octave's branch: the argument of a complex number lies in (-pi, pi]. */
#ifndef VDMD_CLAIM_VALUE_ELEMENTARY_H
#define VDMD_CLAIM_VALUE_ELEMENTARY_H

#include "claim/value/value.h"

/* These take no symbols. */
void vdmd_value_abs(vdmd_value *a);
void vdmd_value_sqrt(vdmd_value *a);
/* For entries that are known to be real and not negative, whatever their balls say. */
void vdmd_value_sqrt_of_nonnegative(vdmd_value *a);
vdmd_status vdmd_value_exp(vdmd_value *a);
vdmd_status vdmd_value_log(vdmd_value *a);
/* Of one number, to any one exponent. */
vdmd_status vdmd_value_raise(vdmd_value *a, const vdmd_value *exponent);

#endif
