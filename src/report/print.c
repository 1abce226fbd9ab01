/* The choice of a writer. */
#include "report/report.h"

void report_print(const report *r, report_format format, vdmd_context *ctx)
{
    void (*const writers[])(const report *, vdmd_context *) = {write_text, write_json, write_csv,
                                                               write_latex, write_text};
    writers[format](r, ctx);
}
