/* Ball matrices that take the shape of their result, and the test for "accurate enough". */
#ifndef VDMD_CORE_BALLS_H
#define VDMD_CORE_BALLS_H

#include "core/compat.h"

#define VDMD_BALLS(function, ...) VDMD_EACH(acb_mat_struct, function, __VA_ARGS__)

/* The real part if `part` is 0, and else the imaginary one. */
static inline arb_ptr vdmd_component_of(acb_srcptr x, int part)
{
    return (arb_ptr)(part == 0 ? acb_realref(x) : acb_imagref(x));
}

/* Component k of a matrix: row by row, and each real part before its imaginary one. */
static inline arb_ptr vdmd_component_at(const acb_mat_t a, slong k)
{
    slong columns = acb_mat_ncols(a);
    return vdmd_component_of(acb_mat_entry(a, k / 2 / columns, k / 2 % columns), (int)(k % 2));
}

/* 0 x 0. Release it with acb_mat_clear. */
void vdmd_balls_init(acb_mat_t a);
/* Makes `a` the zero matrix of this shape. */
void vdmd_balls_resize(acb_mat_t a, slong rows, slong columns);

/* Outputs are initialised matrices of any shape, and may alias inputs. */
void vdmd_balls_set(acb_mat_t b, const acb_mat_t a);
void vdmd_balls_block(acb_mat_t b, const acb_mat_t a, slong row, slong column, slong rows,
                      slong columns);
void vdmd_balls_adjoint(acb_mat_t b, const acb_mat_t a);
/* c = [a b], where b may be 0 x 0; and c = [a side*; side corner]. */
void vdmd_balls_beside(acb_mat_t c, const acb_mat_t a, const acb_mat_t b);
void vdmd_balls_border(acb_mat_t c, const acb_mat_t a, const acb_mat_t side,
                       const acb_mat_t corner);
void vdmd_balls_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec);
/* c = a* b */
void vdmd_balls_adjoint_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec);
/* A product of midpoints, as exact floats; nothing is proved. */
void vdmd_balls_approx_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec);
/* Either product, with the rows of a large one in two halves. Where Arb splits a product changes
 * its rounding, so the halves are the same for every thread count. */
typedef void vdmd_balls_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec);
void vdmd_balls_in_halves(vdmd_balls_product *multiply, acb_mat_t c, const acb_mat_t a,
                          const acb_mat_t b, slong prec, slong threads);
/* x = a^-1 b. True proves that every matrix in a is invertible. */
bool vdmd_balls_solve(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec);

/* Copies `block` into `a` with its corner at (row, column). */
void vdmd_balls_place(acb_mat_t a, slong row, slong column, const acb_mat_t block);

/* Multiplies one column by 2^shift. */
void vdmd_balls_shift_column(acb_mat_t a, slong column, slong shift);

/* An e with x < 2^e: for a number, for the Frobenius norm, and for every radius. They are meant for
 * steering, and are clamped to +-2^40 at 0 and at infinity. */
slong vdmd_mag_exponent(const mag_t x);
slong vdmd_balls_exponent(const acb_mat_t a);
slong vdmd_balls_radius_exponent(const acb_mat_t a);

/* No precision proves that a value is 0. So a ball counts as accurate if it has `bits` of relative
 * accuracy, or if it contains 0 and lies within scale * 2^(-2 bits) of it. */
bool vdmd_ball_is_accurate(const arb_t x, const mag_t scale, slong bits);

/* Every component is accurate. The scale is the largest entry, or 1 if all may be 0. */
bool vdmd_balls_are_accurate(const acb_mat_t a, slong bits);
/* Its two steps, for a part of a larger matrix. */
void vdmd_largest_proved_modulus(mag_t largest, const acb_mat_t a);
bool vdmd_balls_are_accurate_beside(const acb_mat_t a, const mag_t largest, slong bits);

#endif
