/* Matrices side by side, or stacked. */
#include "claim/value/value.h"

static slong breadth(const vdmd_value *a, bool is_stacked)
{
    return is_stacked ? a->columns : a->rows;
}

static slong extent(const vdmd_value *a, bool is_stacked)
{
    return is_stacked ? a->rows : a->columns;
}

static void move_in(vdmd_value *whole, slong offset, vdmd_value *part, bool is_stacked)
{
    vdmd_value_promote(part, whole->type);
    for (slong i = 0; i < part->rows; i++)
        for (slong j = 0; j < part->columns; j++) {
            vdmd_scalar *to =
                vdmd_value_at(whole, is_stacked ? offset + i : i, is_stacked ? j : offset + j);
            vdmd_scalar held = *to;
            *to = *vdmd_value_at(part, i, j);
            *vdmd_value_at(part, i, j) = held;
        }
}

vdmd_status vdmd_value_join(vdmd_value *whole, vdmd_value *parts, slong count, bool is_stacked,
                            vdmd_field *field)
{
    static const vdmd_value nothing = {0};
    vdmd_type type = VDMD_RATIONAL;
    const vdmd_value *model = &nothing;
    for (slong k = 0; k < count; k++)
        if (vdmd_value_count(model) == 0 && parts[k].rows + parts[k].columns > 0)
            model = &parts[k];
    slong length = 0, across = breadth(model, is_stacked);
    vdmd_status status = VDMD_OK;
    for (const vdmd_value *part = parts; status == VDMD_OK && part < parts + count; part++) {
        bool fits = breadth(part, is_stacked) == across;
        if (!fits && vdmd_value_count(part) > 0)
            return vdmd_fail(field->ctx, VDMD_INVALID, "cannot put %ld x %ld %s %ld x %ld",
                             part->rows, part->columns, is_stacked ? "below" : "beside",
                             model->rows, model->columns);
        length += fits ? extent(part, is_stacked) : 0;
        status = vdmd_value_common_type(&type, type, part->type, field);
    }
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(length, across, field);
    if (status != VDMD_OK)
        return status;
    vdmd_value joined = {0};
    vdmd_value_zero(&joined, type, is_stacked ? length : across, is_stacked ? across : length,
                    field);
    for (slong k = 0, offset = 0; k < count; k++)
        if (breadth(&parts[k], is_stacked) == across) {
            move_in(&joined, offset, &parts[k], is_stacked);
            offset += extent(&parts[k], is_stacked);
        }
    return vdmd_value_settle(whole, &joined, vdmd_value_check_size(length, across, &joined, NULL));
}
