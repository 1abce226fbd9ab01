/* Counting instances without their repeats. */
#ifndef VDMD_CLAIM_SAMPLE_DISTINCT_H
#define VDMD_CLAIM_SAMPLE_DISTINCT_H

#include "claim/sample/sampler.h"

/* A set of 64-bit fingerprints. A collision, or the cap on its memory, can only make the count too
 * small. {0} is empty. */
typedef struct {
    uint64_t *slots; /* 0 where free */
    slong capacity, count;
} vdmd_distinct;

void vdmd_distinct_add(vdmd_distinct *set, const vdmd_draws *instance);
void vdmd_distinct_clear(vdmd_distinct *set);

#endif
