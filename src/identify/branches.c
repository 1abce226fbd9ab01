#include "identify/branches.h"

#include "core/spectrum.h"

enum { MOST_WINDINGS = 1000 };

static void add_branch(vdmd_site *site, const acb_t z, bool is_critical, slong preimage)
{
    site->branches = flint_realloc(site->branches, (site->count + 1) * sizeof *site->branches);
    vdmd_branch *added = &site->branches[site->count++];
    *added = (vdmd_branch){.is_critical = is_critical, .preimage = preimage};
    acb_init(added->z);
    acb_set(added->z, z);
}

static vdmd_answer is_within_radius(const acb_t z, const vdmd_inverse *inverse, slong prec)
{
    if (!inverse->has_radius)
        return VDMD_YES;
    arb_t size, radius;
    arb_init(size);
    arb_init(radius);
    acb_abs(size, z, prec);
    arb_set_fmpq(radius, inverse->radius, prec);
    vdmd_answer answer = VDMD_UNKNOWN;
    if (arb_le(size, radius))
        answer = VDMD_YES;
    else if (arb_gt(size, radius))
        answer = VDMD_NO;
    arb_clear(size);
    arb_clear(radius);
    return answer;
}

static bool is_lower_twin(const vdmd_site *site, const acb_t z)
{
    return acb_is_real(site->lambda) && arb_is_negative(acb_imagref(z));
}

static void evaluate(acb_t value, const vdmd_apoly *f, const acb_t z, slong prec)
{
    acb_poly_t balls;
    acb_poly_init(balls);
    vdmd_apoly_get_balls(balls, f, prec);
    acb_poly_evaluate(value, balls, z, prec);
    acb_poly_clear(balls);
}

static bool has_regular_stages(const acb_t z, const vdmd_method *method, slong prec)
{
    acb_t value;
    acb_init(value);
    evaluate(value, &method->hidden, z, prec);
    bool regular = !acb_contains_zero(value);
    acb_clear(value);
    return regular;
}

static bool divides_hidden_poles(const fmpz_poly_t g, const vdmd_method *method)
{
    fmpq_poly_t hidden, divisor;
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_init, hidden, divisor);
    fmpq_poly_set_fmpz_poly(divisor, g);
    bool divides = vdmd_apoly_get_rational(hidden, &method->hidden);
    fmpq_poly_rem(hidden, hidden, divisor);
    divides = divides && fmpq_poly_is_zero(hidden);
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_clear, hidden, divisor);
    return divides;
}

/* Whether z -> radius^2 / z permutes the roots of g. */
static bool is_mirrored_by_circle(const fmpz_poly_t g, const fmpq_t radius)
{
    fmpq_poly_t scaled, mirrored;
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_init, scaled, mirrored);
    fmpq_poly_set_fmpz_poly(scaled, g);
    fmpq_poly_rescale(scaled, scaled, radius);
    fmpq_poly_reverse(mirrored, scaled, fmpz_poly_length(g));
    fmpq_poly_make_monic(scaled, scaled);
    fmpq_poly_make_monic(mirrored, mirrored);
    bool mirrors = !fmpq_is_zero(radius) && fmpq_poly_equal(scaled, mirrored);
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_clear, scaled, mirrored);
    return mirrors;
}

/* Balls never show |z| = radius. But if radius^2 / conj(z) is a root, and no other, it is z. */
static bool is_on_circle(acb_srcptr roots, slong k, const fmpz_poly_t g, const fmpq_t radius,
                         slong prec)
{
    acb_t image, square;
    acb_init(image);
    acb_init(square);
    acb_set_fmpq(square, radius, prec);
    acb_sqr(square, square, prec);
    acb_conj(image, roots + k);
    acb_div(image, square, image, prec);
    bool is_on = is_mirrored_by_circle(g, radius);
    for (slong other = 0; is_on && other < fmpz_poly_degree(g); other++)
        is_on = other == k || !acb_overlaps(image, roots + other);
    acb_clear(image);
    acb_clear(square);
    return is_on;
}

