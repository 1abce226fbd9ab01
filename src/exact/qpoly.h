/* Polynomials with complex rational coefficients. Outputs may alias inputs. */
#ifndef VDMD_EXACT_QPOLY_H
#define VDMD_EXACT_QPOLY_H

#include "core/matrix.h"

typedef struct {
    fmpq_poly_t re, im;
} vdmd_qpoly_struct;

typedef vdmd_qpoly_struct vdmd_qpoly[1];

void vdmd_qpoly_init(vdmd_qpoly f);
void vdmd_qpoly_clear(vdmd_qpoly f);
void vdmd_qpoly_set(vdmd_qpoly g, const vdmd_qpoly f);
/* f = x - (re + i im) */
void vdmd_qpoly_set_linear(vdmd_qpoly f, const fmpq_t re, const fmpq_t im);

/* -1 for the zero polynomial. */
slong vdmd_qpoly_degree(const vdmd_qpoly f);

void vdmd_qpoly_derivative(vdmd_qpoly g, const vdmd_qpoly f);
/* f times its conjugate, which is real. */
void vdmd_qpoly_norm(fmpq_poly_t norm, const vdmd_qpoly f);
/* Either output may be NULL. */
void vdmd_qpoly_divrem(vdmd_qpoly quotient, vdmd_qpoly remainder, const vdmd_qpoly f,
                       const vdmd_qpoly g);
void vdmd_qpoly_make_monic(vdmd_qpoly f);
/* Monic. */
void vdmd_qpoly_gcd(vdmd_qpoly gcd, const vdmd_qpoly f, const vdmd_qpoly g);

/* value = f(a); the two must differ. */
void vdmd_qpoly_evaluate_qmat(vdmd_qmat value, const vdmd_qpoly f, const vdmd_qmat a);
/* The coefficients as a row. */
void vdmd_qpoly_get_qmat(vdmd_qmat row, const vdmd_qpoly f);
void vdmd_qpoly_set_qmat(vdmd_qpoly f, const vdmd_qmat row);

/* det(x k - h) / det k, for an invertible k. VDMD_LIMIT. */
vdmd_status vdmd_pencil_charpoly(vdmd_qpoly charpoly, const vdmd_qmat h, const vdmd_qmat k,
                                 vdmd_context *ctx);
vdmd_status vdmd_qmat_charpoly(vdmd_qpoly charpoly, const vdmd_qmat a, vdmd_context *ctx);

#endif
