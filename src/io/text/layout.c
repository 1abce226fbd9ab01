#include "io/text/layout.h"

#include <string.h>

#include "core/options.h"
#include "io/text/cells.h"
#include "io/text/marks.h"

/* The width of most rows, by Boyer and Moore's vote. */
static slong usual_width(const vdmd_layout *layout)
{
    slong width = 0, lead = 0;
    for (slong i = layout->grid.row_count - 1; i >= 0; i--) {
        const vdmd_row *row = &layout->grid.rows[i];
        if (row->is_comment ||
            (width > 0 && vdmd_kind_at(layout, row, row->width - 1) == VDMD_CELL_WORD))
            continue;
        if (lead == 0)
            width = row->width;
        lead += row->width == width ? 1 : -1;
    }
    return width;
}

/* An empty last cell is a missing value, not a trailing separator, if other rows fill it. */
static slong data_width(const vdmd_layout *layout, slong usual)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = vdmd_row_above(layout);
    slong width = first->width;
    if (usual > width && usual <= first->count)
        width = usual;
    if (above && above->width > width && above->width == first->count)
        width = above->width;
    return width;
}

/* "a,b" over "1,5,2,25" is two decimals each, cut apart at their commas. */
static vdmd_status refuse_split_decimals(const vdmd_layout *layout, const vdmd_reading *reading)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = vdmd_row_above(layout);
    if (layout->delimiter != ',' || !above || above->width < 2 ||
        above->width >= layout->width - layout->label_columns || above->line + 1 != first->line ||
        vdmd_named_index_levels(layout) > 0)
        return VDMD_OK;
    for (slong j = 0; j < first->width; j++)
        if (vdmd_mark_of(vdmd_grid_cell(&layout->grid, first, j).text) != VDMD_NO_MARK)
            return VDMD_OK;
    return vdmd_fail(
        reading->ctx, VDMD_INVALID,
        "%s:%ld: %ld values under %ld names, so some commas may be decimal marks; save "
        "it with semicolons, or give `skip` %ld if the line above is a title%s",
        reading->name, first->line, first->width, above->width, above->line,
        above->width == layout->width - 1 ? ", or `labels` yes if the first column is row names"
                                          : "");
}

void vdmd_layout_clear(vdmd_layout *layout)
{
    vdmd_grid_clear(&layout->grid);
    vdmd_text_clear(&layout->doubt);
}

vdmd_status vdmd_layout_find(vdmd_layout *layout, const vdmd_reading *reading)
{
    slong usual = usual_width(layout);
    vdmd_find_first_row(layout, usual, reading);
    const vdmd_row *first = vdmd_row_from(layout, layout->first_row);
    if (!first)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: %s", reading->name,
                         layout->grid.row_count == 0 ? "there is no data: it is empty"
                                                     : "there is no row of numbers");
    layout->width = data_width(layout, usual);
    for (const vdmd_row *row = first; row; row = vdmd_row_after(layout, row))
        layout->rows++;
    long label_columns = vdmd_option_number(reading->options, VDMD_OPTION_LABELS, -1);
    layout->label_columns = label_columns > 0;
    if (label_columns < 0)
        vdmd_find_labels(layout, reading);
    vdmd_find_further_labels(layout);
    if (!reading->columns && label_columns != 0)
        vdmd_doubt_further_labels(layout);
    return refuse_split_decimals(layout, reading);
}

/* The one cell of the row that is this name; -1 for none, -2 for several. */
static slong find_in_row(const vdmd_layout *layout, const vdmd_row *row, vdmd_span name,
                         bool ignore_case)
{
    vdmd_text wanted = {0};
    vdmd_text_append_bytes(&wanted, name.start, name.length);
    slong found = -1;
    for (slong j = 0; j < row->width; j++) {
        vdmd_span cell = vdmd_grid_cell(&layout->grid, row, j).text;
        if (vdmd_span_is(cell, wanted.data) &&
            (ignore_case || memcmp(cell.start, name.start, name.length) == 0))
            found = found == -1 ? j + layout->width - row->width : -2;
    }
    vdmd_text_clear(&wanted);
    return found;
}

slong vdmd_layout_column(vdmd_span name, const void *state)
{
    const vdmd_layout *layout = state;
    for (int ignore_case = 0; ignore_case < 2; ignore_case++)
        for (slong i = layout->first_row - 1; i >= 0; i--) {
            const vdmd_row *row = &layout->grid.rows[i];
            slong shortfall = layout->width - row->width;
            bool fits = shortfall >= 0 && shortfall <= layout->label_columns;
            slong found = fits ? find_in_row(layout, row, name, ignore_case) : -1;
            if (found != -1)
                return FLINT_MAX(found, -1);
        }
    return -1;
}

static void list_part(vdmd_text *list, slong count, const char *what)
{
    if (count > 0)
        vdmd_text_printf(list, "%s%ld %s%s", list->length ? ", " : "", count, what,
                         count > 1 ? "s" : "");
}

void vdmd_layout_note_skipped(const vdmd_layout *layout, bool labels_are_skipped,
                              const vdmd_reading *reading)
{
    slong above = 0, comments = 0;
    for (slong i = 0; i < layout->grid.row_count; i++) {
        comments += layout->grid.rows[i].is_comment;
        above += i < layout->first_row && !layout->grid.rows[i].is_comment;
    }
    vdmd_text list = {0};
    list_part(&list, above, "header or title row");
    list_part(&list, comments, "comment line");
    list_part(&list, layout->grid.blank_rows, "blank row");
    list_part(&list, labels_are_skipped ? layout->label_columns : 0, "column");
    vdmd_text_append(&list, labels_are_skipped ? " of row labels" : "");
    if (list.length > 0)
        vdmd_note(reading->ctx, "%s: skipped %s; the data starts at line %ld", reading->name,
                  list.data, layout->grid.rows[layout->first_row].line);
    vdmd_text_clear(&list);
}
