/* Proved counts of correct digits. */
#ifndef VDMD_AUDIT_DIGITS_H
#define VDMD_AUDIT_DIGITS_H

#include "core/spectrum.h"

/* How one list of eigenvalues compares with the reference. {0} holds nothing. */
typedef struct {
    double worst;
    double *digits;         /* for each of the reference's distinct eigenvalues */
    bool *is_on_wrong_side; /* likewise */
    slong *order;           /* where each of the reference's values lies among the computed ones */
    double surplus_digits;  /* of the worst value left over, as an approximation of 0 */
    vdmd_matrix *matched;   /* the computed values, in the reference's order */
} vdmd_score;

void vdmd_score_clear(vdmd_score *score);

/* Matches a column of at least as many values as the reference has, one to one.
 * NULL stands for an algorithm that broke down, and scores 0. */
void vdmd_score_eigenvalues(vdmd_score *score, const acb_mat_t computed,
                            const vdmd_spectrum *reference, slong most_digits);

/* Tenths of -log10(error / size), rounded down, from an upper and a lower bound. A size of 0 leaves
 * the absolute error. */
double vdmd_digits_of(const mag_t error, const mag_t size, slong most_digits);

/* In the Frobenius norm. */
double vdmd_matrix_digits(const acb_mat_t computed, const acb_mat_t truth, slong most_digits);

/* A precision at which differences keep that many digits. */
slong vdmd_comparison_bits(slong most_digits);

#endif
