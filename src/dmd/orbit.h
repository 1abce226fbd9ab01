/* The columns x, A x, A^2 x, ... */
#ifndef VDMD_DMD_ORBIT_H
#define VDMD_DMD_ORBIT_H

#include "core/matrix.h"

/* The first `count` columns, enclosed. The output must differ from the inputs. */
void vdmd_orbit_of_balls(acb_mat_t orbit, const acb_mat_t a, const acb_mat_t x, slong count,
                         slong prec);

/* About how many bits the numbers grow with each step. */
double vdmd_orbit_growth(const vdmd_qmat a);

/* Writes view A^k x, or A^k x if `view` is NULL, to column first + k of a rational matrix, up to
 * its last column. VDMD_LIMIT. */
vdmd_status vdmd_orbit_exact(vdmd_matrix *orbit, slong first, const vdmd_qmat_struct *view,
                             const vdmd_qmat a, const vdmd_qmat x, vdmd_context *ctx);

/* VDMD_INVALID or VDMD_LIMIT unless a trajectory of n states can take that many steps. */
vdmd_status vdmd_check_steps(slong n, slong steps, vdmd_context *ctx);

/* Each column is accurate on its own scale, so that a decaying trajectory keeps its digits. */
bool vdmd_orbit_is_accurate(const acb_mat_t orbit, slong bits);

#endif
