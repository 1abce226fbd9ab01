/* Distinct eigenvalues with their multiplicities. {0} is the empty spectrum. */
#ifndef VDMD_CORE_SPECTRUM_H
#define VDMD_CORE_SPECTRUM_H

#include "core/matrix.h"

typedef struct {
    acb_t ball;
    slong multiplicity;
    bool is_exact;
    fmpq_t re, im; /* if is_exact */
    slong origin;  /* the maker's own index, which sorting carries along */
} vdmd_eigenvalue;

typedef struct {
    vdmd_eigenvalue *at;
    slong count;
} vdmd_spectrum;

/* Leaves the empty spectrum. */
void vdmd_spectrum_clear(vdmd_spectrum *spectrum);

vdmd_eigenvalue *vdmd_spectrum_add(vdmd_spectrum *spectrum, const acb_t ball, slong multiplicity);
void vdmd_spectrum_add_exact(vdmd_spectrum *spectrum, const fmpq_t re, const fmpq_t im,
                             slong multiplicity, slong prec);

/* For the balls from `first` on, which must be disjoint and hold all roots of a real polynomial:
 * sets the imaginary part to 0 where the root is proved real. True if every other is proved not.
 * `may_be_clusters` says that a ball of multiplicity above 1 may hold several distinct roots. */
bool vdmd_spectrum_prove_real(vdmd_spectrum *spectrum, slong first, bool may_be_clusters);

/* For a spectrum that holds the conjugates of the values in ball k: the other ball that is proved
 * to hold the conjugates of the values in ball k and nothing else, or -1. */
slong vdmd_spectrum_conjugate(const vdmd_spectrum *spectrum, slong k);

/* By falling modulus; within the margin of core/choice.h, by falling real and then imaginary part.
 * True proves that this is the order of the true values, which must be distinct.
 * `is_self_conjugate` says that the values that are not exact are the conjugates of each other. */
bool vdmd_spectrum_sort(vdmd_spectrum *spectrum, bool is_self_conjugate, slong prec);

/* The sum of the multiplicities. */
slong vdmd_spectrum_size(const vdmd_spectrum *spectrum);
/* A column of the balls, each as often as its multiplicity says. */
void vdmd_spectrum_get_repeated(acb_mat_t column, const vdmd_spectrum *spectrum);
bool vdmd_spectrum_is_accurate(const vdmd_spectrum *spectrum, slong bits);
vdmd_matrix *vdmd_spectrum_to_matrix(const vdmd_spectrum *spectrum);

#endif
