/* The text files of OpenFOAM. */
#ifndef VDMD_IO_TEXT_FOAM_H
#define VDMD_IO_TEXT_FOAM_H

#include "io/readers.h"

/* Whether a FoamFile header comes first; and whether it then announces binary data. These also
 * work on bytes that are not decoded. */
bool vdmd_is_foam_field(vdmd_span text);
bool vdmd_is_binary_foam_field(vdmd_span text);
/* The internalField: one cell a row, and one component a column. */
vdmd_reader vdmd_read_foam_field;

/* Whether the text is what the probes write, or like it has vectors in parentheses. */
bool vdmd_is_foam_probes(vdmd_span text);
/* One time a row. The option COLUMNS counts the time and each component. */
vdmd_reader vdmd_read_foam_probes;

#endif
