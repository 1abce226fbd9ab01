#include "core/limits.h"

#include <math.h>
#include <pthread.h>

#include "core/limits_system.h"

/* Less than the program itself takes, so small sizes cost no call to the system. */
enum { ALWAYS_AT_HAND = 10000000 };

static double system_memory;

static void find_system_memory(void)
{
    system_memory = vdmd_system_memory("");
}

double vdmd_memory_at_hand(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT; /* it reads files, and checks are many */
    pthread_once(&once, find_system_memory);
    return fmin(system_memory, vdmd_process_memory());
}

vdmd_status vdmd_check_memory(double bytes, const char *what, vdmd_context *ctx)
{
    if (bytes <= ALWAYS_AT_HAND || bytes <= vdmd_memory_at_hand())
        return VDMD_OK;
    return vdmd_fail(ctx, VDMD_LIMIT,
                     "%s would take %.0f MB or more; the memory at hand is %.0f MB", what,
                     bytes / 1e6, vdmd_memory_at_hand() / 1e6);
}

vdmd_status vdmd_check_file_size(double bytes, const char *name, vdmd_context *ctx)
{
    const char *const way_out = "use a .npy file, which is read in blocks";
    if (bytes > (double)VDMD_MOST_FILE_BYTES)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: beyond the limit of 8 GB; %s", name, way_out);
    if (vdmd_check_memory(bytes, "reading it", ctx) != VDMD_OK)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: %s; %s", name, vdmd_context_error(ctx), way_out);
    return VDMD_OK;
}

vdmd_status vdmd_check_shape(slong rows, slong columns, slong most, const char *what,
                             vdmd_context *ctx)
{
    if (rows < 0 || columns < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "%s has the negative size %ld x %ld", what, rows,
                         columns);
    if (rows > most || columns > most || (rows > 0 && columns > most / rows))
        return vdmd_fail(ctx, VDMD_LIMIT, "%s would be %ld x %ld; the limit is %ld entries", what,
                         rows, columns, most);
    return vdmd_check_memory((double)(rows * columns) * sizeof(double), what, ctx);
}

vdmd_status vdmd_check_balls(slong rows, slong columns, int copies, const char *what,
                             vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_shape(rows, columns, VDMD_MOST_ENTRIES, what, ctx);
    if (status != VDMD_OK)
        return status;
    return vdmd_check_memory((double)(rows * columns) * copies * sizeof(acb_struct), what, ctx);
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
