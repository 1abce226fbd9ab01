/* [y q] is the Cholesky factor of the Gram matrix. That is summed and factored far beyond double,
 * so that small angles survive. */
#include "audit/condensed.h"

#include <math.h>

#include "core/balls.h"
#include "floating/arrange.h"
#include "product/row_sums.h"

enum {
    SUMMED_BITS = 192,
    WORKING_BITS = 256,
    NEGLIGIBLE_BITS = 120 /* of a squared length, and so below double's rounding of the length */
};

static bool read_both(const void *state, double *values, slong stride, slong first, slong rows)
{
    const vdmd_matrix *const *both = (const vdmd_matrix *const *)state;
    slong rank = both[0]->columns;
    bool is_read = true;
    for (slong k = 0; is_read && k < 2; k++) {
        double *re = values + k * rank;
        is_read = vdmd_matrix_read(
            both[k], &(vdmd_block){first, 0, rows, rank, re, re + 2 * rank, stride, 1});
    }
    for (slong k = 0; is_read && k < rows * 4 * rank; k++)
        is_read = isfinite(values[k / (4 * rank) * stride + k % (4 * rank)]);
    return is_read;
}

/* Makes row k that of the factor, and takes its part out of the rows below. A column that those
 * before it span gets no row. */
static void eliminate(acb_mat_t r, slong k, const arb_t squared_length)
{
    slong count = acb_mat_ncols(r);
    acb_t factor;
    acb_init(factor);
    arb_mul_2exp_si(acb_realref(factor), squared_length, -NEGLIGIBLE_BITS);
    bool is_new = arb_gt(acb_realref(acb_mat_entry(r, k, k)), acb_realref(factor));
    acb_zero(factor);
    if (is_new)
        arb_rsqrt(acb_realref(factor), acb_realref(acb_mat_entry(r, k, k)), WORKING_BITS);
    for (slong j = k; j < count; j++)
        acb_mul(acb_mat_entry(r, k, j), acb_mat_entry(r, k, j), factor, WORKING_BITS);
    for (slong i = k + 1; i < count; i++) {
        acb_conj(factor, acb_mat_entry(r, k, i));
        for (slong j = i; j < count; j++) {
            acb_submul(acb_mat_entry(r, i, j), factor, acb_mat_entry(r, k, j), WORKING_BITS);
            acb_get_mid(acb_mat_entry(r, i, j), acb_mat_entry(r, i, j));
        }
    }
    acb_clear(factor);
}

static vdmd_doubles upper_columns(const acb_mat_t r, slong first, slong count)
{
    vdmd_doubles a = vdmd_doubles_new(acb_mat_nrows(r), count, true);
    for (slong j = 0; j < count; j++)
        for (slong i = 0; i < a.rows; i++)
            for (int part = 0; part < 2; part++) {
                arb_srcptr x = vdmd_component_of(acb_mat_entry(r, i, first + j), part);
                vdmd_doubles_entry(&a, i, j)[part] =
                    i <= first + j ? arf_get_d(arb_midref(x), ARF_RND_NEAR) : 0;
            }
    return a;
}

/* Names an entry that no double holds, which the sums could only report as a failed read. */
static vdmd_status require_doubles(const vdmd_matrix *computed, const vdmd_share *share,
                                   vdmd_context *ctx)
{
    vdmd_doubles rounded;
    vdmd_status status = vdmd_doubles_from_matrix(&rounded, computed, true, ctx);
    vdmd_doubles_free(&rounded);
    return vdmd_share_meet(share, "the range of your modes", 0, status, ctx);
}

vdmd_status vdmd_condense_modes(vdmd_doubles *y, vdmd_doubles *q, const vdmd_matrix *computed,
                                const vdmd_matrix *truth, vdmd_context *ctx)
{
    vdmd_status status = require_doubles(computed, &truth->share, ctx);
    if (status != VDMD_OK)
        return status;
    slong rank = truth->columns;
    const vdmd_matrix *both[] = {computed, truth};
    vdmd_vectors vectors = {2 * rank,  truth->rows,        true,
                            read_both, (const void *)both, truth->share};
    vdmd_row_sums sums;
    acb_mat_t gram, r;
    VDMD_BALLS(vdmd_balls_init, gram, r);
    status = vdmd_row_sums_compute(&sums, &vectors, SUMMED_BITS, vdmd_kernel_at(0), ctx);
    if (status == VDMD_OK) {
        vdmd_row_sums_get_balls(gram, &sums);
        acb_mat_get_mid(gram, gram);
        vdmd_balls_set(r, gram);
        for (slong k = 0; k < 2 * rank; k++)
            eliminate(r, k, acb_realref(acb_mat_entry(gram, k, k)));
        *y = upper_columns(r, 0, rank);
        *q = upper_columns(r, rank, rank);
    }
    vdmd_row_sums_clear(&sums);
    VDMD_BALLS(acb_mat_clear, gram, r);
    return status;
}
