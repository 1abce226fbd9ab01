/* The exact DMD with inputs whose matrix is not known. Among the best fits, Z [X; U]^+ is the least
 * in norm, so its A is the least for its B: it is the DMD of X and Z - B U. */
#include "core/balls.h"
#include "core/precision.h"
#include "dmd/untruncated.h"

/* The forced model would divide by |Z - B U|. */
static void relate_residual_to_z(vdmd_dmd *dmd, const fmpq_t energy, slong prec)
{
    const vdmd_matrix *stored = vdmd_dmd_part(dmd, VDMD_RESIDUAL);
    if (!stored || fmpq_is_zero(energy))
        return;
    acb_mat_t residual;
    acb_mat_init(residual, 2, 1);
    arb_ptr absolute = acb_realref(acb_mat_entry(residual, 0, 0));
    arb_ptr relative = acb_realref(acb_mat_entry(residual, 1, 0));
    vdmd_entry_ball(absolute, stored, 0, 0, VDMD_RE, prec);
    arb_set_fmpq(relative, energy, prec);
    arb_rsqrt(relative, relative, prec);
    arb_mul(relative, relative, absolute, prec);
    vdmd_dmd_store(dmd, VDMD_RESIDUAL, vdmd_matrix_from_balls(residual));
    acb_mat_clear(residual);
}

vdmd_status vdmd_dmd_with_inputs(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    unsigned wanted = dmd->wanted;
    vdmd_matrix *b;
    fmpq_t energy;
    fmpq_init(energy);
    vdmd_status status = vdmd_find_input_matrix(&b, energy, &problem->data, problem->inputs, ctx);
    if (status == VDMD_OK) {
        vdmd_problem forced = vdmd_problem_with_input_matrix(problem, b);
        dmd->wanted = wanted & ~VDMD_SINGULAR_VALUES;
        status = vdmd_dmd_whole(dmd, &forced, ctx);
        relate_residual_to_z(dmd, energy, 2 * vdmd_goal_bits(ctx));
    }
    dmd->wanted = VDMD_SINGULAR_VALUES;
    if (status == VDMD_OK && wanted & VDMD_SINGULAR_VALUES)
        status = vdmd_dmd_truncated(dmd, problem, ctx);
    dmd->wanted = wanted;
    if (wanted & VDMD_INPUT_MATRIX)
        vdmd_dmd_store(dmd, VDMD_INPUT_MATRIX, b);
    else
        vdmd_matrix_free(b);
    fmpq_clear(energy);
    return status;
}
