#include "claim/builtin/builtins.h"

#include <string.h>

static vdmd_status run_pinv(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_pinv(result, a);
}

static vdmd_status run_inv(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_inverse(result, a);
}

static vdmd_status run_det(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_det(result, a);
}

static vdmd_status run_null(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    m->uses |= VDMD_USES_NULL;
    return vdmd_value_kernel(result, a);
}

static vdmd_status run_kron(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_kron(result, a, a + 1);
}

static vdmd_status run_rank(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    slong rank = 0;
    vdmd_status status = vdmd_value_rank(&rank, a);
    vdmd_value_integer(result, rank, m->field);
    return status;
}

static vdmd_status run_truth(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)a, (void)count;
    vdmd_value_truth(result, strcmp(m->call->text, "true") == 0);
    return VDMD_OK;
}

static const vdmd_builtin builtins[] = {
    {"abs", 1, "n", vdmd_fn_abs},
    {"all", 1, "??", vdmd_fn_quantifier},
    {"any", 1, "??", vdmd_fn_quantifier},
    {"blkdiag", 1, "m+", vdmd_fn_blkdiag},
    {"conj", 1, "m", vdmd_fn_conj},
    {"det", 1, "m", run_det},
    {"diag", 1, "mn", vdmd_fn_diag},
    {"dmd", 1, "mm", vdmd_fn_dmd},
    {"eig", 1, "n", vdmd_fn_eig},
    {"exp", 1, "n", vdmd_fn_exp},
    {"expm", 1, "n", vdmd_fn_expm},
    {"eye", 1, "nn", vdmd_fn_eye},
    {"factorial", 1, "n", vdmd_fn_factorial},
    {"false", 0, "", run_truth},
    {"hankel", 1, "mm", vdmd_fn_hankel},
    {"identify", 3, "nsn", vdmd_fn_identify},
    {"imag", 1, "m", vdmd_fn_imag},
    {"Inf", 0, "", vdmd_fn_infinity},
    {"inf", 0, "", vdmd_fn_infinity},
    {"inv", 1, "m", run_inv},
    {"isequal", 2, "**+", vdmd_fn_isequal},
    {"kron", 2, "mm", run_kron},
    {"load", 1, "s", vdmd_fn_load},
    {"log", 1, "n", vdmd_fn_log},
    {"logm", 1, "n", vdmd_fn_logm},
    {"max", 1, "nn", vdmd_fn_max},
    {"mean", 1, "mn", vdmd_fn_mean},
    {"min", 1, "nn", vdmd_fn_min},
    {"nchoosek", 2, "nn", vdmd_fn_nchoosek},
    {"norm", 1, "n*", vdmd_fn_norm},
    {"null", 1, "m", run_null},
    {"numel", 1, "m", vdmd_fn_numel},
    {"ones", 1, "nn", vdmd_fn_ones},
    {"pi", 0, "", vdmd_fn_pi},
    {"pinv", 1, "m", run_pinv},
    {"poly", 1, "m", vdmd_fn_poly},
    {"polyval", 2, "mm", vdmd_fn_polyval},
    {"polyvalm", 2, "mm", vdmd_fn_polyvalm},
    {"projector", 1, "m", vdmd_fn_projector},
    {"rank", 1, "m", run_rank},
    {"real", 1, "m", vdmd_fn_real},
    {"repmat", 2, "mnn", vdmd_fn_repmat},
    {"reshape", 2, "mnn", vdmd_fn_reshape},
    {"rkstep", 3, "*mm", vdmd_fn_rkstep},
    {"size", 1, "mn", vdmd_fn_size},
    {"sqrt", 1, "n", vdmd_fn_sqrt},
    {"sqrtm", 1, "n", vdmd_fn_sqrtm},
    {"subs", 3, "mmm", vdmd_fn_subs},
    {"sum", 1, "mn", vdmd_fn_sum},
    {"svd", 1, "n", vdmd_fn_svd},
    {"symbolic", 1, "nn", vdmd_fn_symbolic},
    {"toeplitz", 1, "mm", vdmd_fn_toeplitz},
    {"trace", 1, "m", vdmd_fn_trace},
    {"trajectory", 3, "mmn", vdmd_fn_trajectory},
    {"true", 0, "", run_truth},
    {"truncated_dmd", 2, "nn", vdmd_fn_truncated_dmd},
    {"zeros", 1, "nn", vdmd_fn_zeros},
};

const char *vdmd_builtin_name(slong index)
{
    return (size_t)index < sizeof builtins / sizeof *builtins ? builtins[index].name : NULL;
}

const vdmd_builtin *vdmd_builtin_named(const char *name)
{
    for (slong k = 0; vdmd_builtin_name(k); k++)
        if (strcmp(builtins[k].name, name) == 0)
            return &builtins[k];
    return NULL;
}
