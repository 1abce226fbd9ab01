/* A call of a built-in: its arguments are evaluated and checked first. */
#include <string.h>

#include "claim/builtin/builtins.h"

static bool is_of_kind(const vdmd_value *value, char kind)
{
    if (value->type == VDMD_STRING)
        return vdmd_is_one_of(kind, "s*");
    if (vdmd_value_is_symbolic(value))
        return vdmd_is_one_of(kind, "m*");
    return vdmd_value_is_matrix(value) && kind != 's';
}

static const char *kind_in_words(char kind)
{
    if (kind == 's')
        return "a string";
    return kind == 'n' ? "a number or a matrix, without symbols" : "a number or a matrix";
}

static bool takes_any_number(const vdmd_builtin *builtin)
{
    return strchr(builtin->kinds, '+') != NULL;
}

static vdmd_status check_kind(const vdmd_builtin *builtin, slong k, const vdmd_value *value,
                              vdmd_context *ctx)
{
    slong last = (slong)strcspn(builtin->kinds, "+") - 1;
    char kind = builtin->kinds[FLINT_MIN(k, last)];
    if (is_of_kind(value, kind))
        return VDMD_OK;
    bool wants_modulus = vdmd_value_is_symbolic(value) && strcmp(builtin->name, "abs") == 0;
    return vdmd_fail(ctx, VDMD_INVALID, "argument %ld of %s must be %s%s", k + 1, builtin->name,
                     kind_in_words(kind), wants_modulus ? "; abs(z)^2 is z * conj(z)" : "");
}

static vdmd_status check_count(const vdmd_builtin *builtin, slong count, vdmd_context *ctx)
{
    slong most = (slong)strlen(builtin->kinds);
    if (count >= builtin->least && (count <= most || takes_any_number(builtin)))
        return VDMD_OK;
    if (takes_any_number(builtin))
        return vdmd_fail(ctx, VDMD_INVALID, "%s takes %ld or more arguments, not %ld",
                         builtin->name, builtin->least, count);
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
    if (status == VDMD_OK && builtin->kinds[0] != '?')
        status = vdmd_evaluate_children(&arguments, node, true, m);
    for (slong k = 0; status == VDMD_OK && arguments && k < node->count; k++)
        status = check_kind(builtin, k, arguments + k, ctx);
    vdmd_value_clear(result);
    m->call = node;
    if (status == VDMD_OK) {
        status = builtin->run(result, arguments, node->count, m);
        if (status == VDMD_UNDECIDED && arguments)
            m->uses |= VDMD_USES_BALLS; /* so that the precision rises */
    }
    vdmd_values_free(arguments, node->count);
    return status;
}
