/* Whether the first columns are data. */
#include <string.h>

#include <flint/ulong_extras.h>

#include "io/text/cells.h"
#include "io/text/marks.h"
#include "io/text/names.h"
#include "io/text/number.h"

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
                unnamed = unnamed && vdmd_kind_at(layout, row, j) != VDMD_CELL_EMPTY;
        }
    return unnamed;
}

static bool holds_no_numbers(const vdmd_layout *layout)
{
    slong count[VDMD_CELL_KINDS] = {0};
    for (const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
         row && count[VDMD_CELL_NUMBER] == 0; row = vdmd_row_after(layout, row))
        count[vdmd_kind_at(layout, row, 0)]++;
    slong names = count[VDMD_CELL_WORD] + count[VDMD_CELL_DAMAGED];
    bool is_margin = layout->delimiter != ',' && count[VDMD_CELL_EMPTY] == layout->rows;
    return is_margin || (count[VDMD_CELL_NUMBER] == 0 && layout->rows > 1 && names > 0 &&
                         names >= count[VDMD_CELL_UNIT] + count[VDMD_CELL_MISSING]);
}

typedef struct {
    slong top, bottom;
    bool is_padded; /* with a zero in front */
} fraction;

static bool read_fraction(fraction *f, vdmd_span cell)
{
    const char *bar = memchr(cell.start, '/', cell.length);
    if (!bar || cell.length > sizeof "2024/01" - 1)
        return false;
    vdmd_span top = {cell.start, (size_t)(bar - cell.start)};
    vdmd_span bottom = {bar + 1, cell.length - top.length - 1};
    if (!vdmd_parse_count(&f->top, top) || !vdmd_parse_count(&f->bottom, bottom))
        return false;
    f->is_padded = f->top > 0 && (*top.start == '0' || *bottom.start == '0');
    return true;
}

static bool is_year_and_month(slong year, slong month)
{
    return year >= 1800 && year < 2100 && month >= 1 && month <= 12;
}

/* No one writes the fraction 2024/2 or 2/2024, though some write 2/2000 or 2/2048. */
static bool is_no_fraction(fraction f)
{
    bool is_reducible = f.bottom == 1 || n_gcd((ulong)f.top, (ulong)f.bottom) > 1;
    return is_reducible && f.bottom % 100 != 0 && f.bottom != 2048;
}

/* Fractions in lowest terms and without a header are what -o writes, so those stay numbers. */
static bool holds_dates(const vdmd_layout *layout, slong column)
{
    bool are_months = true, has_padding = false, has_odd_one = false;
    for (const vdmd_row *row = vdmd_row_from(layout, layout->first_row); row;
         row = vdmd_row_after(layout, row)) {
        fraction f;
        if (vdmd_names_summary(vdmd_text_at(layout, row, column)))
            continue;
        if (!read_fraction(&f, vdmd_text_at(layout, row, column)))
            return false;
        are_months = are_months &&
                     (is_year_and_month(f.top, f.bottom) || is_year_and_month(f.bottom, f.top));
        has_padding = has_padding || f.is_padded;
        has_odd_one = has_odd_one || is_no_fraction(f);
    }
    const vdmd_row *above = vdmd_row_above(layout);
    return has_padding || (are_months && has_odd_one && layout->rows > 1) ||
           (above && above->width == layout->width &&
            vdmd_names_calendar(vdmd_text_at(layout, above, column)));
}

/* The line directly above the data, if it is the only header and lacks one cell. */
static const vdmd_row *short_header(const vdmd_layout *layout)
{
    const vdmd_row *above = vdmd_row_above(layout);
    bool is_short = above && above->width == layout->width - 1 && !layout->is_named &&
                    above->line + 1 == layout->grid.rows[layout->first_row].line;
    return is_short ? above : NULL;
}

/* "V1 V2", or all in quotes. */
static bool is_no_title(const vdmd_layout *layout, const vdmd_row *header)
{
    vdmd_span first = vdmd_text_at(layout, header, 0);
    bool are_alike = header->width > 1 || vdmd_span_is(first, "V1"), are_quoted = header->width > 1;
    for (slong j = 0; j < header->width; j++) {
        are_alike = are_alike && vdmd_are_numbered_alike(first, vdmd_text_at(layout, header, j));
        are_quoted = are_quoted && vdmd_grid_cell(&layout->grid, header, j).is_quoted;
    }
    return are_alike || are_quoted;
}

