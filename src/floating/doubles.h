/* Real or complex matrices of doubles, and their product through the BLAS. */
#ifndef VDMD_FLOATING_DOUBLES_H
#define VDMD_FLOATING_DOUBLES_H

#include "core/compat.h"

/* Column-major and without gaps; a complex entry is two doubles. */
typedef struct {
    double *values;
    slong rows, columns;
    bool is_complex;
} vdmd_doubles;

vdmd_doubles vdmd_doubles_new(slong rows, slong columns, bool is_complex);
void vdmd_doubles_free(vdmd_doubles *a);

double *vdmd_doubles_entry(const vdmd_doubles *a, slong row, slong column);
/* A view that shares a's memory. */
vdmd_doubles vdmd_doubles_columns(const vdmd_doubles *a, slong first, slong count);
vdmd_doubles vdmd_doubles_copy(const vdmd_doubles *a);
bool vdmd_doubles_are_finite(const vdmd_doubles *a);
void vdmd_doubles_divide_column(vdmd_doubles *a, slong column, double divisor);

/* A new matrix a b, where `form` is "NN", "*N" or "N*" and a star takes that factor's adjoint. */
vdmd_doubles vdmd_doubles_product(const vdmd_doubles *a, const vdmd_doubles *b, const char *form);

#endif
