/* Enclosing the roots of squarefree factors. */
#include "exact/roots.h"

/* Iteration from real or conjugate guesses would stay symmetric, so a failed try is shaken. */
static void keep_guesses(vdmd_factor *factor, acb_srcptr roots, slong degree, bool isolated,
                         slong prec)
{
    acb_t turn;
    acb_init(turn);
    if (!factor->guesses)
        factor->guesses = _acb_vec_init(degree);
    for (slong k = 0; k < degree; k++) {
        acb_get_mid(factor->guesses + k, roots + k);
        acb_set_si_si(turn, k + 1, 2 * k + 3);
        acb_mul_2exp_si(turn, turn, -prec / 2 - 8);
        if (!isolated)
            acb_addmul(factor->guesses + k, factor->guesses + k, turn, prec);
    }
    acb_clear(turn);
}

static bool enclose_irrational(vdmd_spectrum *spectrum, vdmd_factor *factor, slong prec)
{
    slong degree = vdmd_qpoly_degree(factor->poly);
    acb_ptr roots = _acb_vec_init(degree);
    acb_poly_t f;
    acb_poly_init(f);
    acb_poly_set2_fmpq_poly(f, factor->poly->re, factor->poly->im, prec);
    slong iterations = 2 * degree + prec;
    bool isolated = acb_poly_find_roots(roots, f, factor->guesses, iterations, prec) == degree;
    keep_guesses(factor, roots, degree, isolated, prec);
    for (slong k = 0; k < degree; k++) {
        isolated = isolated && !acb_contains_zero(roots + k); /* 0 is no root of this factor */
        vdmd_spectrum_add(spectrum, roots + k, factor->multiplicity);
    }
    if (isolated && fmpq_poly_is_zero(factor->poly->im))
        isolated = vdmd_spectrum_prove_real(spectrum, spectrum->count - degree, false);
    acb_poly_clear(f);
    _acb_vec_clear(roots, degree);
    return isolated;
}

static void add_rational(vdmd_spectrum *spectrum, const vdmd_factor *factor, slong prec)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    fmpq_poly_get_coeff_fmpq(re, factor->poly->re, 0);
    fmpq_poly_get_coeff_fmpq(im, factor->poly->im, 0);
    fmpq_neg(re, re);
    fmpq_neg(im, im);
    vdmd_spectrum_add_exact(spectrum, re, im, factor->multiplicity, prec);
    fmpq_clear(re);
    fmpq_clear(im);
}

/* A real polynomial has pairs of linear factors that are not real, but their roots are exact. */
static bool are_real(const vdmd_factors *factors)
{
    for (slong k = 0; k < factors->count; k++)
        if (vdmd_qpoly_degree(factors->at[k].poly) > 1 &&
            !fmpq_poly_is_zero(factors->at[k].poly->im))
            return false;
    return true;
}

bool vdmd_factors_enclose(vdmd_spectrum *spectrum, vdmd_factors *factors, slong prec)
{
    bool isolated = true;
    vdmd_spectrum_clear(spectrum);
    for (slong k = 0; k < factors->count; k++)
        if (vdmd_qpoly_degree(factors->at[k].poly) == 1)
            add_rational(spectrum, &factors->at[k], prec);
        else if (!enclose_irrational(spectrum, &factors->at[k], prec))
            isolated = false;
    return isolated && vdmd_spectrum_sort(spectrum, are_real(factors), prec);
}
