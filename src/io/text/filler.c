#include "core/limits.h"
#include "io/text/number.h"
#include "io/readers.h"

vdmd_status vdmd_filler_start(vdmd_filler *filler, slong rows, slong columns,
                              const vdmd_reading *reading)
{
    *filler = (vdmd_filler){.reading = reading};
    fmpq_init(filler->re);
    fmpq_init(filler->im);
    vdmd_context *ctx = reading->ctx;
    vdmd_status status = vdmd_check_shape(rows, columns, VDMD_MOST_ENTRIES, "the matrix", ctx);
    if (status != VDMD_OK)
        return vdmd_fail(ctx, status, "%s: %s", reading->name, vdmd_context_error(ctx));
    filler->matrix = vdmd_matrix_new_rational(rows, columns, false);
    return VDMD_OK;
}

vdmd_matrix *vdmd_filler_finish(vdmd_filler *filler)
{
    fmpq_clear(filler->re);
    fmpq_clear(filler->im);
    return filler->matrix;
}

vdmd_status vdmd_filler_parse(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                              slong column)
{
    const vdmd_reading *reading = filler->reading;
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

vdmd_status vdmd_filler_put(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                            slong column)
{
    vdmd_status status = vdmd_filler_parse(filler, text, line, row, column);
    if (status == VDMD_OK)
        vdmd_matrix_set_entry(filler->matrix, row, column, filler->re, filler->im);
    return status;
}
