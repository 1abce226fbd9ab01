/* Identification from the exact DMD matrix. */
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"
#include "exact/linear.h"
#include "identify/primes.h"
#include "identify/search.h"
#include "identify/span.h"

/* Up to this order exact algebra is quick. Above it, balls get these bits to part the eigenvalues
 * and the roots before it takes over. */
enum { MOST_SMALL_ORDER = 8, BITS_FOR_BALLS = 900 };

typedef struct {
    vdmd_search *search;
    bool has_families;
} progress;

static vdmd_status enclose_sites(vdmd_inverse *inverse, slong prec)
{
    acb_mat_t a;
    vdmd_balls_init(a);
    vdmd_qmat_get_balls(a, inverse->a, prec);
    vdmd_status status = vdmd_inverse_enclose_sites(inverse, a, prec);
    acb_mat_clear(a);
    return status;
}

static vdmd_status find_sites(progress *p, slong prec)
{
    vdmd_inverse *inverse = &p->search->inverse;
    if (p->has_families)
        return vdmd_inverse_find_sites(inverse, prec);
    vdmd_status status = enclose_sites(inverse, prec);
    if (status != VDMD_UNDECIDED || prec < FLINT_MIN(BITS_FOR_BALLS, vdmd_max_bits(inverse->ctx)))
        return status;
    p->has_families = true;
    status = vdmd_inverse_find_families(inverse);
    return status == VDMD_OK ? vdmd_inverse_find_sites(inverse, prec) : status;
}

static vdmd_status attempt(void *state, slong prec)
{
    progress *p = state;
    vdmd_search *search = p->search;
    vdmd_status status = find_sites(p, prec);
    vdmd_qmat_get_balls(search->left_balls, search->left, prec);
    vdmd_qmat_get_balls(search->right_balls, search->right, prec);
    return status == VDMD_OK ? vdmd_search_read_sites(search, prec) : status;
}

/* Only exact algebra gives a rational candidate as fractions. */
static bool starts_with_balls(const vdmd_search *search)
{
    const vdmd_inverse *inverse = &search->inverse;
    return vdmd_qmat_rows(inverse->a) > MOST_SMALL_ORDER &&
           (!inverse->method->is_rational || search->wanted == 0 ||
            vdmd_has_no_rational_solution(inverse->a, inverse->method));
}

static vdmd_status solve_by_sites(vdmd_search *search)
{
    progress p = {search, !starts_with_balls(search)};
    vdmd_status status = p.has_families ? vdmd_inverse_find_families(&search->inverse) : VDMD_OK;
    if (status == VDMD_OK)
        status = vdmd_raise_precision(attempt, &p, "the candidates", search->ctx);
    return status == VDMD_OK ? search->final_status : status;
}

/* If there is no Y, the sites say why. */
static vdmd_status solve_degree_one(vdmd_search *search)
{
    vdmd_qmat y;
    vdmd_qmat_init(y);
    vdmd_status status = vdmd_inverse_of_degree_one(y, &search->inverse);
    if (status == VDMD_OK) {
        fmpz_one(search->count);
        vdmd_search_list_exact(search, y);
    }
    vdmd_qmat_clear(y);
    return status == VDMD_UNDEFINED ? solve_by_sites(search) : status;
}

static bool has_rational_degree(const vdmd_search *search, long degree)
{
    const vdmd_method *method = search->inverse.method;
    return method->is_rational && vdmd_method_property(method, VDMD_DEGREE) == degree;
}

/* On a closed span, A acts as K^-1 H in the basis B, and K^-1 C* gives coordinates in that basis.
 */
