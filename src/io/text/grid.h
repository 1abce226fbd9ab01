/* Text split into rows and cells, before anything is known to be a number. */
#ifndef VDMD_IO_TEXT_GRID_H
#define VDMD_IO_TEXT_GRID_H

#include "core/context.h"

typedef struct {
    vdmd_span text; /* trimmed, and without its quotes */
    bool is_quoted;
} vdmd_cell;

typedef struct {
    slong first, count; /* its cells */
    slong width;        /* their number, less the empty ones at the end */
    slong line;
    bool is_comment;
    slong gap; /* 0, or the number from 1 of the gap that some of its cells lie in */
} vdmd_row;

typedef struct vdmd_gaps vdmd_gaps; /* see io/text/fast/gaps.h */

/* Borrows the text. Rows without any content are counted, not kept. {0} is the empty grid. */
typedef struct {
    vdmd_cell *cells;
    vdmd_row *rows;
    slong cell_count, row_count, blank_rows;
    vdmd_row *empty_rows; /* those of the blank rows that have delimiters */
    slong empty_count;
    vdmd_gaps *gaps; /* NULL unless the text is abridged; borrowed too */
} vdmd_grid;

/* As delimiters: any run of blanks; and the inside of a literal, where blanks or a comma part cells
 * and a semicolon ends a row. In both, an operator between blanks joins its neighbours. */
enum { VDMD_BLANKS = ' ', VDMD_LITERAL = '[' };

void vdmd_grid_split(vdmd_grid *grid, vdmd_span text, char delimiter, slong first_line);
void vdmd_grid_clear(vdmd_grid *grid);

/* Empty past the end of the row. */
vdmd_cell vdmd_grid_cell(const vdmd_grid *grid, const vdmd_row *row, slong column);

/* The delimiter under which most rows of a sample of the text read as numbers. */
char vdmd_guess_delimiter(vdmd_span text);

/* vdmd_grid_cell for a row that has no gap. */
static inline vdmd_cell vdmd_grid_cell_as_split(const vdmd_grid *grid, const vdmd_row *row,
                                                slong column)
{
    return column < row->count ? grid->cells[row->first + column] : (vdmd_cell){{"", 0}, false};
}

#endif
