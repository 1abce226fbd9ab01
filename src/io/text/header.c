/* Where the data starts. When in doubt a row counts as data: then a damaged row is an error, and is
 * never skipped. */
#include <string.h>

#include "core/options.h"
#include "io/text/cells.h"
#include "io/text/marks.h"
#include "io/text/names.h"
#include "io/text/number.h"

static bool may_be_data(const vdmd_layout *layout, const vdmd_row *row, slong width)
{
    slong count[VDMD_CELL_KINDS] = {0};
    for (slong j = 0; j < row->width; j++)
        count[vdmd_kind_at(layout, row, j)]++;
    slong values = count[VDMD_CELL_NUMBER] + count[VDMD_CELL_MISSING];
    const vdmd_row *next = vdmd_row_after(layout, row);
    if (count[VDMD_CELL_WORD] == 0) /* a date above a header is a title */
        return values > 0 || row->width == width ||
               (next && vdmd_kind_at(layout, next, next->width - 1) != VDMD_CELL_WORD);
    if (row->width == width)
        return count[VDMD_CELL_NUMBER] > 0 ||
               (count[VDMD_CELL_MISSING] > 0 && count[VDMD_CELL_WORD] == 1);
    /* "Samples,100" above a header is a remark; directly above data, it may be a broken row. */
    bool touches_data = next && next->line == row->line + 1 && next->width == width &&
                        vdmd_kind_at(layout, next, width - 1) == VDMD_CELL_NUMBER;
    return values > count[VDMD_CELL_WORD] || (values == count[VDMD_CELL_WORD] && touches_data);
}

typedef enum {
    NO_LABEL,
    NUMBER_LABEL,
    DATE_LABEL,
    NAME_LABEL,
    MISSING_LABEL,
    MIXED_LABELS
} label_kind;
typedef enum { DATA, HEADER, EITHER } verdict;
enum { MOST_HEADER_LEVELS = 4 };

/* "2024/01" or "01/2024", but not "1/2000". */
static bool is_dated_fraction(vdmd_span cell)
{
    return vdmd_looks_like_date(cell) && memchr(cell.start, '/', cell.length) &&
           (*cell.start == '0' || memcmp(cell.start + cell.length - 3, "/0", 2) == 0);
}

static label_kind label_kind_of(vdmd_span cell)
{
    vdmd_cell_kind kind = vdmd_kind_of(cell);
    if (kind == VDMD_CELL_EMPTY)
        return NO_LABEL;
    if (kind == VDMD_CELL_MISSING || vdmd_span_is(cell, "NaT"))
        return MISSING_LABEL;
    if (kind == VDMD_CELL_NUMBER || kind == VDMD_CELL_UNIT)
        return NUMBER_LABEL;
    return vdmd_looks_like_date(cell) ? DATE_LABEL : NAME_LABEL;
}

/* The kind of the first cells below the row. Further levels of a header, which start like the row,
 * and summaries do not count. */
static label_kind kind_below(const vdmd_layout *layout, const vdmd_row *row, label_kind corner)
{
    label_kind found = corner;
    row = vdmd_row_after(layout, row);
    for (slong i = 1; row && i < VDMD_SAMPLE_ROWS; i++, row = vdmd_row_after(layout, row)) {
        vdmd_span cell = vdmd_text_at(layout, row, 0);
        label_kind kind = is_dated_fraction(cell) ? DATE_LABEL : label_kind_of(cell);
        if (kind == found || vdmd_names_summary(cell) || (row->width == 1 && kind == NAME_LABEL))
            continue;
        if (found != corner && corner == NO_LABEL && kind != NO_LABEL)
            return NAME_LABEL; /* an index of several kinds */
        if (found != corner || i > MOST_HEADER_LEVELS || (i > 1 && !vdmd_row_after(layout, row)))
            return MIXED_LABELS;
        found = kind;
    }
    return found;
}

/* "mode" over "s1", "s2", "s3". */
static bool breaks_numbering(const vdmd_layout *layout, const vdmd_row *row)
{
    const vdmd_row *next = vdmd_row_after(layout, row);
    vdmd_span model = vdmd_text_at(layout, next, 0);
    slong count = 0;
    for (; next && count < VDMD_SAMPLE_ROWS; count++, next = vdmd_row_after(layout, next))
        if (!vdmd_are_numbered_alike(model, vdmd_text_at(layout, next, 0)))
            return false;
    return count >= 2 && !vdmd_are_numbered_alike(model, vdmd_text_at(layout, row, 0));
}

/* Whether the cells from this column on are 0, 1, 2, as pandas names columns. */
static bool counts_columns(const vdmd_layout *layout, const vdmd_row *row, slong from)
{
    for (slong j = from; j < row->width; j++)
        if (!vdmd_is_count(vdmd_text_at(layout, row, j), j - from))
            return false;
    return row->width > from;
}

