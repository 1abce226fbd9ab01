/* What the evaluator makes of a theorem's statements, on one draw of its variables. */
#ifndef TESTS_CLAIM_PROOF_INSTANCE_H
#define TESTS_CLAIM_PROOF_INSTANCE_H

#include "claim/proof/translation/theorem.h"
#include "claim/sample/sampler.h"

typedef enum {
    DROPPED,  /* a hypothesis is false, or has no value */
    DOUBTFUL, /* balls left something open */
    PASSED,
    FAILED /* an assertion is false, or something else has no value */
} fate;

/* It points into itself, so it must not be moved. */
typedef struct {
    fate fate;
    const vdmd_theorem *theorem;
    vdmd_machine machine;
    vdmd_sampler sampler;
    vdmd_coverage coverage;
} instance;

enum { TRIALS = 24 };

/* `trial` is below TRIALS. The field is borrowed, and has no symbols. */
void instance_run(instance *it, const vdmd_theorem *theorem, vdmd_field *field, uint64_t seed,
                  slong trial);
void instance_clear(instance *it);
/* Whether some matrix that was drawn is neither 0 nor of full rank. */
bool instance_is_deficient(const instance *it);

#endif