static bool numbers_the_rows(const vdmd_layout *layout)
{
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    slong number = vdmd_is_count(vdmd_text_at(layout, row, 0), 1);
    for (; row; row = vdmd_row_after(layout, row), number++)
        if (!vdmd_is_count(vdmd_text_at(layout, row, 0), number))
            return false;
    return layout->rows > 1;
}

/* "Wind tunnel run". */
static bool reads_as_sentence(const vdmd_layout *layout, const vdmd_row *row)
{
    vdmd_span first = vdmd_text_at(layout, row, 0),
              last = vdmd_text_at(layout, row, row->width - 1);
    return layout->delimiter == VDMD_BLANKS && first.length > 2 && last.length > 2 &&
           *first.start >= 'A' && *first.start <= 'Z' && *last.start >= 'a' && *last.start <= 'z';
}

/* Between commas, an extra cell may be the decimals of the one before. */
static bool may_be_cut(const vdmd_layout *layout)
{
    const vdmd_row *first = layout->grid.rows + layout->first_row;
    bool may = layout->delimiter == ',';
    for (slong j = 0; may && j < layout->width; j++)
        may = vdmd_mark_of(vdmd_text_at(layout, first, j)) == VDMD_NO_MARK;
    return may;
}

static bool starts_with_counts(const vdmd_layout *layout)
{
    slong count;
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    while (row && vdmd_parse_count(&count, vdmd_text_at(layout, row, 0)))
        row = vdmd_row_after(layout, row);
    return !row;
}

static void question_short_header(vdmd_layout *layout, const vdmd_row *header,
                                  const vdmd_reading *reading)
{
    static const char advice[] =
        "this line is one cell short; if it is a header over row names give "
        "`labels` yes, if a title `labels` no";
    bool may_be_index = reads_as_sentence(layout, header)
                            ? numbers_the_rows(layout)
                            : vdmd_column_rises(layout, 0) || starts_with_counts(layout);
    if (header->width > 1 && may_be_index)
        vdmd_layout_doubt(layout, header, "%s", advice);
    else
        vdmd_note(reading->ctx, "%s:%ld: the first column is read as data, but %s", reading->name,
                  header->line, advice);
}

/* R and pandas give row names no heading. But a title may be one word short by chance. */
static bool has_row_names(vdmd_layout *layout, const vdmd_reading *reading)
{
    const vdmd_row *header = short_header(layout);
    if (!header)
        return false;
    bool is_whole = !may_be_cut(layout) || vdmd_span_is(vdmd_text_at(layout, header, 0), "V1");
    bool is_numbered =
        header->width > 1 && !reads_as_sentence(layout, header) && numbers_the_rows(layout);
    if (is_whole && (is_numbered || is_no_title(layout, header)))
        return true;
    if (!reading->columns)
        question_short_header(layout, header, reading);
    return false;
}

static bool has_quoted_row_names(const vdmd_layout *layout)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = vdmd_row_above(layout);
    return above && above->width == layout->width - 1 &&
           vdmd_grid_cell(&layout->grid, first, 0).is_quoted &&
           !vdmd_grid_cell(&layout->grid, first, 1).is_quoted;
}

/* 0.5-1.5 over 1.5-2.5: each starts where the last has ended. */
static bool are_adjacent_ranges(vdmd_span upper, vdmd_span lower)
{
    for (size_t k = 1; k < upper.length; k++) {
        size_t length = upper.length - k - 1;
        if (upper.start[k] == '-' && length > 0 && length < lower.length &&
            lower.start[length] == '-' && memcmp(upper.start + k + 1, lower.start, length) == 0)
            return true;
    }
    return false;
}

/* Fields that could not be parted are an error, and no labels. */
static bool starts_like_fortran(const vdmd_layout *layout)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row];
    const vdmd_row *next = vdmd_row_after(layout, first);
    vdmd_span cell = vdmd_text_at(layout, first, 0);
    return vdmd_is_tight_fortran(cell) &&
           !(next && are_adjacent_ranges(cell, vdmd_text_at(layout, next, 0)));
}

