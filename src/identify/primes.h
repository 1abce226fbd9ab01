/* Proofs modulo a prime that spare exact algebra. An unlucky prime only makes them return false. */
#ifndef VDMD_IDENTIFY_PRIMES_H
#define VDMD_IDENTIFY_PRIMES_H

#include "rk/method.h"

/* For a rational R, true proves that no rational Y has R(Y) = A. */
bool vdmd_has_no_rational_solution(const vdmd_qmat a, const vdmd_method *method);

/* True proves that L - lambda B has independent columns for every complex lambda. */
bool vdmd_pencil_has_no_eigenvalue(const vdmd_qmat l, const vdmd_qmat b);

#endif
