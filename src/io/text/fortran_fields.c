/* Fields of fixed width that touch. 1.5-2.5 may as well be a range, so a word is cut only where the
 * file shows that a field ends: another row has a blank there, or the word is a run of equally wide
 * numbers with exponents. One row that does not fit leaves the whole text as it is. */
#include "io/input.h"
#include "io/text/fortran.h"
#include "io/text/number.h"

static bool is_row(vdmd_span line)
{
    bool has_point = false;
    for (size_t k = 0; k < line.length; k++) {
        if (!vdmd_is_one_of(line.start[k], "0123456789 .+-EDedNa"))
            return false;
        has_point = has_point || line.start[k] == '.';
    }
    return has_point;
}

static bool next_row(vdmd_span *row, vdmd_span *rest)
{
    while (vdmd_next_line(row, rest))
        if (is_row(*row))
            return true;
    return false;
}

static vdmd_span between(vdmd_span row, size_t from, size_t to)
{
    return (vdmd_span){row.start + from, to - from};
}

static bool has_exponent(vdmd_span field)
{
    size_t decimals;
    vdmd_fortran_form form = vdmd_fortran_form_of(&decimals, vdmd_span_trim(field));
    return form == VDMD_FORTRAN_SCALED || form == VDMD_FORTRAN_LOST_E;
}

/* The distance between the last two points, or 0. */
static size_t spacing_of_points(vdmd_span text)
{
    size_t last = 0, spacing = 0;
    for (size_t k = 1; k <= text.length; k++)
        if (text.start[k - 1] == '.') {
            spacing = last > 0 ? k - last : 0;
            last = k;
        }
    return spacing;
}

/* For fields between two known ends that touch in every row. */
static void mark_run(bool *ends, vdmd_span row, size_t from, size_t to)
{
    size_t width = spacing_of_points(between(row, from, to));
    for (; width > 0 && to - from >= 2 * width; to -= width)
        if (has_exponent(between(row, to - width, to)) &&
            has_exponent(between(row, to - 2 * width, to - width)))
            ends[to - width] = true;
}

/* Entry k tells whether a field ends after k characters. For vdmd_free. */
static bool *find_ends(vdmd_span text)
{
    size_t longest = 0;
    vdmd_span row, word, rest;
    for (rest = text; next_row(&row, &rest);)
        longest = FLINT_MAX(longest, row.length);
    bool *ends = vdmd_allocate((slong)longest + 1, sizeof *ends);
    for (rest = text; next_row(&row, &rest);)
        for (vdmd_span words = row; vdmd_next_word(&word, &words);)
            ends[word.start + word.length - row.start] = true;
    if (!next_row(&row, &text))
        return ends;
    for (size_t from = 0, to = 1; to <= row.length; to++)
        if (ends[to]) {
            mark_run(ends, row, from, to);
            from = to;
        }
    return ends;
}

/* Returns how many fields the word is, or 0 if they are no numbers. `ends` starts at the word. */
static slong append_fields(vdmd_text *mended, vdmd_span word, const bool *ends)
{
    slong count = 0;
    bool are_numbers = true;
    for (size_t from = 0, to = 1, decimals; to <= word.length; to++)
        if (ends[to]) {
            vdmd_span field = between(word, from, to);
            are_numbers = are_numbers && vdmd_fortran_form_of(&decimals, field) != VDMD_NOT_FORTRAN;
            vdmd_text_append(mended, " ");
            vdmd_text_append_bytes(mended, field.start, field.length);
            from = to;
            count++;
        }
    if (count == 1)
        return 1;
    return are_numbers && vdmd_parse_number(NULL, NULL, word) == VDMD_NUMBER_MALFORMED ? count : 0;
}

/* Each field holds one number, at its right end. */
static bool append_row(vdmd_text *mended, vdmd_span *first, vdmd_span row, const bool *ends)
{
    for (size_t k = 1; k <= row.length; k++)
        if (ends[k] && row.start[k - 1] == ' ')
            return false;
    for (vdmd_span word, rest = row; vdmd_next_word(&word, &rest);) {
        slong count = append_fields(mended, word, ends + (word.start - row.start));
        if (count == 0)
            return false;
        if (count > 1 && first->length == 0)
            *first = word;
    }
    return true;
}

vdmd_span vdmd_part_fields(vdmd_text *mended, vdmd_span text)
{
    const vdmd_span nothing = {"", 0};
    vdmd_span first = nothing;
    bool *ends = find_ends(text), fits = true;
    for (vdmd_span line; fits && vdmd_next_line(&line, &text);) {
        if (is_row(line))
            fits = append_row(mended, &first, line, ends);
        else
            vdmd_text_append_bytes(mended, line.start, line.length);
        vdmd_text_append(mended, "\n");
    }
    vdmd_free(ends);
    return fits ? first : nothing;
}