void vdmd_find_labels(vdmd_layout *layout, const vdmd_reading *reading)
{
    if (layout->width < 2 || (layout->delimiter == VDMD_BLANKS && starts_like_fortran(layout)))
        return;
    layout->label_columns = has_quoted_row_names(layout) || has_unnamed_index(layout) ||
                            holds_no_numbers(layout) || holds_dates(layout, 0) ||
                            vdmd_named_index_levels(layout) > 0 || has_row_names(layout, reading);
}

enum { DATE_BYTES = sizeof "2024-01-31" - 1 };

/* A name, a date or a time of day; and not what may be a damaged value, such as $3 or 12 kg. */
static bool is_plain_label(vdmd_span cell)
{
    vdmd_cell_kind kind = vdmd_kind_of(cell);
    if (kind == VDMD_CELL_WORD) {
        char letter = (char)(*cell.start | 0x20);
        return letter >= 'a' && letter <= 'z' && !vdmd_span_is(cell, "true") &&
               !vdmd_span_is(cell, "false");
    }
    bool is_date =
        kind == VDMD_CELL_DAMAGED && vdmd_looks_like_date(cell) && !vdmd_is_tight_fortran(cell);
    bool has_clock = memchr(cell.start, ':', cell.length) != NULL;
    for (size_t k = 0; is_date && k < cell.length; k++)
        is_date = vdmd_is_one_of(cell.start[k],
                                 has_clock ? "0123456789:-/.,+ TZAPMapm" : "0123456789-/.");
    return is_date && (has_clock || cell.length <= DATE_BYTES);
}

static bool holds_plain_labels(const vdmd_layout *layout, slong column)
{
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    while (row && is_plain_label(vdmd_text_at(layout, row, column)))
        row = vdmd_row_after(layout, row);
    return !row;
}

void vdmd_find_further_labels(vdmd_layout *layout)
{
    while (layout->label_columns > 0 && layout->label_columns < layout->width - 1 &&
           layout->rows > 1 && holds_plain_labels(layout, layout->label_columns))
        layout->label_columns++;
}

/* The empty cells in front of a header that names every other column. */
static slong unnamed_columns(const vdmd_layout *layout, const vdmd_row *row)
{
    slong count = 0;
    while (count < row->width && vdmd_text_at(layout, row, count).length == 0)
        count++;
    for (slong j = count; j < layout->width; j++)
        if (vdmd_text_at(layout, row, j).length == 0)
            return 0;
    return count;
}

slong vdmd_named_index_levels(const vdmd_layout *layout)
{
    const vdmd_row *above = vdmd_row_above(layout);
    bool is_such_a_row = above && above - layout->grid.rows >= 2 &&
                         above[-1].width == layout->width && above->count == layout->width &&
                         above->width < layout->width && above[-2].width == layout->width &&
                         vdmd_names_repeat(layout, above - 2);
    return is_such_a_row ? above->width : 0;
}

void vdmd_doubt_further_labels(vdmd_layout *layout)
{
    const vdmd_row *first = &layout->grid.rows[layout->first_row], *above = vdmd_row_above(layout);
    slong levels = above ? unnamed_columns(layout, above) : 0;
    if (!layout->label_columns && layout->width - levels < 2) /* a title, off to the right */
        levels = 0;
    levels = FLINT_MAX(levels, vdmd_named_index_levels(layout));
    if (levels > FLINT_MAX(layout->label_columns, 1))
        vdmd_layout_doubt(layout, above,
                          "the header shows an index that ends at column %ld; leave it out with "
                          "`columns` %ld:end (or keep it with `columns` %ld:end)",
                          levels, levels + 1, 1 + layout->label_columns);
    for (slong j = FLINT_MAX(layout->label_columns, 1); j < layout->width; j++)
        if (holds_dates(layout, j))
            vdmd_layout_doubt(layout, first,
                              "'%s' in column %ld looks like a date; say which columns are data "
                              "with `columns`",
                              vdmd_excerpt_of(vdmd_text_at(layout, first, j)).text, j + 1);
}
