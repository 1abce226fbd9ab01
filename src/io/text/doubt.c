/* A table that can be read in two ways. */
#include "io/text/layout.h"

void vdmd_layout_doubt(vdmd_layout *layout, const vdmd_row *row, const char *format, ...)
{
    if (layout->doubt.length > 0)
        return;
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_printf(&layout->doubt, "%ld: ", row->line);
    vdmd_text_vprintf(&layout->doubt, format, arguments);
    va_end(arguments);
}
