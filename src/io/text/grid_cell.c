/* A cell of a grid, fetched if it lies in a gap. */
#include "io/text/fast/gaps.h"

vdmd_cell vdmd_grid_cell(const vdmd_grid *grid, const vdmd_row *row, slong column)
{
    if (row->gap > 0 && column < row->count)
        return vdmd_cell_around_gap(grid, row, column);
    return vdmd_grid_cell_as_split(grid, row, column);
}
