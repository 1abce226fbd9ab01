#include "rk/rules.h"

#include <string.h>

/* As pasted from a page: Unicode's light box lines, and the dash. */
static const struct {
    const char *drawn, *plain;
} strokes[] = {{"│", "|"}, {"─", "-"}, {"┼", "+"}, {"—", "-"}};

static void append_in_ascii(vdmd_text *plain, vdmd_span text)
{
    vdmd_text_append(plain, "");
    while (text.length > 0) {
        size_t k = 0, count = sizeof strokes / sizeof *strokes;
        while (k < count && !vdmd_span_starts_with(text, strokes[k].drawn))
            k++;
        size_t taken = k < count ? strlen(strokes[k].drawn) : 1;
        vdmd_text_append_bytes(plain, k < count ? strokes[k].plain : text.start, 1);
        text = (vdmd_span){text.start + taken, text.length - taken};
    }
}

static slong count_of(vdmd_span text, const char *characters)
{
    slong count = 0;
    for (size_t k = 0; k < text.length; k++)
        count += vdmd_is_one_of(text.start[k], characters);
    return count;
}

static bool is_rule(vdmd_span row)
{
    return count_of(row, "-_=") >= 2 && count_of(row, "-_=+|:, \t") == (slong)row.length;
}

/* Neither blank nor a comment. */
static bool has_content(vdmd_span row)
{
    vdmd_grid grid = {0};
    vdmd_grid_split(&grid, row, ',', 1);
    bool is_comment = grid.row_count > 0 && grid.rows[0].is_comment;
    vdmd_grid_clear(&grid);
    return !is_comment && count_of(row, "|,; \t") < (slong)row.length;
}

/* Takes the next row off `rest`; `ends` are the characters that end one. */
static vdmd_span next_row(vdmd_span *rest, const char *ends)
{
    vdmd_span row = {rest->start, 0};
    while (row.length < rest->length && !vdmd_is_one_of(row.start[row.length], ends))
        row.length++;
    size_t taken = FLINT_MIN(row.length + 1, rest->length);
    *rest = (vdmd_span){rest->start + taken, rest->length - taken};
    return row;
}

/* A bar that parts all cells is a delimiter. Of two columns, the last row tells which it is. */
static bool has_bar_after_c(vdmd_span rest, const char *ends)
{
    bool has_bar = false, is_one_number = false;
    while (rest.length > 0) {
        vdmd_span row = next_row(&rest, ends);
        if (is_rule(row) || !has_content(row))
            continue;
        if (count_of(row, "|") > 1)
            return false;
        has_bar = has_bar || count_of(row, "|") == 1;
        vdmd_span left = vdmd_span_trim(next_row(&row, "|"));
        vdmd_grid right = {0};
        vdmd_grid_split(&right, row, VDMD_LITERAL, 1);
        is_one_number = left.length > 0 && right.cell_count == 1;
        vdmd_grid_clear(&right);
    }
    return has_bar && !is_one_number;
}

/* Such as b or y1, before a row of weights. */
static bool is_label(vdmd_span cell)
{
    cell = vdmd_span_trim(cell);
    return cell.length > 0 && vdmd_is_one_of(*cell.start, "bxy");
}

static void append_barred_row(vdmd_text *text, vdmd_span row)
{
    vdmd_span left = count_of(row, "|") > 0 ? next_row(&row, "|") : (vdmd_span){"", 0};
    vdmd_text_append_bytes(text, left.start, is_label(left) ? 0 : left.length);
    vdmd_text_append(text, ",");
    vdmd_text_append_bytes(text, row.start, row.length);
}

static void remove_rules(vdmd_ruled_grid *ruled, vdmd_span rest, const char *ends)
{
    ruled->has_bar = has_bar_after_c(rest, ends);
    vdmd_text_append(&ruled->text, "");
    for (slong rows = 0; rest.length > 0; vdmd_text_append(&ruled->text, "\n")) {
        vdmd_span row = next_row(&rest, ends);
        if (is_rule(row) && ruled->above_rule == 0)
            ruled->above_rule = rows;
        if (is_rule(row) || !has_content(row))
            continue;
        if (ruled->has_bar)
            append_barred_row(&ruled->text, row);
        else
            vdmd_text_append_bytes(&ruled->text, row.start, row.length);
        rows++;
    }
}

/* Narrows the text to what stands between its brackets. */
static vdmd_status open_literal(vdmd_span *text, const vdmd_reading *reading)
{
    vdmd_grid grid = {0};
    vdmd_span rest;
    vdmd_status status = vdmd_split_literal(&grid, &rest, *text, reading);
    vdmd_grid_clear(&grid);
    if (status == VDMD_OK && rest.length > 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: '%s' follows the ]", reading->name,
                         vdmd_excerpt_of(rest).text);
    next_row(text, "[");
    *text = next_row(text, "]");
    return status;
}

vdmd_status vdmd_ruled_grid_split(vdmd_ruled_grid *ruled, vdmd_span text,
                                  const vdmd_reading *reading)
{
    bool is_literal = vdmd_span_starts_with(vdmd_span_trim(text), "[");
    vdmd_status status = is_literal ? open_literal(&text, reading) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    vdmd_text plain = {0};
    append_in_ascii(&plain, text);
    remove_rules(ruled, (vdmd_span){plain.data, plain.length}, is_literal ? ";\n" : "\n");
    vdmd_text_clear(&plain);
    text = (vdmd_span){ruled->text.data, ruled->text.length};
    char delimiter = VDMD_LITERAL;
    if (!is_literal && !ruled->has_bar)
        delimiter = vdmd_guess_delimiter(text);
    vdmd_grid_split(&ruled->grid, text, delimiter, 1);
    return VDMD_OK;
}

void vdmd_ruled_grid_clear(vdmd_ruled_grid *ruled)
{
    vdmd_grid_clear(&ruled->grid);
    vdmd_text_clear(&ruled->text);
}

static bool is_ragged(vdmd_span text, char delimiter)
{
    vdmd_grid grid = {0};
    vdmd_grid_split(&grid, text, delimiter, 1);
    bool differs = false;
    for (slong i = 1; i < grid.row_count; i++)
        differs = differs || grid.rows[i].width != grid.rows[0].width;
    vdmd_grid_clear(&grid);
    return differs;
}

bool vdmd_is_laid_out_as_in_books(vdmd_span text)
{
    bool is_literal = count_of(text, "[") == 1;
    bool has_only_numbers = count_of(text, "0123456789eE+-_=/.,;[] \t\n") == (slong)text.length &&
                            count_of(text, "[") <= 1;
    if (!has_only_numbers) {
        vdmd_text plain = {0};
        append_in_ascii(&plain, text);
        bool has_bar =
            has_bar_after_c((vdmd_span){plain.data, plain.length}, is_literal ? ";\n" : "\n");
        vdmd_text_clear(&plain);
        return has_bar;
    }
    if (!is_literal)
        return is_ragged(text, vdmd_guess_delimiter(text));
    next_row(&text, "[");
    return is_ragged(next_row(&text, "]"), VDMD_LITERAL);
}
