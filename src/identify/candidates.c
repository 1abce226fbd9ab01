/* Y = q(A), where q agrees at each eigenvalue with the chosen local inverse of R, to the order of
 * the longest Jordan block. */
#include "core/balls.h"
#include "exact/linear.h"
#include "identify/inverse.h"

static const vdmd_branch *chosen(const vdmd_inverse *inverse, const slong *choice, slong k)
{
    return &inverse->sites[k].branches[choice[k]];
}

static bool starts_family(const vdmd_inverse *inverse, slong k)
{
    return k == 0 || inverse->sites[k].family != inverse->sites[k - 1].family;
}

/* Y is rational exactly if each family takes all the roots of one factor, of its own degree. */
bool vdmd_inverse_is_rational(const vdmd_inverse *inverse, const slong *choice)
{
    for (slong k = 0; k < inverse->site_count; k++) {
        const vdmd_family *family = inverse->sites[k].family;
        slong preimage = chosen(inverse, choice, k)->preimage;
        if (preimage < 0 ||
            fmpz_poly_degree(family->preimages->p + preimage) != fmpz_poly_degree(family->f) ||
            (!starts_family(inverse, k) && preimage != chosen(inverse, choice, k - 1)->preimage))
            return false;
    }
    return true;
}

static void minimal_polynomial_of_y(fmpq_poly_t g, const vdmd_inverse *inverse, const slong *choice)
{
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    fmpq_poly_one(g);
    for (slong k = 0; k < inverse->site_count; k++)
        if (starts_family(inverse, k)) {
            const vdmd_family *family = inverse->sites[k].family;
            fmpq_poly_set_fmpz_poly(factor,
                                    family->preimages->p + chosen(inverse, choice, k)->preimage);
            fmpq_poly_pow(factor, factor, family->longest_block);
            fmpq_poly_mul(g, g, factor);
        }
    fmpq_poly_make_monic(g, g);
    fmpq_poly_clear(factor);
}

/* With C the companion matrix of that polynomial, q(R(C)) e_1 = C e_1 is a linear system for q. */
static vdmd_status exact_interpolant(fmpq_poly_t q, const vdmd_inverse *inverse,
                                     const slong *choice)
{
    vdmd_qmat c, step, column, krylov;
    VDMD_QMATS(vdmd_qmat_init, c, step, column, krylov);
    minimal_polynomial_of_y(q, inverse, choice);
    slong size = fmpq_poly_degree(q);
    vdmd_companion(c, q);
    vdmd_status status = vdmd_method_step_exact(step, inverse->method, c, inverse->ctx);
    vdmd_qmat_zero(krylov, size, 0, false);
    vdmd_qmat_identity(column, size);
    vdmd_qmat_column_range(column, column, 0, 1);
    vdmd_qmat_mul(c, c, column);
    for (slong k = 0; status == VDMD_OK && k < size; k++) {
        vdmd_qmat_beside(krylov, krylov, column);
        vdmd_qmat_mul(column, step, column);
        vdmd_qmat_reduce(column);
    }
    if (status == VDMD_OK)
        status = vdmd_qmat_solve(c, krylov, c, inverse->ctx);
    fmpq_poly_zero(q);
    for (slong k = 0; k < size; k++)
        fmpq_poly_set_coeff_fmpz(q, k, fmpz_mat_entry(c->re, k, 0));
    fmpq_poly_scalar_div_fmpz(q, q, c->den);
    VDMD_QMATS(vdmd_qmat_clear, c, step, column, krylov);
    return status;
}

/* VDMD_UNDEFINED if the stages are singular at Y. */
static vdmd_status verify(const vdmd_qmat y, const vdmd_inverse *inverse)
{
    vdmd_qmat step;
    vdmd_qmat_init(step);
    vdmd_status status = vdmd_method_step_exact(step, inverse->method, y, inverse->ctx);
    if (status == VDMD_OK && !vdmd_qmat_equal(step, inverse->a))
        status = vdmd_fail(inverse->ctx, VDMD_UNDECIDED,
                           "a candidate failed its check R(hF) = A; please report this");
    vdmd_qmat_clear(step);
    return status;
}

vdmd_status vdmd_inverse_exact(vdmd_qmat y, const vdmd_inverse *inverse, const slong *choice)
{
    fmpq_poly_t q;
    fmpq_poly_init(q);
    vdmd_status status = exact_interpolant(q, inverse, choice);
    vdmd_polynomial_of_qmat(y, q, inverse->a);
    fmpq_poly_clear(q);
    return status == VDMD_OK ? verify(y, inverse) : status;
}

/* (1 + p z) / (1 + q z) = A gives z = (p I - q A)^-1 (A - I): Lemma 3.11 for any such method. */
vdmd_status vdmd_inverse_of_degree_one(vdmd_qmat y, const vdmd_inverse *inverse)
{
    vdmd_qmat identity, divisor;
    fmpq_t p, q;
    VDMD_QMATS(vdmd_qmat_init, identity, divisor);
    VDMD_EACH(fmpq, fmpq_init, p, q);
    fmpq_poly_get_coeff_fmpq(p, inverse->method->p_exact, 1);
    fmpq_poly_get_coeff_fmpq(q, inverse->method->q_exact, 1);
    vdmd_qmat_identity(identity, vdmd_qmat_rows(inverse->a));
    vdmd_qmat_sub(y, inverse->a, identity);
    vdmd_qmat_scale(identity, identity, p, NULL);
    vdmd_qmat_scale(divisor, inverse->a, q, NULL);
    vdmd_qmat_sub(divisor, identity, divisor);
    vdmd_status status = vdmd_qmat_inverse(divisor, divisor, "p I - q A", inverse->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(y, divisor, y);
        vdmd_qmat_reduce(y);
        status = verify(y, inverse);
    }
    VDMD_QMATS(vdmd_qmat_clear, identity, divisor);
    VDMD_EACH(fmpq, fmpq_clear, p, q);
    return status;
}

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

void vdmd_inverse_enclose(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice, slong prec)
{
    acb_poly_t q, vanishing, series;
    acb_mat_t a;
    acb_t lambda, z;
    VDMD_EACH(acb_poly_struct, acb_poly_init, q, vanishing, series);
    VDMD_EACH(acb_struct, acb_init, lambda, z);
    vdmd_balls_init(a);
    acb_poly_one(vanishing);
    for (slong k = 0; k < inverse->site_count; k++) {
        slong length = inverse->sites[k].family->longest_block;
        acb_set(lambda, inverse->sites[k].lambda);
        acb_set(z, chosen(inverse, choice, k)->z);
        for (int copies = acb_is_real(lambda) ? 1 : 2; copies > 0; copies--) {
            local_inverse(series, inverse->method, z, length, prec);
            meet_series(q, vanishing, lambda, series, length, prec);
            acb_conj(lambda, lambda);
            acb_conj(z, z);
        }
    }
    for (slong k = 0; k < acb_poly_length(q); k++) /* conjugate data has a real interpolant */
        arb_zero(acb_imagref(q->coeffs + k));
    vdmd_qmat_get_balls(a, inverse->a, prec);
    vdmd_polynomial_of_balls(y, q, a, prec);
    VDMD_EACH(acb_poly_struct, acb_poly_clear, q, vanishing, series);
    VDMD_EACH(acb_struct, acb_clear, lambda, z);
    acb_mat_clear(a);
}
