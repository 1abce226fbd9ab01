/* How many real Y the sites allow, and which site is to blame if there is none. */
#include "identify/inverse.h"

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
        if (it->is_critical && vdmd_branch_is_usable(site, it))
            return INFINITELY_MANY; /* z I + N for every N with N^2 = 0 */
        critical += it->is_critical;
        singles += !it->is_critical && vdmd_branch_is_usable(site, it);
        pairs += !it->is_critical && !vdmd_branch_is_usable(site, it);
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

/* R splits a block of size k at a root of multiplicity e into blocks no longer than k / e, rounded
 * up. A root that is not real, over a real eigenvalue, brings its conjugate. */
static slong size_for_longest_block(const vdmd_site *site, const vdmd_branch *branch)
{
    const vdmd_family *family = site->family;
    slong e = branch->is_critical ? family->preimages->exp[branch->preimage] : 1;
    slong copies = acb_is_real(site->lambda) && !acb_is_real(branch->z) ? 2 : 1;
    return copies * (e * (family->longest_block - 1) + 1);
}

/* A lower bound on the dimensions that any R(Y) which extends A has at this site beyond those of A.
 * The site has branches. */
static slong missing_dimensions(const vdmd_site *site)
{
    slong size = WORD_MAX;
    bool needs_pairs = acb_is_real(site->lambda);
    for (const vdmd_branch *it = site->branches; it < site->branches + site->count; it++) {
        size = FLINT_MIN(size, size_for_longest_block(site, it));
        needs_pairs = needs_pairs && !acb_is_real(it->z);
    }
    slong missing =
        FLINT_MAX(size - site->family->multiplicity, needs_pairs ? site->family->unpaired : 0);
    return acb_is_real(site->lambda) ? missing : 2 * missing;
}

const vdmd_site *vdmd_inverse_obstacle(const vdmd_inverse *inverse, slong spare)
{
    const vdmd_site *worst = NULL;
    slong total = 0;
    for (slong k = 0; k < inverse->site_count; k++) {
        const vdmd_site *site = &inverse->sites[k];
        if (site->count == 0 || (spare == 0 && ways_at(site) == 0))
            return site;
        total += missing_dimensions(site);
        if (!worst || missing_dimensions(site) > missing_dimensions(worst))
            worst = site;
    }
    return total > spare ? worst : NULL;
}
