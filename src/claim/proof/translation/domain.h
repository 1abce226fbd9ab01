/* What a proof may take a variable of forall to be. */
#ifndef VDMD_CLAIM_PROOF_TRANSLATION_DOMAIN_H
#define VDMD_CLAIM_PROOF_TRANSLATION_DOMAIN_H

#include "claim/proof/translation/operand.h"

/* A letter, with what the domain says of it as given. */
vdmd_operand vdmd_matrix_in(vdmd_translation *t, const vdmd_node *name, const vdmd_node *domain);
/* Declines a domain that holds anything but numbers. The symbol stands for all real numbers, or for
 * all whole ones from 0 if the domain has only such. */
void vdmd_scalar_in(vdmd_translation *t, slong symbol, const vdmd_node *domain);

#endif
