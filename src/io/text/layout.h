/* Which rows and columns of a table are data. */
#ifndef VDMD_IO_TEXT_LAYOUT_H
#define VDMD_IO_TEXT_LAYOUT_H

#include "io/readers.h"

typedef struct {
    vdmd_grid grid;
    char delimiter;
    slong first_row;     /* of the grid: everything above is title, header or comment */
    slong rows;          /* of data */
    slong width;         /* cells in a data row, with the label */
    slong label_columns; /* how many columns of them, from the left */
    bool is_named;       /* a row above the data gives each column a name of its own */
    vdmd_text doubt;     /* "line: why" the table can be read in two ways, or empty */
} vdmd_layout;

/* Fills the rest from the grid, the delimiter and the options HEADER and LABELS. */
vdmd_status vdmd_layout_find(vdmd_layout *layout, const vdmd_reading *reading);

void vdmd_layout_clear(vdmd_layout *layout);

/* Its steps. The first leaves first_row past the grid if there is no data; `width` is that of most
 * rows. The last two are about columns that are labels, but not the first. */
void vdmd_find_first_row(vdmd_layout *layout, slong width, const vdmd_reading *reading);
void vdmd_find_labels(vdmd_layout *layout, const vdmd_reading *reading);
void vdmd_find_further_labels(vdmd_layout *layout);
void vdmd_doubt_further_labels(vdmd_layout *layout);

/* How many columns of index pandas names in a row of their own, under a header of several levels.
 */
slong vdmd_named_index_levels(const vdmd_layout *layout);

/* Keeps the first doubt. It refuses a table that has no plainer fault, such as a damaged cell. */
void vdmd_layout_doubt(vdmd_layout *layout, const vdmd_row *row, const char *format, ...)
    VDMD_PRINTF(3, 4);

/* A vdmd_column_finder over the rows above the data. */
slong vdmd_layout_column(vdmd_span name, const void *layout);

void vdmd_layout_note_skipped(const vdmd_layout *layout, bool labels_are_skipped,
                              const vdmd_reading *reading);

/* Notes rows and columns that were read into the matrix, but look like no data. */
void vdmd_layout_note_suspects(const vdmd_layout *layout, const slong *columns,
                               const vdmd_matrix *matrix, const vdmd_reading *reading);

#endif
