/* The eigenvalues of A with their branches, and the count of solutions that follows. */
#include "rk/branches.h"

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

/* Of two roots equally near 0, the one further left goes first: it is the stable one. */
static bool goes_before(const vdmd_site *site, const vdmd_branch *a, const vdmd_branch *b,
                        slong prec)
{
    if (is_usable(site, a) != is_usable(site, b))
        return is_usable(site, a);
    arb_t left, right;
    arb_init(left);
    arb_init(right);
    acb_abs(left, a->z, prec);
    acb_abs(right, b->z, prec);
    bool before = arb_overlaps(left, right) ? arb_lt(acb_realref(a->z), acb_realref(b->z))
                                            : arb_lt(left, right);
    arb_clear(left);
    arb_clear(right);
    return before;
}

static void sort_branches(vdmd_site *site, slong prec)
{
    for (slong k = 0; k < site->count; k++) {
        vdmd_branch moving = site->branches[k];
        site->usable += is_usable(site, &moving);
        slong place = k;
        for (; place > 0 && goes_before(site, &moving, &site->branches[place - 1], prec); place--)
            site->branches[place] = site->branches[place - 1];
        site->branches[place] = moving;
    }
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

vdmd_status vdmd_inverse_find_sites(vdmd_inverse *inverse, slong prec)
{
    const vdmd_method *method = inverse->method;
    vdmd_brancher *find_branches = method->is_rational  ? vdmd_branches_by_factors
                                   : method->stages > 0 ? vdmd_branches_by_balls
                                                        : vdmd_branches_of_log;
    vdmd_inverse_clear_sites(inverse);
    inverse->sites = vdmd_allocate(vdmd_qmat_rows(inverse->a), sizeof *inverse->sites);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < inverse->family_count; k++) {
        slong first = inverse->site_count;
        add_sites(inverse, &inverse->families[k], prec);
        status = find_branches(inverse->sites + first, inverse->site_count - first, inverse, prec);
    }
    for (slong k = 0; status == VDMD_OK && k < inverse->site_count; k++)
        sort_branches(&inverse->sites[k], prec);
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
