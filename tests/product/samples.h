/* Doubles and balls that strain a sliced product. */
#ifndef TESTS_PRODUCT_SAMPLES_H
#define TESTS_PRODUCT_SAMPLES_H

#include "core/matrix.h"
#include "core/random.h"

typedef enum { MEASURED, INTEGERS, WORST_CARRIES, WIDE_RANGE, SUBNORMAL, EXTREMES, STYLES } style;

enum { EXACT_PREC = 9000 }; /* holds any product of these, and sums of them */

double random_double(style chosen, vdmd_random *random);
/* With these public layout flags. For vdmd_matrix_free. */
vdmd_matrix *random_binary(slong rows, slong columns, int layout, style chosen,
                           vdmd_random *random);

#endif
