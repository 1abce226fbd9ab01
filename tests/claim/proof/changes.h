/* Each small change to the text of a proof. */
#ifndef TESTS_CLAIM_PROOF_CHANGES_H
#define TESTS_CLAIM_PROOF_CHANGES_H

#include "core/text.h"

/* `removed` lies within one line of the proof, or is all of one. */
typedef void change_visitor(void *state, vdmd_span removed, const char *inserted);

/* No line of the proof is continued. */
void visit_changes(const char *proof, change_visitor *visit, void *state);

/* The first name of a letter or a scalar from here on. Its length is 0 if there is none. */
vdmd_span next_name(const char *text);
/* The start of the line that holds this place. */
const char *line_of(const char *proof, const char *place);

#endif
