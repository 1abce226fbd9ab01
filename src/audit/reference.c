/* The certified side of an audit. */
#include <float.h>
#include <math.h>

#include "audit/audit.h"
#include "core/balls.h"
#include "core/rounding.h"
#include "exact/linear.h"

/* Within these sizes the exact route takes no longer than the enclosed one. */
enum { SMALL_RANK = 12, SMALL_ENTRIES = 50000 };
/* Within this it takes milliseconds at any rank, where balls need k times the bits for a Jordan
 * block of order k. */
enum { TINY_ENTRIES = 2500 };

static bool is_small(const vdmd_model *data, slong rank)
{
    return data->n * data->m <= (rank <= SMALL_RANK ? SMALL_ENTRIES : TINY_ENTRIES);
}

static vdmd_status is_small_exact_rank(bool *is, const vdmd_model *data, slong rank,
                                       vdmd_context *ctx)
{
    *is = rank == 0;
    if (rank == 0 || !is_small(data, rank))
        return VDMD_OK;
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    vdmd_status status = vdmd_model_get_exact(x, z, data, ctx);
    slong exact = -1;
    if (status == VDMD_OK && vdmd_qmat_rank_at_least(x) <= rank)
        status = vdmd_qmat_rank(&exact, x, ctx);
    *is = exact == rank;
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    return status;
}

vdmd_status vdmd_audit_certify(vdmd_dmd **dmd, const vdmd_audit *audit, const vdmd_model *data,
                               slong rank, unsigned parts, vdmd_context *ctx)
{
    bool is_exact;
    slong callers_digits = ctx->digits;
    ctx->digits = audit->most_digits;
    *dmd = vdmd_dmd_new(parts);
    vdmd_status status = is_small_exact_rank(&is_exact, data, rank, ctx);
    vdmd_problem problem = vdmd_problem_of(data, is_exact ? 0 : rank);
    if (status == VDMD_OK)
        status = vdmd_dmd_fill(*dmd, &problem, ctx);
    ctx->digits = callers_digits;
    return status;
}

void vdmd_audit_count_ranks(vdmd_audit *audit, const vdmd_model *data)
{
    const acb_mat_struct *sigma = vdmd_dmd_part(audit->reference, VDMD_SINGULAR_VALUES)->balls;
    arb_t noise;
    arb_init(noise);
    arb_mul_si(noise, acb_realref(acb_mat_entry(sigma, 0, 0)), FLINT_MAX(data->n, data->m),
               vdmd_comparison_bits(audit->most_digits));
    arb_mul_2exp_si(noise, noise, 1 - DBL_MANT_DIG);
    slong above = 0, below = 0, proved = 0;
    for (slong k = 0; k < acb_mat_nrows(sigma); k++) {
        arb_srcptr value = acb_realref(acb_mat_entry(sigma, k, 0));
        above += arb_gt(value, noise);
        below += arb_le(value, noise);
        proved += arb_is_positive(value);
    }
    audit->ranks[VDMD_NUMERICAL_RANK] = above + below == acb_mat_nrows(sigma) ? above : -1;
    audit->ranks[VDMD_PROVED_RANK] = FLINT_MAX(proved, audit->reference->rank);
    arb_clear(noise);
}

static vdmd_status score_rounded(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_model *data,
                                 vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_audit_certify(rounded, audit, data, audit->reference->rank, VDMD_EIGENVALUES, ctx);
    audit->input_digits = 0;
    if (status != VDMD_OK) {
        vdmd_dmd_free(*rounded);
        *rounded = NULL;
        return status == VDMD_UNDEFINED ? VDMD_OK : status;
    }
    acb_mat_t values;
    vdmd_score score;
    vdmd_balls_init(values);
    vdmd_spectrum_get_repeated(values, &(*rounded)->spectrum);
    vdmd_score_eigenvalues(&score, values, &audit->reference->spectrum, audit->most_digits);
    audit->input_digits = score.worst;
    vdmd_score_clear(&score);
    acb_mat_clear(values);
    return VDMD_OK;
}

vdmd_status vdmd_audit_input(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_model *data,
                             const vdmd_double_dmd *doubles, vdmd_context *ctx)
{
    audit->input_digits = INFINITY;
    if (vdmd_model_is_binary(data))
        return VDMD_OK;
    vdmd_matrix *view;
    vdmd_status status =
        vdmd_matrix_from_doubles(&view, doubles->data.values, data->n, data->columns,
                                 VDMD_COLUMN_MAJOR | (data->is_complex ? VDMD_COMPLEX : 0), ctx);
    if (status == VDMD_OK && !vdmd_model_equals(data, view)) {
        vdmd_model in_double = vdmd_model_over(view, data->m);
        status = score_rounded(rounded, audit, &in_double, ctx);
    }
    vdmd_matrix_free(view);
    return status;
}
