#include "io/text/fast/large.h"

#include "core/limits.h"
#include "core/matrix_decimals.h"
#include "io/detect.h"
#include "io/input.h"
#include "io/text/fast/gaps.h"
#include "io/text/table.h"

/* Whether vdmd_read_any hands the text to the reader of tables, and adds nothing to an error. */
static bool is_table(vdmd_span text, const vdmd_reading *reading)
{
    return vdmd_is_plain_table(text, reading->options) &&
           !vdmd_span_starts_with(text, "trajectory (") &&
           !vdmd_span_starts_with(text, "x0 in span X");
}

static vdmd_status read_abridged(vdmd_matrix **matrix, vdmd_span text, vdmd_gaps *gaps,
                                 vdmd_reading *reading)
{
    vdmd_status status = VDMD_OK;
    if (is_table(text, reading) && vdmd_read_abridged_table(&status, matrix, text, gaps, reading))
        return status;
    status = vdmd_check_reading(2 * (double)gaps->origin.size, reading->name, reading->ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_text whole = {0};
    vdmd_unabridge(&whole, text, gaps);
    if (!gaps->has_failed)
        status = vdmd_read_any(matrix, (vdmd_span){whole.data, whole.length}, reading);
    vdmd_text_clear(&whole);
    return status;
}

/* The abridged text is held twice while it is decoded, and then once beside its cells and the
 * matrix, of which the option COLUMNS may leave little. */
static vdmd_status check_size(vdmd_origin origin, const vdmd_reading *reading)
{
    enum { LEAST_CHECKED_BYTES = 1 << 22, MOST_MEMORY_PER_BYTE = 20 };
    if (origin.size > VDMD_MOST_FILE_BYTES)
        return vdmd_check_file_size((double)origin.size, reading->name, reading->ctx);
    if (origin.size < LEAST_CHECKED_BYTES ||
        MOST_MEMORY_PER_BYTE * (double)origin.size < vdmd_memory_at_hand())
        return VDMD_OK;
    vdmd_abridged_size size = vdmd_sample_abridged_size(origin, vdmd_given_delimiter(reading));
    double entries = reading->columns ? 0 : size.gap_cells + size.kept_cells;
    double beside = size.kept_cells * sizeof(vdmd_cell) + entries * VDMD_DECIMAL_BYTES;
    return vdmd_check_reading(size.bytes + FLINT_MAX(size.bytes, beside), reading->name,
                              reading->ctx);
}

bool vdmd_read_large_file(vdmd_status *status, vdmd_matrix **matrix, int descriptor, slong size,
                          vdmd_reading *reading)
{
    vdmd_context *ctx = reading->ctx;
    vdmd_origin origin = {NULL, descriptor, size};
    *status = check_size(origin, reading);
    if (*status != VDMD_OK)
        return true;
    vdmd_text bytes = {0}, text = {0};
    vdmd_gaps gaps;
    bool is_large =
        vdmd_abridge(&bytes, &gaps, origin, vdmd_given_delimiter(reading), ctx->threads);
    if (is_large)
        *status =
            vdmd_decode_text(&text, (vdmd_span){bytes.data, bytes.length}, reading->name, ctx);
    vdmd_text_clear(&bytes);
    if (is_large && *status == VDMD_OK)
        *status = read_abridged(matrix, (vdmd_span){text.data, text.length}, &gaps, reading);
    if (gaps.has_failed)
        *status = vdmd_fail(ctx, VDMD_IO, "%s: the file changed or failed while it was being read",
                            reading->name);
    vdmd_text_clear(&text);
    vdmd_gaps_clear(&gaps);
    return is_large;
}
