/* More of the vdmd_filler of io/readers.h. */
#ifndef VDMD_IO_TEXT_FILLER_H
#define VDMD_IO_TEXT_FILLER_H

#include "io/readers.h"

/* As vdmd_filler_start, for a matrix of core/matrix_decimals.h. */
vdmd_status vdmd_filler_start_decimals(vdmd_filler *filler, slong rows, slong columns,
                                       const vdmd_reading *reading);

/* For a table: parses a cell of this line and column of the file, and stores it as entry (i, j). */
vdmd_status vdmd_filler_put_cell(vdmd_filler *filler, vdmd_span text, slong line, slong column,
                                 slong i, slong j);

#endif
