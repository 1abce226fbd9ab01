/* Arrays as NumPy's print and repr show them. */
#ifndef VDMD_IO_TEXT_PRINTED_H
#define VDMD_IO_TEXT_PRINTED_H

#include "io/readers.h"

/* Whether the text starts like array([ or [array([. */
bool vdmd_opens_array_call(vdmd_span text);

/* Whether the text is NumPy's, and neither a literal nor JSON. It starts with no blank. */
bool vdmd_is_printed_array(vdmd_span text);

/* Whether a literal's lines are filled as NumPy fills those of a vector. */
bool vdmd_is_wrapped_vector(vdmd_span text);

/* A vector is one row. */
vdmd_reader vdmd_read_printed;

/* Its tokens, for the two files that share them. Each passes blanks and line ends first. */
bool vdmd_printed_take(vdmd_span *rest, const char *text);
/* The "array(" of repr, or the like. */
bool vdmd_printed_take_call(vdmd_span *rest);
/* A number, with the blanks that pad "1.  +2.j". */
bool vdmd_printed_take_entry(vdmd_span *entry, vdmd_span *rest);

#endif
