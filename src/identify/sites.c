/* The eigenvalues of A with their branches. */
#include "certified/eigen.h"
#include "certified/solve.h"
#include "core/balls.h"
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
    vdmd_balls_resize(inverse->w, 0, 0);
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

typedef enum { USABLE, USABLE_ON_PAIRS, UNUSED } standing;

static standing standing_of(const vdmd_site *site, const vdmd_branch *branch)
{
    if (vdmd_branch_is_usable(site, branch))
        return USABLE;
    bool needs_pairs = site->usable == 0 && site->family->has_only_twin_blocks;
    return needs_pairs && !branch->is_critical ? USABLE_ON_PAIRS : UNUSED;
}

/* By standing, then by modulus. The order of the unused ones is never seen. */
static vdmd_answer branch_goes_before(const vdmd_site *site, const vdmd_branch *a,
                                      const vdmd_branch *b, slong prec)
{
    standing of_a = standing_of(site, a), of_b = standing_of(site, b);
    if (of_a != of_b || of_a == UNUSED)
        return of_a < of_b ? VDMD_YES : VDMD_NO;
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
    for (slong k = 0; k < site->count; k++)
        site->usable += vdmd_branch_is_usable(site, &site->branches[k]);
    for (slong k = 0; k < site->count; k++) {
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
            vdmd_site moving = *it;
            *it = it[-1];
            it[-1] = moving;
        }
    return true;
}

static void add_site(vdmd_inverse *inverse, const vdmd_family *family, const acb_t lambda,
                     slong column)
{
    vdmd_site *site = &inverse->sites[inverse->site_count++];
    *site = (vdmd_site){.family = family, .column = column};
    acb_init(site->lambda);
    acb_set(site->lambda, lambda);
}

/* Arb gives real roots with imaginary part 0, and the others apart from the real axis. */
static void add_sites(vdmd_inverse *inverse, const vdmd_family *family, slong prec)
{
    slong degree = fmpz_poly_degree(family->f);
    acb_ptr roots = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(roots, family->f, 0, prec);
    for (slong k = 0; k < degree; k++)
        if (!arb_is_negative(acb_imagref(roots + k)))
            add_site(inverse, family, roots + k, -1);
    _acb_vec_clear(roots, degree);
}

static vdmd_brancher *brancher_for(const vdmd_inverse *inverse)
{
    if (inverse->method->is_rational && !vdmd_inverse_has_eigenvectors(inverse))
        return vdmd_branches_by_factors;
    if (inverse->method->stages > 0)
        return vdmd_branches_by_balls;
    return vdmd_branches_of_log;
}

/* For the sites from `first` on, which are of one family. */
static vdmd_status add_branches(vdmd_inverse *inverse, slong first, slong prec)
{
    vdmd_brancher *find_branches = brancher_for(inverse);
    vdmd_site *sites = inverse->sites + first;
    slong count = inverse->site_count - first;
    if (!sort_sites(sites, count, prec))
        return VDMD_UNDECIDED;
    vdmd_status status = find_branches(sites, count, inverse, prec);
    for (slong k = 0; status == VDMD_OK && k < count; k++)
        status = sort_branches(&sites[k], prec) ? VDMD_OK : VDMD_UNDECIDED;
    return status;
}

vdmd_status vdmd_inverse_find_sites(vdmd_inverse *inverse, slong prec)
{
    vdmd_inverse_clear_sites(inverse);
    inverse->sites = vdmd_allocate(vdmd_qmat_rows(inverse->a), sizeof *inverse->sites);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < inverse->family_count; k++) {
        slong first = inverse->site_count;
        add_sites(inverse, &inverse->families[k], prec);
        status = add_branches(inverse, first, prec);
    }
    return status;
}

/* True proves that the eigenvalues are simple, and says of each whether it is real. */
static bool diagonalise(vdmd_spectrum *spectrum, vdmd_inverse *inverse, const acb_mat_t a,
                        slong prec)
{
    slong r = acb_mat_nrows(a), threads = inverse->ctx->threads;
    vdmd_balls_resize(inverse->w_inverse, r, r);
    acb_mat_one(inverse->w_inverse);
    return vdmd_enclose_eigenvalues(spectrum, inverse->w, a, prec, inverse->ctx) &&
           spectrum->count == r && vdmd_inverse_has_eigenvectors(inverse) &&
           vdmd_spectrum_prove_real(spectrum, 0, false) &&
           vdmd_solve(inverse->w_inverse, inverse->w, inverse->w_inverse, prec, threads);
}

vdmd_status vdmd_inverse_enclose_sites(vdmd_inverse *inverse, const acb_mat_t a, slong prec)
{
    static const vdmd_family simple = {
        .multiplicity = 1, .blocks = 1, .longest_block = 1, .unpaired = 1};
    vdmd_spectrum spectrum = {0};
    vdmd_inverse_clear_sites(inverse);
    inverse->sites = vdmd_allocate(acb_mat_nrows(a), sizeof *inverse->sites);
    bool is_simple = diagonalise(&spectrum, inverse, a, prec);
    for (slong k = 0; is_simple && k < spectrum.count; k++)
        if (!arb_is_negative(acb_imagref(spectrum.at[k].ball)))
            add_site(inverse, &simple, spectrum.at[k].ball, k);
    vdmd_spectrum_clear(&spectrum);
    return is_simple ? add_branches(inverse, 0, prec) : VDMD_UNDECIDED;
}
