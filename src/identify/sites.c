/* The eigenvalues of A with their branches, and the count of solutions that follows. */
#include "core/choice.h"
#include "identify/branches.h"

void vdmd_inverse_clear_sites(vdmd_inverse *inverse)
{
    for (slong k = 0; k < inverse->site_count; k++) {
        vdmd_site *site = &inverse->sites[k];
        for (slong j = 0; j < site->count; j++)
            acb_clear(site->branches[j].z);
        vdmd_free(site->branches);
        acb_clear(site->lambda);
    }
    vdmd_free(inverse->sites);
    inverse->sites = NULL;
    inverse->site_count = 0;
}

/* A real Y needs a real root over a real eigenvalue. R splits a Jordan block at a critical point,
 * so such a root cannot make a block longer than 1. */
static bool is_usable(const vdmd_site *site, const vdmd_branch *branch)
{
    return (!acb_is_real(site->lambda) || acb_is_real(branch->z)) &&
           (!branch->is_critical || site->family->longest_block == 1);
}

/* Balls cannot show that two sizes are equal, as those of z and -z are. So roots are ordered by
 * size + epsilon Re z, with the margin of core/choice.h: of two of one size the left, which is the
 * stable one, goes first. `excess` is the size of a less that of b, and is overwritten. */
static vdmd_answer is_less_when_tilted(arb_t excess, const acb_t a, const acb_t b, slong prec)
{
    arb_t tilt, epsilon;
    VDMD_EACH(arb_struct, arb_init, tilt, epsilon);
    arb_sub(tilt, acb_realref(a), acb_realref(b), prec);
    vdmd_margin(epsilon, prec);
    arb_addmul(excess, tilt, epsilon, prec);
    VDMD_EACH(arb_struct, arb_clear, tilt, epsilon);
    if (arb_contains_zero(excess))
        return VDMD_UNKNOWN;
    return arb_is_negative(excess) ? VDMD_YES : VDMD_NO;
}

/* The usable ones first, by modulus. The order of the others is never seen. */
static vdmd_answer branch_goes_before(const vdmd_site *site, const vdmd_branch *a,
                                      const vdmd_branch *b, slong prec)
{
    if (!is_usable(site, a) || !is_usable(site, b))
        return is_usable(site, a) ? VDMD_YES : VDMD_NO;
    arb_t excess, size;
    VDMD_EACH(arb_struct, arb_init, excess, size);
    acb_abs(excess, a->z, prec);
    acb_abs(size, b->z, prec);
    arb_sub(excess, excess, size, prec);
    vdmd_answer before = is_less_when_tilted(excess, a->z, b->z, prec);
    VDMD_EACH(arb_struct, arb_clear, excess, size);
    return before;
}

/* False, here and for sites, if this precision does not prove the order. */
static bool sort_branches(vdmd_site *site, slong prec)
{
    for (slong k = 0; k < site->count; k++) {
        site->usable += is_usable(site, &site->branches[k]);
        for (vdmd_branch *it = site->branches + k; it > site->branches; it--) {
            vdmd_answer before = branch_goes_before(site, it, it - 1, prec);
            if (before == VDMD_UNKNOWN)
                return false;
            if (before == VDMD_NO)
                break;
            vdmd_branch moving = *it;
            *it = it[-1];
            it[-1] = moving;
        }
    }
    return true;
}

/* The real ones first, then by imaginary part. This fixes the order of the candidates. */
static vdmd_answer eigenvalue_goes_before(const acb_t a, const acb_t b, slong prec)
{
    if (acb_is_real(a) != acb_is_real(b))
        return acb_is_real(a) ? VDMD_YES : VDMD_NO;
    arb_t excess;
    arb_init(excess);
    arb_sub(excess, acb_imagref(a), acb_imagref(b), prec);
    vdmd_answer before = is_less_when_tilted(excess, a, b, prec);
    arb_clear(excess);
    return before;
}

/* The sites of one family, before they have branches. */
static bool sort_sites(vdmd_site *sites, slong count, slong prec)
{
    for (slong k = 1; k < count; k++)
        for (vdmd_site *it = sites + k; it > sites; it--) {
            vdmd_answer before = eigenvalue_goes_before(it->lambda, it[-1].lambda, prec);
            if (before == VDMD_UNKNOWN)
                return false;
            if (before == VDMD_NO)
                break;
            acb_swap(it->lambda, it[-1].lambda);
        }
    return true;
}

