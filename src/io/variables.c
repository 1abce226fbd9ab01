/* Choosing among the variables of a file, and flattening the one chosen. */
#include <string.h>

#include "core/options.h"
#include "io/readers.h"

enum { MOST_LISTED = 40 };

void vdmd_variables_add(vdmd_variables *list, vdmd_span name, slong rows, slong columns,
                        slong place)
{
    list->at = vdmd_with_room(list->at, list->count, sizeof *list->at);
    list->at[list->count++] = (struct vdmd_variable){vdmd_span_copy(name), rows, columns, place};
}

void vdmd_variables_clear(vdmd_variables *list)
{
    for (slong k = 0; k < list->count; k++)
        vdmd_free(list->at[k].name);
    vdmd_free(list->at);
    *list = (vdmd_variables){0};
}

static vdmd_status refuse(const vdmd_variables *list, const vdmd_reading *reading)
{
    vdmd_text message = {0};
    if (reading->variable)
        vdmd_text_printf(&message, "no numeric array is named '%s'", reading->variable);
    else
        vdmd_text_printf(&message, "choose a variable as %s:NAME", reading->name);
    vdmd_text_printf(&message, "; it holds %s", list->count == 0 ? "none that can be read" : "");
    for (slong k = 0; k < FLINT_MIN(list->count, MOST_LISTED); k++) {
        const struct vdmd_variable *variable = &list->at[k];
        vdmd_text_printf(&message, "%s%s", k ? ", " : "",
                         vdmd_excerpt_of(vdmd_span_of(variable->name)).text);
        if (variable->rows < 0)
            vdmd_text_append(&message, " (not a numeric array)");
        else
            vdmd_text_printf(&message, " (%ld x %ld)", variable->rows, variable->columns);
    }
    vdmd_set_error(reading->ctx, "%s: %s%s", reading->name, message.data,
                   list->count > MOST_LISTED ? " and more" : "");
    vdmd_text_clear(&message);
    return VDMD_INVALID;
}

/* The only variable with at least that many rows and columns, or NULL. */
static const struct vdmd_variable *only_one(const vdmd_variables *list, slong least,
                                            const char *name)
{
    const struct vdmd_variable *found = NULL;
    for (const struct vdmd_variable *it = list->at; it && it < list->at + list->count; it++)
        if (it->rows >= least && it->columns >= least && (!name || strcmp(name, it->name) == 0)) {
            if (found)
                return NULL;
            found = it;
        }
    return found;
}

vdmd_status vdmd_variables_choose(const struct vdmd_variable **chosen, const vdmd_variables *list,
                                  vdmd_reading *reading)
{
    *chosen = only_one(list, reading->variable ? 0 : 2, reading->variable);
    if (!*chosen && !reading->variable)
        *chosen = only_one(list, 0, NULL);
    if (!*chosen)
        return refuse(list, reading);
    if (!reading->variable)
        vdmd_note(reading->ctx, "%s: reading %s (%ld x %ld)", reading->name,
                  vdmd_excerpt_of(vdmd_span_of((*chosen)->name)).text, (*chosen)->rows,
                  (*chosen)->columns);
    reading->variable = NULL;
    return VDMD_OK;
}

bool vdmd_flatten(slong *rows, slong *columns, const slong *sizes, int count,
                  const vdmd_reading *reading)
{
    bool time_is_first = count < 2 || vdmd_option_number(reading->options, VDMD_OPTION_ROWS, 0);
    int split = time_is_first ? 1 : count - 1;
    slong total;
    *rows = *columns = 1;
    for (int k = 0; k < count; k++) {
        slong *side = k < split ? rows : columns;
        if (sizes[k] < 0 || __builtin_mul_overflow(*side, sizes[k], side))
            return false;
    }
    return !__builtin_mul_overflow(*rows, *columns, &total) && total < WORD_MAX / 64;
}
