#include "io/text/grid.h"

#include <string.h>

#include "io/text/marks.h"
#include "io/text/number.h"

typedef struct {
    const char *at, *end;
    char delimiter;
    slong line;
} splitter;

void vdmd_grid_clear(vdmd_grid *grid)
{
    vdmd_free(grid->cells);
    vdmd_free(grid->rows);
    vdmd_free(grid->empty_rows);
    *grid = (vdmd_grid){0};
}

static bool parts_by_blanks(const splitter *s)
{
    return s->delimiter == VDMD_BLANKS || s->delimiter == VDMD_LITERAL;
}

static bool is_padding(const splitter *s, const char *at)
{
    return at < s->end && vdmd_is_blank(*at) && (parts_by_blanks(s) || *at != s->delimiter);
}

static const char *after_padding(const splitter *s, const char *at)
{
    while (is_padding(s, at))
        at++;
    return at;
}

static bool ends_row(const splitter *s, const char *at)
{
    return at == s->end || *at == '\n' || (*at == ';' && s->delimiter == VDMD_LITERAL);
}

static bool is_delimiter(const splitter *s, const char *at)
{
    return at < s->end && s->delimiter != VDMD_BLANKS &&
           *at == (s->delimiter == VDMD_LITERAL ? ',' : s->delimiter);
}

static bool starts_remark(const splitter *s, const char *at)
{
    return s->end - at >= 3 && at[0] == ' ' && at[1] == '#' && at[2] == ' ';
}

/* The quote that closes the one at `at`, or NULL if that one is just a character. Only names may
 * span lines: a stray quote must not swallow rows of numbers. */
static const char *closing_quote(const splitter *s, const char *at)
{
    for (at++; at < s->end; at++) {
        if (*at == '\n' && s->end - at > 1 && vdmd_is_one_of(at[1], "0123456789+-."))
            return NULL;
        if (*at != '"')
            continue;
        if (at + 1 < s->end && at[1] == '"') {
            at++;
            continue;
        }
        const char *next = after_padding(s, at + 1);
        bool ends =
            ends_row(s, next) || is_delimiter(s, next) || (parts_by_blanks(s) && next > at + 1);
        return ends ? at : NULL;
    }
    return NULL;
}

/* The end of "(1, 2)" or "(1 + sqrt(2))", or the bracket itself if it is not closed nearby. */
static const char *closing_bracket(const splitter *s, const char *at)
{
    enum { REACH = 256 };
    int depth = 0;
    for (const char *next = at; next - at < REACH && !ends_row(s, next); next++) {
        depth += (*next == '(') - (*next == ')');
        if (depth == 0)
            return next;
    }
    return at;
}

/* Whether the blanks from `at` to `next` lie inside "1 + 2i" or "1/ 3". */
static bool is_joined(const splitter *s, const char *start, const char *at, const char *next)
{
    if (ends_row(s, next) || is_delimiter(s, next))
        return false;
    return (at > start && vdmd_is_one_of(at[-1], "+-/") && at - start > 1) ||
           (vdmd_is_one_of(*next, "+-*/") && is_padding(s, next + 1)) ||
           (at - start > 1 && at[-1] == '*' && vdmd_is_blank(at[-2]));
}

static const char *bare_cell_end(const splitter *s)
{
    const char *at = s->at;
    while (!ends_row(s, at) && !is_delimiter(s, at) && !starts_remark(s, at)) {
        if (vdmd_is_digit(*at)) { /* most of a table, and never the end of a cell */
            while (at < s->end && vdmd_is_digit(*at))
                at++;
            continue;
        }
        if (*at == '(' && (at == s->at || parts_by_blanks(s)))
            at = closing_bracket(s, at);
        if (!parts_by_blanks(s) || !vdmd_is_blank(*at))
            at++;
        else if (is_joined(s, s->at, at, after_padding(s, at)))
            at = after_padding(s, at);
        else
            break;
    }
    return at;
}

