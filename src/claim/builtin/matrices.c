/* Built-ins that make matrices or take them apart. */
#include "claim/builtin/builtins.h"

vdmd_status vdmd_read_shape(slong shape[2], const vdmd_value *arguments, slong count,
                            vdmd_field *field)
{
    bool is_pair = count == 1 && vdmd_value_count(arguments) == 2;
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < 2; k++) {
        vdmd_value size =
            is_pair ? vdmd_value_entry(arguments, k) : arguments[FLINT_MIN(k, count - 1)];
        status =
            vdmd_value_get_integer(shape + k, &size, 0, VDMD_MOST_VALUE_ENTRIES, "the size", field);
    }
    return status == VDMD_OK ? vdmd_value_check_shape(shape[0], shape[1], field) : status;
}

vdmd_status vdmd_fn_zeros(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    slong shape[2];
    vdmd_status status = vdmd_read_shape(shape, arguments, count, m->field);
    if (status == VDMD_OK)
        vdmd_value_zero(result, VDMD_RATIONAL, shape[0], shape[1], m->field);
    return status;
}

vdmd_status vdmd_fn_eye(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    slong shape[2];
    vdmd_status status = vdmd_read_shape(shape, arguments, count, m->field);
    if (status == VDMD_OK)
        vdmd_value_identity(result, shape[0], shape[1], m->field);
    return status;
}

vdmd_status vdmd_fn_ones(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    vdmd_status status = vdmd_fn_zeros(result, arguments, count, m);
    for (slong k = 0; k < vdmd_value_count(result); k++)
        fmpq_one(&result->at[k].rational);
    return status;
}

vdmd_status vdmd_fn_symbolic(vdmd_value *result, vdmd_value *arguments, slong count,
                             vdmd_machine *m)
{
    slong shape[2];
    vdmd_status status = vdmd_read_shape(shape, arguments, count, m->field);
    if (status != VDMD_OK)
        return status;
    if (shape[0] * shape[1] > VDMD_MOST_SYMBOLS)
        return vdmd_fail(m->field->ctx, VDMD_LIMIT, "more than %d symbols at once",
                         VDMD_MOST_SYMBOLS);
    vdmd_value_zero(result, VDMD_SYMBOLIC, shape[0], shape[1], m->field);
    for (slong k = 0; status == VDMD_OK && k < vdmd_value_count(result); k++) {
        vdmd_text name = {0};
        vdmd_text_printf(&name, "%s_%ld%ld", m->target ? m->target : "s", k / shape[1] + 1,
                         k % shape[1] + 1);
        status = vdmd_field_new_symbol(&result->at[k].symbolic, name.data, m->field);
        vdmd_text_clear(&name);
    }
    return status;
}

vdmd_status vdmd_fn_size(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    slong which = 1;
    vdmd_status status =
        count == 2 ? vdmd_value_get_integer(&which, arguments + 1, 1, 2, "the dimension", m->field)
                   : VDMD_OK;
    vdmd_value_zero(result, VDMD_RATIONAL, 1, 3 - count, m->field);
    fmpq_set_si(&result->at[0].rational, which == 2 ? arguments->columns : arguments->rows, 1);
    if (count == 1)
        fmpq_set_si(&result->at[1].rational, arguments->columns, 1);
    return status;
}

vdmd_status vdmd_fn_diag(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    slong offset = 0;
    vdmd_status status =
        count == 2 ? vdmd_value_get_integer(&offset, a + 1, -VDMD_MOST_VALUE_ENTRIES,
                                            VDMD_MOST_VALUE_ENTRIES, "the offset", m->field)
                   : VDMD_OK;
    bool is_vector = a->rows == 1 || a->columns == 1;
    slong top = FLINT_MAX(0, -offset), left = FLINT_MAX(0, offset),
          order = vdmd_value_count(a) + top + left;
    slong length =
        is_vector ? vdmd_value_count(a) : FLINT_MAX(0, FLINT_MIN(a->rows - top, a->columns - left));
    if (status == VDMD_OK && is_vector)
        status = vdmd_value_check_shape(order, order, m->field);
    if (status != VDMD_OK)
        return status;
    vdmd_value_zero(result, a->type, is_vector ? order : length, is_vector ? order : 1, m->field);
    for (slong k = 0; k < length; k++)
        vdmd_scalar_set(is_vector ? vdmd_value_at(result, top + k, left + k) : result->at + k,
                        is_vector ? a->at + k : vdmd_value_at(a, top + k, left + k), a->type,
                        m->field);
    return VDMD_OK;
}

vdmd_status vdmd_fn_trace(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_value_trace(result, a);
    return vdmd_value_require_square(a, "trace");
}

vdmd_status vdmd_fn_numel(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_value_integer(result, vdmd_value_count(a), m->field);
    return VDMD_OK;
}
