/* When in doubt a row counts as data: then a damaged row is an error, and is never skipped. */
#include "io/text/layout.h"

#include <string.h>

#include "core/options.h"
#include "io/text/marks.h"
#include "io/text/number.h"

typedef enum { EMPTY, NUMBER, MISSING, DAMAGED, UNIT, WORD, CELL_KINDS } cell_kind;

static cell_kind kind_of(vdmd_span cell)
{
    if (cell.length == 0)
        return EMPTY;
    if (cell.length == 1 && vdmd_is_one_of(*cell.start, "ijIJ")) /* imaginary, or a name */
        return *cell.start == 'i' ? UNIT : WORD;
    if (vdmd_is_numeric(cell))
        return NUMBER;
    size_t k = 0;
    while (k < cell.length && vdmd_is_one_of(cell.start[k], "+-.(\"'*?"))
        k++;
    if (k == cell.length) /* Fortran's overflow; or a rule under a header, or "-" for a unit */
        return *cell.start == '*' ? MISSING : WORD;
    bool is_error_cell =
        cell.length > 2 && *cell.start == '#' && vdmd_is_one_of(cell.start[cell.length - 1], "!#");
    if (is_error_cell || vdmd_parse_number(NULL, NULL, cell) == VDMD_NUMBER_MISSING)
        return MISSING;
    return vdmd_is_digit(cell.start[k]) ? DAMAGED : WORD;
}

static cell_kind kind_at(const vdmd_layout *layout, const vdmd_row *row, slong column)
{
    return kind_of(vdmd_grid_cell(&layout->grid, row, column).text);
}

/* The first row from `index` on that is no comment, or NULL. */
static const vdmd_row *row_from(const vdmd_layout *layout, slong index)
{
    for (; index < layout->grid.row_count; index++)
        if (!layout->grid.rows[index].is_comment)
            return &layout->grid.rows[index];
    return NULL;
}

static const vdmd_row *row_after(const vdmd_layout *layout, const vdmd_row *row)
{
    return row_from(layout, row - layout->grid.rows + 1);
}

/* The width of most rows, by Boyer and Moore's vote. */
static slong usual_width(const vdmd_layout *layout)
{
    slong width = 0, lead = 0;
    for (slong i = layout->grid.row_count - 1; i >= 0; i--) {
        const vdmd_row *row = &layout->grid.rows[i];
        if (row->is_comment || (width > 0 && kind_at(layout, row, row->width - 1) == WORD))
            continue;
        if (lead == 0)
            width = row->width;
        lead += row->width == width ? 1 : -1;
    }
    return width;
}

static bool is_count(vdmd_span cell, slong expected)
{
    slong value;
    return vdmd_parse_count(&value, cell) && value == expected;
}

/* pandas writes ",0,1,2" above rows that start with 0, 1, 2, or with names. */
static bool is_numbered_header(const vdmd_layout *layout, const vdmd_row *row)
{
    bool matches = kind_at(layout, row, 0) == EMPTY && row_after(layout, row);
    for (slong j = 1; matches && j < row->width; j++)
        matches = is_count(vdmd_grid_cell(&layout->grid, row, j).text, j - 1);
    for (slong i = 0; matches && (row = row_after(layout, row)); i++)
        matches = kind_at(layout, row, 0) == WORD ||
                  is_count(vdmd_grid_cell(&layout->grid, row, 0).text, i);
    return matches;
}

static bool may_be_data(const vdmd_layout *layout, const vdmd_row *row, slong width)
{
    slong count[CELL_KINDS] = {0};
    for (slong j = 0; j < row->width; j++)
        count[kind_at(layout, row, j)]++;
    slong values = count[NUMBER] + count[MISSING];
    const vdmd_row *next = row_after(layout, row);
    if (count[WORD] == 0) /* a date above a header is a title */
        return values > 0 || row->width == width ||
               (next && kind_at(layout, next, next->width - 1) != WORD);
    if (row->width == width)
        return count[NUMBER] > 0 || (count[MISSING] > 0 && count[WORD] == 1);
    /* "Samples,100" above a header is a remark; directly above data, it may be a broken row. */
    bool touches_data = next && next->line == row->line + 1 && next->width == width &&
                        kind_at(layout, next, width - 1) == NUMBER;
    return values > count[WORD] || (values == count[WORD] && touches_data);
}

