/* The option COLUMNS. */
#include <string.h>

#include "core/limits.h"
#include "io/text/number.h"
#include "io/missing.h"

typedef struct {
    slong width;
    vdmd_column_finder find;
    const void *state;
} selector;

/* From a number, "end" or a name; `fallback` if the text is empty. -1 if there is none such. */
static slong column_of(vdmd_span text, slong fallback, const selector *s)
{
    slong number;
    text = vdmd_span_trim(text);
    if (text.length == 0)
        return fallback;
    if (vdmd_parse_count(&number, text))
        return number <= s->width ? number - 1 : -1;
    slong named = s->find ? s->find(text, s->state) : -1;
    return named < 0 && vdmd_span_is(text, "end") ? s->width - 1 : named;
}

/* A name such as "U:0" goes before the range that it looks like. */
static bool range_of(slong *first, slong *last, vdmd_span item, const selector *s)
{
    *first = *last = column_of(item, -1, s);
    for (size_t k = 0; (*first < 0 || *last < 0) && k < item.length; k++)
        if (item.start[k] == ':') {
            *first = column_of((vdmd_span){item.start, k}, 0, s);
            *last =
                column_of((vdmd_span){item.start + k + 1, item.length - k - 1}, s->width - 1, s);
        }
    return *first >= 0 && *last >= *first;
}

vdmd_status vdmd_parse_columns(slong **columns, slong *count, slong width, vdmd_column_finder find,
                               const void *state, vdmd_reading *reading)
{
    selector s = {width, find, state};
    *columns = NULL;
    *count = 0;
    for (const char *next = reading->columns; next;) {
        vdmd_span item = {next, strcspn(next, ",")};
        slong first, last;
        if (!range_of(&first, &last, item, &s))
            return vdmd_fail(reading->ctx, VDMD_INVALID,
                             "%s: `columns`: '%s' is not a number from 1 to %ld, a rising range "
                             "such as 2:%ld, or %s",
                             reading->name, vdmd_excerpt_of(item).text, width, width,
                             find ? "the name of one column" : "a name, since there is no header");
        vdmd_status status = vdmd_check_shape(1, *count + last - first + 1, VDMD_MOST_ENTRIES,
                                              "the list of columns", reading->ctx);
        if (status != VDMD_OK)
            return status;
        *columns = flint_realloc(*columns, (*count + last - first + 1) * sizeof **columns);
        while (first <= last)
            (*columns)[(*count)++] = first++;
        next = next[item.length] ? next + item.length + 1 : NULL;
    }
    reading->columns = NULL;
    return VDMD_OK;
}

/* Chosen columns of a binary matrix, which may be a file too large to copy. */
typedef struct {
    vdmd_matrix *whole;
    slong *columns;
} view;

static bool read_view(const void *state, const vdmd_block *block)
{
    const view *chosen = state;
    const slong *columns = chosen->columns + block->column;
    for (slong j = 0, run; j < block->columns; j += run) {
        for (run = 1; j + run < block->columns && columns[j + run] == columns[j] + run;)
            run++;
        vdmd_block part = *block;
        part.column = columns[j];
        part.columns = run;
        part.re += j * block->column_stride;
        part.im = block->im ? block->im + j * block->column_stride : NULL;
        if (!vdmd_matrix_read(chosen->whole, &part))
            return false;
    }
    return true;
}

static void release_view(void *state)
{
    view *chosen = state;
    vdmd_matrix_free(chosen->whole);
    vdmd_free(chosen->columns);
    vdmd_free(chosen);
}

static vdmd_status copy_columns(vdmd_matrix **copy, const vdmd_matrix *whole, const slong *columns,
                                slong count, const vdmd_reading *reading)
{
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, whole->rows, count, reading);
    for (slong i = 0; status == VDMD_OK && i < whole->rows; i++)
        for (slong j = 0; j < count; j++) {
            vdmd_entry_fmpq(filler.re, whole, i, columns[j], VDMD_RE);
            vdmd_entry_fmpq(filler.im, whole, i, columns[j], VDMD_IM);
            vdmd_matrix_set_entry(filler.matrix, i, j, filler.re, filler.im);
        }
    *copy = vdmd_filler_finish(&filler);
    return status;
}

vdmd_status vdmd_keep_columns(vdmd_matrix **matrix, vdmd_reading *reading)
{
    vdmd_matrix *whole = *matrix;
    view *chosen = vdmd_allocate(1, sizeof *chosen);
    chosen->whole = whole;
    *matrix = NULL;
    slong count;
    vdmd_status status =
        vdmd_parse_columns(&chosen->columns, &count, whole->columns, NULL, NULL, reading);
    if (status == VDMD_OK && whole->storage == VDMD_STORED_BINARY) {
        *matrix = vdmd_matrix_from_source((vdmd_source){read_view, release_view, chosen},
                                          whole->rows, count, whole->is_complex);
        (*matrix)->stored_type = whole->stored_type;
        return VDMD_OK;
    }
    if (status == VDMD_OK && reading->holes)
        vdmd_holes_keep_columns(reading->holes, chosen->columns, count, whole->columns);
    if (status == VDMD_OK)
        status = copy_columns(matrix, whole, chosen->columns, count, reading);
    release_view(chosen);
    return status;
}
