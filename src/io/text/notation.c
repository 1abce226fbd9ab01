#include "io/text/notation.h"

#include <string.h>

typedef struct {
    const vdmd_matrix *matrix;
    slong row, column;
    vdmd_component component;
} place;

void vdmd_pen_clear(vdmd_pen *pen)
{
    for (int k = 0; k < VDMD_REMEMBERED_DENOMINATORS; k++) {
        fmpz_clear(&pen->denominators[k].value);
        vdmd_free(pen->denominators[k].digits);
    }
}

static const char *denominator_digits(vdmd_pen *pen, const fmpz_t denominator)
{
    for (int k = 0; k < VDMD_REMEMBERED_DENOMINATORS; k++)
        if (fmpz_equal(&pen->denominators[k].value, denominator))
            return pen->denominators[k].digits;
    int k = pen->next_forgotten;
    pen->next_forgotten = (k + 1) % VDMD_REMEMBERED_DENOMINATORS;
    vdmd_free(pen->denominators[k].digits);
    fmpz_set(&pen->denominators[k].value, denominator);
    pen->denominators[k].digits = fmpz_get_str(NULL, 10, denominator);
    return pen->denominators[k].digits;
}

/* 3i/4 rather than 3/4i, which Octave and Python would take for 3/(4i). Overwrites the value. */
static void write_fraction(vdmd_text *text, vdmd_pen *pen, fmpq_t value, const char *unit)
{
    bool is_whole = fmpz_is_one(fmpq_denref(value));
    bool is_stacked = pen->notation == VDMD_LATEX && !is_whole;
    bool hides_one = *unit && pen->notation != VDMD_CSV && fmpz_is_pm1(fmpq_numref(value));
    vdmd_text_append(text, fmpq_sgn(value) < 0 ? "-" : "");
    vdmd_text_append(text, is_stacked ? "\\frac{" : "");
    fmpq_abs(value, value);
    if (!hides_one)
        vdmd_text_append_fmpz(text, fmpq_numref(value));
    vdmd_text_append(text, unit);
    if (!is_whole) {
        vdmd_text_append(text, is_stacked ? "}{" : "/");
        vdmd_text_append(text, denominator_digits(pen, fmpq_denref(value)));
        vdmd_text_append(text, is_stacked ? "}" : "");
    }
}

/* Returns whether the digits fall short of the value. */
static bool write_decimal(vdmd_text *text, const vdmd_pen *pen, place at, const char *unit)
{
    bool is_floating = at.matrix->is_floating;
    char *radius, *decimal = vdmd_entry_decimal(&radius, at.matrix, at.row, at.column, at.component,
                                                pen->digits);
    char *mark = pen->notation == VDMD_LATEX ? strchr(decimal, 'e') : NULL;
    if (pen->notation == VDMD_JSON && strcmp(decimal, "nan") == 0)
        vdmd_text_append(text, "null");
    else if (pen->notation == VDMD_JSON && !is_floating)
        vdmd_text_printf(text, "{\"mid\": \"%s\", \"rad\": \"%s\"}", decimal, radius);
    else if (mark)
        vdmd_text_printf(text, "%.*s \\times 10^{%s}%s", (int)(mark - decimal), decimal, mark + 1,
                         unit);
    else
        vdmd_text_printf(text, "%s%s", decimal, unit);
    bool is_inexact = strcmp(radius, "0") != 0;
    vdmd_free(decimal);
    vdmd_free(radius);
    return is_inexact && !is_floating;
}

static bool write_component(vdmd_text *text, vdmd_pen *pen, place at, const char *unit)
{
    fmpq_t value;
    fmpq_init(value);
    bool is_fraction = pen->notation != VDMD_SHORT && !pen->avoids_fractions &&
                       !at.matrix->is_floating &&
                       vdmd_entry_fmpq(value, at.matrix, at.row, at.column, at.component);
    if (is_fraction) {
        vdmd_text_append(text, pen->notation == VDMD_JSON ? "\"" : "");
        write_fraction(text, pen, value, unit);
        vdmd_text_append(text, pen->notation == VDMD_JSON ? "\"" : "");
    }
    fmpq_clear(value);
    return !is_fraction && write_decimal(text, pen, at, unit);
}

static bool is_zero(place at)
{
    fmpq_t value;
    fmpq_init(value);
    bool zero =
        vdmd_entry_fmpq(value, at.matrix, at.row, at.column, at.component) && fmpq_is_zero(value);
    fmpq_clear(value);
    return zero;
}

static void insert(vdmd_text *text, size_t at, const char *string)
{
    size_t length = strlen(string), moved = text->length - at;
    vdmd_text_append(text, string);
    memmove(text->data + at + length, text->data + at, moved);
    memcpy(text->data + at, string, length); /* NOLINT(bugprone-not-null-terminated-result) */
}

static void mark_if(bool is_inexact, vdmd_text *text, size_t start, const vdmd_pen *pen)
{
    if (is_inexact && pen->notation != VDMD_CSV && pen->notation != VDMD_JSON)
        insert(text, start, pen->notation == VDMD_LATEX ? "{\\sim}" : "~");
}

void vdmd_pen_write(vdmd_text *text, vdmd_pen *pen, const vdmd_matrix *matrix, slong row,
                    slong column)
{
    place re = {matrix, row, column, VDMD_RE}, im = {matrix, row, column, VDMD_IM};
    if (matrix->is_complex && pen->notation == VDMD_JSON) {
        vdmd_text_append(text, "{\"re\": ");
        write_component(text, pen, re, "");
        vdmd_text_append(text, ", \"im\": ");
        write_component(text, pen, im, "");
        vdmd_text_append(text, "}");
        return;
    }
    size_t start = text->length;
    bool has_im = matrix->is_complex && !is_zero(im), has_re = !has_im || !is_zero(re);
    bool is_inexact = has_re && write_component(text, pen, re, "");
    if (has_im) {
        size_t middle = text->length;
        is_inexact |= write_component(text, pen, im, "i");
        if (has_re && text->data[middle] != '-')
            insert(text, middle, "+");
    }
    mark_if(is_inexact, text, start, pen);
}

char *vdmd_entry_format(const vdmd_matrix *matrix, long row, long column, vdmd_notation notation,
                        long digits)
{
    VDMD_ENTER_LIBRARY;
    vdmd_text text = {0};
    if (vdmd_entry_is_missing(matrix, row, column))
        return vdmd_string_copy(notation == VDMD_JSON ? "null" : "NaN");
    vdmd_pen pen = {.notation = notation, .digits = digits};
    vdmd_pen_write(&text, &pen, matrix, row, column);
    vdmd_pen_clear(&pen);
    return vdmd_text_release(&text);
}

char *vdmd_component_format(const vdmd_matrix *matrix, long row, long column,
                            vdmd_component component, vdmd_notation notation, long digits)
{
    VDMD_ENTER_LIBRARY;
    vdmd_text text = {0};
    vdmd_pen pen = {.notation = notation, .digits = digits};
    mark_if(write_component(&text, &pen, (place){matrix, row, column, component}, ""), &text, 0,
            &pen);
    vdmd_pen_clear(&pen);
    return vdmd_text_release(&text);
}
