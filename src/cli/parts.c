#include "cli/parts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Those in a file, which are the keys in JSON. */
static const struct {
    const char *name;
    vdmd_part part;
} part_names[] = {{"matrix", VDMD_MATRIX},
                  {"charpoly", VDMD_CHARPOLY},
                  {"eigenvalues", VDMD_EIGENVALUES},
                  {"modes", VDMD_MODES},
                  {"amplitudes", VDMD_AMPLITUDES},
                  {"singular_values", VDMD_SINGULAR_VALUES},
                  {"input_matrix", VDMD_INPUT_MATRIX},
                  {"residual", VDMD_RESIDUAL}};

/* The library reads the list; each longer start of it then shows which part comes next. */
part_list listed_parts(invocation *call)
{
    part_list list = {0};
    const char *text = option_text(call, "--show");
    unsigned parts;
    if (!text ||
        !succeeds(call, vdmd_read_parts(&parts, text, option_text(call, "--inputs"), call->ctx),
                  NULL))
        return list;
    for (const char *end = text; *end;) {
        end += strspn(end, ", ");
        end += strcspn(end, ", ");
        char *start = format_string("%.*s", (int)(end - text), text);
        vdmd_read_parts(&parts, start, true, call->ctx);
        if (parts != list.all)
            list.at[list.count++] = (vdmd_part)(parts ^ list.all);
        list.all = parts;
        free(start);
    }
    return list;
}

static int sides_with_states(vdmd_part part)
{
    if (part == VDMD_MATRIX)
        return VDMD_STATE_ROWS | VDMD_STATE_COLUMNS;
    return part == VDMD_MODES || part == VDMD_INPUT_MATRIX ? VDMD_STATE_ROWS : 0;
}

/* Eigenvalues come with their repeats, and the rest with the states that were left out. */
static const vdmd_matrix *saved_part(invocation *call, const vdmd_dmd *dmd, vdmd_part part)
{
    const vdmd_matrix *result = vdmd_dmd_part(dmd, part == VDMD_EIGENVALUES ? VDMD_SPECTRUM : part);
    return with_all_states(call, result, sides_with_states(part));
}

typedef struct {
    const char *path, *names[MOST_PARTS + 1]; /* the continuous eigenvalues may come too */
    const vdmd_matrix *matrices[MOST_PARTS + 1];
    int count;
    bool has_shared_one; /* so that all members of a team have a part in saving */
} variables;

/* A script finds A under the same name in a .mat, whichever parts stand beside it. */
static const char *variable_name(vdmd_part part, const char *path)
{
    if (part == VDMD_MATRIX && has_extension(path, ".mat"))
        return "A";
    if (part == VDMD_INPUT_MATRIX && has_extension(path, ".mat"))
        return "B";
    size_t k = 0;
    while (part_names[k].part != part)
        k++;
    return part_names[k].name;
}

static void add_if_present(variables *v, invocation *call, const vdmd_dmd *dmd, vdmd_part part)
{
    const vdmd_matrix *matrix = saved_part(call, dmd, part);
    if (!matrix)
        return;
    v->names[v->count] = variable_name(part, v->path);
    v->matrices[v->count++] = matrix;
    v->has_shared_one = v->has_shared_one || vdmd_matrix_is_shared(matrix);
}

/* Why the continuous eigenvalues cannot stand beside the others, row for row; or NULL. */
static const char *obstacle_to_continuous(const vdmd_dmd *dmd, bool has_names)
{
    const vdmd_matrix *continuous = vdmd_dmd_part(dmd, VDMD_CONTINUOUS);
    if (!has_names)
        return "it holds one matrix";
    if (vdmd_matrix_rows(continuous) < vdmd_dmd_rank(dmd))
        return "an eigenvalue is multiple";
    for (long k = 0; k < vdmd_matrix_rows(continuous); k++)
        if (isnan(vdmd_entry_double(continuous, k, 0, VDMD_RE)))
            return "an eigenvalue may be 0";
    return NULL;
}

/* Returns the obstacle, if there is one. */
static const char *add_continuous(variables *v, const vdmd_dmd *dmd, bool has_names)
{
    const char *obstacle = obstacle_to_continuous(dmd, has_names);
    if (!obstacle) {
        v->names[v->count] = "continuous";
        v->matrices[v->count++] = vdmd_dmd_part(dmd, VDMD_CONTINUOUS);
    }
    return obstacle;
}

void save_parts(invocation *call, const vdmd_dmd *dmd, const part_list *list)
{
    const char *const missing = "no eigenbasis is proved, so there are no modes or amplitudes";
    variables v = {.path = option_text(call, "-o")};
    if (!v.path || call->exit_code)
        return;
    if (list->count == 0 || list->all & VDMD_MATRIX) /* first, for the formats that hold one */
        add_if_present(&v, call, dmd, VDMD_MATRIX);
    for (int k = 0; k < list->count; k++)
        if (list->at[k] != VDMD_MATRIX)
            add_if_present(&v, call, dmd, list->at[k]);
    bool is_complete = v.count >= list->count;
    bool has_names = list->count > 1 || has_extension(v.path, ".npz") ||
                     has_extension(v.path, ".h5") || has_extension(v.path, ".hdf5");
    const char *obstacle = NULL;
    if (list->all & VDMD_EIGENVALUES && vdmd_dmd_part(dmd, VDMD_CONTINUOUS))
        obstacle = add_continuous(&v, dmd, has_names);
    if (v.count == 0)
        refuse_main_matrix(call, missing);
    else if (!has_names)
        save_main_matrix(call, v.matrices[0]);
    else if (leads(call) || v.has_shared_one)
        succeeds(call, vdmd_matrices_save(v.path, v.names, v.matrices, v.count, call->ctx), NULL);
    if (!is_complete && !call->exit_code)
        note(call, "%s: %s in it", v.path, missing);
    if (obstacle && !call->exit_code)
        note(call,
             "%s: the continuous eigenvalues are left out, since %s; --format json lists them",
             v.path, obstacle);
}
