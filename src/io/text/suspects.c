/* Notes on rows and columns that were read as data, but may be something else. */
#include "core/options.h"
#include "io/inspect.h"
#include "io/text/cells.h"
#include "io/text/marks.h"
#include "io/text/names.h"
#include "io/text/number.h"

typedef struct {
    const vdmd_layout *layout;
    const vdmd_row *first; /* of the data */
    const slong *columns;  /* the file's, for each of the matrix */
    const vdmd_matrix *matrix;
    bool are_snapshots;
    const vdmd_reading *reading;
} survey;

/* Whether vdmd_note_time_axis is about to say the same. */
static bool is_noted_as_even(const survey *s, bool down)
{
    return s->are_snapshots && vdmd_rises_evenly(s->matrix, down);
}

/* Where blanks part "Time (s)" in two, only the first cell of a header is in its place. */
static bool heads_time(vdmd_span *name, const survey *s, const vdmd_row *row, slong column)
{
    const vdmd_layout *layout = s->layout;
    slong shift = layout->width - row->width;
    if (shift == 0 || (shift > 0 && shift <= layout->label_columns && column >= shift)) {
        *name = vdmd_text_at(layout, row, column - shift);
        return vdmd_names_time(*name) ||
               (vdmd_may_name_time(*name) && vdmd_column_rises(layout, column));
    }
    *name = vdmd_text_at(layout, row, 0);
    return column == 0 && vdmd_may_name_time(*name) && vdmd_column_rises(layout, 0);
}

static void note_column(const survey *s, slong column, vdmd_span name, const char *likeness)
{
    const vdmd_layout *layout = s->layout;
    slong start = 1 + layout->label_columns;
    vdmd_text others = {0};
    if (column + 1 > start)
        vdmd_text_printf(&others, "%ld:%ld", start, column);
    if (column + 1 < layout->width)
        vdmd_text_printf(&others, "%s%ld:end", others.length > 0 ? "," : "", column + 2);
    if (others.length > 0)
        vdmd_note(s->reading->ctx,
                  "%s: column %ld, '%s', is named like %s; if it is no data, leave it out with "
                  "`columns` %s",
                  s->reading->name, column + 1, vdmd_excerpt_of(name).text, likeness, others.data);
    vdmd_text_clear(&others);
}

/* The notes are few, since in a wide table every name may be like "time 1". "min" may be a unit. */
static void note_named_columns(const survey *s)
{
    const vdmd_row *top = s->first - FLINT_MIN(s->layout->first_row, VDMD_SAMPLE_ROWS);
    slong times = 0, summaries = 0;
    enum { MOST_TIME_NOTES = 3 };
    for (slong j = 0; j < s->matrix->columns; j++)
        for (const vdmd_row *row = top; row < s->first; row++) {
            vdmd_span name = vdmd_text_at(s->layout, row, s->columns[j]);
            if (summaries == 0 && row->width == s->layout->width && vdmd_names_summary(name) &&
                j > 0 && !vdmd_span_is(name, "min")) {
                note_column(s, s->columns[j], name, "a summary");
                summaries++;
            } else if (times < MOST_TIME_NOTES && heads_time(&name, s, row, s->columns[j])) {
                if (j > 0 || !is_noted_as_even(s, true))
                    note_column(s, s->columns[j], name, "time, a date or an index");
                times++;
                break;
            }
        }
}

static void note_summary_row(const survey *s)
{
    const vdmd_layout *layout = s->layout;
    if (!layout->label_columns && s->columns[0] == 0)
        return;
    bool has_names = true;
    for (const vdmd_row *row = s->first; row; row = vdmd_row_after(layout, row)) {
        vdmd_span label = vdmd_text_at(layout, row, 0);
        bool is_bare_end =
            label.length == 0 && has_names && row != s->first && !vdmd_row_after(layout, row);
        has_names = has_names && label.length > 0;
        if (is_bare_end ||
            (label.length > 0 && !vdmd_is_digit(*label.start) && vdmd_names_summary(label))) {
            vdmd_note(s->reading->ctx,
                      "%s:%ld: the row labelled '%s' is read as data; if it sums up the others, "
                      "delete it or put # in front",
                      s->reading->name, row->line, vdmd_excerpt_of(label).text);
            return;
        }
    }
}

