/* The functions of the claim language. To add one, write it and give it a row in builtins.c. */
#ifndef VDMD_CLAIM_BUILTIN_BUILTINS_H
#define VDMD_CLAIM_BUILTIN_BUILTINS_H

#include "claim/builtin/machine.h"

/* The result is unset on entry. The arguments have the listed kinds, and may be overwritten. */
typedef vdmd_status vdmd_function(vdmd_value *result, vdmd_value *arguments, slong count,
                                  vdmd_machine *m);

typedef struct {
    const char *name;
    slong least; /* arguments */
    /* A letter for each possible argument: m a matrix, n one without symbols, s a string, * either.
     * A last + allows any number of the one before. With ?, the function evaluates all itself. */
    const char *kinds;
    vdmd_function *run;
} vdmd_builtin;

/* NULL past the last, and for an unknown name. */
const char *vdmd_builtin_name(slong index);
const vdmd_builtin *vdmd_builtin_named(const char *name);

vdmd_status vdmd_call_builtin(vdmd_value *result, const vdmd_node *node, vdmd_machine *m);

/* VDMD_INVALID if a string under the node names a reserved output. Any string may reach load()
 * through a variable, and a load() may never run, so this looks at the text. */
vdmd_status vdmd_admit_named_files(const vdmd_node *node, vdmd_context *ctx);

/* From (n), (n, m) or (size(A)). */
vdmd_status vdmd_read_shape(slong shape[2], const vdmd_value *arguments, slong count,
                            vdmd_field *field);

/* Which way a matrix is summed: the shape of the result, and the terms in each entry. */
typedef struct {
    slong rows, columns, length;
} vdmd_direction;

/* As in Octave, the default is down the columns but along a single row, and [] is one column. */
vdmd_status vdmd_read_direction(vdmd_direction *direction, slong rows, slong columns,
                                const vdmd_value *dimension, vdmd_field *field);

/* Where entry k goes, counted along the rows of a matrix with so many columns. */
static inline slong vdmd_direction_place(const vdmd_direction *direction, slong k, slong columns)
{
    return k / columns % direction->rows * direction->columns + k % columns % direction->columns;
}

/* matrices.c */
vdmd_function vdmd_fn_eye, vdmd_fn_zeros, vdmd_fn_ones, vdmd_fn_symbolic, vdmd_fn_size,
    vdmd_fn_diag, vdmd_fn_trace, vdmd_fn_numel;
/* arrangements.c */
vdmd_function vdmd_fn_reshape, vdmd_fn_repmat, vdmd_fn_blkdiag, vdmd_fn_hankel, vdmd_fn_toeplitz;
/* sums.c */
vdmd_function vdmd_fn_sum, vdmd_fn_mean;
/* quantifiers.c */
vdmd_function vdmd_fn_quantifier, vdmd_fn_isequal;
/* substitute.c */
vdmd_function vdmd_fn_subs;
/* load.c */
vdmd_function vdmd_fn_load;
/* numbers.c */
vdmd_function vdmd_fn_real, vdmd_fn_imag, vdmd_fn_conj, vdmd_fn_abs, vdmd_fn_sqrt, vdmd_fn_exp,
    vdmd_fn_log, vdmd_fn_expm, vdmd_fn_pi, vdmd_fn_min, vdmd_fn_max, vdmd_fn_nchoosek,
    vdmd_fn_factorial;
/* norms.c */
vdmd_function vdmd_fn_norm, vdmd_fn_infinity;
/* spectra.c */
vdmd_function vdmd_fn_eig, vdmd_fn_svd, vdmd_fn_sqrtm, vdmd_fn_logm, vdmd_fn_poly, vdmd_fn_polyval,
    vdmd_fn_polyvalm;
/* dynamics.c */
vdmd_function vdmd_fn_dmd, vdmd_fn_truncated_dmd, vdmd_fn_projector, vdmd_fn_trajectory;
/* methods.c */
vdmd_function vdmd_fn_rkstep, vdmd_fn_identify;

#endif
