/* The arrays inside structs and cells, under the names that MATLAB gives them: data.X, c{2} and
 * runs(3).u. */
#include <string.h>

#include <matio.h>

#include "io/binary/mat.h"
#include "io/text/number.h"

static bool is_container(const matvar_t *variable)
{
    return variable->class_type == MAT_C_STRUCT || variable->class_type == MAT_C_CELL;
}

/* Members lie one element after another, each with all its fields. A cell has one, unnamed. */
static slong fields_of(matvar_t *container)
{
    return container->class_type == MAT_C_STRUCT ? (slong)Mat_VarGetNumberOfFields(container) : 1;
}

static slong members_of(matvar_t *container)
{
    return container->data && fields_of(container) > 0
               ? (slong)(container->nbytes / sizeof(matvar_t *))
               : 0;
}

static matvar_t *member_at(matvar_t *container, slong index)
{
    return index < members_of(container) ? ((matvar_t **)container->data)[index] : NULL;
}

static const char *field_name(const matvar_t *container, slong field)
{
    char *const *names = Mat_VarGetStructFieldnames(container);
    return names && names[field] ? names[field] : "";
}

/* "2)" or "1,2)", from 1 and down the columns. Gives the element from 0, or -1. */
static slong take_subscripts(const char **path, matvar_t *container, char closing)
{
    slong element = 0, stride = 1, count = members_of(container);
    for (int k = 0; k < container->rank && container->dims && stride <= count; k++) {
        vdmd_span digits = {*path + 1, strcspn(*path + 1, ",)}")};
        slong index;
        *path = digits.start + digits.length;
        bool is_linear = k == 0 && **path == closing;
        slong size = is_linear ? count : (slong)FLINT_MIN(container->dims[k], (size_t)count);
        if (!vdmd_parse_count(&index, vdmd_span_trim(digits)) || index < 1 || index > size)
            return -1;
        element += (index - 1) * stride;
        stride *= size;
        if (**path != ',')
            return **path == closing && (is_linear || k + 1 == container->rank) ? element : -1;
    }
    return -1;
}

/* These two take one step off the path. */
static matvar_t *take_cell(const char **path, matvar_t *cells)
{
    slong element = **path == '{' ? take_subscripts(path, cells, '}') : -1;
    *path += element >= 0;
    return element >= 0 ? member_at(cells, element) : NULL;
}

static matvar_t *take_field(const char **path, matvar_t *records)
{
    slong fields = fields_of(records), element = members_of(records) == fields ? 0 : -1;
    if (**path == '(') {
        element = take_subscripts(path, records, ')');
        *path += element >= 0;
    }
    if (element < 0 || **path != '.')
        return NULL;
    const char *name = *path + 1;
    size_t length = strcspn(name, ".({");
    *path = name + length;
    for (slong k = 0; k < fields; k++)
        if (strlen(field_name(records, k)) == length &&
            memcmp(field_name(records, k), name, length) == 0)
            return member_at(records, element * fields + k);
    return NULL;
}

matvar_t *vdmd_mat_follow(matvar_t *variable, const char *path)
{
    if (!variable->name || !*variable->name ||
        strncmp(path, variable->name, strlen(variable->name)) != 0)
        return NULL;
    path += strlen(variable->name);
    while (variable && *path) {
        if (variable->class_type == MAT_C_CELL)
            variable = take_cell(&path, variable);
        else if (variable->class_type == MAT_C_STRUCT)
            variable = take_field(&path, variable);
        else
            return NULL;
    }
    return variable;
}

bool vdmd_mat_shape_of(slong *rows, slong *columns, const matvar_t *variable,
                       const vdmd_reading *reading)
{
    slong sizes[VDMD_MOST_DIMENSIONS];
    if (variable->class_type < MAT_C_SPARSE || variable->class_type > MAT_C_UINT64 ||
        !variable->dims || variable->rank < 1 || variable->rank > VDMD_MOST_DIMENSIONS)
        return false;
    for (int k = 0; k < variable->rank; k++)
        sizes[k] = (slong)variable->dims[k];
    return vdmd_flatten(rows, columns, sizes, variable->rank, reading);
}

