/* Delimited text: CSV and its relatives. */
#include <string.h>

#include "core/options.h"
#include "io/input.h"
#include "io/text/layout.h"
#include "io/text/marks.h"
#include "io/text/number.h"

typedef struct {
    vdmd_layout layout;
    slong *columns, count; /* those kept */
    char decimal_mark;
    bool has_groups; /* of thousands */
    vdmd_reading *reading;
} table;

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

static vdmd_status split(table *t, vdmd_span text)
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
    if (given && !(delimiter = character_named(delimiters, given)))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "--delimiter '%s': choose comma, semicolon, tab, space or pipe", given);
    if (!delimiter)
        delimiter = vdmd_guess_delimiter(text);
    if (!given && delimiter == ',' && t->decimal_mark == ',' &&
        !memchr(text.start, '"', text.length))
        delimiter = ';';
    t->layout.delimiter = delimiter;
    vdmd_grid_split(&t->layout.grid, text, delimiter, skipped + 1);
    return VDMD_OK;
}

static vdmd_status choose_columns(table *t)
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

typedef struct {
    vdmd_span cell;
    slong line; /* 0 if there is none */
} sighting;

static void sight_marks(sighting first[VDMD_MARK_KINDS], const table *t)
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

static vdmd_status detect_decimal_mark(table *t)
{
    sighting seen[VDMD_MARK_KINDS] = {0};
    sight_marks(seen, t);
    sighting comma = seen[seen[VDMD_COMMA].line ? VDMD_COMMA : VDMD_COMMA_OR_GROUP];
    sighting point = seen[seen[VDMD_POINT].line ? VDMD_POINT : VDMD_POINT_OR_GROUP];
    t->decimal_mark = comma.line ? ',' : '.';
    if (comma.line && point.line)
        return vdmd_fail(t->reading->ctx, VDMD_INVALID,
                         "%s:%ld: '%s' has a comma, but '%s' on line %ld has a point; say which is "
                         "the decimal mark with --decimal comma or --decimal point",
                         t->reading->name, comma.line, vdmd_excerpt_of(comma.cell).text,
                         vdmd_excerpt_of(point.cell).text, point.line);
    if (comma.line && !seen[VDMD_COMMA].line && t->layout.delimiter != ';')
        return vdmd_fail(
            t->reading->ctx, VDMD_INVALID,
            "%s:%ld: the comma in '%s' may mark decimals or thousands; say which is the "
            "decimal mark with --decimal comma or --decimal point",
            t->reading->name, comma.line, vdmd_excerpt_of(comma.cell).text);
    if (comma.line)
        vdmd_note(t->reading->ctx, "%s: reading commas as decimal marks", t->reading->name);
    return VDMD_OK;
}

/* Adds the option that would settle a doubt about the first row or the first column. */
static vdmd_status suggest(const table *t, const vdmd_row *row, slong column, vdmd_status status)
{
    vdmd_context *ctx = t->reading->ctx;
    vdmd_span cell = vdmd_grid_cell(&t->layout.grid, row, column).text;
    vdmd_number_status fault = vdmd_parse_number(NULL, NULL, cell);
    if (row == t->layout.grid.rows + t->layout.first_row &&
        (fault == VDMD_NUMBER_MALFORMED || (fault == VDMD_NUMBER_EMPTY && column == 0)))
        vdmd_set_error(ctx,
                       "%s; if this row is a header give --header yes, if a title --skip %ld%s",
                       vdmd_context_error(ctx), row->line,
                       column == 0 ? "; if this column is labels, --labels yes"
                                   : "; --columns leaves columns out");
    else if (fault == VDMD_NUMBER_EMPTY && t->layout.delimiter == '\t')
        vdmd_set_error(ctx, "%s; if the tabs only align, give --delimiter space",
                       vdmd_context_error(ctx));
    return status;
}

static vdmd_status fill_row(vdmd_filler *filler, slong i, const vdmd_row *row, table *t)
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
static vdmd_status check_widths(const table *t)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *first = layout->grid.rows + layout->first_row;
    for (const vdmd_row *row = first; row < layout->grid.rows + layout->grid.row_count; row++)
        if (!row->is_comment && (row->width > layout->width || row->count < layout->width))
            return vdmd_fail(
                t->reading->ctx, VDMD_INVALID, "%s:%ld: %ld value%s, but the rows above have %ld%s",
                t->reading->name, row->line, row->width, row->width == 1 ? "" : "s", layout->width,
                row == first + 1 ? "; if the line above is no data, --skip passes it" : "");
    return VDMD_OK;
}

static vdmd_status fill(vdmd_matrix **matrix, table *t)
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
    table t = {.reading = reading};
    const char *mark = vdmd_option_text(reading->options, VDMD_OPTION_DECIMAL);
    if (mark && !(t.decimal_mark = character_named(decimal_marks, mark)))
        return vdmd_fail(reading->ctx, VDMD_INVALID, "--decimal '%s': choose point or comma", mark);
    bool keeps_all = !reading->columns;
    vdmd_status status = split(&t, content);
    if (status == VDMD_OK)
        status = vdmd_layout_find(&t.layout, reading);
    if (status == VDMD_OK)
        status = check_widths(&t);
    if (status == VDMD_OK)
        status = choose_columns(&t);
    if (status == VDMD_OK && !mark)
        status = detect_decimal_mark(&t);
    if (status == VDMD_OK)
        status = fill(matrix, &t);
    if (status == VDMD_OK)
        vdmd_layout_note_skipped(&t.layout, keeps_all && t.layout.has_labels, reading);
    if (status == VDMD_OK && t.has_groups)
        vdmd_note(reading->ctx, "%s: reading marks between groups of three digits as thousands",
                  reading->name);
    vdmd_grid_clear(&t.layout.grid);
    vdmd_free(t.columns);
    return status;
}
