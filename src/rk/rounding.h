/* How far the decimals of a tableau may lie from the method that was meant. */
#ifndef VDMD_RK_ROUNDING_H
#define VDMD_RK_ROUNDING_H

#include "rk/method.h"

/* The digits to credit an entry with that came as a number and not as text; 0 unless it looks
 * rounded. */
slong vdmd_digits_of_number(const fmpq_t x, const vdmd_matrix *matrix);

/* How far an entry with these digits may be off, if the longest decimal has `longest`. */
void vdmd_rounding_radius(mag_t radius, const qqbar_t x, slong digits, slong longest);

/* Whether some decimal is more than one digit, such as 0.3, or halves of halves, such as 0.375. */
bool vdmd_looks_rounded(const vdmd_method *method);

/* Enough to hold the decimals, with room for what products lose. */
slong vdmd_bits_for_decimals(const vdmd_method *method);

/* A, b and any second weights, as in the method; widened by their rounding if `is_widened`. For
 * vdmd_entry_balls_free. */
arb_ptr vdmd_entry_balls(const vdmd_method *method, bool is_widened, slong prec);
void vdmd_entry_balls_free(arb_ptr balls, const vdmd_method *method);

#endif
