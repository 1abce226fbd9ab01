/* Delimited text: CSV and its relatives. */
#include <string.h>

#include "core/options.h"
#include "io/input.h"
#include "io/text/cells.h"
#include "io/text/fast/gaps.h"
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

char vdmd_given_delimiter(const vdmd_reading *reading)
{
    const char *given = vdmd_option_text(reading->options, VDMD_OPTION_DELIMITER);
    if (!given)
        return 0;
    return character_named(delimiters, given);
}

static vdmd_status read_decimal_option(vdmd_table *t)
{
    const char *mark = vdmd_option_text(t->reading->options, VDMD_OPTION_DECIMAL);
    if (mark)
        t->decimal_mark = character_named(decimal_marks, mark);
    if (mark && !t->decimal_mark)
        return vdmd_fail(t->reading->ctx, VDMD_INVALID, "`decimal` '%s': choose point or comma",
                         mark);
    return VDMD_OK;
}

/* *start is where the grid begins in the text. */
static vdmd_status split(vdmd_table *t, const char **start, vdmd_span text)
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
        delimiter = vdmd_given_delimiter(reading);
    if (given && !delimiter)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "`delimiter` '%s': choose comma, semicolon, tab, space or pipe", given);
    if (!delimiter)
        delimiter = vdmd_guess_delimiter(text);
    if (!given && delimiter == ',' && t->decimal_mark == ',' &&
        !memchr(text.start, '"', text.length))
        delimiter = ';';
    t->layout.delimiter = delimiter;
    *start = text.start;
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
    t->count = layout->width - layout->label_columns;
    t->columns = vdmd_allocate(t->count, sizeof *t->columns);
    for (slong j = 0; j < t->count; j++)
        t->columns[j] = j + layout->label_columns;
    return VDMD_OK;
}

static vdmd_status refuse_width(const vdmd_table *t, const vdmd_row *row)
{
    vdmd_set_error(t->reading->ctx, "%s:%ld: %ld value%s, but the rows above have %ld",
                   t->reading->name, row->line, row->width, row->width == 1 ? "" : "s",
                   t->layout.width);
    vdmd_advise_on_width(t, row);
    return VDMD_INVALID;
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

/* vdmd_doubt_blank_groups reads neighbours in the first rows and columns as one piece of text. */
static void restore_first_cells(const vdmd_layout *layout)
{
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    for (slong i = 0; row && i < VDMD_SAMPLE_ROWS; i++, row = vdmd_row_after(layout, row)) {
        const vdmd_gap *gap = vdmd_gap_of(&layout->grid, row);
        if (gap && gap->column < VDMD_SAMPLE_ROWS)
            vdmd_restore_row(&layout->grid, row);
    }
}

static vdmd_status review(vdmd_table *t, const vdmd_matrix *matrix, bool keeps_all)
{
    const vdmd_reading *reading = t->reading;
    restore_first_cells(&t->layout);
    if (!vdmd_option_text(reading->options, VDMD_OPTION_DELIMITER))
        vdmd_doubt_blank_groups(t);
    if (t->layout.doubt.length > 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s:%s", reading->name, t->layout.doubt.data);
    vdmd_layout_note_skipped(&t->layout, keeps_all && t->layout.label_columns, reading);
    if (t->has_groups)
        vdmd_note(reading->ctx, "%s: reading marks between groups of three digits as thousands",
                  reading->name);
    if (t->count > 0)
        vdmd_layout_note_suspects(&t->layout, t->columns, matrix, reading);
    return VDMD_OK;
}

static vdmd_status read_grid(vdmd_matrix **matrix, vdmd_table *t, vdmd_filling filling)
{
    bool keeps_all = !t->reading->columns;
    vdmd_status status = vdmd_layout_find(&t->layout, t->reading);
    if (status == VDMD_OK)
        status = check_widths(t);
    if (status == VDMD_OK)
        status = choose_columns(t);
    if (status == VDMD_OK && t->reading->holes)
        vdmd_admit_empty_rows(t);
    if (status == VDMD_OK)
        status = vdmd_table_fill(matrix, t, filling);
    if (status == VDMD_OK)
        status = review(t, *matrix, keeps_all);
    vdmd_free(t->columns);
    return status;
}

vdmd_status vdmd_read_whole_table(vdmd_matrix **matrix, vdmd_span content, vdmd_filling filling,
                                  vdmd_reading *reading)
{
    vdmd_table t = {.reading = reading};
    const char *start;
    vdmd_status status = read_decimal_option(&t);
    if (status == VDMD_OK)
        status = split(&t, &start, content);
    if (status == VDMD_OK)
        status = read_grid(matrix, &t, filling);
    vdmd_layout_clear(&t.layout);
    return status;
}

bool vdmd_read_abridged_table(vdmd_status *status, vdmd_matrix **matrix, vdmd_span text,
                              vdmd_gaps *gaps, vdmd_reading *reading)
{
    vdmd_table t = {.reading = reading};
    const char *start;
    *status = read_decimal_option(&t);
    if (*status == VDMD_OK)
        *status = split(&t, &start, text);
    if (*status != VDMD_OK)
        return true;
    vdmd_span skipped = {text.start, (size_t)(start - text.start)};
    bool fits =
        t.layout.delimiter == gaps->delimiter && vdmd_gaps_attach(&t.layout.grid, gaps, skipped);
    if (fits)
        *status = read_grid(matrix, &t, VDMD_IN_BULK);
    vdmd_layout_clear(&t.layout);
    return fits;
}
