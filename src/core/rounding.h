/* Between rationals and doubles. */
#ifndef VDMD_CORE_ROUNDING_H
#define VDMD_CORE_ROUNDING_H

#include "core/compat.h"

/* Correctly rounded, ties to even, subnormals included; infinite on overflow. */
double vdmd_fmpq_nearest_double(const fmpq_t x);

/* The exact value of a finite double. */
void vdmd_fmpq_set_double(fmpq_t x, double value);

#endif
