/* Rooted trees, and the left sides b' Phi(t) of their order conditions b' Phi(t) = 1 / gamma(t).
 *
 * Every tree but the single node is a stem with one more branch grafted on its root. Grafting the
 * branches in the order of their numbers makes each tree exactly once. */
#ifndef VDMD_RK_TREES_H
#define VDMD_RK_TREES_H

#include "core/context.h"

/* One more than any published method has, so that order 14 is told from "14 or more". */
enum { VDMD_HIGHEST_ORDER = 15 };

typedef struct {
    slong order, gamma;
    slong stem, branch; /* -1 for the single node */
} vdmd_tree;

/* The trees of order p are those from first[p] up to first[p + 1]. {0} has none. */
typedef struct {
    vdmd_tree *at;
    slong count, order, first[VDMD_HIGHEST_ORDER + 2];
} vdmd_forest;

void vdmd_forest_clear(vdmd_forest *forest);
/* Adds the trees of the next order. */
void vdmd_forest_grow(vdmd_forest *forest);
/* In Octave's notation, with c = A e. For vdmd_free. */
char *vdmd_tree_condition(const vdmd_forest *forest, slong tree);

/* One type of number. */
typedef struct {
    size_t size;
    void *(*new_vector)(slong length);
    void (*free_vector)(void *vector, slong length);
    void (*set_one)(void *x);
    void (*multiply)(void *z, const void *x, const void *y, slong prec);
    void (*dot)(void *z, const void *x, const void *y, slong length, slong prec);
} vdmd_arithmetic;

extern const vdmd_arithmetic vdmd_fmpq_arithmetic, vdmd_qqbar_arithmetic, vdmd_arb_arithmetic;

/* A row-major A and weights b, borrowed. Set these five members, and leave the rest 0. */
typedef struct {
    const vdmd_arithmetic *type;
    const void *a, *b;
    slong stages, prec;
    void **kept; /* Phi(t) and then A Phi(t), for the small trees */
    slong kept_count;
} vdmd_weigher;

void vdmd_weigher_clear(vdmd_weigher *weigher);
/* b' Phi(t), for the trees in the order of their numbers. */
void vdmd_weigh_tree(void *weight, vdmd_weigher *weigher, const vdmd_forest *forest, slong tree);

#endif
