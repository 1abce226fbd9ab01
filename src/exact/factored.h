/* The exact DMD matrix in factored form, which for tall data is far smaller than the matrix. */
#ifndef VDMD_EXACT_FACTORED_H
#define VDMD_EXACT_FACTORED_H

#include "model/exact.h"
#include "model/problem.h"
#include "exact/roots.h"

/* A = L K^-1 C*, where A B = L and K = C* B. B and C are bases of span X, and A compressed to that
 * span has the matrix K^-1 H in the basis B, with H = C* L. */
typedef struct {
    vdmd_qmat x, z;
    vdmd_qmat l, b, c; /* n x r */
    vdmd_qmat k, h;    /* r x r */
    slong rank;
    bool is_closed, is_consistent;
    bool is_companion; /* B and L are consecutive snapshots, so K^-1 H is a companion matrix */
    bool has_matrix;
    vdmd_qmat matrix; /* A, if has_matrix */
    vdmd_qmat start;  /* K times the amplitudes along the eigenvectors of K^-1 H, once found */
} vdmd_factored;

/* Whether z has columns, and all but its last are those of x from the second on. */
bool vdmd_qmat_is_shifted(const vdmd_qmat z, const vdmd_qmat x);

void vdmd_factored_init(vdmd_factored *a);
void vdmd_factored_clear(vdmd_factored *a);

/* From a->x and a->z, which the caller has filled. */
vdmd_status vdmd_factored_compute(vdmd_factored *a, vdmd_context *ctx);
vdmd_status vdmd_factored_from_model(vdmd_factored *a, const vdmd_model *data, vdmd_context *ctx);
/* For a problem without truncation, whose B is known if there is one. */
vdmd_status vdmd_factored_from_problem(vdmd_factored *a, const vdmd_problem *problem,
                                       vdmd_context *ctx);

/* Replaces A by its projection on span X. */
vdmd_status vdmd_factored_project(vdmd_factored *a, vdmd_context *ctx);
/* The B of [A B] = Z [X; U]^+, as a new matrix; and |Z|^2, unless `energy` is NULL. */
vdmd_status vdmd_find_input_matrix(vdmd_matrix **b, fmpq_t energy, const vdmd_model *data,
                                   const vdmd_matrix *inputs, vdmd_context *ctx);

/* Fills a->matrix. */
vdmd_status vdmd_factored_expand(vdmd_factored *a, vdmd_context *ctx);
vdmd_status vdmd_factored_charpoly(vdmd_qpoly charpoly, const vdmd_factored *a, vdmd_context *ctx);
/* Roughly what these two take on one core, to choose a route and to warn. */
double vdmd_factored_charpoly_seconds(const vdmd_factored *a);
double vdmd_factored_expand_seconds(const vdmd_factored *a);
/* |Z - A X|^2 and |Z|^2, in the Frobenius norm. */
vdmd_status vdmd_factored_residual(fmpq_t residual, fmpq_t total, const vdmd_factored *a,
                                   vdmd_context *ctx);

/* Whether A can be diagonalised, given the factors of its compressed characteristic polynomial. */
vdmd_status vdmd_factored_has_eigenbasis(bool *has, const vdmd_factored *a,
                                         const vdmd_factors *factors, vdmd_context *ctx);

/* Fills a->start, for a diagonalisable A. */
vdmd_status vdmd_factored_find_start(vdmd_factored *a, vdmd_fit fit, vdmd_context *ctx);
/* Roughly how long the fractions of a fit over that many steps get. */
double vdmd_factored_fit_bits(const vdmd_factored *a, slong steps);

/* For an exact eigenvalue of a diagonalisable A: eigenvectors W of K^-1 H, the modes that belong
 * to them, each with largest entry 1, and their amplitudes, from a->start. */
vdmd_status vdmd_factored_modes(vdmd_qmat w, vdmd_qmat modes, vdmd_qmat amplitudes,
                                const vdmd_factored *a, const vdmd_eigenvalue *lambda,
                                vdmd_context *ctx);

#endif
