/* Products of integer matrices. */
#ifndef VDMD_CORE_INTEGER_PRODUCT_H
#define VDMD_CORE_INTEGER_PRODUCT_H

#include "core/compat.h"

/* c = a b, where c has its shape already, is zero, and is neither factor. */
void vdmd_integer_product(fmpz_mat_t c, const fmpz_mat_t a, const fmpz_mat_t b, slong threads);

#endif
