/* Literals: "[1 2; 3/4 0.1]", perhaps followed by "/ 5" as the text report writes it. */
#include <string.h>

#include "io/text/number.h"
#include "io/text/printed.h"
#include "io/readers.h"

static vdmd_span without_space(vdmd_span text)
{
    while (text.length > 0 && vdmd_is_one_of(*text.start, " \t\n"))
        text = (vdmd_span){text.start + 1, text.length - 1};
    while (text.length > 0 && vdmd_is_one_of(text.start[text.length - 1], " \t\n;"))
        text.length--;
    return text;
}

vdmd_status vdmd_split_literal(vdmd_grid *grid, vdmd_span *rest, vdmd_span text,
                               const vdmd_reading *reading)
{
    text = without_space(text);
    *rest = (vdmd_span){"", 0};
    if (vdmd_span_starts_with(text, "[")) {
        const char *close = memchr(text.start, ']', text.length);
        if (!close)
            return vdmd_fail(reading->ctx, VDMD_INVALID,
                             "%s: the closing ] is missing; in a shell, put the literal in quotes",
                             reading->name);
        *rest =
            without_space((vdmd_span){close + 1, (size_t)(text.start + text.length - close - 1)});
        text = (vdmd_span){text.start + 1, (size_t)(close - text.start - 1)};
    }
    vdmd_grid_split(grid, text, VDMD_LITERAL, 1);
    if (grid->row_count == 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the matrix is empty", reading->name);
    return VDMD_OK;
}

static vdmd_status check_widths(const vdmd_grid *grid, const vdmd_reading *reading)
{
    for (slong i = 1; i < grid->row_count; i++)
        if (grid->rows[i].width != grid->rows[0].width)
            return vdmd_fail(reading->ctx, VDMD_INVALID,
                             "%s: row %ld has %ld value%s, but the rows above have %ld",
                             reading->name, i + 1, grid->rows[i].width,
                             grid->rows[i].width == 1 ? "" : "s", grid->rows[0].width);
    return VDMD_OK;
}

static vdmd_status read_divisor(fmpq_t divisor, vdmd_span rest, const vdmd_reading *reading)
{
    fmpq_one(divisor);
    if (rest.length == 0)
        return VDMD_OK;
    fmpq_t im;
    fmpq_init(im);
    bool is_valid = *rest.start == '/' &&
                    vdmd_parse_number(divisor, im, (vdmd_span){rest.start + 1, rest.length - 1}) ==
                        VDMD_NUMBER_OK &&
                    fmpq_is_zero(im) && !fmpq_is_zero(divisor);
    fmpq_clear(im);
    return is_valid ? VDMD_OK
                    : vdmd_fail(reading->ctx, VDMD_INVALID,
                                "%s: '%s' follows the ], where only / and a real number other than "
                                "0 may",
                                reading->name, vdmd_excerpt_of(rest).text);
}

static vdmd_status fill(vdmd_matrix **matrix, const vdmd_grid *grid, const fmpq_t divisor,
                        const vdmd_reading *reading)
{
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, grid->row_count, grid->rows[0].width, reading);
    for (slong i = 0; status == VDMD_OK && i < grid->row_count; i++)
        for (slong j = 0; status == VDMD_OK && j < grid->rows[0].width; j++) {
            filler.bits += (double)fmpq_height_bits(divisor);
            status =
                vdmd_filler_parse(&filler, vdmd_grid_cell(grid, &grid->rows[i], j).text, 0, i, j);
            fmpq_div(filler.re, filler.re, divisor);
            fmpq_div(filler.im, filler.im, divisor);
            vdmd_matrix_set_entry(filler.matrix, i, j, filler.re, filler.im);
        }
    *matrix = vdmd_filler_finish(&filler);
    return status;
}

vdmd_status vdmd_read_literal(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    content = without_space(content);
    if (content.length > 0 && vdmd_is_printed_array(content))
        return vdmd_read_printed(matrix, content, reading);
    if (content.length > 0 && *content.start == '[') {
        vdmd_span inside = without_space((vdmd_span){content.start + 1, content.length - 1});
        if (inside.length > 0 && vdmd_is_one_of(*inside.start, "[{")) /* Python's nested lists */
            return vdmd_read_json(matrix, content, reading);
    }
    vdmd_grid grid = {0};
    vdmd_span rest;
    fmpq_t divisor;
    fmpq_init(divisor);
    vdmd_status status = vdmd_split_literal(&grid, &rest, content, reading);
    if (status == VDMD_OK)
        status = check_widths(&grid, reading);
    if (status == VDMD_OK)
        status = read_divisor(divisor, rest, reading);
    if (status == VDMD_OK)
        status = fill(matrix, &grid, divisor, reading);
    if (status == VDMD_OK && vdmd_is_wrapped_vector(content))
        vdmd_note(reading->ctx,
                  "%s: each line is read as a row; if NumPy wrapped one vector, put it in another "
                  "pair of brackets",
                  reading->name);
    fmpq_clear(divisor);
    vdmd_grid_clear(&grid);
    return status;
}
