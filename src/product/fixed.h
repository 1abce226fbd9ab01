/* Matrices in fixed point, held as slices of 22-bit digits, and their products.
 * See "Sliced products" in docs/algorithms.md. */
#ifndef VDMD_PRODUCT_FIXED_H
#define VDMD_PRODUCT_FIXED_H

#include "core/matrix.h"
#include "product/kernel.h"

/* The cost grows with the square of the bits, so beyond this Arb's products win. */
enum { VDMD_MOST_FIXED_BITS = 4096 };

/* Each real component lies within `radius` of the sum over s of digit(s) 2^(exponent - 22 s).
 * {0} is the empty matrix. */
typedef struct {
    slong rows, columns;
    int parts; /* 1 if real; else the real and the imaginary part */
    int slices;
    slong exponent;
    mag_struct radius;

    int32_t *digits;
    slong row_step, column_step, part_step, slice_step;
    bool is_conjugated; /* the digits of the imaginary part have the other sign */
    void *owned;        /* NULL in a view */
} vdmd_fixed;

static inline int32_t *vdmd_fixed_digits(const vdmd_fixed *a, slong row, slong column, int part)
{
    return a->digits + row * a->row_step + column * a->column_step + part * a->part_step;
}

/* The zero matrix, with rows that are padded to whole panels. */
vdmd_fixed vdmd_fixed_new(slong rows, slong columns, int parts, int slices, slong exponent);
/* The same, for a caller that will write every digit, those of the padding too. */
vdmd_fixed vdmd_fixed_new_unset(slong rows, slong columns, int parts, int slices, slong exponent);
void vdmd_fixed_clear(vdmd_fixed *a);
/* Frees what `a` held, and hands it `b`. */
void vdmd_fixed_replace(vdmd_fixed *a, vdmd_fixed b);
/* Drops the slices at either end that are 0 throughout. */
void vdmd_fixed_trim(vdmd_fixed *a);

/* Views share the digits, and need no clearing. */
vdmd_fixed vdmd_fixed_block(const vdmd_fixed *a, slong row, slong column, slong rows,
                            slong columns);
vdmd_fixed vdmd_fixed_transpose(const vdmd_fixed *a);
vdmd_fixed vdmd_fixed_adjoint(const vdmd_fixed *a);
/* The midpoints, as an exact matrix. */
vdmd_fixed vdmd_fixed_midpoint(const vdmd_fixed *a);

/* Upper bounds: on each component of the midpoints; on the length of each column; and on the
 * Frobenius norm. The last two cover the radius. */
void vdmd_fixed_bound_midpoints(mag_t bound, const vdmd_fixed *a);
void vdmd_fixed_bound_columns(mag_ptr lengths, const vdmd_fixed *a);
void vdmd_fixed_bound_norm(mag_t norm, const vdmd_fixed *a);

/* Encloses addend + sign a b. What is cut off adds at most 2^tolerance to the radius. The addend
 * may be NULL. */
vdmd_fixed vdmd_fixed_product(const vdmd_fixed *addend, int sign, const vdmd_fixed *a,
                              const vdmd_fixed *b, slong tolerance, vdmd_engine engine);

/* For a square a: the sum of `terms` blocks, each one further down the diagonal. Rounds nothing. */
vdmd_fixed vdmd_fixed_sum_along_diagonal(const vdmd_fixed *a, slong terms);

/* Encloses finite doubles to `bits` bits of the largest, and at most VDMD_MOST_CUT_SLICES. If
 * row_exponents is not NULL, row i is first divided by 2^row_exponents[i], which is set so as to
 * bring it below 1, or to VDMD_ZERO_ROW. */
enum { VDMD_ZERO_ROW = -2000 };
vdmd_fixed vdmd_fixed_from_doubles(int *row_exponents, const vdmd_block *values, slong bits,
                                   const vdmd_kernel *kernel);
/* Encloses finite balls, with midpoints to multiples of 2^unit. */
vdmd_fixed vdmd_fixed_from_balls(const acb_mat_t balls, slong unit, slong threads);

/* Sets the digits of one component to x 2^-shift, which must be below 2^(exponent + 20) in absolute
 * value. True if that is exact; else it is off by less than the last digit's unit. */
bool vdmd_fixed_set_entry(const vdmd_fixed *a, slong row, slong column, int part, const arf_t x,
                          slong shift);
void vdmd_fixed_get_midpoint(arf_t x, const vdmd_fixed *a, slong row, slong column, int part);
void vdmd_fixed_get_entry(acb_t x, const vdmd_fixed *a, slong row, slong column);
void vdmd_fixed_get_balls(acb_mat_t balls, const vdmd_fixed *a, slong threads);

/* The midpoint over 2^exponent, with a relative error below 2^-50 or an absolute one below
 * 2^-1000. */
static inline double vdmd_fixed_estimate(const vdmd_fixed *a, slong row, slong column, int part)
{
    const int32_t *digits = vdmd_fixed_digits(a, row, column, part);
    double value = 0;
    for (int s = a->slices - 1; s >= 0; s--)
        value = value * 0x1p-22 + digits[s * a->slice_step];
    return part == VDMD_IM && a->is_conjugated ? -value : value;
}

/* Those estimates for one row, and for the whole matrix. */
void vdmd_fixed_estimate_row(double *values, const vdmd_fixed *a, slong row, int part);
void vdmd_fixed_get_doubles(const vdmd_block *values, const vdmd_fixed *a, slong threads);
/* The double nearest to the midpoint times 2^shift. */
double vdmd_fixed_nearest_double(const vdmd_fixed *a, slong row, slong column, int part,
                                 slong shift);

#endif
