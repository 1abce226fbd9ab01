/* The Y that are rational. Y = q(A), where q agrees at each eigenvalue with the chosen local
 * inverse of R, to the order of the longest Jordan block. */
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
