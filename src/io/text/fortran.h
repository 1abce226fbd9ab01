/* Tables from Fortran's formatted output, whose fields may touch, and whose exponents lose their E
 * from 100 on. */
#ifndef VDMD_IO_TEXT_FORTRAN_H
#define VDMD_IO_TEXT_FORTRAN_H

#include "io/readers.h"

/* A quick look. If false, the reader below does just what vdmd_read_table does. */
bool vdmd_may_be_fortran(vdmd_span text);

/* Mends, with a note, what the file itself shows to be Fortran's, and reads it as a table. */
vdmd_reader vdmd_read_fortran;

/* Its steps. Each writes the text anew, line for line, and returns the first word that it changed;
 * if that is empty, the new text is to be ignored. */
vdmd_span vdmd_part_fields(vdmd_text *mended, vdmd_span text);
vdmd_span vdmd_restore_exponents(vdmd_text *mended, vdmd_span text);

typedef enum {
    VDMD_NOT_FORTRAN,
    VDMD_FORTRAN_WHOLE,  /* -12 */
    VDMD_FORTRAN_FIXED,  /* -.250 */
    VDMD_FORTRAN_SCALED, /* 0.250E+01 */
    VDMD_FORTRAN_LOST_E  /* 0.250-119 */
} vdmd_fortran_form;

/* `decimals` is set to the digits after the point. */
vdmd_fortran_form vdmd_fortran_form_of(size_t *decimals, vdmd_span word);

#endif