static const vdmd_row *first_data_row(const vdmd_layout *layout, slong width, long has_header)
{
    const vdmd_row *row = row_from(layout, 0), *names = NULL;
    for (; has_header != 0 && row && !may_be_data(layout, row, width); row = row_after(layout, row))
        names = row->width == width ? row : names;
    bool is_header =
        row && (has_header < 0 ? is_numbered_header(layout, row) : has_header > 0 && !names);
    return is_header ? row_after(layout, row) : row;
}

static const vdmd_row *row_above(const vdmd_layout *layout)
{
    for (slong i = layout->first_row - 1; i >= 0; i--)
        if (!layout->grid.rows[i].is_comment)
            return &layout->grid.rows[i];
    return NULL;
}

/* pandas leaves the index's name empty, in every row of the header. */
static bool has_unnamed_index(const vdmd_layout *layout)
{
    bool unnamed = false;
    for (const vdmd_row *row = layout->grid.rows; row < layout->grid.rows + layout->first_row;
         row++)
        if (!row->is_comment && row->width == layout->width) {
            vdmd_span corner = vdmd_grid_cell(&layout->grid, row, 0).text;
            if (corner.length > 0 && !vdmd_span_is(corner, "Unnamed: 0"))
                return false;
            unnamed = true;
            for (slong j = 1; j < row->width; j++)
                unnamed = unnamed && kind_at(layout, row, j) != EMPTY;
        }
    return unnamed;
}

static bool detect_labels(const vdmd_layout *layout)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = row_above(layout);
    if (layout->width < 2)
        return false;
    bool is_from_r = above && above->width == layout->width - 1 && /* write.table */
                     vdmd_grid_cell(&layout->grid, first, 0).is_quoted &&
                     !vdmd_grid_cell(&layout->grid, first, 1).is_quoted;
    if (is_from_r || has_unnamed_index(layout))
        return true;
    slong count[CELL_KINDS] = {0};
    for (const vdmd_row *row = first; row && count[NUMBER] == 0; row = row_after(layout, row))
        count[kind_at(layout, row, 0)]++;
    bool is_margin = layout->delimiter != ',' && count[EMPTY] == layout->rows;
    return is_margin ||
           (count[NUMBER] == 0 && layout->rows > 1 && count[WORD] + count[DAMAGED] > 0 &&
            count[WORD] + count[DAMAGED] >= count[UNIT] + count[MISSING]);
}

/* An empty last cell is a missing value, not a trailing separator, if other rows fill it. */
static slong data_width(const vdmd_layout *layout, slong usual)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = row_above(layout);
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
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = row_above(layout);
    if (layout->delimiter != ',' || !above || above->width < 2 ||
        above->width >= layout->width - layout->has_labels || above->line + 1 != first->line)
        return VDMD_OK;
    for (slong j = 0; j < first->width; j++)
        if (vdmd_mark_of(vdmd_grid_cell(&layout->grid, first, j).text) != VDMD_NO_MARK)
            return VDMD_OK;
    return vdmd_fail(
        reading->ctx, VDMD_INVALID,
        "%s:%ld: %ld values under %ld names, so some commas may be decimal marks; save "
        "it with semicolons, or give --skip %ld if the line above is a title",
        reading->name, first->line, first->width, above->width, above->line);
}

vdmd_status vdmd_layout_find(vdmd_layout *layout, const vdmd_reading *reading)
{
    slong usual = usual_width(layout);
    const vdmd_row *first =
        first_data_row(layout, usual, vdmd_option_number(reading->options, VDMD_OPTION_HEADER, -1));
    if (!first)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: %s", reading->name,
                         layout->grid.row_count == 0 ? "there is no data: it is empty"
                                                     : "there is no row of numbers");
    layout->first_row = first - layout->grid.rows;
    layout->width = data_width(layout, usual);
    for (const vdmd_row *row = first; row; row = row_after(layout, row))
        layout->rows++;
    long has_labels = vdmd_option_number(reading->options, VDMD_OPTION_LABELS, -1);
    layout->has_labels = has_labels < 0 ? detect_labels(layout) : has_labels > 0;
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
            bool fits =
                row->width == layout->width || row->width == layout->width - layout->has_labels;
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
    list_part(&list, labels_are_skipped, "column of row labels");
    if (list.length > 0)
        vdmd_note(reading->ctx, "%s: skipped %s; the data starts at line %ld", reading->name,
                  list.data, layout->grid.rows[layout->first_row].line);
    vdmd_text_clear(&list);
}
