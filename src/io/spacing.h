/* The times that a file gives for its snapshots. */
#ifndef VDMD_IO_SPACING_H
#define VDMD_IO_SPACING_H

#include "io/readers.h"

/* DMD takes snapshots to be equally spaced, so this notes where they plainly are not. */
void vdmd_note_uneven_times(const double *times, slong count, const vdmd_reading *reading);

#endif
