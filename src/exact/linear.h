/* Exact linear algebra. Each function fails only with VDMD_LIMIT unless it says otherwise. */
#ifndef VDMD_EXACT_LINEAR_H
#define VDMD_EXACT_LINEAR_H

#include "core/context.h"
#include "core/qmat.h"

/* Rows and columns that cut out a largest invertible submatrix. {0} is the empty choice. */
typedef struct {
    slong rank;
    slong *rows, *columns; /* every index: the pivots first, rising; then the others, rising */
} vdmd_pivots;

void vdmd_pivots_clear(vdmd_pivots *pivots);
vdmd_status vdmd_pivots_find(vdmd_pivots *pivots, const vdmd_qmat a, vdmd_context *ctx);

vdmd_status vdmd_qmat_rank(slong *rank, const vdmd_qmat a, vdmd_context *ctx);
/* A lower bound on the rank that is cheap and nearly always sharp. */
slong vdmd_qmat_rank_at_least(const vdmd_qmat a);
/* Whether the columns of b lie in the span of a, whose rank is given. */
vdmd_status vdmd_qmat_spans(bool *spans, const vdmd_qmat a, slong rank, const vdmd_qmat b,
                            vdmd_context *ctx);
/* Columns that are a basis of the kernel. */
vdmd_status vdmd_qmat_kernel(vdmd_qmat basis, const vdmd_qmat a, vdmd_context *ctx);

/* x = a^-1 b and x = b a^-1. The caller must know that a is invertible. */
vdmd_status vdmd_qmat_solve(vdmd_qmat x, const vdmd_qmat a, const vdmd_qmat b, vdmd_context *ctx);
vdmd_status vdmd_qmat_solve_right(vdmd_qmat x, const vdmd_qmat b, const vdmd_qmat a,
                                  vdmd_context *ctx);
/* VDMD_UNDEFINED, naming `what`, if the square matrix a is singular. */
vdmd_status vdmd_qmat_inverse(vdmd_qmat inverse, const vdmd_qmat a, const char *what,
                              vdmd_context *ctx);

/* The matrices C and R* of X^+ = R* (C* X R*)^-1 C*: bases of the ranges of X and of X*. */
void vdmd_range_bases(vdmd_qmat c, vdmd_qmat r_star, const vdmd_qmat x, const vdmd_pivots *pivots);
/* product = left k^-1 c*, with k invertible. */
vdmd_status vdmd_qmat_sandwich(vdmd_qmat product, const vdmd_qmat left, const vdmd_qmat k,
                               const vdmd_qmat c, vdmd_context *ctx);
vdmd_status vdmd_qmat_pinv(vdmd_qmat pinv, slong *rank, const vdmd_qmat x, vdmd_context *ctx);

#endif
