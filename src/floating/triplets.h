/* Singular triplets in double, by either of the ways that users take. Statuses are those of
 * floating/lapack.h. */
#ifndef VDMD_FLOATING_TRIPLETS_H
#define VDMD_FLOATING_TRIPLETS_H

#include "floating/lapack.h"

typedef enum {
    VDMD_BY_SVD,
    VDMD_BY_GRAM /* the eigenvectors of a* a, or of a a* if that is smaller */
} vdmd_factoring;

/* {0} holds nothing. */
typedef struct {
    vdmd_doubles a;    /* borrowed */
    vdmd_doubles u, v; /* the Gram matrix gives only one of them */
    double *sigma;     /* falling */
    slong count;
} vdmd_triplets;

/* Must be cleared even if it fails. */
vdmd_status vdmd_triplets_init(vdmd_triplets *t, const vdmd_doubles *a, vdmd_factoring way);
void vdmd_triplets_clear(vdmd_triplets *t);

/* New matrices of the leading vectors; at most t->count. */
vdmd_doubles vdmd_triplets_left(const vdmd_triplets *t, slong count);
vdmd_doubles vdmd_triplets_right(const vdmd_triplets *t, slong count);
/* a = a Sigma^-1, for as many values as a has columns. */
void vdmd_triplets_divide(vdmd_doubles *a, const vdmd_triplets *t);

/* A new x = a^+ b, where a is taken to have full rank. */
vdmd_status vdmd_doubles_least_squares(vdmd_doubles *x, const vdmd_doubles *a,
                                       const vdmd_doubles *b);

#endif