static vdmd_status restrict_to_span(vdmd_search *search, vdmd_factored *a)
{
    slong n = vdmd_qmat_rows(a->x);
    search->spare = n - a->rank;
    vdmd_status status = vdmd_check_shape(n, n, VDMD_MOST_ENTRIES, "F", search->ctx);
    if (status != VDMD_OK)
        return vdmd_fail(search->ctx, status, "%s; with `rank` %ld it is given on a basis",
                         vdmd_context_error(search->ctx), a->rank);
    status = vdmd_compress_to_span(search->inverse.a, search->left, a, search->ctx);
    if (status != VDMD_OK || a->rank == n) {
        vdmd_qmat_zero(search->left, 0, 0, false);
        return status;
    }
    vdmd_qmat_adjoint(search->right, a->c);
    return vdmd_qmat_solve(search->right, a->k, search->right, search->ctx);
}

static vdmd_status solve_on_closed_span(vdmd_search *search, vdmd_factored *a)
{
    vdmd_status status = a->rank > 0 ? restrict_to_span(search, a) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    if (a->rank == 0)
        search->wanted = 0; /* there is no span to show an F on */
    if (has_rational_degree(search, 0)) {
        vdmd_search_solve_constant(search);
        return VDMD_OK;
    }
    if (has_rational_degree(search, 1) && !search->inverse.has_radius && !search->wants_rates)
        return solve_degree_one(search);
    return solve_by_sites(search);
}

static bool is_identity_of_order(const vdmd_qmat a, slong order)
{
    vdmd_qmat identity;
    vdmd_qmat_init(identity);
    vdmd_qmat_identity(identity, order);
    bool is = vdmd_qmat_rows(a) == order && vdmd_qmat_equal(a, identity);
    vdmd_qmat_clear(identity);
    return is;
}

/* A step matrix that agrees with A on span X has only those eigenvalues of A forced on it whose
 * eigenvectors lie in that span. The others can be moved by what it does elsewhere. */
static vdmd_status look_for_obstacle(vdmd_search *search, const vdmd_factored *a)
{
    vdmd_status status = vdmd_restrict_to_invariant(search->inverse.a, a, search->ctx);
    if (status == VDMD_OK && has_rational_degree(search, 0)) {
        if (!is_identity_of_order(search->inverse.a, a->rank))
            search->result->obstacle = VDMD_CONSTANT_STEP;
        return VDMD_OK;
    }
    if (status != VDMD_OK || vdmd_qmat_rows(search->inverse.a) == 0)
        return status;
    search->spare = vdmd_qmat_rows(a->x) - vdmd_qmat_rows(search->inverse.a);
    search->wanted = 0;
    status = solve_by_sites(search);
    if (status == VDMD_OK || status == VDMD_IO)
        return status;
    vdmd_identification_forget(search->result); /* "partial" is true without the proof */
    return VDMD_OK;
}

/* Below rank n, an F on the span extends in infinitely many ways. Snapshots that are all
 * independent can be continued to any spectrum. */
static void pass_verdict(const vdmd_search *search, const vdmd_factored *a)
{
    const vdmd_inverse *inverse = &search->inverse;
    if (a->rank == vdmd_qmat_rows(a->x) || search->result->obstacle != VDMD_NO_OBSTACLE) {
        vdmd_search_pass_verdict(search);
        return;
    }
    bool is_free = !a->is_closed && a->is_companion && !inverse->has_radius;
    bool extends =
        !fmpz_is_zero(search->count) && !(inverse->has_radius && fmpq_is_zero(inverse->radius));
    search->result->verdict = VDMD_PARTIAL;
    search->result->count = vdmd_string_copy(extends || is_free ? "infinite" : "unknown");
}

vdmd_status vdmd_identify_untruncated(vdmd_search *search, const vdmd_problem *problem)
{
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_status status = vdmd_factored_from_model(&a, &problem->data, search->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_describe_fit(search->result->fit, &a, search->ctx);
    if (status == VDMD_OK)
        status = a.is_closed ? solve_on_closed_span(search, &a) : look_for_obstacle(search, &a);
    if (status == VDMD_OK)
        pass_verdict(search, &a);
    vdmd_factored_clear(&a);
    return status;
}
