/* The words of a written proof, and the names of its letters. docs/theorems.md has the grammar. */
#ifndef VDMD_CLAIM_PROOF_CHECKER_NOTATION_H
#define VDMD_CLAIM_PROOF_CHECKER_NOTATION_H

#include "claim/proof/checker/rules.h"

enum { VDMD_PROOF_FORMAT = 1, VDMD_DEEPEST_CASE = 5 };

/* How `let` defines a letter of one kind: its arguments are polynomials, and then sizes. */
typedef struct {
    const char *word, *initial;
    int polys, sizes;
} vdmd_letter_form;

const vdmd_letter_form *vdmd_form_of_letter(vdmd_letter_kind kind);
const char *vdmd_word_for_rule(vdmd_rule rule);
const char *vdmd_word_for_part(vdmd_part_kind kind);

/* NULL for a letter that has no name yet. */
typedef struct {
    char *of[VDMD_MOST_LETTERS];
} vdmd_letter_names;

/* Gives the variables their own names. */
void vdmd_letter_names_init(vdmd_letter_names *names, const vdmd_translation *t);
void vdmd_letter_names_clear(vdmd_letter_names *names);
/* With underscores after it, as long as a letter or a symbol has that name. */
void vdmd_name_letter(vdmd_letter_names *names, slong letter, const char *name,
                      const vdmd_field *field);

/* Each is -1 if there is none. */
slong vdmd_letter_named(const vdmd_letter_names *names, vdmd_span name);
slong vdmd_symbol_named(const vdmd_field *field, vdmd_span name);

#endif
