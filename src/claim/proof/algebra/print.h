/* Sizes and polynomials as text. */
#ifndef VDMD_CLAIM_PROOF_ALGEBRA_PRINT_H
#define VDMD_CLAIM_PROOF_ALGEBRA_PRINT_H

#include "claim/proof/algebra/polynomial.h"

typedef struct vdmd_printer {
    vdmd_text *text;
    const vdmd_algebra *algebra;
    /* Writes a word that is not empty. */
    void (*write_word)(const struct vdmd_printer *printer, const vdmd_word *w);
    const void *state;
    const char *line_break; /* between the terms of a long line */
} vdmd_printer;

void vdmd_write_linear(vdmd_text *text, const vdmd_linear *form, const vdmd_field *field);
void vdmd_write_shape(vdmd_text *text, vdmd_shape shape, const vdmd_algebra *a);

/* The sign of a term and its coefficient, with a "*" after it if the term has more. */
void vdmd_start_term(const vdmd_printer *printer, const vdmd_coefficient *c, bool is_first,
                     bool has_more);
void vdmd_write_poly(const vdmd_printer *printer, const vdmd_poly *p);

#endif
