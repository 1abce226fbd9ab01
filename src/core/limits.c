#include "core/limits.h"

vdmd_status vdmd_check_shape(slong rows, slong columns, slong most, const char *what,
                             vdmd_context *ctx)
{
    if (rows < 0 || columns < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "%s has the negative size %ld x %ld", what, rows,
                         columns);
    if (rows > most || columns > most || (rows > 0 && columns > most / rows))
        return vdmd_fail(ctx, VDMD_LIMIT, "%s would be %ld x %ld; the limit is %ld entries", what,
                         rows, columns, most);
    return VDMD_OK;
}

vdmd_status vdmd_check_size(slong rows, slong columns, double bits, const char *what,
                            vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_shape(rows, columns, VDMD_MOST_ENTRIES, what, ctx);
    if (status != VDMD_OK)
        return status;
    if (bits > (double)VDMD_MOST_NUMBER_BITS)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s would hold a number of %.0f bits; the limit is %ld",
                         what, bits, VDMD_MOST_NUMBER_BITS);
    double total = (double)rows * (double)columns * bits;
    if (total > (double)VDMD_MOST_TOTAL_BITS)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s would take about %.0f MB; the limit is %.0f MB", what,
                         total / 8e6, (double)VDMD_MOST_TOTAL_BITS / 8e6);
    return VDMD_OK;
}