static bool is_decimal(const vdmd_layout *layout, const vdmd_row *row, slong column)
{
    return vdmd_mark_of(vdmd_text_at(layout, row, column)) != VDMD_NO_MARK;
}

/* Rising whole numbers over decimals, or the reverse; or pandas' 0, 1, 2 over snapshots. */
static bool is_row_of_numerals(const survey *s)
{
    const vdmd_layout *layout = s->layout;
    const vdmd_row *next = vdmd_row_after(layout, s->first);
    bool counts = s->are_snapshots, differs = true;
    for (slong j = layout->label_columns; j < layout->width; j++) {
        counts =
            counts && vdmd_is_count(vdmd_text_at(layout, s->first, j), j - layout->label_columns);
        differs = differs && is_decimal(layout, s->first, j) != is_decimal(layout, next, j) &&
                  is_decimal(layout, next, j) == is_decimal(layout, next, layout->width - 1);
    }
    return (counts || differs) && vdmd_row_rises(layout, s->first, layout->label_columns);
}

static bool is_row_of_times(const survey *s)
{
    const vdmd_layout *layout = s->layout;
    vdmd_span label = vdmd_text_at(layout, s->first, 0);
    vdmd_span next = vdmd_text_at(layout, vdmd_row_after(layout, s->first), 0);
    return layout->label_columns && vdmd_may_name_time(label) &&
           !vdmd_are_numbered_alike(label, next) &&
           vdmd_row_rises(layout, s->first, layout->label_columns);
}

static void note_first_row(const survey *s)
{
    const vdmd_layout *layout = s->layout;
    const vdmd_row *above = vdmd_row_above(layout);
    if (layout->rows < 3 || vdmd_option_number(s->reading->options, VDMD_OPTION_HEADER, -1) == 0 ||
        is_noted_as_even(s, false))
        return;
    bool is_level = above && !layout->is_named && above->width == layout->width &&
                    vdmd_names_repeat(layout, above);
    if (is_row_of_times(s) || is_level || (layout->first_row == 0 && is_row_of_numerals(s)))
        vdmd_note(
            s->reading->ctx,
            "%s:%ld: this row is read as data; if it is a header or holds times, leave it out "
            "with `skip` %ld%s",
            s->reading->name, s->first->line, s->first->line,
            layout->label_columns ? " `labels` yes" : "");
}

/* "rows columns entries", then as many lines "i j value". */
static bool is_coordinate_list(const survey *s)
{
    const vdmd_layout *layout = s->layout;
    slong size[2], index;
    if (layout->width != 3 || layout->delimiter != VDMD_BLANKS || layout->rows < 2 ||
        !vdmd_is_count(vdmd_text_at(layout, s->first, 2), layout->rows - 1) ||
        !vdmd_parse_count(&size[0], vdmd_text_at(layout, s->first, 0)) ||
        !vdmd_parse_count(&size[1], vdmd_text_at(layout, s->first, 1)))
        return false;
    for (const vdmd_row *row = s->first; row; row = vdmd_row_after(layout, row))
        for (slong j = 0; j < 2; j++)
            if (!vdmd_parse_count(&index, vdmd_text_at(layout, row, j)) || index < 1 ||
                index > size[j])
                return false;
    return true;
}

void vdmd_layout_note_suspects(const vdmd_layout *layout, const slong *columns,
                               const vdmd_matrix *matrix, const vdmd_reading *reading)
{
    survey s = {layout,
                layout->grid.rows + layout->first_row,
                columns,
                matrix,
                vdmd_option_number(reading->options, VDMD_OPTION_AS_SNAPSHOTS, 0) != 0,
                reading};
    note_named_columns(&s);
    note_summary_row(&s);
    note_first_row(&s);
    if (is_coordinate_list(&s))
        vdmd_note(reading->ctx,
                  "%s: read as a table; if it lists the entries of a sparse matrix, put "
                  "'%%%%MatrixMarket matrix coordinate real general' on its first line",
                  reading->name);
}