/* R(z) is an eigenvalue of the family. *site stays NULL if it is in the lower half plane. */
static bool locate(vdmd_site **site, vdmd_site *sites, slong count, const acb_t z,
                   const vdmd_method *method, slong prec)
{
    acb_t value, denominator;
    acb_init(value);
    acb_init(denominator);
    evaluate(value, &method->p, z, prec);
    evaluate(denominator, &method->q, z, prec);
    acb_div(value, value, denominator, prec);
    slong matches = 0;
    *site = NULL;
    for (int mirrored = 0; mirrored < 2; mirrored++, acb_conj(value, value))
        for (slong k = 0; k < count; k++)
            if (acb_overlaps(value, sites[k].lambda) &&
                !(mirrored && acb_is_real(sites[k].lambda))) {
                matches++;
                *site = mirrored ? NULL : &sites[k];
            }
    acb_clear(value);
    acb_clear(denominator);
    return matches == 1;
}

static bool add_roots_of_factor(vdmd_site *sites, slong count, slong index,
                                const vdmd_inverse *inverse, slong prec)
{
    const fmpz_poly_factor_struct *preimages = sites->family->preimages;
    const fmpz_poly_struct *g = preimages->p + index;
    if (divides_hidden_poles(g, inverse->method))
        return true;
    acb_ptr roots = _acb_vec_init(fmpz_poly_degree(g));
    arb_fmpz_poly_complex_roots(roots, g, 0, prec);
    bool settled = true;
    for (slong k = 0; settled && k < fmpz_poly_degree(g); k++) {
        vdmd_site *site;
        vdmd_answer is_within = is_within_radius(roots + k, inverse, prec);
        if (is_within == VDMD_UNKNOWN && is_on_circle(roots, k, g, inverse->radius, prec))
            is_within = VDMD_YES;
        settled = locate(&site, sites, count, roots + k, inverse->method, prec) &&
                  is_within != VDMD_UNKNOWN && has_regular_stages(roots + k, inverse->method, prec);
        if (settled && site && is_within == VDMD_YES && !is_lower_twin(site, roots + k))
            add_branch(site, roots + k, preimages->exp[index] > 1, index);
    }
    _acb_vec_clear(roots, fmpz_poly_degree(g));
    return settled;
}

vdmd_status vdmd_branches_by_factors(vdmd_site *sites, slong count, const vdmd_inverse *inverse,
                                     slong prec)
{
    for (slong index = 0; index < sites->family->preimages->num; index++)
        if (!add_roots_of_factor(sites, count, index, inverse, prec))
            return VDMD_UNDECIDED;
    return VDMD_OK;
}

/* P - lambda Q. For a rational lambda its terms cancel exactly, so the degree is right. */
static void fibre(acb_poly_t f, const vdmd_site *site, const vdmd_method *method, slong prec)
{
    const fmpz_poly_struct *minimal = site->family->f;
    if (fmpz_poly_degree(minimal) != 1) {
        acb_poly_t q;
        acb_poly_init(q);
        vdmd_apoly_get_balls(f, &method->p, prec);
        vdmd_apoly_get_balls(q, &method->q, prec);
        acb_poly_scalar_mul(q, q, site->lambda, prec);
        acb_poly_sub(f, f, q, prec);
        acb_poly_clear(q);
        return;
    }
    vdmd_apoly sum = {0};
    qqbar_t factor;
    qqbar_init(factor);
    vdmd_apoly_reset(&sum, FLINT_MAX(method->p.length, method->q.length));
    for (int degree = 0; degree < 2; degree++) {
        const vdmd_apoly *part = degree ? &method->p : &method->q;
        qqbar_set_fmpz(factor, minimal->coeffs + degree);
        for (slong k = 0; k < part->length; k++)
            vdmd_qqbar_addmul(sum.at + k, factor, part->at + k);
    }
    vdmd_apoly_get_balls(f, &sum, prec);
    vdmd_apoly_clear(&sum);
    qqbar_clear(factor);
}