/* Arb gives real roots with imaginary part 0, and the others apart from the real axis. */
static void add_sites(vdmd_inverse *inverse, const vdmd_family *family, slong prec)
{
    slong degree = fmpz_poly_degree(family->f);
    acb_ptr roots = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(roots, family->f, 0, prec);
    for (slong k = 0; k < degree; k++)
        if (!arb_is_negative(acb_imagref(roots + k))) {
            vdmd_site *site = &inverse->sites[inverse->site_count++];
            site->family = family;
            acb_init(site->lambda);
            acb_swap(site->lambda, roots + k);
        }
    _acb_vec_clear(roots, degree);
}

static vdmd_brancher *brancher_for(const vdmd_method *method)
{
    if (method->is_rational)
        return vdmd_branches_by_factors;
    if (method->stages > 0)
        return vdmd_branches_by_balls;
    return vdmd_branches_of_log;
}

vdmd_status vdmd_inverse_find_sites(vdmd_inverse *inverse, slong prec)
{
    vdmd_brancher *find_branches = brancher_for(inverse->method);
    vdmd_inverse_clear_sites(inverse);
    inverse->sites = vdmd_allocate(vdmd_qmat_rows(inverse->a), sizeof *inverse->sites);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < inverse->family_count; k++) {
        slong first = inverse->site_count;
        add_sites(inverse, &inverse->families[k], prec);
        slong count = inverse->site_count - first;
        if (!sort_sites(inverse->sites + first, count, prec))
            return VDMD_UNDECIDED;
        status = find_branches(inverse->sites + first, count, inverse, prec);
    }
    for (slong k = 0; status == VDMD_OK && k < inverse->site_count; k++)
        status = sort_branches(&inverse->sites[k], prec) ? VDMD_OK : VDMD_UNDECIDED;
    return status;
}

enum { INFINITELY_MANY = -1, NOT_KNOWN = -2 };

/* The ways to choose Y on one generalised eigenspace. If that holds several Jordan blocks and they
 * can take different roots, every change of basis that keeps A gives another Y. */
static slong ways_at(const vdmd_site *site)
{
    const vdmd_family *family = site->family;
    bool is_real = acb_is_real(site->lambda);
    if (site->has_more && !is_real)
        return INFINITELY_MANY;
    if (family->blocks == 1)
        return site->usable;
    slong singles = 0, pairs = site->has_more, critical = 0;
    for (const vdmd_branch *it = site->branches; it && it < site->branches + site->count; it++) {
        if (it->is_critical && is_usable(site, it))
            return INFINITELY_MANY; /* z I + N for every N with N^2 = 0 */
        critical += it->is_critical;
        singles += !it->is_critical && is_usable(site, it);
        pairs += !it->is_critical && !is_usable(site, it);
    }
    bool can_pair = singles > 0 ? family->has_twin_blocks : family->has_only_twin_blocks;
    if (singles > 1 || (pairs > 0 && can_pair))
        return INFINITELY_MANY;
    return critical > 0 ? NOT_KNOWN : singles;
}

vdmd_status vdmd_inverse_count(fmpz_t count, bool *is_infinite, const vdmd_inverse *inverse)
{
    bool is_known = true;
    fmpz_one(count);
    *is_infinite = false;
    for (slong k = 0; k < inverse->site_count; k++) {
        slong ways = ways_at(&inverse->sites[k]);
        *is_infinite = *is_infinite || ways == INFINITELY_MANY;
        is_known = is_known && ways != NOT_KNOWN;
        fmpz_mul_si(count, count, ways < 0 ? 1 : ways);
    }
    *is_infinite = *is_infinite && !fmpz_is_zero(count);
    if (is_known || fmpz_is_zero(count))
        return VDMD_OK;
    return vdmd_fail(inverse->ctx, VDMD_UNDECIDED,
                     "an eigenvalue of A has several Jordan blocks and is a critical value of R, "
                     "where the real solutions are not counted");
}
