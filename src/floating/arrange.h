/* Matrices of doubles put together from others. Each function returns a new one. */
#ifndef VDMD_FLOATING_ARRANGE_H
#define VDMD_FLOATING_ARRANGE_H

#include "core/matrix.h"
#include "floating/doubles.h"

#include <complex.h> /* after FLINT, which has parameters named I */

vdmd_doubles vdmd_doubles_adjoint(const vdmd_doubles *a);
vdmd_doubles vdmd_doubles_as_complex(const vdmd_doubles *a);
/* [a; b], for two of one type. */
vdmd_doubles vdmd_doubles_stack(const vdmd_doubles *a, const vdmd_doubles *b);
vdmd_doubles vdmd_doubles_top(const vdmd_doubles *a, slong rows);

/* The nearest doubles. To be freed even if it fails: VDMD_LIMIT on overflow, VDMD_IO. */
vdmd_status vdmd_doubles_from_matrix(vdmd_doubles *a, const vdmd_matrix *matrix, bool is_complex,
                                     vdmd_context *ctx);
/* Takes over `a`. NULL unless it is finite. */
vdmd_matrix *vdmd_doubles_release(vdmd_doubles *a);

/* Of a complex matrix. */
static inline double complex *vdmd_complex_column(const vdmd_doubles *a, slong column)
{
    return (double complex *)vdmd_doubles_entry(a, 0, column);
}

/* In the Frobenius norm, and without overflow on the way. */
double vdmd_doubles_norm(const vdmd_doubles *a);

#endif
