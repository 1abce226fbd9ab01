/* Seeded data in doubles, of every shape and rank. */
#ifndef TESTS_EXACT_MODELS_H
#define TESTS_EXACT_MODELS_H

#include "core/random.h"
#include "model/model.h"

/* The numerators of a, which must fit doubles, with row i times 2^((i % 3 - 1) spread). */
vdmd_matrix *numerators_as_doubles(const vdmd_qmat a, int spread);

typedef struct {
    vdmd_matrix *first, *next;
    vdmd_model model;
} test_model;

/* Small, and tall or wide, real or complex, one trajectory or pairs; some with entries too far
 * apart for slices. */
test_model random_model(vdmd_random *random);
void test_model_clear(test_model *data);

#endif
