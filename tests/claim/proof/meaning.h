/* The values of a translation's polynomials on one instance, as translation.h defines them. */
#ifndef TESTS_CLAIM_PROOF_MEANING_H
#define TESTS_CLAIM_PROOF_MEANING_H

#include "claim/proof/instance.h"
#include "claim/proof/translation/translation.h"

typedef struct {
    const vdmd_translation *t;
    const instance *at;
    vdmd_value letters[VDMD_MOST_LETTERS];
} meaning;

/* False, with nothing to clear, where an exception is 0 or a size is negative. */
bool meaning_init(meaning *it, const vdmd_translation *t, const instance *at);
void meaning_clear(meaning *it);

/* A traced polynomial gives 1 x 1. */
void meaning_of_poly(vdmd_value *value, const meaning *it, const vdmd_poly *p);
bool meaning_meets(const meaning *it, const vdmd_item *item);

#endif
