/* All eigenvalues of a Hermitian ball matrix G, from a basis Q that nearly diagonalises it. */
#ifndef VDMD_CERTIFIED_HERMITIAN_H
#define VDMD_CERTIFIED_HERMITIAN_H

#include "core/context.h"

typedef struct {
    slong size, threads;
    acb_mat_t q;      /* exact floats; 0 x 0 before the first measurement */
    acb_mat_t b, n;   /* Q* G Q and Q* Q, with the diagonal of B falling */
    arb_ptr lambda;   /* encloses the eigenvalues of G, falling */
    slong scale;      /* |G| < 2^scale */
    slong working;    /* the precision of the last measurement */
    slong accuracy;   /* bits to which B is diagonal, relative to |G|, and N is the identity */
    bool is_diagonal; /* B is, but for rounding */
    bool has_stalled; /* only a higher precision will help */
} vdmd_hermitian;

void vdmd_hermitian_init(vdmd_hermitian *e, slong size);
void vdmd_hermitian_clear(vdmd_hermitian *e);

/* Improves Q, a step at a time, until `is_enough` or until `prec` bits can do no better. */
void vdmd_hermitian_refine(vdmd_hermitian *e, const acb_mat_t g, slong prec,
                           bool (*is_enough)(const vdmd_hermitian *e, const void *state),
                           const void *state, vdmd_context *ctx);

/* The approximate parts, on which no proof rests. The first gives the eigenvectors of the midpoint
 * of a in double, by falling eigenvalue; the second improves Q from B and N. */
void vdmd_double_eigenvectors(acb_mat_t vectors, const acb_mat_t a);
void vdmd_hermitian_step(vdmd_hermitian *e, slong prec);

#endif
