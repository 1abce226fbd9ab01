/* The columns x, A x, A^2 x, ... */
#ifndef VDMD_DMD_ORBIT_H
#define VDMD_DMD_ORBIT_H

#include "core/matrix.h"

enum { VDMD_LONGEST_READABLE_BITS = 33220 }; /* 10,000 digits */

/* The first `count` columns, enclosed. The output must differ from the inputs. Here and in the next
 * function, it is unfinished if the context is cancelled. */
void vdmd_orbit_of_balls(acb_mat_t orbit, const acb_mat_t a, const acb_mat_t x, slong count,
                         slong prec, const vdmd_context *ctx);

/* The columns [x_k; s_k] for x_(k+1) = A x_k + P s_k, as many as there are signals s_k. */
void vdmd_driven_orbit_of_balls(acb_mat_t orbit, const acb_mat_t a, const acb_mat_t x,
                                const acb_mat_t p, const acb_mat_t signals, slong prec,
                                const vdmd_context *ctx);

/* About how many bits the numbers grow with each step. */
double vdmd_orbit_growth(const vdmd_qmat a);

/* x_(k+1) = a [x_k; s_k], seen as view [x_k; s_k]. The last two may be NULL. */
typedef struct {
    const vdmd_qmat_struct *a, *x, *view, *signals;
} vdmd_exact_orbit;

/* Writes what is seen at step k to column first + k of a rational matrix, up to its last column.
 * VDMD_LIMIT. */
vdmd_status vdmd_orbit_exact(vdmd_matrix *orbit, slong first, const vdmd_exact_orbit *it,
                             vdmd_context *ctx);

/* VDMD_INVALID or VDMD_LIMIT unless a trajectory of n states can take that many steps. */
vdmd_status vdmd_check_steps(slong n, slong steps, vdmd_context *ctx);

/* VDMD_UNDECIDED unless each column is accurate on its own scale, so that a decaying trajectory
 * keeps its digits. */
vdmd_status vdmd_orbit_check_accuracy(const acb_mat_t orbit, slong bits, const vdmd_share *share,
                                      vdmd_context *ctx);

#endif
