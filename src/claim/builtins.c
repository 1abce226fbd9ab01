#include "claim/builtins.h"

#include <string.h>

static vdmd_status run_pinv(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_pinv(result, a);
}

static vdmd_status run_inv(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_inverse(result, a);
}

static vdmd_status run_det(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_det(result, a);
}

static vdmd_status run_null(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    m->uses |= VDMD_USES_NULL;
    return vdmd_value_kernel(result, a);
}

static vdmd_status run_kron(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_kron(result, a, a + 1);
}

static vdmd_status run_rank(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    slong rank = 0;
    vdmd_status status = vdmd_value_rank(&rank, a);
    vdmd_value_integer(result, rank, m->field);
    return status;
}

static vdmd_status run_truth(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)a, (void)count;
    vdmd_value_truth(result, strcmp(m->call->text, "true") == 0);
    return VDMD_OK;
}

static const vdmd_builtin builtins[] = {
    {"abs", 1, "n", vdmd_fn_abs},      {"det", 1, "m", run_det},
    {"diag", 1, "mn", vdmd_fn_diag},   {"dmd", 1, "mm", vdmd_fn_dmd},
    {"exp", 1, "n", vdmd_fn_exp},      {"expm", 1, "n", vdmd_fn_expm},
    {"eye", 1, "nn", vdmd_fn_eye},     {"factorial", 1, "n", vdmd_fn_factorial},
    {"false", 0, "", run_truth},       {"identify", 3, "nsn", vdmd_fn_identify},
    {"inv", 1, "m", run_inv},          {"kron", 2, "mm", run_kron},
    {"load", 1, "s", vdmd_fn_load},    {"max", 1, "nn", vdmd_fn_max},
    {"min", 1, "nn", vdmd_fn_min},     {"nchoosek", 2, "nn", vdmd_fn_nchoosek},
    {"norm", 1, "n*", vdmd_fn_norm},   {"null", 1, "m", run_null},
    {"ones", 1, "nn", vdmd_fn_ones},   {"pi", 0, "", vdmd_fn_pi},
    {"pinv", 1, "m", run_pinv},        {"projector", 1, "m", vdmd_fn_projector},
    {"rank", 1, "m", run_rank},        {"rkstep", 3, "*mm", vdmd_fn_rkstep},
    {"size", 1, "mn", vdmd_fn_size},   {"sqrt", 1, "n", vdmd_fn_sqrt},
    {"sum", 1, "m", vdmd_fn_sum},      {"symbolic", 1, "nn", vdmd_fn_symbolic},
    {"trace", 1, "m", vdmd_fn_trace},  {"trajectory", 3, "mmn", vdmd_fn_trajectory},
    {"true", 0, "", run_truth},        {"truncated_dmd", 2, "nn", vdmd_fn_truncated_dmd},
    {"zeros", 1, "nn", vdmd_fn_zeros},
};

const vdmd_builtin *vdmd_builtin_at(slong index)
{
    return (size_t)index < sizeof builtins / sizeof *builtins ? &builtins[index] : NULL;
}

const vdmd_builtin *vdmd_builtin_named(const char *name)
{
    for (slong k = 0; vdmd_builtin_at(k); k++)
        if (strcmp(builtins[k].name, name) == 0)
            return &builtins[k];
    return NULL;
}

static vdmd_status check_kind(const vdmd_builtin *builtin, slong k, const vdmd_value *value,
                              vdmd_context *ctx)
{
    char kind = builtin->kinds[k];
    bool fits = value->type == VDMD_STRING     ? vdmd_is_one_of(kind, "s*")
                : value->type == VDMD_SYMBOLIC ? vdmd_is_one_of(kind, "m*")
                                               : vdmd_value_is_matrix(value) && kind != 's';
    return fits
               ? VDMD_OK
               : vdmd_fail(ctx, VDMD_INVALID, "argument %ld of %s must be %s", k + 1, builtin->name,
                           kind == 's'   ? "a string"
                           : kind == 'n' ? "a number or a matrix, without symbols"
                                         : "a number or a matrix");
}

static vdmd_status check_count(const vdmd_builtin *builtin, slong count, vdmd_context *ctx)
{
    slong most = (slong)strlen(builtin->kinds);
    if (count >= builtin->least && count <= most)
        return VDMD_OK;
    if (most > builtin->least)
        return vdmd_fail(ctx, VDMD_INVALID, "%s takes %ld or %ld arguments, not %ld", builtin->name,
                         builtin->least, most, count);
    return vdmd_fail(ctx, VDMD_INVALID, "%s takes %ld argument%s, not %ld", builtin->name, most,
                     most == 1 ? "" : "s", count);
}

vdmd_status vdmd_call_builtin(vdmd_value *result, const vdmd_node *node, vdmd_machine *m)
{
    vdmd_context *ctx = m->field->ctx;
    const vdmd_builtin *builtin = vdmd_builtin_named(node->text);
    if (!builtin)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "'%s' has no value here; what a block assigns ends with it", node->text);
    vdmd_value *arguments = NULL;
    vdmd_status status = check_count(builtin, node->count, ctx);
    if (status == VDMD_OK)
        status = vdmd_evaluate_children(&arguments, node, true, m);
    for (slong k = 0; status == VDMD_OK && k < node->count; k++)
        status = check_kind(builtin, k, arguments + k, ctx);
    vdmd_value_clear(result);
    m->call = node;
    if (status == VDMD_OK &&
        (status = builtin->run(result, arguments, node->count, m)) == VDMD_UNDECIDED)
        m->uses |= 1U << VDMD_BALL; /* so that the precision rises */
    vdmd_values_free(arguments, node->count);
    return status;
}
