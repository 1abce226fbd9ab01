/* The parts of A = Z X^+: exact where they are rational, enclosed from exact data elsewhere. */
#include "certified/eigen.h"
#include "dmd/untruncated.h"
#include "core/balls.h"
#include "core/precision.h"
#include "exact/factored.h"

/* What belongs to one exact eigenvalue. */
typedef struct {
    vdmd_qmat w, modes, amplitudes;
} exact_modes;

typedef struct {
    vdmd_dmd *dmd;
    vdmd_factored *a;
    vdmd_fit fit;
    vdmd_qpoly charpoly;
    vdmd_factors factors;
    vdmd_context *ctx;
} computation;

/* For a companion matrix, the eigenvector is the coefficients of charpoly / (x - lambda). */
static void companion_eigenvector(acb_mat_t w, const vdmd_qpoly charpoly, const acb_t lambda,
                                  slong prec)
{
    slong r = vdmd_qpoly_degree(charpoly);
    acb_poly_t p;
    acb_poly_init(p);
    acb_poly_set2_fmpq_poly(p, charpoly->re, charpoly->im, prec);
    vdmd_balls_resize(w, r, 1);
    for (slong i = r - 1; i >= 0; i--) {
        acb_poly_get_coeff_acb(acb_mat_entry(w, i, 0), p, i + 1);
        if (i < r - 1)
            acb_addmul(acb_mat_entry(w, i, 0), acb_mat_entry(w, i + 1, 0), lambda, prec);
    }
    acb_poly_clear(p);
}

static bool enclose_eigenspace(acb_mat_t w, const computation *c, const vdmd_eigenvalue *lambda,
                               slong prec)
{
    if (c->a->is_companion) {
        companion_eigenvector(w, c->charpoly, lambda->ball, prec);
        return true;
    }
    acb_mat_t shifted, k;
    VDMD_BALLS(vdmd_balls_init, shifted, k);
    vdmd_qmat_get_balls(shifted, c->a->h, prec);
    vdmd_qmat_get_balls(k, c->a->k, prec);
    acb_mat_scalar_mul_acb(k, k, lambda->ball, prec);
    acb_mat_sub(shifted, shifted, k, prec);
    bool proved = vdmd_enclose_kernel(w, shifted, lambda->multiplicity, prec);
    VDMD_BALLS(acb_mat_clear, shifted, k);
    return proved;
}

static vdmd_status eigenvectors(acb_mat_t w, exact_modes *exact, const computation *c, slong prec)
{
    const vdmd_spectrum *spectrum = &c->dmd->spectrum;
    acb_mat_t space;
    vdmd_balls_init(space);
    vdmd_balls_resize(w, c->a->rank, c->a->rank);
    vdmd_status status = VDMD_OK;
    for (slong k = 0, j = 0; status == VDMD_OK && k < spectrum->count; k++) {
        vdmd_progress(c->ctx, "mode %ld of %ld at %ld bits", j + 1, c->a->rank, prec);
        if (spectrum->at[k].is_exact) {
            status = vdmd_factored_modes(exact[k].w, exact[k].modes, exact[k].amplitudes, c->a,
                                         &spectrum->at[k], c->ctx);
            vdmd_qmat_get_balls(space, exact[k].w, prec);
        } else if (!enclose_eigenspace(space, c, &spectrum->at[k], prec)) {
            status = VDMD_UNDECIDED;
        }
        if (status == VDMD_OK)
            vdmd_balls_place(w, 0, j, space);
        j += spectrum->at[k].multiplicity;
        status = vdmd_unless_cancelled(status, c->ctx);
    }
    acb_mat_clear(space);
    return status;
}

static void mark_block(const vdmd_dmd *dmd, vdmd_part part, slong row, slong column,
                       const vdmd_qmat block)
{
    vdmd_matrix *matrix = dmd->parts[__builtin_ctz(part)];
    if (matrix)
        vdmd_matrix_set_block(matrix, row, column, block);
}

static vdmd_status enclose_modes(const computation *c, const acb_mat_t w, slong prec)
{
    acb_mat_t l, k, start;
    VDMD_BALLS(vdmd_balls_init, l, k, start);
    vdmd_qmat_get_balls(start, c->a->start, prec);
    vdmd_qmat_get_balls(k, c->a->k, prec);
    vdmd_qmat_get_balls(l, c->a->l, prec);
    bool is_real = !c->a->x->is_complex && !c->a->z->is_complex;
    vdmd_share rows = vdmd_share_of_all(acb_mat_nrows(l));
    vdmd_status status =
        vdmd_balls_solve(start, k, start, prec)
            ? vdmd_dmd_store_modes(c->dmd, l, &rows, w, start, is_real, prec, c->ctx)
            : VDMD_UNDECIDED;
    VDMD_BALLS(acb_mat_clear, l, k, start);
    return status;
}

static vdmd_status attempt_modes(const computation *c, slong prec)
{
    const vdmd_spectrum *spectrum = &c->dmd->spectrum;
    exact_modes *exact = vdmd_allocate(spectrum->count, sizeof *exact);
    acb_mat_t w;
    vdmd_balls_init(w);
    for (slong k = 0; k < spectrum->count; k++)
        VDMD_QMATS(vdmd_qmat_init, exact[k].w, exact[k].modes, exact[k].amplitudes);
    vdmd_status status = eigenvectors(w, exact, c, prec);
    if (status == VDMD_OK)
        status = enclose_modes(c, w, prec);
    for (slong k = 0, j = 0; k < spectrum->count; k++) {
        if (status == VDMD_OK) {
            mark_block(c->dmd, VDMD_MODES, 0, j, exact[k].modes);
            mark_block(c->dmd, VDMD_AMPLITUDES, j, 0, exact[k].amplitudes);
        }
        VDMD_QMATS(vdmd_qmat_clear, exact[k].w, exact[k].modes, exact[k].amplitudes);
        j += spectrum->at[k].multiplicity;
    }
    acb_mat_clear(w);
    flint_free(exact);
    return status;
}

