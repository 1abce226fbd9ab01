#include "dmd/forecast.h"

#include "core/options.h"
#include "dmd/orbit.h"
#include "exact/linear.h"
#include "model/exact.h"
#include "model/means.h"

static void keep_newest(vdmd_qmat a, slong states)
{
    vdmd_qmat_adjoint(a, a);
    vdmd_qmat_column_range(a, a, vdmd_qmat_columns(a) - states, states);
    vdmd_qmat_adjoint(a, a);
}

void vdmd_forecast_observe(vdmd_qmat a, const vdmd_forecast *f)
{
    if (vdmd_qmat_rows(f->back) > 0)
        vdmd_qmat_mul(a, f->back, a);
    else if (vdmd_qmat_rows(a) > f->states)
        keep_newest(a, f->states);
}

static void replace_first_columns(vdmd_qmat a, const vdmd_qmat first)
{
    slong count = vdmd_qmat_columns(first);
    vdmd_qmat_column_range(a, a, count, vdmd_qmat_columns(a) - count);
    vdmd_qmat_beside(a, first, a);
}

void vdmd_forecast_add_input_matrix(vdmd_forecast *f, const vdmd_qmat b)
{
    vdmd_qmat seen;
    vdmd_qmat_init(seen);
    vdmd_qmat_set(seen, b);
    vdmd_forecast_observe(seen, f);
    replace_first_columns(f->push, b);
    replace_first_columns(f->direct, seen);
    vdmd_qmat_clear(seen);
}

static void stack_columns(vdmd_qmat stacked, const vdmd_qmat a)
{
    vdmd_qmat column;
    vdmd_qmat_init(column);
    vdmd_qmat_column_range(stacked, a, 0, 1);
    for (slong j = 1; j < vdmd_qmat_columns(a); j++) {
        vdmd_qmat_column_range(column, a, j, 1);
        vdmd_qmat_above(stacked, stacked, column);
    }
    vdmd_qmat_clear(column);
}

static vdmd_status read_given(vdmd_forecast *f, const vdmd_matrix *x0, vdmd_context *ctx)
{
    slong delay = vdmd_model_delay(&f->problem.data);
    if (delay == 1)
        return vdmd_matrix_get_vector(f->given, x0, f->states, "x0", ctx);
    vdmd_status status = vdmd_matrix_get_qmat(f->given, x0, "x0", ctx);
    if (status != VDMD_OK || (x0->rows == f->states && x0->columns == delay))
        return status;
    slong states = vdmd_rows_due(x0, f->states);
    if (states > 1 || x0->rows != delay || x0->columns != 1)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "x0 is %ld x %ld, but with `delay` %ld it must hold %ld snapshots of %ld "
                         "state%s, the oldest first",
                         vdmd_matrix_all_rows(x0), x0->columns, delay, delay, states,
                         states == 1 ? "" : "s");
    vdmd_qmat_transpose(f->given, f->given);
    return VDMD_OK;
}

static vdmd_status read_future_inputs(vdmd_forecast *f, const vdmd_matrix *future,
                                      vdmd_context *ctx)
{
    const vdmd_model *data = &f->problem.data;
    const vdmd_matrix *past = f->problem.inputs ? f->problem.inputs : data->u;
    vdmd_qmat_zero(f->signals, past ? past->rows : 0, f->steps, false);
    if (!past)
        return future ? vdmd_fail(ctx, VDMD_INVALID, "`future_inputs` need a model with `inputs`")
                      : VDMD_OK;
    if (!future)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a model with `inputs` needs `future_inputs`, one for each step");
    vdmd_matrix *u;
    vdmd_status status = vdmd_read_inputs(&u, future, f->steps, 0, "the future inputs", ctx);
    if (status == VDMD_OK && u->rows != past->rows)
        status =
            vdmd_fail(ctx, VDMD_INVALID, "the future inputs have %ld rows, and the past ones %ld",
                      u->rows, past->rows);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(f->signals, u, "the future inputs", ctx);
    vdmd_matrix_free(u);
    return status;
}

static void append_row_of_ones(vdmd_qmat a)
{
    vdmd_qmat ones;
    vdmd_qmat_init(ones);
    vdmd_qmat_zero(ones, 1, vdmd_qmat_columns(a), false);
    for (slong k = 0; k < vdmd_qmat_columns(a); k++)
        fmpz_one(fmpz_mat_entry(ones->re, 0, k));
    vdmd_qmat_above(a, a, ones);
    vdmd_qmat_clear(ones);
}

