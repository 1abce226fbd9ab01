/* Enclosures of a Y and of its eigenvalues. */
#include "core/balls.h"
#include "core/spectrum.h"
#include "identify/inverse.h"
#include "product/ball_product.h"

/* The Taylor series at lambda of the inverse of R through z, to `length` terms. */
static void local_inverse(acb_poly_t series, const vdmd_method *method, const acb_t z, slong length,
                          slong prec)
{
    acb_poly_t p, q;
    VDMD_EACH(acb_poly_struct, acb_poly_init, p, q);
    acb_poly_zero(series);
    if (length > 1) {
        vdmd_apoly_get_balls(p, &method->p, prec);
        vdmd_apoly_get_balls(q, &method->q, prec);
        acb_poly_set_coeff_acb(series, 0, z);
        acb_poly_set_coeff_si(series, 1, 1);
        if (method->stages == 0) {
            acb_poly_exp_series(p, series, length, prec);
        } else {
            acb_poly_compose(p, p, series, prec);
            acb_poly_compose(q, q, series, prec);
            acb_poly_div_series(p, p, q, length, prec);
        }
        acb_poly_set_coeff_si(p, 0, 0);
        if (acb_poly_length(p) > 1 && !acb_contains_zero(p->coeffs + 1))
            acb_poly_revert_series(series, p, length, prec);
        else /* Arb would abort; an infinite ball asks for more precision */
            acb_indeterminate(series->coeffs + 1);
    }
    acb_poly_set_coeff_acb(series, 0, z);
    VDMD_EACH(acb_poly_struct, acb_poly_clear, p, q);
}

/* Newton's form, a node at a time: `vanishing` is 0 at all nodes so far, to their orders. */
static void meet_series(acb_poly_t q, acb_poly_t vanishing, const acb_t lambda,
                        const acb_poly_t series, slong length, slong prec)
{
    acb_poly_t here, missing, weight;
    acb_t minus_lambda;
    VDMD_EACH(acb_poly_struct, acb_poly_init, here, missing, weight);
    acb_init(minus_lambda);
    acb_neg(minus_lambda, lambda);
    acb_poly_taylor_shift(missing, q, lambda, prec);
    acb_poly_sub(missing, series, missing, prec);
    acb_poly_taylor_shift(weight, vanishing, lambda, prec);
    acb_poly_div_series(missing, missing, weight, length, prec);
    acb_poly_taylor_shift(missing, missing, minus_lambda, prec);
    acb_poly_mul(missing, missing, vanishing, prec);
    acb_poly_add(q, q, missing, prec);
    acb_poly_set_coeff_acb(here, 0, minus_lambda);
    acb_poly_set_coeff_si(here, 1, 1);
    acb_poly_pow_ui(here, here, length, prec);
    acb_poly_mul(vanishing, vanishing, here, prec);
    VDMD_EACH(acb_poly_struct, acb_poly_clear, here, missing, weight);
    acb_clear(minus_lambda);
}

/* q agrees at each eigenvalue with the chosen local inverse of R, to the order of its longest
 * Jordan block. */
static void interpolate(acb_poly_t q, const vdmd_inverse *inverse, const slong *choice, slong prec)
{
    acb_poly_t vanishing, series;
    acb_t lambda, z;
    VDMD_EACH(acb_poly_struct, acb_poly_init, vanishing, series);
    VDMD_EACH(acb_struct, acb_init, lambda, z);
    acb_poly_one(vanishing);
    for (slong k = 0; k < inverse->site_count; k++) {
        const vdmd_site *site = &inverse->sites[k];
        slong length = site->family->longest_block;
        acb_set(lambda, site->lambda);
        acb_set(z, site->branches[choice[k]].z);
        for (int copies = acb_is_real(lambda) ? 1 : 2; copies > 0; copies--) {
            local_inverse(series, inverse->method, z, length, prec);
            meet_series(q, vanishing, lambda, series, length, prec);
            acb_conj(lambda, lambda);
            acb_conj(z, z);
        }
    }
    VDMD_EACH(acb_poly_struct, acb_poly_clear, vanishing, series);
    VDMD_EACH(acb_struct, acb_clear, lambda, z);
}

