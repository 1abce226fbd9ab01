/* Octave's save -text: each variable is "# key: value" lines and then its numbers. */
#include <string.h>

#include "io/input.h"
#include "io/text/number.h"
#include "io/readers.h"

typedef enum { BY_ROWS, BY_COLUMNS, DIAGONAL, SPARSE, UNREADABLE } arrangement;

typedef struct {
    vdmd_span name, type, numbers;
    arrangement order;
    slong rows, columns, count;
} variable;

static bool keyword(vdmd_span *value, vdmd_span line, const char *key)
{
    size_t length = strlen(key);
    if (!vdmd_span_starts_with(line, key))
        return false;
    *value = vdmd_span_trim((vdmd_span){line.start + length, line.length - length});
    return true;
}

static arrangement arrangement_of(vdmd_span type)
{
    arrangement order = BY_ROWS;
    vdmd_span word, last = {"", 0};
    for (; vdmd_next_word(&word, &type); last = word)
        if (vdmd_span_is(word, "sparse"))
            order = SPARSE;
        else if (vdmd_span_is(word, "diagonal"))
            order = DIAGONAL;
        else if (vdmd_span_is(word, "permutation"))
            return UNREADABLE;
    return vdmd_span_is(last, "matrix") || vdmd_span_is(last, "scalar") ? order : UNREADABLE;
}

/* "# ndims: k" is followed by the k sizes, and then by the entries, column after column. */
static void read_dimensions(variable *v, vdmd_span value, const vdmd_reading *reading)
{
    slong sizes[VDMD_MOST_DIMENSIONS], count;
    bool is_valid = vdmd_parse_count(&count, value) && count <= VDMD_MOST_DIMENSIONS;
    for (slong k = 0; is_valid && k < count; k++)
        is_valid = vdmd_next_word(&value, &v->numbers) && vdmd_parse_count(&sizes[k], value);
    is_valid = is_valid && vdmd_flatten(&v->rows, &v->columns, sizes, (int)count, reading);
    v->order = is_valid && v->order == BY_ROWS ? BY_COLUMNS : UNREADABLE;
}

static void read_keyword(variable *v, vdmd_span line, const vdmd_reading *reading)
{
    vdmd_span value;
    if (keyword(&v->type, line, "# type:"))
        v->order = arrangement_of(v->type);
    else if (keyword(&value, line, "# ndims:"))
        read_dimensions(v, value, reading);
    else if ((keyword(&value, line, "# rows:") && !vdmd_parse_count(&v->rows, value)) ||
             (keyword(&value, line, "# columns:") && !vdmd_parse_count(&v->columns, value)) ||
             (keyword(&value, line, "# nnz:") && !vdmd_parse_count(&v->count, value)))
        v->order = UNREADABLE;
}

/* Takes the next variable off the front of the text. */
static bool next_variable(variable *v, vdmd_span *rest, const vdmd_reading *reading)
{
    vdmd_span line, unused;
    *v = (variable){.order = UNREADABLE, .rows = 1, .columns = 1};
    do {
        if (!vdmd_next_line(&line, rest))
            return false;
    } while (!keyword(&v->name, line, "# name:"));
    v->numbers = *rest;
    while (rest->length > 0 &&
           !keyword(&unused, (vdmd_span){rest->start, FLINT_MIN(rest->length, 7)}, "# name:"))
        vdmd_next_line(&line, rest);
    v->numbers.length -= rest->length;
    while (vdmd_span_starts_with(v->numbers, "#") && vdmd_next_line(&line, &v->numbers))
        read_keyword(v, line, reading);
    return true;
}

/* From 0, where a sparse matrix is stored with rows and columns from 1. */
static bool next_index(slong *index, slong size, variable *v)
{
    vdmd_span word;
    if (!vdmd_next_word(&word, &v->numbers) || !vdmd_parse_count(index, word))
        return false;
    *index -= 1;
    return *index >= 0 && *index < size;
}