static void add_unread(vdmd_variables *list, vdmd_span name, const matvar_t *variable)
{
    if (!variable)
        vdmd_variables_add_unread(list, name, "damaged or of an unknown kind", VDMD_HIDES_MATRIX);
    else if (variable->class_type == MAT_C_CHAR)
        vdmd_variables_add_unread(list, name, "text", VDMD_HIDES_NOTHING);
    else if (variable->class_type == MAT_C_FUNCTION)
        vdmd_variables_add_unread(list, name, "a function", VDMD_HIDES_VECTOR);
    else if (is_container(variable))
        vdmd_variables_add_unread(list, name, "nested too deeply", VDMD_HIDES_MATRIX);
    else
        vdmd_variables_add_unread(list, name, "an object", VDMD_HIDES_MATRIX);
}

/* Lists of names, and cells that were never filled, would crowd out the arrays. */
static bool is_worth_listing(const matvar_t *member)
{
    if (!member)
        return true;
    for (int k = 0; member->dims && k < member->rank; k++)
        if (member->dims[k] == 0 && member->class_type != MAT_C_OPAQUE)
            return false;
    return member->class_type != MAT_C_CHAR && member->class_type != MAT_C_EMPTY;
}

static char *member_name(const char *name, matvar_t *container, slong index)
{
    slong fields = fields_of(container);
    vdmd_text text = {0};
    if (container->class_type == MAT_C_CELL)
        vdmd_text_printf(&text, "%s{%ld}", name, index + 1);
    else if (members_of(container) == fields)
        vdmd_text_printf(&text, "%s.%s", name, field_name(container, index));
    else
        vdmd_text_printf(&text, "%s(%ld).%s", name, index / fields + 1,
                         field_name(container, index % fields));
    return vdmd_text_release(&text);
}

/* Vectors in several elements may be the snapshots, and a matrix beside them a mere grid. */
static bool holds_several_vectors(const vdmd_variables *list, slong first)
{
    slong vectors = 0;
    for (slong k = first; k < list->count; k++)
        vectors += (list->at[k].rows > 1) != (list->at[k].columns > 1);
    return vectors > 1;
}

static void list_at_depth(vdmd_variables *list, matvar_t *variable, const char *name, int depth,
                          const vdmd_reading *reading);

static void list_members(vdmd_variables *list, matvar_t *container, const char *name, int depth,
                         const vdmd_reading *reading)
{
    slong first = list->count;
    for (slong k = 0; k < members_of(container); k++) {
        if (!is_worth_listing(member_at(container, k)))
            continue;
        char *longer = member_name(name, container, k);
        list_at_depth(list, member_at(container, k), longer, depth + 1, reading);
        vdmd_free(longer);
    }
    if (list->count == first && depth == 0)
        vdmd_variables_add_unread(list, vdmd_span_of(name), "without numbers", VDMD_HIDES_NOTHING);
    if (members_of(container) > fields_of(container) && holds_several_vectors(list, first))
        list->hidden = VDMD_HIDES_MATRIX;
}

static void list_at_depth(vdmd_variables *list, matvar_t *variable, const char *name, int depth,
                          const vdmd_reading *reading)
{
    slong rows, columns;
    if (variable && vdmd_mat_shape_of(&rows, &columns, variable, reading))
        vdmd_variables_add(list, vdmd_span_of(name), rows, columns,
                           variable->class_type >= MAT_C_INT64);
    else if (variable && is_container(variable) && depth < VDMD_MAT_MOST_DEPTH)
        list_members(list, variable, name, depth, reading);
    else
        add_unread(list, vdmd_span_of(name), variable);
}

void vdmd_mat_list(vdmd_variables *list, matvar_t *variable, const char *name,
                   const vdmd_reading *reading)
{
    list_at_depth(list, variable, name, 0, reading);
}
