#include "claim/value/echelon.h"

void vdmd_echelon_clear(vdmd_echelon *e)
{
    VDMD_VALUES_CLEAR(&e->reduced, &e->minor);
    vdmd_free(e->rows);
    vdmd_free(e->columns);
}

static slong find_pivot(bool *is_doubtful, const vdmd_echelon *e, slong column)
{
    const vdmd_value *a = &e->reduced;
    const vdmd_scalar_operations *operations = vdmd_operations_of(a->type);
    slong best = -1;
    bool has_unknown = false;
    for (slong i = e->rank; i < a->rows; i++) {
        const vdmd_scalar *x = vdmd_value_at(a, i, column);
        vdmd_answer is_zero = vdmd_scalar_is_zero(x, a->type, a->field);
        has_unknown = has_unknown || is_zero == VDMD_UNKNOWN;
        if (is_zero == VDMD_NO &&
            (best < 0 || operations->is_better_pivot(x, vdmd_value_at(a, best, column), a->field)))
            best = i;
    }
    *is_doubtful = *is_doubtful || (best < 0 && has_unknown);
    return best;
}

static void swap_rows(vdmd_echelon *e, slong i, slong k)
{
    for (slong j = 0; j < e->reduced.columns; j++) {
        vdmd_scalar held = *vdmd_value_at(&e->reduced, i, j);
        *vdmd_value_at(&e->reduced, i, j) = *vdmd_value_at(&e->reduced, k, j);
        *vdmd_value_at(&e->reduced, k, j) = held;
    }
    slong held = e->rows[i];
    e->rows[i] = e->rows[k];
    e->rows[k] = held;
}

/* The pivot column is set, not computed: in balls, x - x is not 0. */
static void eliminate(vdmd_value *a, slong row, slong column, vdmd_scalar *scratch)
{
    for (slong j = 0; j < a->columns; j++) {
        vdmd_scalar *top = vdmd_value_at(a, row, j);
        if (j == column || vdmd_scalar_is_zero(top, a->type, a->field) == VDMD_YES)
            continue;
        vdmd_scalar_apply(top, top, '/', vdmd_value_at(a, row, column), a->type, a->field);
        for (slong i = 0; i < a->rows; i++)
            if (i != row) {
                vdmd_scalar *entry = vdmd_value_at(a, i, j);
                vdmd_scalar_apply(scratch, vdmd_value_at(a, i, column), '*', top, a->type,
                                  a->field);
                vdmd_scalar_apply(entry, entry, '-', scratch, a->type, a->field);
            }
    }
    for (slong i = 0; i < a->rows; i++)
        vdmd_scalar_set_si(vdmd_value_at(a, i, column), i == row, a->type, a->field);
}

static void take_pivot(vdmd_echelon *e, slong row, slong column)
{
    vdmd_value *a = &e->reduced, scratch = {0};
    vdmd_value_zero(&scratch, a->type, 1, 1, a->field);
    if (row != e->rank) {
        swap_rows(e, row, e->rank);
        vdmd_scalar_apply(e->minor.at, scratch.at, '-', e->minor.at, a->type, a->field);
    }
    vdmd_scalar_apply(e->minor.at, e->minor.at, '*', vdmd_value_at(a, e->rank, column), a->type,
                      a->field);
    eliminate(a, e->rank, column, scratch.at);
    e->columns[e->rank++] = column;
    vdmd_value_clear(&scratch);
}

vdmd_status vdmd_echelon_compute(vdmd_echelon *e, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_value parts[2] = {{0}, {0}};
    vdmd_value_copy(&parts[0], a);
    if (b)
        vdmd_value_copy(&parts[1], b);
    vdmd_status status = vdmd_value_join(&e->reduced, parts, b ? 2 : 1, false, a->field);
    VDMD_VALUES_CLEAR(&parts[0], &parts[1]);
    if (status != VDMD_OK)
        return status;
    vdmd_value_integer(&e->minor, 1, a->field);
    vdmd_value_promote(&e->minor, e->reduced.type);
    e->rows = vdmd_allocate(a->rows, sizeof(slong));
    e->columns = vdmd_allocate(a->columns, sizeof(slong));
    for (slong i = 0; i < a->rows; i++)
        e->rows[i] = i;
    for (slong j = 0; j < a->columns; j++) {
        slong row = find_pivot(&e->has_passed_doubt, e, j);
        if (row >= 0)
            take_pivot(e, row, j);
    }
    if (e->has_passed_doubt && e->rank < a->rows)
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED,
                         "balls of %ld bits prove only that the rank is at least %ld",
                         a->field->prec, e->rank);
    return VDMD_OK;
}