static bool counts_rows(const vdmd_layout *layout, const vdmd_row *row)
{
    for (slong i = 0; row; i++, row = vdmd_row_after(layout, row))
        if (!vdmd_is_count(vdmd_text_at(layout, row, 0), i))
            return false;
    return true;
}

/* Times or positions, as an index of floats holds them. */
static bool rises_down_from(const vdmd_layout *layout, const vdmd_row *row)
{
    slong steps = 0;
    for (const vdmd_row *next = vdmd_row_after(layout, row); next && steps < VDMD_SAMPLE_ROWS;
         row = next, next = vdmd_row_after(layout, row), steps++)
        if (!vdmd_is_less(vdmd_text_at(layout, row, 0), vdmd_text_at(layout, next, 0)))
            return false;
    return steps > 0;
}

/* An empty cell over numbers may be a missing value, unless a header shows them to be an index. */
static verdict judge_empty_corner(const vdmd_layout *layout, const vdmd_row *row, label_kind below)
{
    const vdmd_row *above = vdmd_row_above(layout);
    if (below == MISSING_LABEL)
        return DATA;
    if (below != NUMBER_LABEL || layout->label_columns ||
        (above && above->width > 1 && vdmd_kind_at(layout, above, 0) == VDMD_CELL_EMPTY))
        return HEADER;
    const vdmd_row *next = vdmd_row_after(layout, row);
    bool is_index = counts_rows(layout, next) || rises_down_from(layout, next);
    return is_index && counts_columns(layout, row, 1) ? HEADER : EITHER;
}

/* Dates in figures leave no doubt. Names do: "Mai" stands over "Jun", and "ra" over "dec". */
static verdict judge_name_over_dates(const vdmd_layout *layout, const vdmd_row *row)
{
    const vdmd_row *next = vdmd_row_after(layout, row);
    if (vdmd_names_labels(vdmd_text_at(layout, row, 0)) ||
        vdmd_kind_at(layout, next, 0) != VDMD_CELL_WORD)
        return HEADER;
    return vdmd_row_after(layout, next) ? EITHER : DATA;
}

static verdict judge_name_over_names(const vdmd_layout *layout, const vdmd_row *row)
{
    vdmd_span corner = vdmd_text_at(layout, row, 0);
    const vdmd_row *above = vdmd_row_above(layout);
    if (layout->is_named ||
        (above && above->width == row->width && !vdmd_names_repeat(layout, above)))
        return DATA;
    if (vdmd_names_labels(corner))
        return vdmd_names_time(corner) && vdmd_row_rises(layout, row, 1) ? HEADER : EITHER;
    return breaks_numbering(layout, row) && vdmd_row_rises(layout, row, 1) ? EITHER : DATA;
}

static verdict judge_named_corner(const vdmd_layout *layout, const vdmd_row *row, label_kind below)
{
    vdmd_span corner = vdmd_text_at(layout, row, 0);
    if (vdmd_names_summary(corner) || below == NO_LABEL)
        return DATA;
    if (below == DATE_LABEL)
        return judge_name_over_dates(layout, row);
    if (below == NUMBER_LABEL && vdmd_kind_of(corner) == VDMD_CELL_WORD)
        return vdmd_names_labels(corner) ? HEADER : EITHER;
    return judge_name_over_names(layout, row);
}

/* A header of numbers shows in its first cell, which is not of the kind of those below. */
static verdict judge_corner(const vdmd_layout *layout, const vdmd_row *row)
{
    label_kind corner = label_kind_of(vdmd_text_at(layout, row, 0));
    if (corner == NUMBER_LABEL || corner == DATE_LABEL || row->width < 2)
        return DATA;
    label_kind below = kind_below(layout, row, corner);
    if (corner == NAME_LABEL)
        return judge_named_corner(layout, row, below);
    if (below == corner || below == MIXED_LABELS)
        return DATA;
    if (corner == NO_LABEL)
        return judge_empty_corner(layout, row, below);
    return !layout->is_named && vdmd_row_rises(layout, row, 1) ? EITHER : DATA;
}

/* R quotes names and no numbers; a spreadsheet may head its columns with months. */
static bool is_spelled_as_names(const vdmd_layout *layout, const vdmd_row *row,
                                const vdmd_row *next)
{
    bool are_quoted = row->width > 1, are_dates = true, has_padding = false;
    for (slong j = 0; (are_quoted || are_dates) && j < row->width; j++) {
        vdmd_cell cell = vdmd_grid_cell(&layout->grid, row, j);
        are_quoted = are_quoted && cell.is_quoted &&
                     !memchr(cell.text.start, ',', cell.text.length) &&
                     (j == 0 || !vdmd_grid_cell(&layout->grid, next, j).is_quoted);
        are_dates = are_dates && (j == 0 || (vdmd_looks_like_date(cell.text) &&
                                             memchr(cell.text.start, '/', cell.text.length)));
        has_padding = has_padding || (j > 0 && is_dated_fraction(cell.text) &&
                                      !is_dated_fraction(vdmd_text_at(layout, next, j)));
    }
    return are_quoted || (are_dates && has_padding);
}

