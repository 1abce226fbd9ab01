/* A table while it is read. */
#ifndef VDMD_IO_TEXT_TABLE_H
#define VDMD_IO_TEXT_TABLE_H

#include "io/text/layout.h"

typedef struct {
    vdmd_layout layout;
    slong *columns, count; /* those kept */
    char decimal_mark;
    bool has_groups; /* of thousands */
    vdmd_reading *reading;
} vdmd_table;

/* The two give the same entries, notes and errors. The second holds a large table as decimals. */
typedef enum { VDMD_CELL_BY_CELL, VDMD_IN_BULK } vdmd_filling;

/* The ways of vdmd_read_table. The second is false if the gaps do not fit the way in which the text
 * splits; nothing has then been noted or set. */
vdmd_status vdmd_read_whole_table(vdmd_matrix **matrix, vdmd_span content, vdmd_filling filling,
                                  vdmd_reading *reading);
bool vdmd_read_abridged_table(vdmd_status *status, vdmd_matrix **matrix, vdmd_span text,
                              vdmd_gaps *gaps, vdmd_reading *reading);

/* That of the option DELIMITER, or 0. */
char vdmd_given_delimiter(const vdmd_reading *reading);

/* Where missing values are allowed, ",,," among the data is a row of them, and no blank row. */
void vdmd_admit_empty_rows(vdmd_table *t);

/* Sets *matrix from the kept cells, and decimal_mark unless it is set. */
vdmd_status vdmd_table_fill(vdmd_matrix **matrix, vdmd_table *t, vdmd_filling filling);

/* Add the way out to the message: for a cell that is no number, and a row of another width. */
void vdmd_advise_on_cell(const vdmd_table *t, const vdmd_row *row, slong column);
void vdmd_advise_on_width(const vdmd_table *t, const vdmd_row *row);

/* Sets decimal_mark from the kept cells. VDMD_INVALID if they fit both marks, or neither. */
vdmd_status vdmd_detect_decimal_mark(vdmd_table *t);

/* Under a guessed delimiter, "1 200" may be one number or two: records a doubt, or notes it. */
void vdmd_doubt_blank_groups(vdmd_table *t);

#endif
