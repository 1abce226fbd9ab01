/* Delimited text: CSV and its relatives. */
#include <string.h>

#include "core/options.h"
#include "io/input.h"
#include "io/text/cells.h"
#include "io/text/marks.h"
#include "io/text/names.h"
#include "io/text/number.h"
#include "io/text/table.h"

typedef struct {
    const char *name;
    char character;
} named_character;

static const named_character delimiters[] = {
    {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", VDMD_BLANKS}, {"pipe", '|'}, {0}};
static const named_character decimal_marks[] = {{"point", '.'}, {"comma", ','}, {0}};

/* By name or as the character itself; 0 if it is neither. */
static char character_named(const named_character *choices, const char *text)
{
    for (; choices->name; choices++)
        if (strcmp(text, choices->name) == 0 || (text[0] == choices->character && !text[1]))
            return choices->character;
    return 0;
}

static vdmd_status split(vdmd_table *t, vdmd_span text)
{
    const vdmd_reading *reading = t->reading;
    const char *given = vdmd_option_text(reading->options, VDMD_OPTION_DELIMITER);
    slong skipped = 0, wanted = vdmd_option_number(reading->options, VDMD_OPTION_SKIP, 0);
    vdmd_span line;
    while (skipped < wanted && vdmd_next_line(&line, &text))
        skipped++;
    char delimiter = 0;
    if (vdmd_span_starts_with(text, "sep=") && text.length > 5 &&
        text.start[5] == '\n') { /* Excel */
        delimiter = character_named(delimiters, (char[]){text.start[4], '\0'});
        skipped += vdmd_next_line(&line, &text);
    }
    if (given)
        delimiter = character_named(delimiters, given);
    if (given && !delimiter)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "`delimiter` '%s': choose comma, semicolon, tab, space or pipe", given);
    if (!delimiter)
        delimiter = vdmd_guess_delimiter(text);
    if (!given && delimiter == ',' && t->decimal_mark == ',' &&
        !memchr(text.start, '"', text.length))
        delimiter = ';';
    t->layout.delimiter = delimiter;
    vdmd_grid_split(&t->layout.grid, text, delimiter, skipped + 1);
    return VDMD_OK;
}

static vdmd_status choose_columns(vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    if (t->reading->columns)
        return vdmd_parse_columns(&t->columns, &t->count, layout->width,
                                  layout->first_row > 0 ? vdmd_layout_column : NULL, layout,
                                  t->reading);
    t->count = layout->width - layout->has_labels;
    t->columns = vdmd_allocate(t->count, sizeof *t->columns);
    for (slong j = 0; j < t->count; j++)
        t->columns[j] = j + layout->has_labels;
    return VDMD_OK;
}

static const char fortran_advice[] = "this looks like Fortran fields that touch, or an exponent "
                                     "without its E; write them wider, as with ES25.16E3";

static void advise(const vdmd_table *t, const char *advice)
{
    vdmd_set_error(t->reading->ctx, "%s; %s", vdmd_context_error(t->reading->ctx), advice);
}

/* Leaving out the row helps only if the next has a number there. */
static void advise_on_first_row(const vdmd_table *t, const vdmd_row *row, slong column)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *next = vdmd_row_after(layout, row), *above = vdmd_row_above(layout);
    vdmd_context *ctx = t->reading->ctx;
    bool row_is_odd = next && (vdmd_kind_at(layout, next, column) == VDMD_CELL_NUMBER ||
                               vdmd_kind_at(layout, row, row->width - 1) !=
                                   vdmd_kind_at(layout, next, row->width - 1) ||
                               column == 0);
    if (row_is_odd && above && above->width == layout->width && !vdmd_names_repeat(layout, above))
        vdmd_set_error(ctx, "%s; if this row is part of the header, give `skip` %ld%s",
                       vdmd_context_error(ctx), row->line,
                       layout->has_labels ? " `labels` yes" : "");
    else if (row_is_odd)
        vdmd_set_error(ctx, "%s; if this row is a header give `header` yes, if a title `skip` %ld",
                       vdmd_context_error(ctx), row->line);
    advise(t,
           column == 0 ? "if this column is labels, `labels` yes" : "`columns` leaves columns out");
}

/* Adds the option that would settle a doubt about the first row or the first column. */
static vdmd_status suggest(const vdmd_table *t, const vdmd_row *row, slong column,
                           vdmd_status status)
{
    vdmd_span cell = vdmd_text_at(&t->layout, row, column);
    vdmd_number_status fault = vdmd_parse_number(NULL, NULL, cell);
    if (fault == VDMD_NUMBER_MALFORMED && vdmd_is_tight_fortran(cell))
        advise(t, fortran_advice);
    else if (row == t->layout.grid.rows + t->layout.first_row &&
             (fault == VDMD_NUMBER_MALFORMED || (fault == VDMD_NUMBER_EMPTY && column == 0)))
        advise_on_first_row(t, row, column);
    else if (fault == VDMD_NUMBER_EMPTY && t->layout.delimiter == '\t')
        advise(t, "if the tabs only align, give `delimiter` space");
    return status;
}