/* Isolation succeeds only if all roots are simple, so a critical one leaves the answer undecided.
 */
static bool isolate(vdmd_spectrum *found, const vdmd_site *site, const vdmd_method *method,
                    slong prec)
{
    acb_poly_t f;
    acb_poly_init(f);
    fibre(f, site, method, prec);
    slong degree = acb_poly_degree(f);
    bool has_root_zero = degree > 0 && acb_is_zero(f->coeffs);
    acb_ptr roots = _acb_vec_init(degree + 2);
    bool isolated = degree >= 0 && !acb_contains_zero(f->coeffs + degree) &&
                    (degree == 0 || acb_poly_find_roots(roots, f, NULL, prec, prec) == degree);
    for (slong k = 0; isolated && k < degree; k++) {
        if (has_root_zero && acb_contains_zero(roots + k))
            acb_zero(roots + k);
        vdmd_spectrum_add(found, roots + k, 1);
    }
    _acb_vec_clear(roots, degree + 2);
    acb_poly_clear(f);
    return isolated && (!acb_is_real(site->lambda) || vdmd_spectrum_prove_real(found, 0, false));
}

vdmd_status vdmd_branches_by_balls(vdmd_site *sites, slong count, const vdmd_inverse *inverse,
                                   slong prec)
{
    bool settled = true;
    for (vdmd_site *site = sites; settled && site < sites + count; site++) {
        vdmd_spectrum found = {0};
        settled = isolate(&found, site, inverse->method, prec);
        for (slong k = 0; settled && k < found.count; k++) {
            acb_srcptr z = found.at[k].ball;
            vdmd_answer is_within = is_within_radius(z, inverse, prec);
            settled = is_within != VDMD_UNKNOWN && has_regular_stages(z, inverse->method, prec);
            if (is_within == VDMD_YES && !is_lower_twin(site, z))
                add_branch(site, z, false, -1);
        }
        vdmd_spectrum_clear(&found);
    }
    return settled ? VDMD_OK : VDMD_UNDECIDED;
}

/* log(lambda) + 2 pi i k for k = first, first + direction, ... while that is within the radius. */
static vdmd_status add_windings(vdmd_site *site, slong first, slong direction,
                                const vdmd_inverse *inverse, slong prec)
{
    acb_t z;
    arb_t turn;
    acb_init(z);
    arb_init(turn);
    arb_const_pi(turn, prec);
    vdmd_answer is_within = VDMD_YES;
    for (slong k = first; is_within == VDMD_YES && FLINT_ABS(k) <= MOST_WINDINGS; k += direction) {
        acb_log(z, site->lambda, prec);
        arb_addmul_si(acb_imagref(z), turn, 2 * k, prec);
        is_within = is_within_radius(z, inverse, prec);
        if (is_within == VDMD_YES)
            add_branch(site, z, false, -1);
        if (!inverse->has_radius)
            is_within = VDMD_NO;
    }
    acb_clear(z);
    arb_clear(turn);
    if (is_within == VDMD_YES)
        return vdmd_fail(inverse->ctx, VDMD_LIMIT,
                         "the radius admits more than %d branches of the logarithm; lower it",
                         MOST_WINDINGS);
    return is_within == VDMD_NO ? VDMD_OK : VDMD_UNDECIDED;
}

vdmd_status vdmd_branches_of_log(vdmd_site *sites, slong count, const vdmd_inverse *inverse,
                                 slong prec)
{
    vdmd_status status = VDMD_OK;
    for (vdmd_site *site = sites; status == VDMD_OK && site < sites + count; site++) {
        if (acb_is_zero(site->lambda)) /* 0 has no logarithm */
            continue;
        site->has_more = !inverse->has_radius;
        status = acb_contains_zero(site->lambda) ? VDMD_UNDECIDED
                                                 : add_windings(site, 0, 1, inverse, prec);
        if (status == VDMD_OK && inverse->has_radius && !acb_is_real(site->lambda))
            status = add_windings(site, -1, -1, inverse, prec);
    }
    return status;
}