/* The real part of q(A) if `part` is 0, and else the imaginary one. */
static void evaluate_part(acb_mat_t value, const acb_poly_t q, int part, const vdmd_qmat a,
                          slong prec)
{
    acb_poly_t real;
    acb_t coefficient;
    acb_mat_t balls;
    acb_poly_init(real);
    acb_init(coefficient);
    vdmd_balls_init(balls);
    for (slong k = 0; k < acb_poly_length(q); k++) {
        acb_set_arb(coefficient, vdmd_component_of(q->coeffs + k, part));
        acb_poly_set_coeff_acb(real, k, coefficient);
    }
    vdmd_qmat_get_balls(balls, a, prec);
    vdmd_polynomial_of_balls(value, real, balls, prec);
    acb_poly_clear(real);
    acb_clear(coefficient);
    acb_mat_clear(balls);
}

/* Y = Re q(A) + J Im q(A). Conjugate data has a real interpolant, so the second term is 0 but where
 * a real eigenvalue takes a root that is not real, and there J stands for i. */
static void by_interpolation(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice,
                             slong prec)
{
    acb_poly_t q;
    acb_mat_t turned, j;
    acb_poly_init(q);
    VDMD_BALLS(vdmd_balls_init, turned, j);
    interpolate(q, inverse, choice, prec);
    evaluate_part(y, q, 0, inverse->a, prec);
    if (vdmd_qmat_rows(inverse->turn) > 0) {
        evaluate_part(turned, q, 1, inverse->a, prec);
        vdmd_qmat_get_balls(j, inverse->turn, prec);
        vdmd_balls_mul(turned, j, turned, prec);
        acb_mat_add(y, y, turned, prec);
    }
    acb_poly_clear(q);
    VDMD_BALLS(acb_mat_clear, turned, j);
}

/* Y is the sum of z times the projector of lambda, and conjugate eigenvalues give conjugate terms.
 * So it is the real part of the sum over the sites, with those that are not real taken twice. */
static void by_eigenvectors(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice,
                            slong prec)
{
    slong r = acb_mat_nrows(inverse->w);
    vdmd_balls_resize(y, r, r);
    for (slong k = 0; k < inverse->site_count; k++) {
        const vdmd_site *site = &inverse->sites[k];
        for (slong i = 0; i < r; i++)
            acb_mul(acb_mat_entry(y, i, site->column), acb_mat_entry(inverse->w, i, site->column),
                    site->branches[choice[k]].z, prec);
        if (!acb_is_real(site->lambda))
            vdmd_balls_shift_column(y, site->column, 1);
    }
    vdmd_product(y, y, inverse->w_inverse, prec, inverse->ctx->threads);
    vdmd_keep_real_part(y);
}

void vdmd_inverse_enclose(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice, slong prec)
{
    if (vdmd_inverse_has_eigenvectors(inverse))
        by_eigenvectors(y, inverse, choice, prec);
    else
        by_interpolation(y, inverse, choice, prec);
}

/* Each origin is the index of a site. */
static void get_spectrum(vdmd_spectrum *spectrum, const vdmd_inverse *inverse)
{
    for (slong k = 0; k < inverse->site_count; k++) {
        const vdmd_site *site = &inverse->sites[k];
        vdmd_spectrum_add(spectrum, site->lambda, site->family->multiplicity)->origin = k;
        if (acb_is_real(site->lambda))
            continue;
        vdmd_eigenvalue *twin =
            vdmd_spectrum_add(spectrum, site->lambda, site->family->multiplicity);
        acb_conj(twin->ball, twin->ball);
        twin->origin = k;
    }
}

bool vdmd_inverse_principal_roots(acb_mat_t roots, const vdmd_inverse *inverse, slong prec)
{
    vdmd_spectrum spectrum = {0};
    get_spectrum(&spectrum, inverse);
    bool is_sorted = vdmd_spectrum_sort(&spectrum, true, prec);
    vdmd_balls_resize(roots, vdmd_spectrum_size(&spectrum), 1);
    for (slong k = 0, row = 0; k < spectrum.count; k++) {
        const vdmd_eigenvalue *lambda = &spectrum.at[k];
        const vdmd_site *site = &inverse->sites[lambda->origin];
        for (slong copy = 0; copy < lambda->multiplicity; copy++) {
            acb_ptr root = acb_mat_entry(roots, row++, 0);
            acb_set(root, site->branches[0].z);
            if (arb_is_negative(acb_imagref(lambda->ball)) || (site->usable == 0 && copy % 2 == 1))
                acb_conj(root, root);
        }
    }
    vdmd_spectrum_clear(&spectrum);
    return is_sorted;
}