/* "0,1,2" over rows in which even a whole number has a point: pandas without its index. */
static bool counts_over_floats(const vdmd_layout *layout, const vdmd_row *row)
{
    if (row->width < 2 || !counts_columns(layout, row, 0))
        return false;
    bool has_whole = false;
    row = vdmd_row_after(layout, row);
    for (slong i = 0; row && i < VDMD_SAMPLE_ROWS; i++, row = vdmd_row_after(layout, row))
        for (slong j = 0; j < row->width; j++) {
            vdmd_span cell = vdmd_text_at(layout, row, j);
            if (vdmd_mark_of(cell) == VDMD_NO_MARK)
                return false;
            has_whole = has_whole ||
                        (cell.length > 2 && memcmp(cell.start + cell.length - 2, ".0", 2) == 0);
        }
    return has_whole;
}

/* Under a header of several levels, pandas names the index in a row that is otherwise empty. */
static bool is_last_level(const vdmd_layout *layout, const vdmd_row *row, const vdmd_row *next)
{
    return vdmd_row_above(layout) && next->count == row->width && next->width < row->width &&
           vdmd_kind_at(layout, next, next->width - 1) == VDMD_CELL_WORD &&
           vdmd_row_after(layout, next);
}

static verdict judge(const vdmd_layout *layout, const vdmd_row *row)
{
    const vdmd_row *next = vdmd_row_after(layout, row);
    if (!next)
        return DATA;
    if (!layout->is_named &&
        (is_spelled_as_names(layout, row, next) || is_last_level(layout, row, next)))
        return HEADER;
    /* A comment may be a header, or mark one of this library's own files. */
    if (row == layout->grid.rows && counts_over_floats(layout, row))
        return EITHER;
    verdict found = judge_corner(layout, row);
    return found == HEADER && layout->is_named ? EITHER : found;
}

static void doubt_first_row(vdmd_layout *layout, const vdmd_row *row)
{
    vdmd_text as_header = {0}, as_data = {0};
    if (layout->is_named)
        vdmd_text_printf(&as_header, "`skip` %ld", row->line);
    else
        vdmd_text_append(&as_header, "`header` yes");
    if (vdmd_row_above(layout))
        vdmd_text_printf(&as_data, "`skip` %ld ", row->line - 1);
    vdmd_text_append(&as_data, "`header` no");
    vdmd_layout_doubt(
        layout, row,
        "this row, which starts with '%s', differs in kind from those below; if it is "
        "a header give %s, if data %s",
        vdmd_excerpt_of(vdmd_text_at(layout, row, 0)).text, as_header.data, as_data.data);
    vdmd_text_clear(&as_header);
    vdmd_text_clear(&as_data);
}

static const vdmd_row *pass_row(vdmd_layout *layout, const vdmd_row *row, slong width)
{
    layout->is_named = layout->is_named ||
                       (row->width == width && vdmd_kind_at(layout, row, 0) != VDMD_CELL_EMPTY &&
                        !vdmd_names_repeat(layout, row));
    const vdmd_row *next = vdmd_row_after(layout, row);
    layout->first_row = next ? next - layout->grid.rows : layout->grid.row_count;
    return next;
}

void vdmd_find_first_row(vdmd_layout *layout, slong width, const vdmd_reading *reading)
{
    long has_header = vdmd_option_number(reading->options, VDMD_OPTION_HEADER, -1);
    layout->label_columns = vdmd_option_number(reading->options, VDMD_OPTION_LABELS, -1) > 0;
    const vdmd_row *row = vdmd_row_from(layout, 0);
    layout->first_row = row ? row - layout->grid.rows : 0;
    bool owes_header = has_header > 0;
    slong levels = 0;
    while (row && has_header != 0) {
        if (!may_be_data(layout, row, width) && (levels == 0 || row->width < width)) {
            owes_header = owes_header && row->width != width;
            row = pass_row(layout, row, width);
            continue;
        }
        verdict found = owes_header ? HEADER : judge(layout, row);
        if (found == EITHER && has_header > 0 && !layout->is_named)
            found = HEADER;
        if (found == EITHER)
            doubt_first_row(layout, row);
        if (found != HEADER || levels == MOST_HEADER_LEVELS)
            return;
        levels++;
        owes_header = false;
        row = pass_row(layout, row, width);
    }
}