static bool next_position(slong *i, slong *j, slong k, variable *v)
{
    switch (v->order) {
    case BY_ROWS:
        *i = k / v->columns;
        *j = k % v->columns;
        return true;
    case BY_COLUMNS:
        *i = k % v->rows;
        *j = k / v->rows;
        return true;
    case DIAGONAL:
        *i = *j = k;
        return true;
    case SPARSE:
        return next_index(i, v->rows, v) && next_index(j, v->columns, v);
    case UNREADABLE:
        break;
    }
    return false;
}

static vdmd_status fill(vdmd_matrix **matrix, variable *v, const vdmd_reading *reading)
{
    vdmd_filler filler;
    vdmd_span word;
    vdmd_status status = vdmd_filler_start(&filler, v->rows, v->columns, reading);
    if (status == VDMD_OK && v->order != SPARSE)
        v->count = v->order == DIAGONAL ? FLINT_MIN(v->rows, v->columns) : v->rows * v->columns;
    bool fits = true;
    for (slong k = 0, i, j; status == VDMD_OK && fits && k < v->count; k++) {
        fits = next_position(&i, &j, k, v) && vdmd_next_word(&word, &v->numbers);
        if (fits)
            status = vdmd_filler_put(&filler, word, 0, i, j);
    }
    *matrix = vdmd_filler_finish(&filler);
    if (status == VDMD_OK && (!fits || vdmd_next_word(&word, &v->numbers)))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: the numbers of %s do not fit its size, %ld x %ld", reading->name,
                         vdmd_excerpt_of(v->name).text, v->rows, v->columns);
    return status;
}

static bool ends_with(vdmd_span text, const char *suffix)
{
    size_t length = strlen(suffix);
    return text.length >= length && memcmp(text.start + text.length - length, suffix, length) == 0;
}

/* The members of a struct or a cell follow it as variables, so it hides no matrix itself. But the
 * vectors in a cell may be the columns of one. */
static void list_variable(vdmd_variables *list, const variable *v, slong place)
{
    bool is_in_cell = vdmd_span_is(v->name, "<cell-element>");
    if (v->order != UNREADABLE && is_in_cell && (v->rows > 1) != (v->columns > 1))
        vdmd_variables_add_unread(list, v->name, "a vector in a cell", VDMD_HIDES_MATRIX);
    else if (v->order != UNREADABLE)
        vdmd_variables_add(list, v->name, v->rows, v->columns, place);
    else if (ends_with(v->type, "string"))
        vdmd_variables_add_unread(list, v->name, "text", VDMD_HIDES_NOTHING);
    else if (ends_with(v->type, "struct"))
        vdmd_variables_add_unread(list, v->name, "a struct", VDMD_HIDES_VECTOR);
    else if (ends_with(v->type, "cell"))
        vdmd_variables_add_unread(list, v->name, "a cell array", VDMD_HIDES_VECTOR);
    else if (ends_with(v->type, "range"))
        vdmd_variables_add_unread(list, v->name, "a range", VDMD_HIDES_VECTOR);
    else if (ends_with(v->type, "bool") || ends_with(v->type, "handle"))
        vdmd_variables_add_unread(list, v->name, "no array", VDMD_HIDES_VECTOR);
    else
        vdmd_variables_add_unread(list, v->name, "no plain array, or damaged", VDMD_HIDES_MATRIX);
}

vdmd_status vdmd_read_octave(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    vdmd_variables list = {0};
    variable v;
    vdmd_span rest = content;
    for (slong place = 0; next_variable(&v, &rest, reading); place = rest.start - content.start)
        list_variable(&list, &v, place);
    const struct vdmd_variable *chosen;
    vdmd_status status = vdmd_variables_choose(&chosen, &list, reading);
    if (status == VDMD_OK) {
        rest = (vdmd_span){content.start + chosen->place, content.length - (size_t)chosen->place};
        next_variable(&v, &rest, reading);
        status = fill(matrix, &v, reading);
    }
    vdmd_variables_clear(&list);
    return status;
}
