/* Making and rearranging values. */
#include "claim/value/value.h"

#include <math.h>

#include "claim/value/closure.h"

static void release(struct vdmd_closure *closure)
{
    closure->owners--;
    if (closure->owners > 0)
        return;
    for (slong k = 0; k < closure->count; k++)
        vdmd_value_clear(&closure->captured[k].value);
    vdmd_free(closure->captured);
    vdmd_free(closure);
}

void vdmd_value_clear(vdmd_value *a)
{
    for (slong k = 0; vdmd_value_is_matrix(a) && k < vdmd_value_count(a); k++)
        vdmd_scalar_clear(a->at + k, a->type, a->field);
    if (a->closure)
        release(a->closure);
    vdmd_free(a->at);
    vdmd_free(a->text);
    *a = (vdmd_value){0};
}

void vdmd_values_free(vdmd_value *values, slong count)
{
    for (slong k = 0; values && k < count; k++)
        vdmd_value_clear(values + k);
    vdmd_free(values);
}

vdmd_status vdmd_value_settle(vdmd_value *a, vdmd_value *b, vdmd_status status)
{
    if (status == VDMD_OK) {
        vdmd_value held = *a;
        *a = *b;
        *b = held;
    }
    vdmd_value_clear(b);
    return status;
}

void vdmd_value_zero(vdmd_value *a, vdmd_type type, slong rows, slong columns, vdmd_field *field)
{
    vdmd_value_clear(a);
    *a = (vdmd_value){.type = type,
                      .rows = rows,
                      .columns = columns,
                      .at = vdmd_allocate(rows * columns, sizeof(vdmd_scalar)),
                      .field = field};
    for (slong k = 0; k < rows * columns; k++)
        vdmd_scalar_init(a->at + k, type, field);
}

void vdmd_value_identity(vdmd_value *a, slong rows, slong columns, vdmd_field *field)
{
    vdmd_value_zero(a, VDMD_RATIONAL, rows, columns, field);
    for (slong k = 0; k < FLINT_MIN(rows, columns); k++)
        fmpq_one(&vdmd_value_at(a, k, k)->rational);
}

void vdmd_value_integer(vdmd_value *a, slong x, vdmd_field *field)
{
    vdmd_value_zero(a, VDMD_RATIONAL, 1, 1, field);
    fmpq_set_si(&a->at->rational, x, 1);
}

void vdmd_value_truth(vdmd_value *a, bool truth)
{
    vdmd_value_clear(a);
    *a = (vdmd_value){.type = VDMD_TRUTH, .truth = truth};
}

void vdmd_value_copy(vdmd_value *b, const vdmd_value *a)
{
    if (vdmd_value_is_matrix(a)) {
        vdmd_value_select(b, a, NULL, a->rows, NULL, a->columns);
        return;
    }
    vdmd_value copy = *a;
    copy.text = a->text ? vdmd_string_copy(a->text) : NULL;
    if (a->closure)
        a->closure->owners++;
    vdmd_value_settle(b, &copy, VDMD_OK);
}

vdmd_status vdmd_value_check_shape(slong rows, slong columns, vdmd_field *field)
{
    return vdmd_check_shape(rows, columns, VDMD_MOST_VALUE_ENTRIES, "the result", field->ctx);
}

static double mean_bits(const vdmd_value *a)
{
    double sum = 0;
    for (slong k = 0; k < vdmd_value_count(a); k++)
        sum += (double)vdmd_scalar_size(a->at + k, a->type, a->field);
    double unit = vdmd_operations_of(a->type)->bits_per_unit(a->field);
    return unit * sum / fmax(1, (double)vdmd_value_count(a));
}

vdmd_status vdmd_value_check_size(slong rows, slong columns, const vdmd_value *a,
                                  const vdmd_value *b)
{
    vdmd_status status = vdmd_value_check_shape(rows, columns, a->field);
    double bits = mean_bits(a) + (b ? mean_bits(b) : 0);
    if (status != VDMD_OK || (double)(rows * columns) * bits <= (double)VDMD_MOST_TOTAL_BITS)
        return status;
    return vdmd_check_size(rows, columns, bits, "the result", a->field->ctx);
}

void vdmd_value_select(vdmd_value *b, const vdmd_value *a, const slong *rows, slong row_count,
                       const slong *columns, slong column_count)
{
    vdmd_value chosen = {0};
    vdmd_value_zero(&chosen, a->type, row_count, column_count, a->field);
    for (slong i = 0; i < row_count; i++)
        for (slong j = 0; j < column_count; j++)
            vdmd_scalar_set(vdmd_value_at(&chosen, i, j),
                            vdmd_value_at(a, rows ? rows[i] : i, columns ? columns[j] : j), a->type,
                            a->field);
    vdmd_value_settle(b, &chosen, VDMD_OK);
}

void vdmd_value_place(vdmd_value *a, slong row, slong column, const vdmd_value *block)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++)
            vdmd_scalar_set(vdmd_value_at(a, row + i, column + j), vdmd_value_at(block, i, j),
                            a->type, a->field);
}

void vdmd_value_transpose(vdmd_value *b, const vdmd_value *a)
{
    vdmd_value turned = {0};
    vdmd_value_zero(&turned, a->type, a->columns, a->rows, a->field);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            vdmd_scalar_set(vdmd_value_at(&turned, j, i), vdmd_value_at(a, i, j), a->type,
                            a->field);
    vdmd_value_settle(b, &turned, VDMD_OK);
}
