/* Which rows and columns of a table are data. */
#ifndef VDMD_IO_TEXT_LAYOUT_H
#define VDMD_IO_TEXT_LAYOUT_H

#include "io/readers.h"

typedef struct {
    vdmd_grid grid;
    char delimiter;
    slong first_row; /* of the grid: everything above is title, header or comment */
    slong rows;      /* of data */
    slong width;     /* cells in a data row, with the label */
    bool has_labels;
} vdmd_layout;

/* Fills the rest from the grid, the delimiter and the options HEADER and LABELS. */
vdmd_status vdmd_layout_find(vdmd_layout *layout, const vdmd_reading *reading);

/* A vdmd_column_finder over the rows above the data. */
slong vdmd_layout_column(vdmd_span name, const void *layout);

void vdmd_layout_note_skipped(const vdmd_layout *layout, bool labels_are_skipped,
                              const vdmd_reading *reading);

#endif
