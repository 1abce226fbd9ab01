/* Looking over a matrix that has been read. */
#ifndef VDMD_IO_INSPECT_H
#define VDMD_IO_INSPECT_H

#include "io/readers.h"

/* Whether vdmd_note_time_axis notes the first column (`down`), or the first row. */
bool vdmd_rises_evenly(const vdmd_matrix *matrix, bool down);

#endif
