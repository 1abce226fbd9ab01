/* The check of a whole proof, from its text. Nothing else can say that a theorem is proved. */
#ifndef VDMD_CLAIM_PROOF_CHECKER_VERIFY_H
#define VDMD_CLAIM_PROOF_CHECKER_VERIFY_H

#include "claim/proof/translation/translation.h"

/* What a proof does not cover: values at which an exception is 0, or a size is negative. {0} has
 * none. The exceptions are polynomials of the theorem's field. */
typedef struct {
    fmpz_mpoly_struct *exceptions;
    slong exception_count;
    vdmd_linear *sizes;
    slong size_count;
    bool is_size[VDMD_MOST_SYMBOLS]; /* or a power */
    bool skips_an_implication;       /* so that the exceptions may be all that the theorem says */
} vdmd_proviso;

void vdmd_proviso_clear(vdmd_proviso *proviso, const vdmd_field *field);

/* The text at `start` begins with the word "proof". VDMD_OK if it proves the theorem under the
 * proviso, which is {0} on entry; VDMD_UNDECIDED if it does not; VDMD_INVALID if it is malformed.
 */
vdmd_status vdmd_verify_proof(vdmd_proviso *proviso, vdmd_theorem *theorem, vdmd_place start);
/* The same for what follows the first line of a proof or a case, within that case or NULL. A search
 * learns from it what is left to do. */
vdmd_status vdmd_verify_argument(vdmd_proviso *proviso, vdmd_theorem *theorem,
                                 const vdmd_case *within, vdmd_place start);

#endif
