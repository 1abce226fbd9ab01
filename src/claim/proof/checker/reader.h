/* Reading a written proof. What it reads has sizes that fit, and cites only steps that exist. Each
 * divisor becomes an exception of the field.
 *
 * The first failure is kept, with its place: VDMD_INVALID if the text is no proof at all, and
 * VDMD_UNDECIDED if it is none of this theorem. After that, nothing is seen and nothing taken. */
#ifndef VDMD_CLAIM_PROOF_CHECKER_READER_H
#define VDMD_CLAIM_PROOF_CHECKER_READER_H

#include "claim/proof/checker/notation.h"

typedef struct {
    vdmd_lexer lexer;
    vdmd_field *field;
    vdmd_status status;
    int depth;
    slong work;          /* on scalars */
    vdmd_ledger *ledger; /* NULL outside a part, where only scalars can be read */
    vdmd_letter_names names;
} vdmd_proof_reader;

/* tokens.c */
void vdmd_reader_fail(vdmd_proof_reader *r, vdmd_status status, vdmd_place place,
                      const char *format, ...) VDMD_PRINTF(4, 5);
void vdmd_reader_expected(vdmd_proof_reader *r, const char *what);
bool vdmd_reader_sees(const vdmd_proof_reader *r, const char *text);
bool vdmd_reader_take(vdmd_proof_reader *r, const char *text);
void vdmd_reader_require(vdmd_proof_reader *r, const char *text);
/* Also passes empty lines. */
void vdmd_reader_end_line(vdmd_proof_reader *r);
vdmd_place vdmd_read_name(vdmd_proof_reader *r);
void vdmd_read_digits(fmpz_t x, vdmd_proof_reader *r);
/* From 0 to `most`; 0 on failure. */
slong vdmd_read_count(vdmd_proof_reader *r, slong most, const char *what);

/* terms.c. The outputs are 0 on entry. */
vdmd_coefficient vdmd_read_scalar(vdmd_proof_reader *r);
slong vdmd_read_size(vdmd_proof_reader *r);
void vdmd_read_poly(vdmd_poly *sum, vdmd_proof_reader *r);
/* "[3]", as the index 2. */
slong vdmd_read_step_number(vdmd_proof_reader *r);
void vdmd_read_citations(vdmd_step *step, vdmd_proof_reader *r);

/* lines.c */
/* Checks the lines of one part, up to the next part or the end, against the translation. */
void vdmd_check_lines(vdmd_proof_reader *r, vdmd_translation *t);

#endif
