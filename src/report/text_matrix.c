/* A matrix on a screen, in the most exact form that can be read there. */
#include <string.h>

#include "report/writers.h"

enum {
    LONGEST_FRACTION = 24,
    LONGEST_NUMERATOR = 12,
    MOST_COLUMNS = SCREEN_COLUMNS / 3,
    MARGIN = 8,
    MOST_FOR_DENOMINATOR = 4000000 /* entries; finding it copies them all, twice */
};

/* The top left corner of a matrix, as text. */
typedef struct {
    long rows, columns;
    char **cells;
    int *widths, longest;
    long total;
} corner;

static void corner_free(corner *c)
{
    for (long k = 0; k < c->rows * c->columns; k++)
        vdmd_free(c->cells[k]);
    vdmd_free((void *)c->cells);
    vdmd_free(c->widths);
}

static corner corner_of(const vdmd_matrix *matrix, vdmd_notation notation, long digits,
                        bool is_whole)
{
    corner c = {
        .rows = vdmd_matrix_rows(matrix), .columns = vdmd_matrix_columns(matrix), .total = MARGIN};
    c.rows = is_whole || c.rows <= SCREEN_ROWS ? c.rows : SCREEN_ROWS;
    c.columns = is_whole || c.columns <= MOST_COLUMNS ? c.columns : MOST_COLUMNS;
    c.cells = vdmd_allocate(c.rows * c.columns, sizeof(char *));
    c.widths = vdmd_allocate(c.columns, sizeof *c.widths);
    for (long j = 0; j < c.columns; j++) {
        for (long i = 0; i < c.rows; i++) {
            int width = (int)strlen(c.cells[i * c.columns + j] =
                                        vdmd_entry_format(matrix, i, j, notation, digits));
            c.widths[j] = width > c.widths[j] ? width : c.widths[j];
        }
        c.longest = c.widths[j] > c.longest ? c.widths[j] : c.longest;
        c.total += c.widths[j] + 2;
    }
    return c;
}

static void print_corner(screen *s, const corner *c, const vdmd_matrix *matrix,
                         const char *denominator)
{
    long shown = 0;
    for (long used = MARGIN + 5; shown < c->columns; used += c->widths[shown++] + 2)
        if (shown > 0 && c->total > SCREEN_COLUMNS && used + c->widths[shown] > SCREEN_COLUMNS &&
            !s->report->shows_all)
            break;
    bool has_more_columns = shown < vdmd_matrix_columns(matrix),
         has_more_rows = c->rows < vdmd_matrix_rows(matrix);
    for (long i = 0; i < c->rows; i++) {
        fputs("  [", s->out);
        for (long j = 0; j < shown; j++)
            fprintf(s->out, "%*s", c->widths[j] + (j ? 2 : 1), c->cells[i * c->columns + j]);
        fputs(has_more_columns ? "  ... ]" : " ]", s->out);
        if (denominator && i == c->rows - 1)
            fprintf(s->out, " / %s", denominator);
        fputc('\n', s->out);
    }
    if (has_more_rows)
        fputs("    ...\n", s->out);
    s->has_cut = s->has_cut || has_more_columns || has_more_rows;
}

static bool show_over_denominator(screen *s, const vdmd_matrix *matrix)
{
    vdmd_matrix *numerators, *common;
    if (vdmd_matrix_rows(matrix) * vdmd_matrix_columns(matrix) > MOST_FOR_DENOMINATOR ||
        vdmd_matrix_clear_denominators(&numerators, &common, matrix, s->ctx) != VDMD_OK)
        return false;
    char *denominator = vdmd_entry_format(common, 0, 0, VDMD_TEXT, 1);
    bool is_readable = strlen(denominator) <= LONGEST_NUMERATOR && strcmp(denominator, "1") != 0;
    if (is_readable) {
        corner c = corner_of(numerators, VDMD_TEXT, 1, s->report->shows_all);
        is_readable =
            c.longest <= LONGEST_NUMERATOR && (c.total <= SCREEN_COLUMNS || s->report->shows_all);
        if (is_readable)
            print_corner(s, &c, numerators, denominator);
        corner_free(&c);
    }
    vdmd_free(denominator);
    vdmd_matrix_free(numerators);
    vdmd_matrix_free(common);
    return is_readable;
}

static bool has_long_fraction(const corner *c)
{
    for (long k = 0; k < c->rows * c->columns; k++)
        if (*c->cells[k] != '~' && strlen(c->cells[k]) > LONGEST_FRACTION)
            return true;
    return false;
}

/* The numerators of a matrix would have 0 there. */
static bool has_missing_entry(const corner *c)
{
    for (long k = 0; k < c->rows * c->columns; k++)
        if (strcmp(c->cells[k], "NaN") == 0)
            return true;
    return false;
}

void vdmd_show_matrix(screen *s, const char *label, const vdmd_matrix *matrix)
{
    vdmd_kind kind = vdmd_matrix_kind(matrix);
    long digits = vdmd_context_get(s->ctx, VDMD_DIGITS);
    corner c = corner_of(matrix, VDMD_TEXT, digits, s->report->shows_all);
    bool is_rounded = has_long_fraction(&c);
    if (is_rounded || (kind != VDMD_EXACT && c.total > SCREEN_COLUMNS)) {
        corner_free(&c);
        c = corner_of(matrix, is_rounded ? VDMD_SHORT : VDMD_TEXT,
                      (s->report->style & VDMD_CHOSEN_DIGITS) ? digits : SHORT_DIGITS,
                      s->report->shows_all);
    }
    if (*label)
        fprintf(s->out, "%s (%ld x %ld, %s%s)\n", label, vdmd_matrix_all_rows(matrix),
                vdmd_matrix_columns(matrix), vdmd_kind_name(kind),
                is_rounded && kind == VDMD_EXACT ? ", shown rounded" : "");
    s->has_rounded = s->has_rounded || is_rounded;
    s->has_enclosed = s->has_enclosed || kind == VDMD_ENCLOSED;
    if (kind != VDMD_EXACT || is_rounded || vdmd_vector_length(matrix) == 1 ||
        has_missing_entry(&c) || !show_over_denominator(s, matrix))
        print_corner(s, &c, matrix, NULL);
    corner_free(&c);
}
