/* Plain cells: short decimals such as -1.25e-3, with a point, a comma or no mark. */
#ifndef VDMD_IO_TEXT_FAST_PLAIN_H
#define VDMD_IO_TEXT_FAST_PLAIN_H

#include "core/matrix_decimals.h"
#include "io/text/marks.h"

typedef struct {
    vdmd_decimal value; /* if the mark is the decimal one */
    vdmd_mark mark;     /* as vdmd_mark_of has it */
} vdmd_plain;

/* Whether the whole cell is plain. */
bool vdmd_plain_parse(vdmd_plain *plain, vdmd_span cell);

/* Takes the next cell off the front of a line, heeding only blanks and the delimiter, and returns
 * whether it is plain. Then *cell is its text. */
bool vdmd_plain_next(vdmd_plain *plain, vdmd_span *cell, vdmd_span *rest, char delimiter);

#endif
