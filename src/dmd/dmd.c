/* vdmd_dmd_compute: checks the request and picks the route. */
#include "core/share_balls.h"
#include "dmd/untruncated.h"
#include "dmd/settle.h"
#include "core/limits.h"
#include "core/options.h"

static vdmd_status copy_input_matrix(vdmd_dmd *dmd, const vdmd_model *data, vdmd_context *ctx)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_get_qmat(exact, data->b, "B", ctx);
    if (status == VDMD_OK) {
        vdmd_matrix *copy = vdmd_matrix_from_qmat(exact, ctx->threads);
        copy->share = vdmd_model_share(data);
        vdmd_dmd_store(dmd, VDMD_INPUT_MATRIX, copy);
    }
    vdmd_qmat_clear(exact);
    return status;
}

static vdmd_status check_matrix(const vdmd_model *data, vdmd_context *ctx)
{
    slong n = vdmd_model_all_rows(data);
    vdmd_status status = vdmd_check_shape(n, n, VDMD_MOST_ENTRIES, "the DMD matrix", ctx);
    if (status == VDMD_LIMIT)
        vdmd_set_error(ctx, "%s; name its eigenvalues or modes with `show`",
                       vdmd_context_error(ctx));
    return status == VDMD_OK
               ? vdmd_require_all_rows(&data->sources[0]->share, "the DMD matrix", ctx)
               : status;
}

vdmd_status vdmd_dmd_fill(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    const vdmd_model *data = &problem->data;
    vdmd_problem settled = *problem;
    if (dmd->wanted >> VDMD_PART_COUNT)
        return vdmd_fail(ctx, VDMD_INVALID, "unknown parts in %#x", dmd->wanted);
    if (dmd->singular_value_count < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the number of singular values must not be negative");
    vdmd_status status = VDMD_OK;
    if (dmd->wanted & VDMD_MATRIX)
        status = check_matrix(data, ctx);
    if (status == VDMD_OK && dmd->wanted & VDMD_INPUT_MATRIX && data->b)
        status = copy_input_matrix(dmd, data, ctx);
    if (status == VDMD_OK)
        status = vdmd_settle_problem(&settled, ctx);
    if (status != VDMD_OK)
        return status;
    dmd->is_truncated = vdmd_problem_is_truncated(&settled);
    if (dmd->is_truncated && dmd->wanted & VDMD_MATRIX)
        status = vdmd_check_balls(data->n, data->n, 2, "the DMD matrix", ctx);
    if (status != VDMD_OK)
        return status;
    if (dmd->is_truncated)
        return vdmd_dmd_truncated(dmd, &settled, ctx);
    if (vdmd_model_is_shared(data))
        return vdmd_require_all_rows(&data->sources[0]->share, "a DMD without a `rank`", ctx);
    return settled.inputs ? vdmd_dmd_with_inputs(dmd, &settled, ctx)
                          : vdmd_dmd_whole(dmd, &settled, ctx);
}

static uint64_t fingerprint_of(const vdmd_dmd *dmd, const vdmd_matrix *snapshots)
{
    const vdmd_matrix *values = vdmd_dmd_part(dmd, VDMD_EIGENVALUES);
    uint64_t parts = VDMD_FINGERPRINT(0, dmd->wanted, dmd->rank);
    return values ? vdmd_fingerprint_balls(parts, values->balls, &snapshots->share) : parts;
}

vdmd_status vdmd_dmd_compute(vdmd_dmd **dmd, const vdmd_matrix *snapshots, unsigned parts,
                             const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_problem problem;
    *dmd = vdmd_dmd_new(parts);
    (*dmd)->singular_value_count = vdmd_option_number(options, VDMD_OPTION_SINGULAR_VALUES, 0);
    vdmd_status status = vdmd_problem_init_shared(&problem, snapshots, options, ctx);
    if (status == VDMD_OK && parts & VDMD_CONTINUOUS)
        status =
            vdmd_matrix_get_step((*dmd)->step, vdmd_option_matrix(options, VDMD_OPTION_STEP), ctx);
    if (status == VDMD_OK)
        status = vdmd_unless_cancelled(vdmd_dmd_fill(*dmd, &problem, ctx), ctx);
    vdmd_problem_clear(&problem);
    status = vdmd_conclude(snapshots, fingerprint_of(*dmd, snapshots), status, ctx);
    if (status != VDMD_OK) {
        vdmd_dmd_free(*dmd);
        *dmd = NULL;
    }
    return status;
}
