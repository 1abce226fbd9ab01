/* Identification from the reduced matrix U* A U of a truncated DMD. */
#include "certified/solve.h"
#include "certified/ties.h"
#include "core/balls.h"
#include "core/precision.h"
#include "identify/basis.h"
#include "identify/search.h"
#include "identify/span.h"

/* No precision parts equal eigenvalues, so unless the user names a cap, the search for the sites
 * ends here or at that multiple of the digits. */
enum { PARTING_BITS = 2048, PARTING_PER_GOAL_BIT = 6 };

typedef struct {
    vdmd_search *search;
    vdmd_map map;
    vdmd_image u;
    vdmd_qmat b; /* once exact algebra has taken over: the basis in which inverse.a is given */
    vdmd_context *ctx;
} reduction;

static bool is_time_for_exact(slong prec, const vdmd_context *ctx)
{
    return prec >= FLINT_MIN(VDMD_BITS_BEFORE_EXACT, vdmd_max_bits(ctx));
}

static bool has_exact_matrix(const reduction *r)
{
    return vdmd_qmat_rows(r->b) > 0;
}

static vdmd_status enclose_sites(reduction *r)
{
    acb_mat_t reduced;
    vdmd_balls_init(reduced);
    vdmd_status status = vdmd_reduced_matrix(reduced, &r->u, &r->map, r->ctx);
    if (status == VDMD_OK)
        status = vdmd_inverse_enclose_sites(&r->search->inverse, reduced, r->map.prec);
    acb_mat_clear(reduced);
    return status;
}

/* If the truncation drops nothing, the reduced matrix is similar to an exact one. */
static vdmd_status look_for_exact_matrix(reduction *r)
{
    bool drops_nothing;
    vdmd_status status = vdmd_truncation_drops_nothing(&drops_nothing, &r->map.t, r->ctx);
    if (status != VDMD_OK || !drops_nothing)
        return status;
    vdmd_factored a;
    vdmd_factored_init(&a);
    status = vdmd_factored_from_model(&a, &r->map.problem->data, r->ctx);
    if (status == VDMD_OK)
        status = vdmd_compress_to_span(r->search->inverse.a, r->b, &a, r->ctx);
    vdmd_factored_clear(&a);
    return status == VDMD_OK ? vdmd_inverse_find_families(&r->search->inverse) : status;
}

/* B = U T for T = U* B, so a Y in the basis B is T Y T^-1 in the basis U. */
static vdmd_status change_basis(reduction *r)
{
    acb_mat_struct *t = r->search->left_balls, *t_inverse = r->search->right_balls;
    vdmd_image b;
    vdmd_image_init_empty(&b);
    vdmd_qmat_get_balls(b.y, r->b, r->map.prec);
    vdmd_balls_resize(t_inverse, r->map.rank, r->map.rank);
    acb_mat_one(t_inverse);
    vdmd_status status = vdmd_map_inner(t, &r->map, &r->u, &b, r->ctx);
    if (status == VDMD_OK && !vdmd_solve(t_inverse, t, t_inverse, r->map.prec, r->map.threads))
        status = VDMD_UNDECIDED;
    vdmd_image_clear(&b);
    return status;
}

static vdmd_status solve_exactly(reduction *r)
{
    vdmd_search *search = r->search;
    if (vdmd_method_property(search->inverse.method, VDMD_DEGREE) == 0 &&
        search->inverse.method->is_rational) {
        vdmd_search_solve_constant(search);
        return VDMD_OK;
    }
    vdmd_status status = change_basis(r);
    if (status == VDMD_OK)
        status = vdmd_inverse_find_sites(&search->inverse, r->map.prec);
    return status == VDMD_OK ? vdmd_search_read_sites(search, r->map.prec) : status;
}

static vdmd_status go_on_or_give_up(const reduction *r, slong prec)
{
    slong last = FLINT_MAX(PARTING_BITS, PARTING_PER_GOAL_BIT * vdmd_goal_bits(r->ctx));
    if (prec < (r->ctx->max_bits > 0 ? r->ctx->max_bits : last))
        return VDMD_UNDECIDED;
    r->search->final_status = vdmd_fail(
        r->ctx, VDMD_UNDECIDED,
        "at rank %ld, %ld bits do not tell the eigenvalues from each other, from a value where the "
        "roots of R meet or end, or their roots from the radius. Exact algebra decides that only "
        "if "
        "the `rank` drops nothing, so leave it out; if they are merely close, raise `max_bits`",
        r->map.rank, prec);
    return VDMD_OK;
}

static vdmd_status attempt(void *state, slong prec)
{
    reduction *r = state;
    vdmd_matrix **basis = &r->search->result->basis;
    vdmd_status status = vdmd_map_update(&r->map, prec, r->ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_matrix_free(*basis);
    status = vdmd_find_basis(basis, &r->u, &r->map, is_time_for_exact(prec, r->ctx), r->ctx);
    if (status != VDMD_OK)
        return status;
    if (has_exact_matrix(r))
        return solve_exactly(r);
    status = enclose_sites(r);
    if (status == VDMD_OK)
        return vdmd_search_read_sites(r->search, r->map.prec);
    if (status != VDMD_UNDECIDED || !is_time_for_exact(prec, r->ctx))
        return status;
    status = look_for_exact_matrix(r);
    if (status != VDMD_OK)
        return status;
    return has_exact_matrix(r) ? solve_exactly(r) : go_on_or_give_up(r, prec);
}

vdmd_status vdmd_identify_truncated(vdmd_search *search, const vdmd_problem *problem)
{
    vdmd_dmd *fit = search->result->fit;
    fit->wanted |= VDMD_SINGULAR_VALUES;
    fit->singular_value_count = FLINT_MIN(problem->rank, problem->data.m) + 1;
    vdmd_status status = vdmd_dmd_fill(fit, problem, search->ctx);
    if (status != VDMD_OK)
        return status;
    reduction r = {.search = search, .ctx = search->ctx};
    vdmd_map_init(&r.map, problem, 0);
    vdmd_image_init_empty(&r.u);
    vdmd_qmat_init(r.b);
    r.map.t.long_entries = problem->data.n * problem->rank;
    status = vdmd_raise_precision(attempt, &r, "the candidates", r.ctx);
    if (status == VDMD_OK)
        status = search->final_status;
    if (status == VDMD_OK)
        vdmd_search_pass_verdict(search);
    vdmd_map_clear(&r.map);
    vdmd_image_clear(&r.u);
    vdmd_qmat_clear(r.b);
    return status;
}
