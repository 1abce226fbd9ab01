/* Rows of nothing but delimiters, which is how pandas writes a state that is missing throughout. */
#include <string.h>

#include "core/options.h"
#include "io/text/cells.h"
#include "io/text/table.h"

/* Such a row is data if it lies strictly between these lines. At either end, a row of snapshots is
 * no loss, and one under a title is a spreadsheet's spacing. */
static void find_bounds(slong *after, slong *before, const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *above = vdmd_row_above(layout);
    *after = layout->grid.rows[layout->first_row].line;
    *before = layout->grid.rows[layout->grid.row_count - 1].line;
    if (vdmd_option_number(t->reading->options, VDMD_OPTION_ROWS, 0))
        return;
    *before = WORD_MAX;
    if (!above)
        *after = 0;
    else if (above->width == layout->width)
        *after = above->line;
}

void vdmd_admit_empty_rows(vdmd_table *t)
{
    vdmd_layout *layout = &t->layout;
    vdmd_grid *grid = &layout->grid;
    if (layout->label_columns || grid->empty_count == 0) /* a state would have its label */
        return;
    slong after, before, taken = layout->first_row, count = taken;
    find_bounds(&after, &before, t);
    vdmd_row *rows = vdmd_allocate(grid->row_count + grid->empty_count, sizeof *rows);
    memcpy(rows, grid->rows, (size_t)count * sizeof *rows);
    for (slong k = 0; k < grid->empty_count; k++) {
        vdmd_row empty = grid->empty_rows[k];
        if (empty.count < layout->width || empty.line <= after || empty.line >= before)
            continue;
        while (taken < grid->row_count && grid->rows[taken].line < empty.line)
            rows[count++] = grid->rows[taken++];
        empty.width = layout->width;
        rows[count++] = empty;
        grid->blank_rows--;
        layout->rows++;
    }
    while (taken < grid->row_count)
        rows[count++] = grid->rows[taken++];
    flint_free(grid->rows);
    grid->rows = rows;
    grid->row_count = count;
}