static bool holds_tight_fortran(const vdmd_layout *layout, const vdmd_row *row)
{
    bool found = false;
    for (slong j = 0; !found && j < row->width; j++)
        found = vdmd_is_tight_fortran(vdmd_text_at(layout, row, j));
    return found;
}

static vdmd_status refuse_width(const vdmd_table *t, const vdmd_row *row)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *first = layout->grid.rows + layout->first_row;
    vdmd_set_error(t->reading->ctx, "%s:%ld: %ld value%s, but the rows above have %ld",
                   t->reading->name, row->line, row->width, row->width == 1 ? "" : "s",
                   layout->width);
    if (holds_tight_fortran(layout, first) || holds_tight_fortran(layout, row))
        advise(t, fortran_advice);
    else if (row == first + 1 && row->width == layout->width + 1)
        advise(t, "if the line above is a header over row names, give `header` yes `labels` yes; "
                  "if it is a title, `skip` passes it");
    else if (row == first + 1)
        advise(t, "if the line above is no data, `skip` passes it");
    return VDMD_INVALID;
}

static vdmd_status fill_row(vdmd_filler *filler, slong i, const vdmd_row *row, vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    vdmd_text scratch = {0};
    vdmd_status status = VDMD_OK;
    for (slong j = 0; status == VDMD_OK && j < t->count; j++) {
        vdmd_span cell = vdmd_grid_cell(&layout->grid, row, t->columns[j]).text;
        vdmd_span plain = vdmd_with_point(&scratch, cell, t->decimal_mark);
        status = vdmd_filler_parse(filler, plain, row->line, i, t->columns[j]);
        t->has_groups = t->has_groups || plain.length < cell.length;
        if (status == VDMD_OK)
            vdmd_matrix_set_entry(filler->matrix, i, j, filler->re, filler->im);
        else if (plain.start != cell.start && status == VDMD_INVALID)
            vdmd_set_error(t->reading->ctx,
                           "%s:%ld: row %ld, column %ld: '%s' is not a number with '%c' as its "
                           "decimal mark",
                           t->reading->name, row->line, i + 1, t->columns[j] + 1,
                           vdmd_excerpt_of(cell).text, t->decimal_mark);
        if (status != VDMD_OK)
            status = suggest(t, row, t->columns[j], status);
    }
    vdmd_text_clear(&scratch);
    return status;
}

/* Before anything is allocated: one long row above many short ones would promise a huge matrix. */
static vdmd_status check_widths(const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *first = layout->grid.rows + layout->first_row;
    for (const vdmd_row *row = first; row < layout->grid.rows + layout->grid.row_count; row++)
        if (!row->is_comment && (row->width > layout->width || row->count < layout->width))
            return refuse_width(t, row);
    return VDMD_OK;
}

static vdmd_status fill(vdmd_matrix **matrix, vdmd_table *t)
{
    const vdmd_grid *grid = &t->layout.grid;
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, t->layout.rows, t->count, t->reading);
    for (slong k = t->layout.first_row, i = 0; status == VDMD_OK && k < grid->row_count; k++)
        if (!grid->rows[k].is_comment)
            status = fill_row(&filler, i++, &grid->rows[k], t);
    *matrix = vdmd_filler_finish(&filler);
    return status;
}

vdmd_status vdmd_read_table(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    vdmd_table t = {.reading = reading};
    const char *mark = vdmd_option_text(reading->options, VDMD_OPTION_DECIMAL);
    if (mark)
        t.decimal_mark = character_named(decimal_marks, mark);
    if (mark && !t.decimal_mark)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "`decimal` '%s': choose point or comma", mark);
    bool keeps_all = !reading->columns;
    vdmd_status status = split(&t, content);
    if (status == VDMD_OK)
        status = vdmd_layout_find(&t.layout, reading);
    if (status == VDMD_OK)
        status = check_widths(&t);
    if (status == VDMD_OK)
        status = choose_columns(&t);
    if (status == VDMD_OK && !mark)
        status = vdmd_detect_decimal_mark(&t);
    if (status == VDMD_OK)
        status = fill(matrix, &t);
    if (status == VDMD_OK && !vdmd_option_text(reading->options, VDMD_OPTION_DELIMITER))
        vdmd_doubt_blank_groups(&t);
    if (status == VDMD_OK && t.layout.doubt.length > 0)
        status = vdmd_fail(reading->ctx, VDMD_INVALID, "%s:%s", reading->name, t.layout.doubt.data);
    if (status == VDMD_OK)
        vdmd_layout_note_skipped(&t.layout, keeps_all && t.layout.has_labels, reading);
    if (status == VDMD_OK && t.has_groups)
        vdmd_note(reading->ctx, "%s: reading marks between groups of three digits as thousands",
                  reading->name);
    if (status == VDMD_OK && t.count > 0)
        vdmd_layout_note_suspects(&t.layout, t.columns, *matrix, reading);
    vdmd_layout_clear(&t.layout);
    vdmd_free(t.columns);
    return status;
}
