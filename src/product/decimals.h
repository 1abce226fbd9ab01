/* Decimals in slices. With k places, all are first multiplied by the factor c = 5^k / 2^s that lies
 * in [1/2, 1). That makes a binary fraction of each one that has at most k places. See "Decimals"
 * in docs/algorithms.md. */
#ifndef VDMD_PRODUCT_DECIMALS_H
#define VDMD_PRODUCT_DECIMALS_H

#include "core/matrix_decimals.h"
#include "product/fixed.h"

typedef struct {
    int places, shift; /* k and s */
    const vdmd_power_of_five *fives;
} vdmd_decimal_factor;

vdmd_decimal_factor vdmd_decimal_factor_for(int places);

/* Far below any double, and above VDMD_ZERO_ROW. */
enum { VDMD_LEAST_TOP = -1200 };

/* A t of at least VDMD_LEAST_TOP with |c x| < 2^t. */
int vdmd_decimal_top(const vdmd_decimal *x, const vdmd_decimal_factor *c);
/* How many slices, the first of unit 2^exponent, use c x up; more than any if none do. */
int vdmd_decimal_depth(const vdmd_decimal *x, const vdmd_decimal_factor *c, int exponent);
/* Writes that many slices of c x, which must be below 2^(exponent + 21). What they leave is less
 * than the unit of the last. */
void vdmd_decimal_cut(int32_t *digits, slong slice_step, const vdmd_decimal *x,
                      const vdmd_decimal_factor *c, int exponent, int depth);

/* As vdmd_fixed_from_doubles, for c times the entries. */
vdmd_fixed vdmd_fixed_from_decimals(int *row_exponents, const vdmd_decimal_block *values,
                                    int places, slong bits);

/* These divide by c^power. The first takes a whole matrix and no view, and rounds `bits` bits below
 * its largest entry. */
void vdmd_fixed_remove_factor(vdmd_fixed *a, int places, int power, slong bits, slong threads);
void vdmd_balls_remove_factor(acb_mat_t a, int places, int power, slong prec);
void vdmd_qmat_remove_factor(vdmd_qmat a, int places, int power);

#endif
