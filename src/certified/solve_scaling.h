/* Powers of two that bring a matrix within reach of doubles and of fixed point. */
#ifndef VDMD_CERTIFIED_SOLVE_SCALING_H
#define VDMD_CERTIFIED_SOLVE_SCALING_H

#include "floating/doubles.h"

/* Exponents for which the rows and columns of 2^rows[i] a_ij 2^columns[j] all reach about 1. */
void vdmd_equilibrate(slong *rows, slong *columns, const acb_mat_t a);
/* The same with columns[i] = -rows[i], a similarity, which makes row i about as large as column i.
 */
void vdmd_balance(slong *rows, slong *columns, const acb_mat_t a);

/* Multiplies a_ij by 2^(rows[i] + columns[j]), exactly. NULL stands for zeros. */
void vdmd_scale_lines(acb_mat_t a, const slong *rows, const slong *columns);

/* A new matrix of the midpoints over 2^exponent, roughly. */
vdmd_doubles vdmd_doubles_near(const acb_mat_t a, slong exponent);
/* The doubles as points. */
void vdmd_points_from_doubles(acb_mat_t a, const vdmd_doubles *values);

#endif
