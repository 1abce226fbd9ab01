/* The variables of a MAT file that are no numeric arrays, and what they may hide. */
#include <matio.h>

#include "io/binary/mat.h"

static const char *kind_of(const matvar_t *variable)
{
    switch (variable->class_type) {
    case MAT_C_CHAR:
        return "text";
    case MAT_C_STRUCT:
        return "a struct";
    case MAT_C_CELL:
        return "a cell array";
    case MAT_C_FUNCTION:
        return "a function";
    default:
        return "an object";
    }
}

static bool is_one_entry(const matvar_t *variable)
{
    for (int k = 0; k < variable->rank; k++)
        if (!variable->dims || variable->dims[k] > 1)
            return false;
    return true;
}

static vdmd_hidden hidden_in(const matvar_t *variable);

/* Names and settings are no rivals of a matrix, but anything longer may be the data. */
static vdmd_hidden hidden_in_members(const matvar_t *container)
{
    matvar_t *const *members = container->data;
    size_t count = container->nbytes / sizeof(matvar_t *);
    for (size_t k = 0; k < count; k++)
        if (!members || !members[k] || hidden_in(members[k]) == VDMD_HIDES_MATRIX)
            return VDMD_HIDES_MATRIX;
    return VDMD_HIDES_VECTOR;
}

static vdmd_hidden hidden_in(const matvar_t *variable)
{
    enum matio_classes type = variable->class_type;
    if (type == MAT_C_CHAR)
        return VDMD_HIDES_NOTHING;
    if (type == MAT_C_STRUCT || type == MAT_C_CELL)
        return hidden_in_members(variable);
    bool is_number = type >= MAT_C_SPARSE && type <= MAT_C_UINT64 && is_one_entry(variable);
    return is_number || type == MAT_C_FUNCTION ? VDMD_HIDES_VECTOR : VDMD_HIDES_MATRIX;
}

void vdmd_mat_add_unread(vdmd_variables *list, matvar_t *variable)
{
    bool has_name = variable->name && *variable->name;
    vdmd_variables_add_unread(list, vdmd_span_of(has_name ? variable->name : "one without a name"),
                              kind_of(variable), hidden_in(variable));
}
