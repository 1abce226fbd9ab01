/* Which marks in a table's numbers set off decimals, and which thousands. */
#include <string.h>

#include "io/text/cells.h"
#include "io/text/marks.h"
#include "io/text/number.h"
#include "io/text/table.h"

typedef struct {
    vdmd_span cell;
    slong line; /* 0 if there is none */
} sighting;

static void sight_marks(sighting first[VDMD_MARK_KINDS], const vdmd_table *t)
{
    const vdmd_grid *grid = &t->layout.grid;
    for (const vdmd_row *row = grid->rows + t->layout.first_row; row < grid->rows + grid->row_count;
         row++)
        for (slong j = 0; !row->is_comment && j < t->count && t->columns[j] < row->count; j++) {
            vdmd_span cell = vdmd_grid_cell(grid, row, t->columns[j]).text;
            vdmd_mark mark = vdmd_mark_of(cell);
            if (first[mark].line == 0 && vdmd_is_numeric(cell))
                first[mark] = (sighting){cell, row->line};
        }
}

/* "987" over "1.013". Neither a fixed number of decimals nor the shortest form gives "8" over
 * "1.250". */
static bool column_suggests_groups(const vdmd_layout *layout, slong column)
{
    slong largest = -1, value;
    bool has_group = false, has_final_zero = false;
    for (const vdmd_row *row = vdmd_row_from(layout, layout->first_row); row;
         row = vdmd_row_after(layout, row)) {
        vdmd_span cell = vdmd_text_at(layout, row, column);
        if (vdmd_span_starts_with(cell, "-"))
            cell = (vdmd_span){cell.start + 1, cell.length - 1};
        if (vdmd_parse_count(&value, cell)) {
            largest = FLINT_MAX(largest, value);
        } else if (vdmd_mark_of(cell) == VDMD_POINT_OR_GROUP) {
            has_group = true;
            has_final_zero = has_final_zero || cell.start[cell.length - 1] == '0';
        }
    }
    return has_group && largest < 1000 && (largest >= 100 || (largest > 1 && has_final_zero));
}

/* Semicolons part the cells where the comma marks decimals, and the point thousands. */
static bool points_may_group(const vdmd_table *t)
{
    bool may_group = t->layout.delimiter == ';';
    for (slong j = 0; !may_group && t->layout.delimiter != ',' && j < t->count; j++)
        may_group = column_suggests_groups(&t->layout, t->columns[j]);
    return may_group;
}

static vdmd_status refuse_mark(const vdmd_table *t, const char *mark, sighting seen)
{
    return vdmd_fail(t->reading->ctx, VDMD_INVALID,
                     "%s:%ld: the %s in '%s' may mark decimals or thousands; say which is the "
                     "decimal mark with `decimal` comma or `decimal` point",
                     t->reading->name, seen.line, mark, vdmd_excerpt_of(seen.cell).text);
}

vdmd_status vdmd_detect_decimal_mark(vdmd_table *t)
{
    sighting seen[VDMD_MARK_KINDS] = {0};
    sight_marks(seen, t);
    sighting comma = seen[seen[VDMD_COMMA].line ? VDMD_COMMA : VDMD_COMMA_OR_GROUP];
    sighting point = seen[seen[VDMD_POINT].line ? VDMD_POINT : VDMD_POINT_OR_GROUP];
    t->decimal_mark = comma.line ? ',' : '.';
    if (comma.line && point.line)
        return vdmd_fail(t->reading->ctx, VDMD_INVALID,
                         "%s:%ld: '%s' has a comma, but '%s' on line %ld has a point; say which is "
                         "the decimal mark with `decimal` comma or `decimal` point",
                         t->reading->name, comma.line, vdmd_excerpt_of(comma.cell).text,
                         vdmd_excerpt_of(point.cell).text, point.line);
    if (comma.line && !seen[VDMD_COMMA].line && t->layout.delimiter != ';')
        return refuse_mark(t, "comma", comma);
    if (point.line && !seen[VDMD_POINT].line && points_may_group(t))
        return refuse_mark(t, "point", point);
    if (point.line && !seen[VDMD_POINT].line && t->layout.delimiter == '\t')
        vdmd_note(t->reading->ctx,
                  "%s: reading the point in '%s' as a decimal mark; if it marks thousands, give "
                  "`decimal` comma",
                  t->reading->name, vdmd_excerpt_of(point.cell).text);
    if (comma.line)
        vdmd_note(t->reading->ctx, "%s: reading commas as decimal marks", t->reading->name);
    return VDMD_OK;
}

/* Digits, a blank and three digits that start with 0: the last are no number of their own. */
static bool has_padded_group(vdmd_span text)
{
    for (size_t k = 1; k + 3 < text.length; k++)
        if (text.start[k] == ' ' && text.start[k + 1] == '0' && vdmd_is_digit(text.start[k - 1]) &&
            vdmd_is_digit(text.start[k + 2]) && vdmd_is_digit(text.start[k + 3]))
            return true;
    return false;
}

static void note_split_group(const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    for (slong i = 0; row && i < VDMD_SAMPLE_ROWS; i++, row = vdmd_row_after(layout, row))
        for (slong j = 1; j < FLINT_MIN(row->width, VDMD_SAMPLE_ROWS); j++) {
            vdmd_span left = vdmd_text_at(layout, row, j - 1), right = vdmd_text_at(layout, row, j);
            vdmd_span both = {left.start, (size_t)(right.start - left.start) + right.length};
            if (has_padded_group(both) && vdmd_is_numeric(both)) {
                vdmd_note(t->reading->ctx,
                          "%s:%ld: '%s' is read as two numbers; if it is one, part the cells with "
                          "tabs and give `delimiter` tab",
                          t->reading->name, row->line, vdmd_excerpt_of(both).text);
                return;
            }
        }
}

/* How many cells of the row are like "1 200"; -1 if one of them cannot be two numbers. */
static slong blank_groups(vdmd_span *example, const vdmd_layout *layout, const vdmd_row *row)
{
    slong count = 0;
    for (slong j = 0; j < row->width; j++) {
        vdmd_span cell = vdmd_text_at(layout, row, j);
        if (vdmd_group_mark(cell) != ' ')
            continue;
        if (has_padded_group(cell) || vdmd_grid_cell(&layout->grid, row, j).is_quoted ||
            memchr(cell.start, ',', cell.length))
            return -1;
        *example = cell;
        count++;
    }
    return count;
}

void vdmd_doubt_blank_groups(vdmd_table *t)
{
    vdmd_layout *layout = &t->layout;
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row), *last = row;
    const vdmd_row *above = vdmd_row_above(layout);
    if (layout->delimiter == VDMD_BLANKS)
        note_split_group(t);
    if (!vdmd_is_one_of(layout->delimiter, "\t,") ||
        (above && above->width == layout->width && layout->width > 1))
        return;
    vdmd_span example;
    slong count = blank_groups(&example, layout, row);
    for (; count > 0 && row; last = row, row = vdmd_row_after(layout, row))
        if (blank_groups(&example, layout, row) != count)
            return;
    if (count > 0)
        vdmd_layout_doubt(layout, last,
                          "'%s' may be one number or two; give `delimiter` %s for one, or "
                          "`delimiter` space for two",
                          vdmd_excerpt_of(example).text,
                          layout->delimiter == ',' ? "comma" : "tab");
}
