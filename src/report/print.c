/* A report on a stream, as a string and as a plot. */
#include <stdlib.h>

#include "io/input.h"
#include "report/writers.h"

vdmd_status vdmd_report_print(FILE *stream, const vdmd_report *report, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    static void (*const writers[])(FILE *, const vdmd_report *,
                                   vdmd_context *) = {[VDMD_FORMAT_TEXT] = vdmd_write_text,
                                                      [VDMD_FORMAT_JSON] = vdmd_write_json,
                                                      [VDMD_FORMAT_CSV] = vdmd_write_csv,
                                                      [VDMD_FORMAT_LATEX] = vdmd_write_latex,
                                                      [VDMD_FORMAT_TAP] = vdmd_write_text};
    if (!stream || !report)
        return vdmd_missing("the report or the stream", ctx);
    writers[vdmd_format_of(report->style)](stream, report, ctx);
    if (ferror(stream))
        return vdmd_fail_with_errno(ctx, "the output", "write");
    return vdmd_check_cancel(ctx); /* a matrix may have been cut short */
}

static vdmd_status too_long(vdmd_context *ctx)
{
    return vdmd_fail(ctx, VDMD_LIMIT, "the report does not fit in memory; `show` less of it");
}

vdmd_status vdmd_report_string(char **text, const vdmd_report *report, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *text = NULL;
    if (!report)
        return vdmd_missing("the report", ctx);
    char *written = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&written, &length);
    if (!stream)
        return too_long(ctx);
    vdmd_status status = vdmd_report_print(stream, report, ctx);
    if (fclose(stream) != 0 || !written || status == VDMD_IO)
        status = too_long(ctx);
    if (status == VDMD_OK) /* vdmd_free is FLINT's, which need not be the C library's */
        *text = vdmd_span_copy((vdmd_span){written, length});
    free(written);
    return status;
}

vdmd_status vdmd_report_plot(char **svg, const vdmd_report *report, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    *svg = NULL;
    if (!report)
        return vdmd_missing("the report", ctx);
    if (!report->draw)
        return vdmd_fail(ctx, VDMD_INVALID, "this report has nothing to draw");
    return report->draw(svg, report, ctx);
}
