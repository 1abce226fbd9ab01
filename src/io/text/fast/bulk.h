/* Reading the plain cells of a table all at once, and telling which others are left. */
#ifndef VDMD_IO_TEXT_FAST_BULK_H
#define VDMD_IO_TEXT_FAST_BULK_H

#include "io/text/table.h"

/* What the kept cells of a row of data are. */
typedef struct {
    const vdmd_row *row;
    unsigned char marks, odd_marks; /* a bit for each vdmd_mark of the plain ones, and the others */
} vdmd_row_summary;

/* Whether the table is large, and most of its first numbers are plain. */
bool vdmd_suits_bulk(const vdmd_table *t);

/* Sets the entries of a matrix of decimals whose cells are plain. The summaries are for vdmd_free.
 */
vdmd_row_summary *vdmd_read_bulk(vdmd_matrix *matrix, const vdmd_table *t);

/* vdmd_detect_decimal_mark, from the cells that can tell. */
vdmd_status vdmd_detect_mark_of_bulk(vdmd_table *t, const vdmd_row_summary *summaries);

/* Once the decimal mark is known: whether the row has cells that are still to be read, and
 * whether this is one. */
bool vdmd_bulk_left_row(const vdmd_table *t, const vdmd_row_summary *summary);
bool vdmd_bulk_left_cell(const vdmd_table *t, const vdmd_row_summary *summary, slong column);

#endif
