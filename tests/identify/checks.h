/* What the tests of identification share. The step is h = 1/16 throughout. */
#ifndef TESTS_IDENTIFY_CHECKS_H
#define TESTS_IDENTIFY_CHECKS_H

#include "rk/method.h"

enum { PREC = 300 };

void get_all_balls(acb_mat_t balls, const vdmd_matrix *matrix);
vdmd_method *method_of(const char *name);

/* Identifies from X and Z, and leaves the option NEXT unset. The options may be NULL. */
vdmd_identification *identify_pairs(const vdmd_qmat x, const vdmd_qmat z, const vdmd_method *method,
                                    vdmd_options *options);

/* Checks that no two candidates are the same, and that the step matrix of each is A or, with a
 * basis, U* A U. Returns their number. */
long check_step_matrices(const vdmd_identification *found, const vdmd_method *method,
                         const vdmd_matrix *a);

#endif
