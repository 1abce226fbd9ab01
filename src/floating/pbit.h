/* Real or complex matrices of MPFR numbers, with every operation rounded to nearest. */
#ifndef VDMD_FLOATING_PBIT_H
#define VDMD_FLOATING_PBIT_H

#include "core/context.h"

/* Column-major. An entry is `width` numbers: the real part and, if that is 2, the imaginary. */
typedef struct {
    mpfr_ptr values;
    slong rows, columns, bits;
    int width;
} vdmd_floats;

vdmd_floats vdmd_floats_new(slong rows, slong columns, int width, slong bits);
void vdmd_floats_free(vdmd_floats *a);
mpfr_ptr vdmd_floats_entry(const vdmd_floats *a, slong row, slong column);

/* On vectors of `length` entries. `like` gives the width and precision of entries and scalars. */

/* result = x* y */
void vdmd_floats_dot(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr y, slong length,
                     const vdmd_floats *like);
/* y += factor x */
void vdmd_floats_add_multiple(mpfr_ptr y, mpfr_srcptr factor, mpfr_srcptr x, slong length,
                              const vdmd_floats *like);

/* The next two stop short if the context is cancelled. */

/* Householder reflections make the first `size` columns upper triangular, and act on the others. */
void vdmd_floats_triangularise(vdmd_floats *a, slong size, const vdmd_context *ctx);
/* One-sided Jacobi: turns the columns of y until they are orthogonal, and those of v with them. */
void vdmd_floats_orthogonalise(vdmd_floats *y, vdmd_floats *v, const vdmd_context *ctx);
/* Moves the `rank` longest columns of y, and theirs in v, to the front, divided by their length. */
void vdmd_floats_keep_dominant(vdmd_floats *y, vdmd_floats *v, slong rank);

#endif
