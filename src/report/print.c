/* The choice of a writer. */
#include "report/item.h"

void report_print(const report *r, report_format format, vdmd_context *ctx)
{
    void (*const writers[])(FILE *, const report *, vdmd_context *) = {
        vdmd_write_text, vdmd_write_json, vdmd_write_csv, vdmd_write_latex, vdmd_write_text};
    writers[format](stdout, r, ctx);
}
