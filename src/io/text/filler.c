#include "io/text/filler.h"

#include <string.h>

#include "core/limits.h"
#include "core/matrix_decimals.h"
#include "io/missing.h"
#include "io/text/number.h"

static vdmd_status check_room(slong rows, slong columns, slong most, size_t entry_bytes,
                              const vdmd_reading *reading)
{
    vdmd_context *ctx = reading->ctx;
    vdmd_status status = vdmd_check_shape(rows, columns, most, "the matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_check_memory((double)rows * (double)columns * (double)entry_bytes,
                                   "the matrix", ctx);
    if (status != VDMD_OK)
        return vdmd_fail(ctx, status, "%s: %s", reading->name, vdmd_context_error(ctx));
    return VDMD_OK;
}

static vdmd_status start(vdmd_filler *filler, slong rows, slong columns, slong most,
                         size_t entry_bytes, const vdmd_reading *reading)
{
    *filler = (vdmd_filler){.reading = reading};
    fmpq_init(filler->re);
    fmpq_init(filler->im);
    return check_room(rows, columns, most, entry_bytes, reading);
}

vdmd_status vdmd_filler_start(vdmd_filler *filler, slong rows, slong columns,
                              const vdmd_reading *reading)
{
    vdmd_status status = start(filler, rows, columns, VDMD_MOST_ENTRIES, sizeof(fmpq), reading);
    if (status == VDMD_OK)
        filler->matrix = vdmd_matrix_new_rational(rows, columns, false);
    return status;
}

vdmd_status vdmd_filler_start_decimals(vdmd_filler *filler, slong rows, slong columns,
                                       const vdmd_reading *reading)
{
    vdmd_status status =
        start(filler, rows, columns, VDMD_MOST_DOUBLES, VDMD_DECIMAL_BYTES, reading);
    if (status == VDMD_OK)
        filler->matrix = vdmd_matrix_new_decimals(rows, columns);
    return status;
}

vdmd_matrix *vdmd_filler_finish(vdmd_filler *filler)
{
    fmpq_clear(filler->re);
    fmpq_clear(filler->im);
    return filler->matrix;
}

static vdmd_status parse_number(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                                slong column)
{
    const vdmd_reading *reading = filler->reading;
    if (vdmd_is_cancelled(reading->ctx))
        return vdmd_check_cancel(reading->ctx);
    vdmd_number_status status = vdmd_parse_number(filler->re, filler->im, text);
    filler->bits += (double)(fmpq_height_bits(filler->re) + fmpq_height_bits(filler->im));
    if (status == VDMD_NUMBER_OK && filler->bits <= (double)VDMD_MOST_TOTAL_BITS)
        return VDMD_OK;
    vdmd_text message = {0};
    vdmd_text_append(&message, reading->name);
    if (line > 0)
        vdmd_text_printf(&message, ":%ld", line);
    vdmd_text_printf(&message, ": row %ld, column %ld", row + 1, column + 1);
    if (status == VDMD_NUMBER_OK)
        vdmd_text_append(&message, ": the numbers up to here pass the limit of 4 GB");
    else if (status == VDMD_NUMBER_EMPTY)
        vdmd_text_append(&message, " is empty");
    else
        vdmd_text_printf(&message, ": '%s' %s", vdmd_excerpt_of(text).text,
                         vdmd_number_complaint(status));
    vdmd_set_error(reading->ctx, "%s", message.data);
    vdmd_text_clear(&message);
    return status == VDMD_NUMBER_OK || status == VDMD_NUMBER_TOO_LONG ||
                   status == VDMD_NUMBER_HUGE_EXPONENT
               ? VDMD_LIMIT
               : VDMD_INVALID;
}

/* Of "(re,im)", one missing part is enough. */
static bool is_missing(vdmd_span text)
{
    const char *comma =
        vdmd_span_starts_with(text, "(") ? memchr(text.start, ',', text.length) : NULL;
    if (!comma || text.start[text.length - 1] != ')')
        return vdmd_is_missing_text(text);
    vdmd_span re = {text.start + 1, (size_t)(comma - text.start) - 1};
    vdmd_span im = {comma + 1, text.length - re.length - 3};
    return (re.length > 0 && vdmd_is_missing_text(re)) ||
           (im.length > 0 && vdmd_is_missing_text(im));
}

static vdmd_status parse_entry(vdmd_filler *filler, vdmd_span text, slong line, slong column,
                               slong i, slong j)
{
    bool is_hole = is_missing(text);
    if (is_hole && vdmd_take_missing(filler->reading, i, j)) {
        VDMD_EACH(fmpq, fmpq_zero, filler->re, filler->im);
        return VDMD_OK;
    }
    vdmd_status status = parse_number(filler, text, line, i, column);
    if (status != VDMD_OK && is_hole)
        vdmd_advise_on_missing(filler->reading);
    return status;
}

/* A reader that names lines lists entries one by one, and may mirror them. A missing value there
 * would leave a 0 in its mirror image, so it stays an error. */
vdmd_status vdmd_filler_parse(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                              slong column)
{
    if (line > 0)
        return parse_number(filler, text, line, row, column);
    return parse_entry(filler, text, line, column, row, column);
}

vdmd_status vdmd_filler_put_cell(vdmd_filler *filler, vdmd_span text, slong line, slong column,
                                 slong i, slong j)
{
    vdmd_status status = parse_entry(filler, text, line, column, i, j);
    const vdmd_matrix *matrix = filler->matrix;
    if (status == VDMD_OK && matrix->decimals &&
        !fmpq_is_zero(filler->im)) /* all become fractions */
        status = check_room(matrix->rows, matrix->columns, VDMD_MOST_ENTRIES, 2 * sizeof(fmpq),
                            filler->reading);
    if (status == VDMD_OK)
        vdmd_matrix_set_entry(filler->matrix, i, j, filler->re, filler->im);
    return status;
}

vdmd_status vdmd_filler_put(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                            slong column)
{
    return vdmd_filler_put_cell(filler, text, line, column, row, column);
}