static vdmd_cell next_cell(splitter *s)
{
    s->at = after_padding(s, s->at);
    const char *quote = s->at < s->end && *s->at == '"' ? closing_quote(s, s->at) : NULL;
    const char *start = quote ? s->at + 1 : s->at, *end = quote ? quote : bare_cell_end(s);
    for (const char *at = start; quote && at < end; at++)
        s->line += *at == '\n';
    s->at = after_padding(s, quote ? quote + 1 : end);
    if (s->at > start && starts_remark(s, s->at - 1))
        while (s->at < s->end && *s->at != '\n')
            s->at++;
    return (vdmd_cell){vdmd_span_trim((vdmd_span){start, (size_t)(end - start)}), quote != NULL};
}

static void split_cells(vdmd_grid *grid, vdmd_row *row, splitter *s)
{
    for (bool more = true; more;) {
        vdmd_cell cell = next_cell(s);
        grid->cells = vdmd_with_room(grid->cells, grid->cell_count, sizeof cell);
        grid->cells[grid->cell_count++] = cell;
        row->count++;
        if (cell.text.length > 0)
            row->width = row->count;
        more = !ends_row(s, s->at);
        s->at += is_delimiter(s, s->at);
    }
}

/* A spreadsheet's #N/A in the first cell is damaged data, not a comment. */
static bool starts_comment(const splitter *s, const char *at)
{
    vdmd_span rest = {at, (size_t)(s->end - at)};
    if (s->delimiter == VDMD_LITERAL)
        return false;
    if (vdmd_span_starts_with(rest, "#"))
        return vdmd_parse_number(NULL, NULL, (vdmd_span){at, FLINT_MIN(rest.length, 8)}) !=
               VDMD_NUMBER_MISSING;
    return vdmd_span_starts_with(rest, "%") || vdmd_span_starts_with(rest, "!") ||
           vdmd_span_starts_with(rest, "//") || vdmd_span_starts_with(rest, "```");
}

/* "#WERT!;4" or "#####,4": a spreadsheet's error in any language, with numbers after it. */
static bool starts_with_error_cell(const vdmd_grid *grid, const vdmd_row *row, char delimiter)
{
    vdmd_span first = vdmd_grid_cell_as_split(grid, row, 0).text;
    bool is_error = delimiter != VDMD_BLANKS && first.length >= 2 && first.start[-1] == '#' &&
                    !vdmd_is_digit(*first.start) &&
                    vdmd_is_numeric(vdmd_grid_cell_as_split(grid, row, 1).text);
    for (size_t k = 0; is_error && k < first.length; k++)
        is_error = (first.start[k] >= 'A' && first.start[k] <= 'Z') || first.start[k] & 0x80 ||
                   vdmd_is_one_of(first.start[k], "#!?/0");
    return is_error;
}

/* A comment is split as well, since NumPy writes its header as one. */
static void split_comment(vdmd_grid *grid, vdmd_row *row, splitter *s)
{
    const char *end = memchr(s->at, '\n', (size_t)(s->end - s->at));
    splitter line = {after_padding(s, s->at) + 1, end ? end : s->end, s->delimiter, s->line};
    split_cells(grid, row, &line);
    s->at = line.end;
    if (starts_with_error_cell(grid, row, s->delimiter)) {
        row->is_comment = false;
        grid->cells[row->first].text.start--;
        grid->cells[row->first].text.length++;
    }
}

static void add_row(vdmd_grid *grid, vdmd_row row)
{
    if (row.width > 0 || row.is_comment) {
        grid->rows = vdmd_with_room(grid->rows, grid->row_count, sizeof row);
        grid->rows[grid->row_count++] = row;
        return;
    }
    grid->blank_rows++;
    if (row.count > 1) {
        grid->empty_rows = vdmd_with_room(grid->empty_rows, grid->empty_count, sizeof row);
        grid->empty_rows[grid->empty_count++] = row;
    }
}

void vdmd_grid_split(vdmd_grid *grid, vdmd_span text, char delimiter, slong first_line)
{
    splitter s = {text.start, text.start + text.length, delimiter, first_line};
    for (; s.at < s.end; s.at += s.at < s.end) {
        vdmd_row row = {.first = grid->cell_count,
                        .line = s.line,
                        .is_comment = starts_comment(&s, after_padding(&s, s.at))};
        if (row.is_comment)
            split_comment(grid, &row, &s);
        else
            split_cells(grid, &row, &s);
        s.line += s.at < s.end && *s.at == '\n';
        add_row(grid, row);
    }
}
