/* Discrete choices among algebraic numbers, defined on their true values.
 *
 * Balls never prove a tie, so a rule that breaks ties has to be told when there is one. These rules
 * have a margin instead, epsilon = pi 2^-102. It is transcendental, so no algebraic number lies on
 * a border, and enough precision decides every case. See "Choices" in docs/algorithms.md. */
#ifndef VDMD_CORE_CHOICE_H
#define VDMD_CORE_CHOICE_H

#include "core/compat.h"

enum { VDMD_MARGIN_BITS = 102 };

void vdmd_margin(arb_t epsilon, slong prec);

/* The first of the moduli that exceeds 1 - epsilon times the largest. False if the balls leave that
 * open, as they do if all may be 0. */
bool vdmd_first_largest(slong *index, arb_srcptr moduli, slong count, slong prec);
/* Encloses that bound. The choice passes over each modulus that is proved to lie below it. */
void vdmd_threshold_of_largest(arb_t threshold, arb_srcptr moduli, slong count, slong prec);
/* The choice among the entries of one column. */
bool vdmd_first_largest_in_column(slong *row, const acb_mat_t a, slong column, slong prec);

/* The logarithm whose cut is the ray through -1 - i epsilon: the principal one, but near +i pi just
 * below the negative axis too. Not finite if the ball meets that ray. */
void vdmd_logarithm(acb_t result, const acb_t z, slong prec);

#endif
