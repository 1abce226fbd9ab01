/* Polynomials in letters that do not commute. Each has a shape, which its empty word takes too.
 *
 * One of shape VDMD_TRACED is a number: each word stands for its trace, and the empty word for 1.
 * Rotating a word keeps its trace, and so does transposing it if the letters are real. It holds
 * only the least word of each class. Coefficients are real, so its transpose is its conjugate. */
#ifndef VDMD_CLAIM_PROOF_ALGEBRA_POLYNOMIAL_H
#define VDMD_CLAIM_PROOF_ALGEBRA_POLYNOMIAL_H

#include "claim/proof/algebra/word.h"

typedef struct {
    vdmd_word word;
    vdmd_coefficient c;
} vdmd_term;

/* With only a shape it is 0. */
typedef struct {
    vdmd_shape shape;
    vdmd_term *terms; /* the largest word first; no coefficient is 0 */
    slong count;
} vdmd_poly;

#define VDMD_TRACE_SHAPE ((vdmd_shape){VDMD_TRACED, VDMD_TRACED})

static inline bool vdmd_poly_is_traced(const vdmd_poly *p)
{
    return p->shape.rows == VDMD_TRACED;
}

/* Makes it 0. */
void vdmd_poly_clear(vdmd_poly *p, const vdmd_algebra *a);
bool vdmd_poly_equal(const vdmd_poly *p, const vdmd_poly *q, const vdmd_algebra *a);

/* Each of these adds to p, which is none of the other arguments. The caller sees to the shapes. */

/* c left q right. */
void vdmd_poly_add_multiple(vdmd_poly *p, const vdmd_coefficient *c, const vdmd_word *left,
                            const vdmd_poly *q, const vdmd_word *right, vdmd_algebra *a);
void vdmd_poly_add_term(vdmd_poly *p, const vdmd_coefficient *c, const vdmd_word *w,
                        vdmd_algebra *a);
/* times q. */
void vdmd_poly_add(vdmd_poly *p, int times, const vdmd_poly *q, vdmd_algebra *a);
void vdmd_poly_add_product(vdmd_poly *p, const vdmd_poly *q, const vdmd_poly *r, vdmd_algebra *a);
void vdmd_poly_add_transpose(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a);
/* The trace of a square q. */
void vdmd_poly_add_trace(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a);
/* trace(q q'), the square of the Frobenius norm. */
void vdmd_poly_add_square(vdmd_poly *p, const vdmd_poly *q, vdmd_algebra *a);

#endif
