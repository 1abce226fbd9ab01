/* The product of A - mu I over all other eigenvalues mu maps every vector into the invariant
 * subspace of those that are left. Below rank n, 0 is one of the others, and one factor A removes
 * it. */
#include "audit/subspaces.h"

#include "core/balls.h"
#include "core/random.h"

enum { MOST_STATES = 500, LARGEST_ENTRY = 1000 };

const char *vdmd_subspaces_obstacle(const vdmd_dmd *dmd, const vdmd_problem *problem,
                                    unsigned parts)
{
    for (slong k = 0; dmd->rank < vdmd_model_all_rows(&problem->data) && k < dmd->spectrum.count;
         k++)
        if (acb_contains_zero(dmd->spectrum.at[k].ball))
            return "an eigenvalue may be 0, which A has beyond its rank too; lower the `rank`";
    if (parts & VDMD_AMPLITUDES && problem->fit == VDMD_FIT_ALL)
        return "`fit` all is not defined without them; leave out `amplitudes`";
    if (vdmd_model_all_rows(&problem->data) > MOST_STATES)
        return "there are too many states to find invariant subspaces; leave out `modes`";
    return NULL;
}

/* v = (A - mu I) v */
static void remove_eigenvalue(acb_mat_t v, const acb_mat_t a, const acb_t mu, slong prec)
{
    acb_mat_t image;
    vdmd_balls_init(image);
    vdmd_balls_mul(image, a, v, prec);
    acb_mat_scalar_mul_acb(v, v, mu, prec);
    acb_mat_sub(v, image, v, prec);
    acb_mat_clear(image);
}

static void find_subspace(acb_mat_t v, const acb_mat_t a, const vdmd_spectrum *spectrum, slong kept,
                          slong prec)
{
    vdmd_random random = {(ulong)kept + 1};
    vdmd_balls_resize(v, acb_mat_nrows(a), spectrum->at[kept].multiplicity);
    for (slong i = 0; i < acb_mat_nrows(v); i++)
        for (slong j = 0; j < acb_mat_ncols(v); j++)
            acb_set_si(acb_mat_entry(v, i, j),
                       vdmd_random_between(&random, -LARGEST_ENTRY, LARGEST_ENTRY));
    if (vdmd_spectrum_size(spectrum) < acb_mat_nrows(a))
        vdmd_balls_mul(v, a, v, prec);
    for (slong k = 0; k < spectrum->count; k++)
        for (slong copy = 0; k != kept && copy < spectrum->at[k].multiplicity; copy++)
            remove_eigenvalue(v, a, spectrum->at[k].ball, prec);
    for (slong j = 0, shift = -vdmd_balls_exponent(v); j < acb_mat_ncols(v); j++)
        vdmd_balls_shift_column(v, j, shift);
}

/* By least squares on x_0 or, without a fit, from A Phi b = A x_0. */
static vdmd_status add_amplitudes(vdmd_dmd *dmd, const acb_mat_t a, const acb_mat_t vectors,
                                  const vdmd_problem *problem, slong prec, vdmd_context *ctx)
{
    acb_mat_t w, start, gram;
    VDMD_BALLS(vdmd_balls_init, w, start, gram);
    vdmd_status status =
        vdmd_model_get_balls(start, &problem->data, 0, 0, problem->data.n, 1, prec, ctx);
    vdmd_balls_set(w, vectors);
    if (problem->fit == VDMD_NO_FIT && dmd->rank < problem->data.n) {
        vdmd_balls_mul(w, a, w, prec);
        vdmd_balls_mul(start, a, start, prec);
    }
    vdmd_balls_adjoint_mul(gram, w, w, prec);
    vdmd_balls_adjoint_mul(start, w, start, prec);
    if (status == VDMD_OK && !vdmd_balls_solve(start, gram, start, prec))
        status =
            vdmd_fail(ctx, VDMD_UNDECIDED,
                      "could not prove the amplitudes of repeated eigenvalues; raise `digits`");
    if (status == VDMD_OK)
        vdmd_dmd_store(dmd, VDMD_AMPLITUDES, vdmd_matrix_from_balls(start));
    VDMD_BALLS(acb_mat_clear, w, start, gram);
    return status;
}

vdmd_status vdmd_add_subspaces(vdmd_dmd *dmd, const vdmd_problem *problem, unsigned parts,
                               slong prec, vdmd_context *ctx)
{
    slong n = problem->data.n;
    acb_mat_t a, vectors, subspace;
    VDMD_BALLS(vdmd_balls_init, a, vectors, subspace);
    vdmd_status status =
        vdmd_matrix_get_balls(a, vdmd_dmd_part(dmd, VDMD_MATRIX), 0, 0, n, n, prec, ctx);
    vdmd_balls_resize(vectors, n, dmd->rank);
    for (slong k = 0, j = 0; k < dmd->spectrum.count; j += dmd->spectrum.at[k++].multiplicity) {
        find_subspace(subspace, a, &dmd->spectrum, k, prec);
        vdmd_balls_place(vectors, 0, j, subspace);
    }
    vdmd_dmd_store(dmd, VDMD_MODES, vdmd_matrix_from_balls(vectors));
    if (status == VDMD_OK && parts & VDMD_AMPLITUDES)
        status = add_amplitudes(dmd, a, vectors, problem, prec, ctx);
    dmd->wanted |= parts;
    VDMD_BALLS(acb_mat_clear, a, vectors, subspace);
    return status;
}
