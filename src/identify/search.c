/* From the sites to what the result holds. */
#include "identify/search.h"

#include "core/balls.h"
#include "core/precision.h"

static void list_candidate(vdmd_identification *result, vdmd_matrix *f)
{
    result->candidates =
        flint_realloc(result->candidates, (result->listed + 1) * sizeof(vdmd_matrix *));
    result->candidates[result->listed++] = f;
}

void vdmd_search_list_exact(const vdmd_search *search, vdmd_qmat y)
{
    if (vdmd_qmat_rows(search->left) > 0) {
        vdmd_qmat_mul(y, search->left, y);
        vdmd_qmat_mul(y, y, search->right);
    }
    vdmd_qmat_scale(y, y, search->per_step, NULL);
    list_candidate(search->result, vdmd_matrix_from_qmat(y, search->ctx->threads));
}

/* y / h, or NULL if that is not accurate. */
static vdmd_matrix *over_step(acb_mat_t y, const vdmd_search *search, slong prec)
{
    acb_mat_scalar_mul_fmpz(y, y, fmpq_numref(search->per_step), prec);
    acb_mat_scalar_div_fmpz(y, y, fmpq_denref(search->per_step), prec);
    return vdmd_balls_are_accurate(y, vdmd_goal_bits(search->ctx)) ? vdmd_matrix_from_balls(y)
                                                                   : NULL;
}

static vdmd_status list_enclosed(const vdmd_search *search, const slong *choice, slong prec)
{
    acb_mat_t y;
    vdmd_balls_init(y);
    vdmd_inverse_enclose(y, &search->inverse, choice, prec);
    if (!acb_mat_is_empty(search->left_balls)) {
        vdmd_balls_mul(y, search->left_balls, y, prec);
        vdmd_balls_mul(y, y, search->right_balls, prec);
    }
    vdmd_matrix *f = over_step(y, search, prec);
    if (f)
        list_candidate(search->result, f);
    acb_mat_clear(y);
    return f ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status list_choice(const vdmd_search *search, const slong *choice, slong prec)
{
    vdmd_progress(search->ctx, "candidate %ld at %ld bits", search->result->listed + 1, prec);
    if (vdmd_is_cancelled(search->ctx))
        return vdmd_check_cancel(search->ctx);
    if (search->result->basis || !vdmd_inverse_is_rational(&search->inverse, choice))
        return list_enclosed(search, choice, prec);
    vdmd_qmat y;
    vdmd_qmat_init(y);
    vdmd_status status = vdmd_inverse_exact(y, &search->inverse, choice);
    if (status == VDMD_OK)
        vdmd_search_list_exact(search, y);
    vdmd_qmat_clear(y);
    return status;
}

/* Counts like an odometer; false once it has come round. */
static bool next_choice(slong *choice, const vdmd_inverse *inverse)
{
    for (slong k = 0; k < inverse->site_count; k++) {
        choice[k]++;
        if (choice[k] < inverse->sites[k].usable)
            return true;
        choice[k] = 0;
    }
    return false;
}

static vdmd_status list_candidates(vdmd_search *search, slong prec)
{
    slong *choice = vdmd_allocate(search->inverse.site_count, sizeof *choice);
    vdmd_status status = vdmd_inverse_find_turn(&search->inverse);
    bool has_next = true;
    while (status == VDMD_OK && has_next && search->result->listed < search->wanted) {
        status = list_choice(search, choice, prec);
        has_next = next_choice(choice, &search->inverse);
    }
    flint_free(choice);
    return status;
}

static vdmd_status store_rates(const vdmd_search *search, slong prec)
{
    acb_mat_t roots;
    vdmd_balls_init(roots);
    if (vdmd_inverse_principal_roots(roots, &search->inverse, prec))
        search->result->rates = over_step(roots, search, prec);
    acb_mat_clear(roots);
    return search->result->rates ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_obstacle obstacle_at(const vdmd_site *site)
{
    for (slong k = 0; k < site->count; k++)
        if (!acb_is_real(site->lambda) || acb_is_real(site->branches[k].z))
            return VDMD_MULTIPLE_ROOT;
    return site->count == 0 ? VDMD_NO_ROOT : VDMD_NO_REAL_ROOT;
}

static vdmd_status store_obstacle(vdmd_search *search, const vdmd_site *site, slong prec)
{
    const fmpz_poly_struct *f = site->family->f;
    vdmd_spectrum one = {0};
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    if (fmpz_poly_degree(f) == 1) {
        fmpq_set_fmpz_frac(re, f->coeffs, f->coeffs + 1);
        fmpq_neg(re, re);
        vdmd_spectrum_add_exact(&one, re, im, 1, prec);
    } else {
        vdmd_spectrum_add(&one, site->lambda, 1);
    }
    bool is_accurate =
        one.at->is_exact || vdmd_spectrum_is_accurate(&one, vdmd_goal_bits(search->ctx));
    search->result->eigenvalue = vdmd_spectrum_to_matrix(&one);
    search->result->obstacle = obstacle_at(site);
    fmpz_zero(search->count);
    search->is_infinite = false;
    vdmd_spectrum_clear(&one);
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    return is_accurate ? VDMD_OK : VDMD_UNDECIDED;
}

vdmd_status vdmd_search_read_sites(vdmd_search *search, slong prec)
{
    vdmd_identification_forget(search->result);
    const vdmd_site *obstacle = vdmd_inverse_obstacle(&search->inverse, search->spare);
    if (obstacle)
        return store_obstacle(search, obstacle, prec);
    if (search->wanted == 0)
        return VDMD_OK;
    search->final_status =
        vdmd_inverse_count(search->count, &search->is_infinite, &search->inverse);
    if (search->final_status != VDMD_OK || fmpz_is_zero(search->count))
        return VDMD_OK;
    vdmd_status status = search->wants_rates ? store_rates(search, prec) : VDMD_OK;
    return status == VDMD_OK ? list_candidates(search, prec) : status;
}

/* R = 1, so A = I allows every F and no other A any. F = 0 is listed. */
void vdmd_search_solve_constant(vdmd_search *search)
{
    const vdmd_inverse *inverse = &search->inverse;
    slong r = vdmd_qmat_rows(inverse->a);
    vdmd_qmat y;
    vdmd_qmat_init(y);
    vdmd_qmat_identity(y, r);
    bool fits = vdmd_qmat_equal(y, inverse->a);
    fmpz_set_si(search->count, fits);
    search->is_infinite = fits && (r > 1 || !inverse->has_radius || !fmpq_is_zero(inverse->radius));
    search->result->obstacle = fits ? VDMD_NO_OBSTACLE : VDMD_CONSTANT_STEP;
    vdmd_qmat_zero(y, r, r, false);
    if (fits)
        vdmd_search_list_exact(search, y);
    if (fits && search->wants_rates)
        search->result->rates = vdmd_matrix_new_rational(r, 1, false);
    vdmd_qmat_clear(y);
}

void vdmd_search_pass_verdict(const vdmd_search *search)
{
    vdmd_identification *result = search->result;
    if (fmpz_is_zero(search->count))
        result->verdict = VDMD_NONE;
    else if (search->is_infinite || !fmpz_is_one(search->count))
        result->verdict = VDMD_AMBIGUOUS;
    else
        result->verdict = VDMD_UNIQUE;
    result->count =
        search->is_infinite ? vdmd_string_copy("infinite") : fmpz_get_str(NULL, 10, search->count);
}
