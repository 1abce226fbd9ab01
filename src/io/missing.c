#include "io/missing.h"

#include "core/options.h"

void vdmd_holes_init(vdmd_holes *holes)
{
    *holes = (vdmd_holes){.count = 0};
    pthread_mutex_init(&holes->lock, NULL);
}

void vdmd_holes_clear(vdmd_holes *holes)
{
    vdmd_free(holes->at);
    pthread_mutex_destroy(&holes->lock);
}

static void add_hole(vdmd_holes *holes, slong row, slong column)
{
    struct vdmd_hole *last = holes->count > 0 ? &holes->at[holes->count - 1] : NULL;
    if (last && last->row == row && last->column + last->length == column) {
        last->length++;
        return;
    }
    holes->at = vdmd_with_room(holes->at, holes->count, sizeof *holes->at);
    holes->at[holes->count++] = (struct vdmd_hole){row, column, 1};
}

/* A column may be kept several times, so its new places form a chain. They count from 1. */
void vdmd_holes_keep_columns(vdmd_holes *holes, const slong *columns, slong count, slong width)
{
    slong *first = vdmd_allocate(width, sizeof *first), *next = vdmd_allocate(count, sizeof *next);
    for (slong j = 0; j < count; j++) {
        next[j] = first[columns[j]];
        first[columns[j]] = j + 1;
    }
    struct vdmd_hole *old = holes->at;
    slong old_count = holes->count;
    holes->at = NULL;
    holes->count = 0;
    for (slong k = 0; k < old_count; k++)
        for (slong j = old[k].column; j < old[k].column + old[k].length; j++)
            for (slong place = first[j]; place > 0; place = next[place - 1])
                add_hole(holes, old[k].row, place - 1);
    vdmd_free(old);
    vdmd_free(first);
    vdmd_free(next);
}

bool vdmd_is_missing_text(vdmd_span cell)
{
    static const char *const words[] = {"nan", "na", "n/a", "<na>", "null", "none", "missing", "?"};
    /* Complex NaNs, C's nan(ind), and what Excel and Microsoft's C library print. */
    static const char *const prefixes[] = {"nan+",    "nan-",    "nan(",  "#N/A",
                                           "1.#QNAN", "1.#SNAN", "1.#IND"};
    cell = vdmd_span_trim(cell);
    if (cell.length == 0)
        return true;
    while (cell.length > 0 && vdmd_is_one_of(*cell.start, "(+-"))
        cell = (vdmd_span){cell.start + 1, cell.length - 1};
    for (size_t k = 0; k < sizeof words / sizeof *words; k++)
        if (vdmd_span_is(cell, words[k]))
            return true;
    for (size_t k = 0; k < sizeof prefixes / sizeof *prefixes; k++)
        if (vdmd_span_starts_with(cell, prefixes[k]))
            return true;
    return false;
}

bool vdmd_take_missing(const vdmd_reading *reading, slong row, slong column)
{
    vdmd_holes *holes = reading->holes;
    if (!holes)
        return false;
    pthread_mutex_lock(&holes->lock);
    add_hole(holes, row, column);
    pthread_mutex_unlock(&holes->lock);
    return true;
}

void vdmd_advise_on_missing(const vdmd_reading *reading)
{
    if (vdmd_option_number(reading->options, VDMD_OPTION_DROP_MISSING, 1))
        vdmd_set_error(reading->ctx,
                       "%s; `drop_missing` leaves out each state that has a missing value",
                       vdmd_context_error(reading->ctx));
}
