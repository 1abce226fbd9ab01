/* Built-ins that arrange the entries of their arguments anew. */
#include "claim/builtin/builtins.h"

/* Counted down the columns. */
static vdmd_scalar *in_column_order(const vdmd_value *a, slong k)
{
    return vdmd_value_at(a, k % a->rows, k / a->rows);
}

static bool is_placeholder(const vdmd_value *size)
{
    return size->rows + size->columns == 0;
}

/* [] stands for the size that the other leaves. */
static vdmd_status fill_placeholder(vdmd_value *size, const vdmd_value *other, slong count)
{
    slong known;
    vdmd_status status =
        vdmd_value_get_integer(&known, other, 0, VDMD_MOST_VALUE_ENTRIES, "the size", size->field);
    vdmd_value_integer(size, known > 0 ? count / known : 0, size->field);
    return status;
}

vdmd_status vdmd_fn_reshape(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    slong shape[2], entries = vdmd_value_count(a);
    if (count == 2 && vdmd_value_count(a + 1) != 2)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "write reshape(A, n, m) or reshape(A, [n m])");
    vdmd_status status = VDMD_OK;
    for (slong k = 1; status == VDMD_OK && count == 3 && k <= 2; k++)
        if (is_placeholder(a + k))
            status = fill_placeholder(a + k, a + 3 - k, entries);
    if (status == VDMD_OK)
        status = vdmd_read_shape(shape, a + 1, count - 1, m->field);
    if (status != VDMD_OK)
        return status;
    if (shape[0] * shape[1] != entries)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "cannot reshape %ld x %ld to %ld x %ld",
                         a->rows, a->columns, shape[0], shape[1]);
    vdmd_value_zero(result, a->type, shape[0], shape[1], m->field);
    for (slong k = 0; k < entries; k++)
        vdmd_scalar_set(in_column_order(result, k), in_column_order(a, k), a->type, m->field);
    return VDMD_OK;
}

vdmd_status vdmd_fn_repmat(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    slong times[2];
    vdmd_status status = vdmd_read_shape(times, a + 1, count - 1, m->field);
    if (status == VDMD_OK)
        status = vdmd_value_check_size(times[0] * a->rows, times[1] * a->columns, a, NULL);
    if (status != VDMD_OK)
        return status;
    vdmd_value_zero(result, a->type, times[0] * a->rows, times[1] * a->columns, m->field);
    for (slong i = 0; i < result->rows; i += a->rows)
        for (slong j = 0; j < result->columns; j += a->columns)
            vdmd_value_place(result, i, j, a);
    return VDMD_OK;
}

vdmd_status vdmd_fn_blkdiag(vdmd_value *result, vdmd_value *blocks, slong count, vdmd_machine *m)
{
    slong rows = 0, columns = 0;
    vdmd_type type = VDMD_RATIONAL;
    vdmd_status status = VDMD_OK;
    for (const vdmd_value *a = blocks; status == VDMD_OK && a < blocks + count; a++) {
        rows += a->rows;
        columns += a->columns;
        status = vdmd_value_common_type(&type, type, a->type, m->field);
    }
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(rows, columns, m->field);
    if (status != VDMD_OK)
        return status;
    vdmd_value_zero(result, type, rows, columns, m->field);
    for (slong k = 0, row = 0, column = 0; k < count; k++) {
        vdmd_value_promote(blocks + k, type);
        vdmd_value_place(result, row, column, blocks + k);
        row += blocks[k].rows;
        column += blocks[k].columns;
    }
    return VDMD_OK;
}

/* Gives the two one type, and the result as many rows and columns as they have entries. */
static vdmd_status start_from_edges(vdmd_value *result, vdmd_value *column, vdmd_value *row)
{
    slong rows = vdmd_value_count(column), columns = vdmd_value_count(row);
    vdmd_status status = vdmd_value_require_vector(column, "the column");
    status = status ? status : vdmd_value_require_vector(row, "the row");
    status = status ? status : vdmd_value_unify(column, row, column, row);
    status = status ? status : vdmd_value_check_size(rows, columns, column, row);
    if (status == VDMD_OK)
        vdmd_value_zero(result, column->type, rows, columns, column->field);
    return status;
}

/* From its first column and last row, by default of zeros. The column has the corner. */
vdmd_status vdmd_fn_hankel(vdmd_value *result, vdmd_value *c, slong count, vdmd_machine *m)
{
    vdmd_value zeros = {0}, *r = count == 2 ? c + 1 : &zeros;
    vdmd_value_zero(&zeros, VDMD_RATIONAL, 1, vdmd_value_count(c), m->field);
    vdmd_status status = start_from_edges(result, c, r);
    for (slong i = 0, n = result->rows; i < n; i++)
        for (slong j = 0; j < result->columns; j++)
            vdmd_scalar_set(vdmd_value_at(result, i, j),
                            i + j < n ? c->at + i + j : r->at + (i + j - n + 1), c->type, m->field);
    vdmd_value_clear(&zeros);
    return status;
}

/* From its first column and first row; the column has the corner. One vector alone is the row, and
 * its conjugate the rest of the column. */
vdmd_status vdmd_fn_toeplitz(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    vdmd_value conjugate = {0}, *c = count == 2 ? a : &conjugate, *r = a + count - 1;
    vdmd_value_adjoint(&conjugate, a);
    vdmd_status status = start_from_edges(result, c, r);
    for (slong i = 0; i < result->rows; i++)
        for (slong j = 0; j < result->columns; j++) {
            bool is_from_column = i > j || (i == j && count == 2);
            vdmd_scalar_set(vdmd_value_at(result, i, j),
                            is_from_column ? c->at + (i - j) : r->at + (j - i), c->type, m->field);
        }
    vdmd_value_clear(&conjugate);
    return status;
}
