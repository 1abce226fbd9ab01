/* Sums and means, down the columns or along the rows. */
#include "claim/builtin/builtins.h"

vdmd_status vdmd_read_direction(vdmd_direction *direction, slong rows, slong columns,
                                const vdmd_value *dimension, vdmd_field *field)
{
    slong which = rows == 1 ? 2 : 1;
    vdmd_status status = VDMD_OK;
    if (dimension)
        status = vdmd_value_get_integer(&which, dimension, 1, 2, "the dimension", field);
    if (which == 1)
        *direction = (vdmd_direction){1, rows + columns == 0 ? 1 : columns, rows};
    else
        *direction = (vdmd_direction){rows, 1, columns};
    return status;
}

static vdmd_status add_up(vdmd_value *sums, slong *terms, const vdmd_value *a, slong count)
{
    vdmd_direction direction;
    vdmd_status status =
        vdmd_read_direction(&direction, a->rows, a->columns, count == 2 ? a + 1 : NULL, a->field);
    *terms = direction.length;
    vdmd_value_zero(sums, a->type, direction.rows, direction.columns, a->field);
    for (slong k = 0; k < vdmd_value_count(a); k++) {
        vdmd_scalar *sum = sums->at + vdmd_direction_place(&direction, k, a->columns);
        vdmd_scalar_apply(sum, sum, '+', a->at + k, a->type, a->field);
    }
    return status;
}

vdmd_status vdmd_fn_sum(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)m;
    slong terms;
    return add_up(result, &terms, a, count);
}

vdmd_status vdmd_fn_mean(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    slong terms;
    vdmd_status status = add_up(result, &terms, a, count);
    if (status != VDMD_OK || vdmd_value_count(result) == 0)
        return status;
    if (terms == 0)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "no numbers have no mean");
    vdmd_value_integer(a, terms, m->field);
    return vdmd_value_each(result, result, '/', a);
}