static vdmd_status add_means(vdmd_forecast *f, vdmd_context *ctx)
{
    vdmd_qmat of_x, of_z;
    VDMD_QMATS(vdmd_qmat_init, of_x, of_z);
    vdmd_status status = vdmd_model_get_mean(of_x, &f->problem.data, false, ctx);
    if (status == VDMD_OK)
        status = vdmd_model_get_mean(of_z, &f->problem.data, true, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_sub(f->start, f->start, of_x);
        vdmd_qmat_beside(f->direct, f->direct, of_z);
        vdmd_qmat_sub(of_z, of_z, of_x);
        vdmd_qmat_beside(f->push, f->push, of_z);
        append_row_of_ones(f->signals);
    }
    VDMD_QMATS(vdmd_qmat_clear, of_x, of_z);
    return status;
}

static vdmd_status add_drive(vdmd_forecast *f, vdmd_context *ctx)
{
    const vdmd_model *data = &f->problem.data;
    vdmd_qmat_zero(f->push, data->n, vdmd_qmat_rows(f->signals), false);
    vdmd_status status = data->b ? vdmd_matrix_get_qmat(f->push, data->b, "B", ctx) : VDMD_OK;
    vdmd_qmat_set(f->direct, f->push);
    if (status == VDMD_OK && data->means)
        status = add_means(f, ctx);
    vdmd_forecast_observe(f->direct, f);
    return status;
}

static vdmd_status transform_data(vdmd_forecast *f, const vdmd_matrix *transform, vdmd_context *ctx)
{
    vdmd_model *data = &f->problem.data;
    if (vdmd_model_is_shared(data))
        return vdmd_require_all_rows(&data->sources[0]->share, "`transform`", ctx);
    if (transform->rows != data->n || transform->columns != data->n)
        return vdmd_fail(ctx, VDMD_INVALID, "T is %ld x %ld, but the data has %ld states%s",
                         transform->rows, transform->columns, data->n,
                         data->n > f->states ? " with their delays" : "");
    vdmd_qmat t, product;
    VDMD_QMATS(vdmd_qmat_init, t, product);
    vdmd_status status = vdmd_matrix_get_qmat(t, transform, "T", ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_inverse(f->back, t, "T", ctx);
    if (status == VDMD_OK)
        status = vdmd_model_get_qmat(product, data, ctx);
    if (status == VDMD_OK) {
        keep_newest(f->back, f->states);
        vdmd_qmat_mul(product, t, product);
        vdmd_qmat_mul(f->start, t, f->start);
        vdmd_qmat_mul(f->push, t, f->push);
        f->transformed = vdmd_matrix_from_qmat(product, ctx->threads);
        f->transformed->stored_type = vdmd_coarser_type(data->sources[0], data->sources[1]);
        *data = vdmd_model_over(f->transformed, data->m);
    }
    VDMD_QMATS(vdmd_qmat_clear, t, product);
    return status;
}

vdmd_status vdmd_forecast_init(vdmd_forecast *f, const vdmd_matrix *snapshots,
                               const vdmd_matrix *x0, slong steps, const vdmd_options *options,
                               vdmd_context *ctx)
{
    *f = (vdmd_forecast){.steps = steps};
    VDMD_QMATS(vdmd_qmat_init, f->given, f->start, f->signals, f->push, f->direct, f->back);
    vdmd_status status = vdmd_problem_init_shared(&f->original, snapshots, options, ctx);
    if (status != VDMD_OK)
        return status;
    f->problem = f->original;
    f->states = vdmd_model_states(&f->problem.data);
    if (f->problem.fit != VDMD_NO_FIT)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`fit` chooses amplitudes, and a prediction starts from x0 instead");
    status = vdmd_check_steps(f->states, steps, ctx);
    if (status == VDMD_LIMIT && vdmd_matrix_is_shared(snapshots))
        vdmd_set_error(ctx, "on one process, %s", vdmd_context_error(ctx));
    if (status == VDMD_OK)
        status = read_given(f, x0, ctx);
    if (status == VDMD_OK)
        status = read_future_inputs(f, vdmd_option_matrix(options, VDMD_OPTION_FUTURE_INPUTS), ctx);
    if (status == VDMD_OK) {
        stack_columns(f->start, f->given);
        status = add_drive(f, ctx);
    }
    const vdmd_matrix *transform = vdmd_option_matrix(options, VDMD_OPTION_TRANSFORM);
    return status == VDMD_OK && transform ? transform_data(f, transform, ctx) : status;
}

void vdmd_forecast_clear(vdmd_forecast *f)
{
    vdmd_problem_clear(&f->original);
    vdmd_matrix_free(f->transformed);
    VDMD_QMATS(vdmd_qmat_clear, f->given, f->start, f->signals, f->push, f->direct, f->back);
}
