/* What an audit finds out about the data itself: its ranks, and the cost of rounding it. */
#include <float.h>
#include <math.h>

#include "audit/audit.h"
#include "audit/variant.h"
#include "core/balls.h"
#include "exact/linear.h"
#include "model/exact.h"

static vdmd_status exact_input_rank(slong *rank, const vdmd_problem *problem, vdmd_context *ctx)
{
    const vdmd_model *data = &problem->data;
    vdmd_qmat x, u;
    VDMD_QMATS(vdmd_qmat_init, x, u);
    vdmd_status status = vdmd_model_get_block(x, data, 0, 0, data->n, data->m, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(u, problem->inputs, "the inputs", ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_above(x, x, u);
        status = vdmd_qmat_rank(rank, x, ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, u);
    return status;
}

/* Where double sees full rank, a route that keeps it all is the one that users run. */
vdmd_status vdmd_audit_settle_input_rank(vdmd_trial *t)
{
    vdmd_problem *problem = &t->problem;
    const vdmd_triplets *both = &t->svd.regressors;
    if (!problem->inputs || problem->input_rank > 0 || problem->rank == 0 ||
        vdmd_model_is_shared(&problem->data))
        return VDMD_OK;
    problem->input_rank = vdmd_count_above_noise(both->sigma, both->a.rows, both->a.columns);
    if (problem->input_rank == both->count)
        return VDMD_OK;
    return exact_input_rank(&problem->input_rank, problem, t->ctx);
}

void vdmd_audit_count_ranks(vdmd_audit *audit, const vdmd_trial *t)
{
    const vdmd_model *data = &t->problem.data;
    const acb_mat_struct *sigma = vdmd_dmd_part(audit->reference, VDMD_SINGULAR_VALUES)->balls;
    arb_t noise;
    arb_init(noise);
    arb_mul_si(noise, acb_realref(acb_mat_entry(sigma, 0, 0)),
               FLINT_MAX(vdmd_model_all_rows(data), data->m), vdmd_comparison_bits(t->most_digits));
    arb_mul_2exp_si(noise, noise, 1 - DBL_MANT_DIG);
    slong above = 0, below = 0, proved = 0;
    for (slong k = 0; k < acb_mat_nrows(sigma); k++) {
        arb_srcptr value = acb_realref(acb_mat_entry(sigma, k, 0));
        above += arb_gt(value, noise);
        below += arb_le(value, noise);
        proved += arb_is_positive(value);
    }
    audit->ranks[VDMD_DOUBLE_RANK] = vdmd_model_is_shared(data) ? -1 : vdmd_route_rank(&t->svd);
    audit->ranks[VDMD_NUMERICAL_RANK] = above + below == acb_mat_nrows(sigma) ? above : -1;
    audit->ranks[VDMD_PROVED_RANK] = FLINT_MAX(proved, audit->reference->rank);
    arb_clear(noise);
}

static double spectrum_digits(const vdmd_dmd *computed, const vdmd_dmd *truth, slong most_digits)
{
    if (computed->rank < truth->rank)
        return 0;
    acb_mat_t values;
    vdmd_score score;
    vdmd_balls_init(values);
    vdmd_spectrum_get_repeated(values, &computed->spectrum);
    vdmd_score_eigenvalues(&score, values, &truth->spectrum, most_digits);
    double digits = score.worst;
    vdmd_score_clear(&score);
    acb_mat_clear(values);
    return digits;
}

static vdmd_status score_rounded(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_trial *t,
                                 const vdmd_variant *in_double)
{
    vdmd_problem problem;
    vdmd_options_set_number(in_double->options, VDMD_OPTION_RANK, audit->reference->rank);
    vdmd_options_set_number(in_double->options, VDMD_OPTION_INPUT_RANK, t->problem.input_rank);
    vdmd_status status =
        vdmd_problem_init_shared(&problem, in_double->snapshots, in_double->options, t->ctx);
    if (status == VDMD_OK)
        status = vdmd_trial_certify(rounded, t, &problem, VDMD_EIGENVALUES);
    vdmd_problem_clear(&problem);
    audit->input_digits = 0;
    if (status != VDMD_OK) {
        vdmd_dmd_free(*rounded);
        *rounded = NULL;
        return status == VDMD_UNDEFINED ? VDMD_OK : status;
    }
    audit->input_digits = spectrum_digits(*rounded, audit->reference, t->most_digits);
    return VDMD_OK;
}

vdmd_status vdmd_audit_input(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_trial *t,
                             const vdmd_matrix *snapshots, const vdmd_options *options)
{
    audit->input_digits = INFINITY;
    vdmd_variant in_double;
    vdmd_status status =
        vdmd_variant_init(&in_double, snapshots, options, VDMD_ROUND_TO_DOUBLE, t->ctx);
    status = vdmd_share_any(&in_double.has_changed, &snapshots->share, "rounding the inputs",
                            status, t->ctx);
    if (status == VDMD_OK && in_double.has_changed)
        status = score_rounded(rounded, audit, t, &in_double);
    vdmd_variant_clear(&in_double);
    return status;
}
