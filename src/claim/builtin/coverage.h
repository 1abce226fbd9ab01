/* What each assertion of a claim was put to, over all its instances. */
#ifndef VDMD_CLAIM_BUILTIN_COVERAGE_H
#define VDMD_CLAIM_BUILTIN_COVERAGE_H

#include "claim/syntax/tree.h"

typedef enum {
    VDMD_NEVER_RAN,
    VDMD_RAN_ON_NOTHING, /* it only compared a scalar with each entry of an empty matrix */
    VDMD_RAN
} vdmd_exercise;

typedef struct {
    const vdmd_node *assertion;
    vdmd_exercise exercise;
} vdmd_covered;

/* In the order of the text. {0} is empty. */
typedef struct {
    vdmd_covered *at;
    slong count;
} vdmd_coverage;

/* Adds all assertions under the node, as never run. */
void vdmd_coverage_collect(vdmd_coverage *coverage, const vdmd_node *node);
/* The assertion is one of those collected. */
void vdmd_coverage_record(vdmd_coverage *coverage, const vdmd_node *assertion,
                          vdmd_exercise exercise);
void vdmd_coverage_clear(vdmd_coverage *coverage);

#endif
