/* Random statements about matrices, whose shapes fit for all sizes n and m. */
#ifndef TESTS_CLAIM_PROOF_DRAW_H
#define TESTS_CLAIM_PROOF_DRAW_H

#include "core/random.h"
#include "core/text.h"

typedef enum { BY_LAWS, NEAR_MISS, AT_RANDOM } manner;
/* The last makes the square variables symmetric, skew, positive or projections. */
typedef enum { REAL, COMPLEX, STRUCTURED } domains;

/* The `forall` of each variable, with sizes up to 6, and the statements. Both are for vdmd_free. */
typedef struct {
    char *variables, *statements;
} drawn;

/* One that is made by laws is true wherever it is defined, if it is real. Any other is probably
 * false. */
drawn draw_statement(manner how, domains kind, vdmd_random *random);
/* An assignment of a matrix or a number to `e`, as the last statement. */
drawn draw_assignment(vdmd_random *random);
void drawn_clear(drawn *it);

#endif
