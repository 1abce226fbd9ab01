/* Choosing among the variables of a file, and flattening the one chosen. */
#include <string.h>

#include "core/options.h"
#include "io/readers.h"

enum { MOST_LISTED = 40 };

void vdmd_variables_add(vdmd_variables *list, vdmd_span name, slong rows, slong columns,
                        slong place)
{
    list->at = vdmd_with_room(list->at, list->count, sizeof *list->at);
    list->at[list->count++] =
        (struct vdmd_variable){vdmd_span_copy(name), rows, columns, place, NULL};
}

void vdmd_variables_add_unread(vdmd_variables *list, vdmd_span name, const char *kind,
                               vdmd_hidden hidden)
{
    vdmd_variables_add(list, name, -1, -1, 0);
    list->at[list->count - 1].kind = kind;
    list->hidden = FLINT_MAX(list->hidden, hidden);
}

void vdmd_variables_clear(vdmd_variables *list)
{
    for (slong k = 0; k < list->count; k++)
        vdmd_free(list->at[k].name);
    vdmd_free(list->at);
    *list = (vdmd_variables){0};
}

static bool has_unread(const vdmd_variables *list)
{
    for (slong k = 0; k < list->count; k++)
        if (list->at[k].kind)
            return true;
    return false;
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
        if (variable->kind)
            vdmd_text_printf(&message, " (%s, not read)", variable->kind);
        else
            vdmd_text_printf(&message, " (%ld x %ld)", variable->rows, variable->columns);
    }
    vdmd_set_error(reading->ctx, "%s: %s%s%s", reading->name, message.data,
                   list->count > MOST_LISTED ? " and more" : "",
                   list->hidden == VDMD_HIDES_NOTHING || !has_unread(list)
                       ? ""
                       : "; if the data is in what is not read, save it as an array of doubles");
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

static const struct vdmd_variable *guess(const vdmd_variables *list)
{
    if (list->hidden == VDMD_HIDES_MATRIX)
        return NULL;
    const struct vdmd_variable *matrix = only_one(list, 2, NULL);
    return matrix || list->hidden == VDMD_HIDES_VECTOR ? matrix : only_one(list, 0, NULL);
}

vdmd_status vdmd_variables_choose(const struct vdmd_variable **chosen, const vdmd_variables *list,
                                  vdmd_reading *reading)
{
    *chosen = reading->variable ? only_one(list, 0, reading->variable) : guess(list);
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
