/* Telling NumPy's layout from the literals and the JSON that it resembles. */
#include <string.h>

#include "io/input.h"
#include "io/text/printed.h"

enum { LINE_WIDTH = 75 }; /* NumPy's default */

static bool holds(vdmd_span text, char c)
{
    return memchr(text.start, c, text.length) != NULL;
}

static void advance(vdmd_span *rest, size_t count)
{
    *rest = (vdmd_span){rest->start + count, rest->length - count};
}

bool vdmd_printed_take(vdmd_span *rest, const char *text)
{
    while (rest->length > 0 && vdmd_is_one_of(*rest->start, " \t\n"))
        advance(rest, 1);
    bool found = vdmd_span_starts_with(*rest, text);
    advance(rest, found ? strlen(text) : 0);
    return found;
}

bool vdmd_printed_take_call(vdmd_span *rest)
{
    return vdmd_printed_take(rest, "array(") || vdmd_printed_take(rest, "matrix(") ||
           vdmd_printed_take(rest, "np.array(") || vdmd_printed_take(rest, "numpy.array(");
}

static vdmd_span take_word(vdmd_span *rest)
{
    vdmd_printed_take(rest, "");
    vdmd_span word = {rest->start, 0};
    while (word.length < rest->length && !vdmd_is_one_of(word.start[word.length], " \t\n,[]"))
        word.length++;
    advance(rest, word.length);
    return word;
}

static bool is_imaginary(vdmd_span word)
{
    return word.length > 0 && word.start[word.length - 1] == 'j';
}

bool vdmd_printed_take_entry(vdmd_span *entry, vdmd_span *rest)
{
    *entry = take_word(rest);
    vdmd_span after = *rest, next = take_word(&after);
    bool is_float = holds(*entry, '.') || holds(*entry, 'n'); /* nan and inf */
    if (is_float && !is_imaginary(*entry) && is_imaginary(next) &&
        vdmd_is_one_of(*next.start, "+-")) {
        entry->length = (size_t)(after.start - entry->start);
        *rest = after;
    }
    return entry->length > 0;
}

bool vdmd_opens_array_call(vdmd_span text)
{
    vdmd_printed_take(&text, "[");
    return vdmd_printed_take_call(&text) && vdmd_printed_take(&text, "[");
}

static slong count_entries(vdmd_span line)
{
    slong count = 0;
    vdmd_printed_take(&line, "[");
    for (vdmd_span entry; vdmd_printed_take_entry(&entry, &line);)
        count++;
    return count;
}

/* The entries of the last line, if all others are full: one more would not fit. Else 0. */
static slong wrapped_remainder(slong *full, vdmd_span text)
{
    vdmd_span line;
    if (holds(text, ';') || holds(text, ',') || !vdmd_next_line(&line, &text))
        return 0;
    slong count = *full = count_entries(line), length = (slong)line.length, lines = 1;
    if (count == 0 || length > LINE_WIDTH || length + 2 * length / count < LINE_WIDTH)
        return 0;
    for (; vdmd_next_line(&line, &text); lines++) {
        if (count != *full || !vdmd_span_starts_with(line, " "))
            return 0;
        count = count_entries(line);
    }
    return lines > 1 && count <= *full ? count : 0;
}

bool vdmd_is_wrapped_vector(vdmd_span text)
{
    slong full;
    return wrapped_remainder(&full, text) > 0;
}

/* With a full last line, it is a literal of several rows as well, and is read as that. */
static bool has_short_last_line(vdmd_span text)
{
    slong full, remainder = wrapped_remainder(&full, text);
    return remainder > 0 && remainder < full;
}

static slong count_points(vdmd_span text)
{
    slong count = 0;
    for (size_t k = 0; k < text.length; k++)
        count += text.start[k] == '.';
    return count;
}

/* In "[1. +2.j 0.5+3.j]" each entry has both parts, each with a point, and some are padded. */
static bool is_padded_complex(vdmd_span text)
{
    slong count = 0;
    bool is_padded = false;
    for (vdmd_span entry; vdmd_printed_take_entry(&entry, &text); count++) {
        if (!is_imaginary(entry) || count_points(entry) != 2)
            return false;
        is_padded = is_padded || holds(entry, ' ');
    }
    return count > 1 && is_padded && vdmd_printed_take(&text, "]");
}

static bool is_shortened(vdmd_span text)
{
    for (; text.length > 0; advance(&text, 1))
        if (*text.start == '.' && vdmd_span_starts_with(text, "..."))
            return true;
    return false;
}

bool vdmd_is_printed_array(vdmd_span text)
{
    vdmd_span inside = text;
    if (vdmd_opens_array_call(text))
        return true;
    if (!vdmd_printed_take(&inside, "[") || holds(text, '"') || holds(text, '{') ||
        holds(text, ';'))
        return false;
    if (vdmd_printed_take(&inside, "["))
        return !holds(text, ',') || is_shortened(text);
    return is_shortened(text) || has_short_last_line(text) || is_padded_complex(inside);
}
