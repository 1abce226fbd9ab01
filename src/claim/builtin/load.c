/* The files that a claim text names. */
#include "io/load.h"

#include <string.h>

#include <veridmd/io.h>

#include "claim/builtin/builtins.h"

/* For vdmd_free. A relative path starts at the folder of the claim file. */
static char *path_from(const vdmd_node *node, const char *name)
{
    const char *script = node->place.script->name, *slash = strrchr(script, '/');
    vdmd_text path = {0};
    if (*name != '/')
        vdmd_text_printf(&path, "%.*s", slash ? (int)(slash - script + 1) : 2,
                         slash ? script : "./");
    vdmd_text_append(&path, name);
    return vdmd_text_release(&path);
}

vdmd_status vdmd_admit_named_files(const vdmd_node *node, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (node->kind == VDMD_NODE_STRING) {
        char *path = path_from(node, node->text);
        status = vdmd_admit_source(path, ctx);
        vdmd_free(path);
        if (status != VDMD_OK)
            vdmd_locate_error(node->place, ctx);
    }
    for (slong k = 0; status == VDMD_OK && k < node->count; k++)
        status = vdmd_admit_named_files(node->children[k], ctx);
    return status;
}

vdmd_status vdmd_fn_load(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_context *ctx = m->field->ctx;
    char *path = path_from(m->call, arguments->text);
    vdmd_matrix *matrix;
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_load(&matrix, path, NULL, ctx);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(matrix->rows, matrix->columns, m->field);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(exact, matrix, path, ctx);
    if (status == VDMD_OK)
        vdmd_value_set_qmat(result, exact, m->field);
    vdmd_qmat_clear(exact);
    vdmd_matrix_free(matrix);
    vdmd_free(path);
    return status;
}
