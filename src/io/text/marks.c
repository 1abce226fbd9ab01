#include "io/text/marks.h"

#include <string.h>

#include "io/text/number.h"

static size_t digits_at(vdmd_span cell, size_t at)
{
    size_t count = 0;
    while (at + count < cell.length && vdmd_is_digit(cell.start[at + count]))
        count++;
    return count;
}

/* Where a leading "-12,345,678" ends, for this separator; 0 if the cell does not start so. */
static size_t grouped_length(vdmd_span cell, char separator)
{
    size_t at = cell.length > 0 && vdmd_is_one_of(*cell.start, "+-"), first = digits_at(cell, at);
    if (first == 0 || first > 3 || cell.start[at] == '0')
        return 0;
    size_t end = at + first;
    while (end < cell.length && cell.start[end] == separator && digits_at(cell, end + 1) == 3)
        end += 4;
    return end > at + first ? end : 0;
}

/* The comma in "(1,2)" parts a pair, and is no mark. */
static bool has(vdmd_span cell, char mark)
{
    return cell.length > 0 && (mark != ',' || *cell.start != '(') &&
           memchr(cell.start, mark, cell.length);
}

vdmd_mark vdmd_mark_of(vdmd_span cell)
{
    bool has_point = has(cell, '.'), has_comma = has(cell, ',');
    if (!has_point && !has_comma)
        return VDMD_NO_MARK;
    if (has_point && has_comma)
        return grouped_length(cell, '.') > 0 && grouped_length(cell, ',') == 0 ? VDMD_COMMA
                                                                               : VDMD_POINT;
    char mark = has_point ? '.' : ',';
    if (grouped_length(cell, mark) != cell.length)
        return has_point ? VDMD_POINT : VDMD_COMMA;
    if (has((vdmd_span){cell.start, cell.length - 4}, mark))
        return has_point ? VDMD_COMMA : VDMD_POINT;
    return has_point ? VDMD_POINT_OR_GROUP : VDMD_COMMA_OR_GROUP;
}

char vdmd_group_mark(vdmd_span cell)
{
    size_t at = cell.length > 0 && (*cell.start == '-' || *cell.start == '+');
    at += digits_at(cell, at);
    if (at + 3 >= cell.length || !vdmd_is_one_of(cell.start[at], ".,' "))
        return '\0';
    return grouped_length(cell, cell.start[at]) > 0 ? cell.start[at] : '\0';
}

vdmd_span vdmd_with_point(vdmd_text *scratch, vdmd_span cell, char decimal_mark)
{
    char group_mark = vdmd_group_mark(cell);
    size_t grouped =
        group_mark && group_mark != decimal_mark ? grouped_length(cell, group_mark) : 0;
    if (group_mark == ' ' && grouped < cell.length && cell.start[grouped] != decimal_mark)
        grouped = 0; /* "1 100/3" is no 1100/3 */
    bool ends_in_comma = cell.length > 0 && cell.start[cell.length - 1] == ',';
    if (ends_in_comma || (grouped == 0 && decimal_mark == '.'))
        return cell;
    scratch->length = 0;
    vdmd_text_append(scratch, "");
    for (size_t k = 0; k < cell.length; k++) {
        char c = cell.start[k];
        if (decimal_mark == ',' && vdmd_is_one_of(c, ".,") && *cell.start != '(')
            c = c == ',' ? '.' : ',';
        if (k >= grouped || !vdmd_is_one_of(c, ",' "))
            vdmd_text_append_bytes(scratch, &c, 1);
    }
    return (vdmd_span){scratch->data, scratch->length};
}

bool vdmd_is_numeric(vdmd_span cell)
{
    vdmd_text scratch = {0};
    bool numeric =
        vdmd_parse_number(NULL, NULL, vdmd_with_point(&scratch, cell, '.')) < VDMD_NUMBER_EMPTY ||
        vdmd_parse_number(NULL, NULL, vdmd_with_point(&scratch, cell, ',')) < VDMD_NUMBER_EMPTY;
    vdmd_text_clear(&scratch);
    return numeric;
}
