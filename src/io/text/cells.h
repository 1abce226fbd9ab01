/* Walking over a table, and what its cells look like. */
#ifndef VDMD_IO_TEXT_CELLS_H
#define VDMD_IO_TEXT_CELLS_H

#include "io/text/layout.h"

/* A habit of a file's writer shows within this many rows. */
enum { VDMD_SAMPLE_ROWS = 64 };

typedef enum {
    VDMD_CELL_EMPTY,
    VDMD_CELL_NUMBER,
    VDMD_CELL_MISSING,
    VDMD_CELL_DAMAGED,
    VDMD_CELL_UNIT,
    VDMD_CELL_WORD,
    VDMD_CELL_KINDS
} vdmd_cell_kind;

vdmd_cell_kind vdmd_kind_of(vdmd_span cell);
vdmd_cell_kind vdmd_kind_at(const vdmd_layout *layout, const vdmd_row *row, slong column);
vdmd_span vdmd_text_at(const vdmd_layout *layout, const vdmd_row *row, slong column);
/* Whether the cell is these digits alone. */
bool vdmd_is_count(vdmd_span cell, slong expected);

/* These pass over comments, and give NULL where there is no such row. */
const vdmd_row *vdmd_row_from(const vdmd_layout *layout, slong index);
const vdmd_row *vdmd_row_after(const vdmd_layout *layout, const vdmd_row *row);
/* The last row before the data. */
const vdmd_row *vdmd_row_above(const vdmd_layout *layout);

/* Whether both cells are real numbers, the first the smaller. */
bool vdmd_is_less(vdmd_span a, vdmd_span b);
/* Whether the row rises strictly from this column on. */
bool vdmd_row_rises(const vdmd_layout *layout, const vdmd_row *row, slong from);
/* Whether the column rises in a sample of the data, and never falls. */
bool vdmd_column_rises(const vdmd_layout *layout, slong column);

/* Whether a header names two columns in a row alike, as the upper levels of pandas do. */
bool vdmd_names_repeat(const vdmd_layout *layout, const vdmd_row *row);

#endif
