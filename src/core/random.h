/* A seeded generator that gives one sequence on every platform and FLINT version. */
#ifndef VDMD_CORE_RANDOM_H
#define VDMD_CORE_RANDOM_H

#include <stdint.h>

/* {seed} is a generator. */
typedef struct {
    uint64_t state;
} vdmd_random;

uint64_t vdmd_random_next(vdmd_random *random);

/* An integer from low to high, both included. C leaves the order in which arguments are evaluated
 * open, so draw at most once in an expression. */
int64_t vdmd_random_between(vdmd_random *random, int64_t low, int64_t high);

#endif
