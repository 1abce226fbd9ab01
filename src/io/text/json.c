/* JSON matrices, alone or as a key of a report. The usual JSON libraries turn 0.1 into a double, so
 * they cannot keep decimals exact. */
#include <string.h>

#include "io/readers.h"
#include "io/text/escapes.h"

typedef struct {
    const char *start, *at, *end;
    bool saw_enclosure, saw_repeat;
    vdmd_reading *reading;
} cursor;

static char peek(cursor *c)
{
    while (c->at < c->end && vdmd_is_one_of(*c->at, " \t\n"))
        c->at++;
    return c->at < c->end ? *c->at : '\0';
}

static bool take(cursor *c, char wanted)
{
    bool found = peek(c) == wanted;
    c->at += found;
    return found;
}

static vdmd_status expected(const cursor *c, const char *what)
{
    slong line = 1;
    for (const char *at = c->start; at < c->at; at++)
        line += *at == '\n';
    return vdmd_fail(c->reading->ctx, VDMD_INVALID, "%s:%ld: expected %s at '%s'", c->reading->name,
                     line, what,
                     vdmd_excerpt_of((vdmd_span){c->at, (size_t)(c->end - c->at)}).text);
}

/* The inside of a string, or a bare number or word. */
static bool atom(vdmd_span *text, cursor *c)
{
    bool is_string = take(c, '"');
    const char *start = c->at;
    while (c->at < c->end && !vdmd_is_one_of(*c->at, is_string ? "\"" : " \t\n,:[]{}\""))
        c->at += *c->at == '\\' && c->at + 1 < c->end ? 2 : 1;
    *text = (vdmd_span){start, (size_t)(c->at - start)};
    return is_string ? take(c, '"') : text->length > 0;
}

static bool skip_value(cursor *c)
{
    slong depth = 0;
    do {
        vdmd_span unused;
        char next = peek(c);
        depth += vdmd_is_one_of(next, "[{") - vdmd_is_one_of(next, "]}");
        if (vdmd_is_one_of(next, "[]{}") || (depth > 0 && vdmd_is_one_of(next, ",:")))
            c->at++;
        else if (!atom(&unused, c))
            return false;
    } while (depth > 0);
    return depth == 0;
}

static bool count_items(slong *count, cursor c)
{
    if (!take(&c, '['))
        return false;
    for (*count = 1; skip_value(&c); ++*count)
        if (!take(&c, ','))
            return take(&c, ']');
    return false;
}

/* A flat array is one row. */
static bool measure(slong *rows, slong *columns, bool *is_flat, cursor c)
{
    if (!count_items(rows, c))
        return false;
    take(&c, '[');
    *is_flat = peek(&c) != '[';
    *columns = *rows;
    *rows = *is_flat ? 1 : *rows;
    return *is_flat || count_items(columns, c);
}

/* Reads an atom or an object; "re" and "im" choose the component, and "mid" holds its value. */
static bool components(vdmd_span parts[2], vdmd_component part, int depth, cursor *c)
{
    if (!take(c, '{'))
        return atom(&parts[part], c);
    do {
        vdmd_span key;
        if (depth == 2 || !atom(&key, c) || !take(c, ':'))
            return false;
        c->saw_enclosure = c->saw_enclosure || vdmd_span_is(key, "mid");
        bool is_value =
            vdmd_span_is(key, "re") || vdmd_span_is(key, "im") || vdmd_span_is(key, "mid");
        bool is_known = vdmd_span_is(key, "rad") || vdmd_span_is(key, "multiplicity") ||
                        vdmd_span_is(key, "continuous") || vdmd_span_is(key, "absolute");
        if (vdmd_span_is(key, "multiplicity")) {
            cursor ahead = *c;
            vdmd_span count;
            c->saw_repeat = c->saw_repeat || !atom(&count, &ahead) || !vdmd_span_is(count, "1");
        }
        if (!(is_value ? components(parts, vdmd_span_is(key, "im") ? VDMD_IM : part, depth + 1, c)
                       : is_known && skip_value(c)))
            return false;
    } while (take(c, ','));
    return take(c, '}');
}

static vdmd_status read_entry(vdmd_filler *filler, slong i, slong j, cursor *c)
{
    vdmd_span parts[2] = {{"", 0}, {NULL, 0}};
    if (!components(parts, VDMD_RE, 0, c))
        return expected(c, "a number, or the keys re, im, mid and rad");
    if (!parts[VDMD_IM].start)
        return vdmd_filler_put(filler, parts[VDMD_RE], 0, i, j);
    vdmd_text pair = {0};
    vdmd_text_printf(&pair, "(%.*s,%.*s)", (int)parts[VDMD_RE].length, parts[VDMD_RE].start,
                     (int)parts[VDMD_IM].length, parts[VDMD_IM].start);
    vdmd_status status = vdmd_filler_put(filler, (vdmd_span){pair.data, pair.length}, 0, i, j);
    vdmd_text_clear(&pair);
    return status;
}

