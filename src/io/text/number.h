/* Numbers in text, read exactly and without regard to the locale. */
#ifndef VDMD_IO_TEXT_NUMBER_H
#define VDMD_IO_TEXT_NUMBER_H

#include "core/text.h"

typedef enum {
    VDMD_NUMBER_OK,
    VDMD_NUMBER_ZERO_DENOMINATOR, /* these four are well formed */
    VDMD_NUMBER_IN_BRACKETS,
    VDMD_NUMBER_TOO_LONG,
    VDMD_NUMBER_HUGE_EXPONENT,
    VDMD_NUMBER_EMPTY,
    VDMD_NUMBER_MISSING, /* NaN, Inf, n/a, #DIV/0! and the like */
    VDMD_NUMBER_MALFORMED
} vdmd_number_status;

/* Integers, decimals with E or D exponents, hexadecimal floats, fractions, 1+2i, (1+2j), (1,2).
 * With NULL outputs only the form is checked. */
vdmd_number_status vdmd_parse_number(fmpq *re, fmpq *im, vdmd_span text);

/* Completes "'text' ...". */
const char *vdmd_number_complaint(vdmd_number_status status);

/* Digits alone; false if it is anything else or does not fit. */
bool vdmd_parse_count(slong *count, vdmd_span text);

#endif