static vdmd_status attempt_spectrum(void *state, slong prec)
{
    computation *c = state;
    if (!vdmd_factors_enclose(&c->dmd->spectrum, &c->factors, prec))
        return VDMD_UNDECIDED;
    vdmd_status status = vdmd_dmd_store_spectrum(c->dmd, vdmd_goal_bits(c->ctx), prec);
    return status == VDMD_OK && c->dmd->has_eigenbasis == VDMD_YES ? attempt_modes(c, prec)
                                                                   : status;
}

static vdmd_status add_spectrum(computation *c)
{
    vdmd_factors_split(&c->factors, c->charpoly);
    if (c->dmd->wanted & VDMD_EIGENVECTOR_PARTS) {
        bool has_eigenbasis;
        vdmd_status status =
            vdmd_factored_has_eigenbasis(&has_eigenbasis, c->a, &c->factors, c->ctx);
        if (status == VDMD_OK && has_eigenbasis)
            status = vdmd_factored_find_start(
                c->a, c->dmd->wanted & VDMD_AMPLITUDES ? c->fit : VDMD_NO_FIT, c->ctx);
        if (status != VDMD_OK)
            return status;
        c->dmd->has_eigenbasis = has_eigenbasis ? VDMD_YES : VDMD_NO;
    }
    return vdmd_raise_precision(attempt_spectrum, c, "the eigenvalues", c->ctx);
}

static vdmd_status add_charpoly(computation *c)
{
    vdmd_status status = vdmd_factored_charpoly(c->charpoly, c->a, c->ctx);
    if (status == VDMD_OK && c->dmd->wanted & VDMD_CHARPOLY) {
        vdmd_qmat row;
        vdmd_qmat_init(row);
        vdmd_qpoly_get_qmat(row, c->charpoly);
        vdmd_dmd_store(c->dmd, VDMD_CHARPOLY, vdmd_matrix_from_qmat(row, 1));
        vdmd_qmat_clear(row);
    }
    return status;
}

static vdmd_status add_residual(vdmd_dmd *dmd, const vdmd_factored *a, vdmd_context *ctx)
{
    slong prec = 2 * vdmd_goal_bits(ctx);
    fmpq_t squared, total;
    acb_mat_t residual;
    fmpq_init(squared);
    fmpq_init(total);
    acb_mat_init(residual, 2, 1);
    vdmd_status status = vdmd_factored_residual(squared, total, a, ctx);
    for (slong k = 0; status == VDMD_OK && k < 2 && !fmpq_is_zero(squared); k++) {
        arb_ptr entry = acb_realref(acb_mat_entry(residual, k, 0));
        arb_set_fmpq(entry, squared, prec);
        arb_sqrt(entry, entry, prec);
        fmpq_div(squared, squared, total);
    }
    vdmd_dmd_store(dmd, VDMD_RESIDUAL, vdmd_matrix_from_balls(residual));
    fmpq_clear(squared);
    fmpq_clear(total);
    acb_mat_clear(residual);
    return status;
}

vdmd_status vdmd_dmd_describe_fit(vdmd_dmd *dmd, const vdmd_factored *a, vdmd_context *ctx)
{
    dmd->rank = a->rank;
    dmd->is_closed = a->is_closed ? VDMD_YES : VDMD_NO;
    dmd->is_consistent = a->is_consistent ? VDMD_YES : VDMD_NO;
    return dmd->wanted & VDMD_RESIDUAL ? add_residual(dmd, a, ctx) : VDMD_OK;
}

static vdmd_status add_matrix(computation *c)
{
    vdmd_status status = vdmd_factored_expand(c->a, c->ctx);
    if (status == VDMD_OK)
        vdmd_dmd_store(c->dmd, VDMD_MATRIX, vdmd_matrix_from_qmat(c->a->matrix, c->ctx->threads));
    return status;
}

vdmd_status vdmd_dmd_add_exact_parts(vdmd_dmd *dmd, vdmd_factored *a, vdmd_fit fit,
                                     vdmd_context *ctx)
{
    computation c = {.dmd = dmd, .a = a, .fit = fit, .ctx = ctx};
    vdmd_qpoly_init(c.charpoly);
    vdmd_status status = vdmd_dmd_describe_fit(dmd, a, ctx);
    if (status == VDMD_OK && dmd->wanted & VDMD_MATRIX)
        status = add_matrix(&c);
    if (status == VDMD_OK && dmd->wanted & (VDMD_CHARPOLY | VDMD_SPECTRAL_PARTS))
        status = add_charpoly(&c);
    if (status == VDMD_OK && dmd->wanted & VDMD_SPECTRAL_PARTS)
        status = add_spectrum(&c);
    vdmd_factors_clear(&c.factors);
    vdmd_qpoly_clear(c.charpoly);
    return status;
}

vdmd_status vdmd_dmd_untruncated(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_status status = vdmd_factored_from_problem(&a, problem, ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_add_exact_parts(dmd, &a, problem->fit, ctx);
    vdmd_factored_clear(&a);
    return status;
}