static vdmd_status read_row(vdmd_filler *filler, slong i, cursor *c)
{
    slong count, columns = filler->matrix->columns;
    if (!count_items(&count, *c))
        return expected(c, "a row such as [1, 2]");
    if (count != columns)
        return vdmd_fail(c->reading->ctx, VDMD_INVALID,
                         "%s: row %ld has %ld values, but the rows above have %ld",
                         c->reading->name, i + 1, count, columns);
    vdmd_status status = VDMD_OK;
    take(c, '[');
    for (slong j = 0; status == VDMD_OK && j < columns; j++) {
        status = read_entry(filler, i, j, c);
        if (status == VDMD_OK && !take(c, j + 1 < columns ? ',' : ']'))
            status = expected(c, "a comma");
    }
    return status;
}

static vdmd_status read_matrix(vdmd_matrix **matrix, cursor *c)
{
    slong rows, columns;
    bool is_flat;
    if (!measure(&rows, &columns, &is_flat, *c))
        return expected(c, "a complete array of rows, such as [[1, 2], [3, 4]],");
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, rows, columns, c->reading);
    if (!is_flat)
        take(c, '[');
    for (slong i = 0; status == VDMD_OK && i < rows; i++) {
        status = read_row(&filler, i, c);
        if (status == VDMD_OK && !is_flat && !take(c, i + 1 < rows ? ',' : ']'))
            status = expected(c, "a comma");
    }
    *matrix = vdmd_filler_finish(&filler);
    return status;
}

static bool is_empty_array(cursor value)
{
    while (vdmd_is_one_of(peek(&value), "[],"))
        value.at++;
    return value.at == value.end;
}

/* Whether an object has an array or an object in it. */
static bool has_depth(cursor object)
{
    vdmd_span unused;
    take(&object, '{');
    while (atom(&unused, &object) && take(&object, ':') && atom(&unused, &object))
        take(&object, ',');
    return vdmd_is_one_of(peek(&object), "[{");
}

static bool is_scalar(cursor value)
{
    vdmd_span unused[2];
    return components(unused, VDMD_RE, 0, &value);
}

/* The cursor holds the value alone. Scalars and empty arrays, as reports have, are left out. */
static void list_value(vdmd_variables *list, vdmd_span key, cursor value)
{
    slong rows, columns;
    bool is_flat;
    if (measure(&rows, &columns, &is_flat, value))
        vdmd_variables_add(list, key, rows, columns, value.at - value.start);
    else if (peek(&value) == '[' && !is_empty_array(value))
        vdmd_variables_add_unread(list, key, "a ragged array", VDMD_HIDES_MATRIX);
    else if (peek(&value) == '{' && !is_scalar(value))
        vdmd_variables_add_unread(list, key, "an object",
                                  has_depth(value) ? VDMD_HIDES_MATRIX : VDMD_HIDES_VECTOR);
}

/* A key may also be asked for as the file spells it. */
static void list_key(vdmd_variables *list, vdmd_span key, cursor value)
{
    const char *wanted = value.reading->variable;
    vdmd_text name = {0};
    if (wanted && strlen(wanted) == key.length && memcmp(wanted, key.start, key.length) == 0)
        vdmd_text_append(&name, wanted);
    else
        vdmd_append_unescaped(&name, key);
    list_value(list, (vdmd_span){name.data, name.length}, value);
    vdmd_text_clear(&name);
}

static vdmd_status list_keys(vdmd_variables *list, cursor *c)
{
    do {
        vdmd_span key;
        if (!atom(&key, c) || !take(c, ':'))
            return expected(c, "a key");
        cursor value = *c;
        if (!skip_value(c))
            return expected(c, "a value");
        value.end = c->at;
        list_key(list, key, value);
    } while (take(c, ','));
    return take(c, '}') && !peek(c) ? VDMD_OK : expected(c, "a comma, or the end");
}

vdmd_status vdmd_read_json(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    cursor c = {content.start, content.start, content.start + content.length,
                false,         false,         reading};
    bool is_report = take(&c, '{');
    vdmd_status status = VDMD_OK;
    if (is_report) {
        vdmd_variables list = {0};
        const struct vdmd_variable *chosen;
        status = list_keys(&list, &c);
        if (status == VDMD_OK)
            status = vdmd_variables_choose(&chosen, &list, reading);
        if (status == VDMD_OK)
            c.at = c.start + chosen->place;
        vdmd_variables_clear(&list);
    }
    if (status == VDMD_OK)
        status = read_matrix(matrix, &c);
    if (status == VDMD_OK && !is_report && peek(&c))
        status = expected(&c, "the end");
    if (status == VDMD_OK && c.saw_repeat)
        status = vdmd_fail(reading->ctx, VDMD_INVALID,
                           "%s: a multiple eigenvalue is listed once here; to write them all, run "
                           "dmd with `show` eigenvalues `output` FILE",
                           reading->name);
    if (status == VDMD_OK && c.saw_enclosure)
        vdmd_note(reading->ctx, "%s: each enclosure is read as its midpoint", reading->name);
    return status;
}
