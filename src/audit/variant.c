#include "audit/variant.h"

#include <float.h>
#include <math.h>

#include "core/options.h"
#include "floating/arrange.h"

static const vdmd_matrix_option data_options[] = {VDMD_OPTION_NEXT, VDMD_OPTION_INPUTS,
                                                  VDMD_OPTION_INPUT_MATRIX};
static const vdmd_matrix_option result_options[] = {VDMD_OPTION_STEP, VDMD_OPTION_YOUR_EIGENVALUES,
                                                    VDMD_OPTION_YOUR_MATRIX, VDMD_OPTION_YOUR_MODES,
                                                    VDMD_OPTION_YOUR_AMPLITUDES};
static const vdmd_number_option number_options[] = {
    VDMD_OPTION_RANK,       VDMD_OPTION_REDUCED,   VDMD_OPTION_CENTER, VDMD_OPTION_TLS,
    VDMD_OPTION_INPUT_RANK, VDMD_OPTION_PROJECTED, VDMD_OPTION_FIT};

static vdmd_options *copy_settings(const vdmd_options *options)
{
    vdmd_options *copy = vdmd_options_new();
    for (size_t k = 0; k < sizeof result_options / sizeof *result_options; k++)
        vdmd_options_set_matrix(copy, result_options[k],
                                vdmd_option_matrix(options, result_options[k]));
    for (size_t k = 0; k < sizeof number_options / sizeof *number_options; k++)
        vdmd_options_set_number(copy, number_options[k],
                                vdmd_option_number(options, number_options[k], 0));
    vdmd_options_set_number(copy, VDMD_OPTION_DELAY,
                            vdmd_option_number(options, VDMD_OPTION_DELAY, 1));
    return copy;
}

static vdmd_status change_doubles(vdmd_matrix **changed, const vdmd_matrix *a, vdmd_change change,
                                  vdmd_context *ctx)
{
    vdmd_doubles b;
    vdmd_status status = vdmd_doubles_from_matrix(&b, a, a->is_complex, ctx);
    for (slong k = 0; k < a->rows * a->columns * (a->is_complex ? 2 : 1); k++) {
        if (change == VDMD_CONJUGATE && a->is_complex && k % 2 == 1)
            b.values[k] = -b.values[k];
        if (change == VDMD_ROUND_TO_SINGLE && fabs(b.values[k]) <= FLT_MAX)
            b.values[k] = (float)b.values[k];
    }
    *changed = vdmd_doubles_release(&b);
    if (status == VDMD_OK && change == VDMD_TRANSPOSE)
        vdmd_matrix_transpose(*changed);
    return status;
}

static vdmd_status change_fractions(vdmd_matrix **changed, const vdmd_matrix *a, vdmd_change change,
                                    vdmd_context *ctx)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_get_qmat(exact, a, "the data", ctx);
    if (change == VDMD_CONJUGATE)
        fmpz_mat_neg(exact->im, exact->im);
    *changed = vdmd_matrix_from_qmat(exact, ctx->threads);
    if (change == VDMD_TRANSPOSE)
        vdmd_matrix_transpose(*changed);
    vdmd_qmat_clear(exact);
    return status;
}

/* Replaces *a, unless the change leaves it as it is. */
static vdmd_status apply(vdmd_variant *v, size_t slot, const vdmd_matrix **a, vdmd_change change,
                         vdmd_context *ctx)
{
    bool is_binary = *a && (*a)->storage == VDMD_STORED_BINARY;
    if (!*a || change == VDMD_AS_GIVEN || (change == VDMD_ROUND_TO_DOUBLE && is_binary) ||
        (change == VDMD_CONJUGATE && !(*a)->is_complex))
        return VDMD_OK;
    bool rounds = change == VDMD_ROUND_TO_SINGLE || change == VDMD_ROUND_TO_DOUBLE;
    vdmd_status status = rounds || is_binary ? change_doubles(&v->owned[slot], *a, change, ctx)
                                             : change_fractions(&v->owned[slot], *a, change, ctx);
    if (status != VDMD_OK)
        return status;
    v->has_changed = v->has_changed || !vdmd_matrix_equal(*a, v->owned[slot]);
    *a = v->owned[slot];
    return VDMD_OK;
}

vdmd_status vdmd_variant_init(vdmd_variant *v, const vdmd_matrix *snapshots,
                              const vdmd_options *options, vdmd_change change, vdmd_context *ctx)
{
    *v = (vdmd_variant){.snapshots = snapshots, .options = copy_settings(options)};
    vdmd_status status = apply(v, 0, &v->snapshots, change, ctx);
    for (size_t k = 0; status == VDMD_OK && k < sizeof data_options / sizeof *data_options; k++) {
        const vdmd_matrix *a = vdmd_option_matrix(options, data_options[k]);
        status = apply(v, k + 1, &a, change, ctx);
        vdmd_options_set_matrix(v->options, data_options[k], a);
    }
    return status;
}

void vdmd_variant_clear(vdmd_variant *v)
{
    vdmd_options_free(v->options);
    vdmd_matrix_free(v->step);
    for (size_t k = 0; k < sizeof v->owned / sizeof(vdmd_matrix *); k++)
        vdmd_matrix_free(v->owned[k]);
}
