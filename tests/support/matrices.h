/* Seeded test matrices. */
#ifndef TESTS_MATRICES_H
#define TESTS_MATRICES_H

#include "core/matrix.h"
#include "core/random.h"

/* From a literal, which must be valid. For vdmd_matrix_free. */
vdmd_matrix *matrix_of(const char *literal);
/* Whether the matrix, which may be NULL, is exactly that literal. */
bool is_matrix(const vdmd_matrix *matrix, const char *literal);

/* Entries from -bound to bound, over a small denominator. */
void random_qmat(vdmd_qmat a, slong rows, slong columns, slong bound, bool is_complex,
                 vdmd_random *random);

/* Exactly this rank, by construction: two factors that each hide a unit triangle. */
void random_qmat_of_rank(vdmd_qmat a, slong rows, slong columns, slong rank, bool is_complex,
                         vdmd_random *random);

/* A rational orthogonal or unitary matrix: a product of reflections. */
void random_unitary(vdmd_qmat q, slong n, bool is_complex, vdmd_random *random);

/* Whether the shapes agree and each entry of `result` is, or encloses, that of `truth`. */
bool encloses(const vdmd_matrix *result, const vdmd_qmat truth);

/* Whether both are NULL, or of one shape and with entries that may be equal. */
bool overlap(const vdmd_matrix *a, const vdmd_matrix *b);

#endif
