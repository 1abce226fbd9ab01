/* Balls as decimals that claim no more than the radius supports. */
#ifndef VDMD_CORE_DECIMAL_H
#define VDMD_CORE_DECIMAL_H

#include "core/text.h"

/* Appends at most `digits` significant digits that are within one unit in the last place of every
 * point of x. `radius`, unless NULL, receives a bound on the distance from any such point. */
void vdmd_decimal_of_ball(vdmd_text *middle, vdmd_text *radius, const arb_t x, slong digits);

/* The same for a rational. One that has a shorter decimal form gets it. */
void vdmd_decimal_of_fmpq(vdmd_text *middle, vdmd_text *radius, const fmpq_t x, slong digits);

#endif
