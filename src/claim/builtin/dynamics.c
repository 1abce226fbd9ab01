/* Built-ins from the paper: DMD and trajectories. */
#include "certified/truncation.h"
#include "claim/builtin/builtins.h"
#include "core/balls.h"
#include "exact/factored.h"

static vdmd_status split_snapshots(vdmd_value *x, vdmd_value *z, const vdmd_value *s)
{
    if (s->columns < 2)
        return vdmd_fail(s->field->ctx, VDMD_INVALID,
                         "DMD needs two or more snapshots as columns, not %ld x %ld", s->rows,
                         s->columns);
    slong *later = vdmd_allocate(s->columns, sizeof *later);
    for (slong j = 0; j < s->columns; j++)
        later[j] = j + 1;
    vdmd_value_select(z, s, NULL, s->rows, later, s->columns - 1);
    vdmd_value_select(x, s, NULL, s->rows, NULL, s->columns - 1);
    flint_free(later);
    return VDMD_OK;
}

/* The command's own route, so that claims about dmd test it. */
static vdmd_status rational_dmd(vdmd_value *result, const vdmd_value *x, const vdmd_value *z)
{
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_value_get_qmat(a.x, x);
    vdmd_value_get_qmat(a.z, z);
    vdmd_status status = vdmd_factored_compute(&a, x->field->ctx);
    if (status == VDMD_OK)
        status = vdmd_factored_expand(&a, x->field->ctx);
    if (status == VDMD_OK)
        vdmd_value_set_qmat(result, a.matrix, x->field);
    vdmd_factored_clear(&a);
    return status;
}

vdmd_status vdmd_fn_dmd(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    vdmd_value later = {0}, *x = arguments, *z = count == 2 ? arguments + 1 : &later;
    vdmd_status status = count == 1 ? split_snapshots(x, z, x) : VDMD_OK;
    if (status == VDMD_OK && x->columns != z->columns)
        status = vdmd_fail(m->field->ctx, VDMD_INVALID,
                           "X is %ld x %ld but Z is %ld x %ld; they need as many columns", x->rows,
                           x->columns, z->rows, z->columns);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(z->rows, x->rows, m->field);
    if (status == VDMD_OK && x->rows == z->rows && vdmd_value_is_exact(x) &&
        vdmd_value_is_exact(z)) {
        status = rational_dmd(result, x, z);
    } else if (status == VDMD_OK) {
        status = vdmd_value_pinv(x, x);
        if (status == VDMD_OK)
            status = vdmd_value_multiply(result, z, x);
    }
    vdmd_value_clear(&later);
    return status;
}

vdmd_status vdmd_fn_truncated_dmd(vdmd_value *result, vdmd_value *s, slong count, vdmd_machine *m)
{
    (void)count;
    slong rank, most = FLINT_MIN(s->rows, s->columns - 1), prec = m->field->prec;
    vdmd_status status = vdmd_value_get_integer(&rank, s + 1, 1, most, "the rank", m->field);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(s->rows, s->rows, m->field);
    if (status != VDMD_OK)
        return status;
    vdmd_matrix *snapshots = vdmd_value_to_matrix(s);
    vdmd_model data = vdmd_model_over(snapshots, s->columns - 1);
    vdmd_truncation t;
    acb_mat_t a;
    vdmd_truncation_init(&t, &data, rank, 0);
    vdmd_balls_init(a);
    status = vdmd_truncation_update(&t, prec, m->field->ctx);
    if (status == VDMD_OK)
        status = vdmd_truncation_matrix(a, &t, m->field->ctx);
    if (status == VDMD_UNDECIDED) {
        vdmd_set_error(m->field->ctx, "no gap after singular value %ld is proved at %ld bits", rank,
                       prec);
        m->may_have_met_tie = true;
    }
    m->has_met_tie = status == VDMD_UNDEFINED;
    vdmd_value_set_balls(result, a, m->field);
    acb_mat_clear(a);
    vdmd_truncation_clear(&t);
    vdmd_matrix_free(snapshots);
    return status;
}

vdmd_status vdmd_fn_projector(vdmd_value *result, vdmd_value *x, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_pinv(result, x);
    return status == VDMD_OK ? vdmd_value_multiply(result, x, result) : status;
}

vdmd_status vdmd_fn_trajectory(vdmd_value *result, vdmd_value *arguments, slong count,
                               vdmd_machine *m)
{
    (void)count;
    vdmd_value *a = arguments, *x0 = arguments + 1;
    slong steps;
    if (x0->rows == 1)
        vdmd_value_transpose(x0, x0);
    if (a->rows != a->columns || x0->columns != 1 || x0->rows != a->rows)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "A is %ld x %ld and x0 is %ld x %ld; they must be n x n and n x 1",
                         a->rows, a->columns, x0->rows, x0->columns);
    vdmd_status status = vdmd_value_get_integer(&steps, arguments + 2, 0, VDMD_MOST_VALUE_ENTRIES,
                                                "the number of steps", m->field);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(a->rows, steps + 1, m->field);
    if (status != VDMD_OK)
        return status;
    vdmd_value *columns = vdmd_allocate(steps + 1, sizeof *columns);
    vdmd_value_copy(columns, x0);
    for (slong k = 0; status == VDMD_OK && k < steps; k++) {
        status = vdmd_value_multiply(columns + k + 1, a, columns + k);
        if (status == VDMD_OK)
            status = vdmd_value_check_size(a->rows, steps + 1, columns + k + 1, NULL);
    }
    if (status == VDMD_OK)
        status = vdmd_value_join(result, columns, steps + 1, false, m->field);
    vdmd_values_free(columns, steps + 1);
    return status;
}
