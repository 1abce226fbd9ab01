/* The Jordan structure of A, and the polynomials whose roots R maps to its eigenvalues. */
#include "core/balls.h"
#include "exact/linear.h"
#include "exact/qpoly.h"
#include "identify/inverse.h"

void vdmd_inverse_init(vdmd_inverse *inverse, const vdmd_method *method, vdmd_context *ctx)
{
    *inverse = (vdmd_inverse){.method = method, .ctx = ctx};
    VDMD_QMATS(vdmd_qmat_init, inverse->a, inverse->turn);
    VDMD_BALLS(vdmd_balls_init, inverse->w, inverse->w_inverse);
    fmpq_init(inverse->radius);
}

void vdmd_inverse_clear(vdmd_inverse *inverse)
{
    vdmd_inverse_clear_sites(inverse);
    for (slong k = 0; k < inverse->family_count; k++) {
        fmpz_poly_clear(inverse->families[k].f);
        fmpz_poly_factor_clear(inverse->families[k].preimages);
    }
    vdmd_free(inverse->families);
    VDMD_QMATS(vdmd_qmat_clear, inverse->a, inverse->turn);
    VDMD_BALLS(acb_mat_clear, inverse->w, inverse->w_inverse);
    fmpq_clear(inverse->radius);
}

static void count_blocks_of_one_size(vdmd_family *family, slong count)
{
    family->has_twin_blocks = family->has_twin_blocks || count >= 2;
    family->has_only_twin_blocks = family->has_only_twin_blocks && count % 2 == 0;
}

/* From f(A)^(k-1) to f(A)^k, the nullity grows by deg f times the blocks of size k or more. */
static vdmd_status find_blocks(vdmd_family *family, slong multiplicity, const vdmd_inverse *inverse)
{
    family->multiplicity = multiplicity;
    family->blocks = family->longest_block = 1;
    family->unpaired = multiplicity == 1;
    if (multiplicity == 1)
        return VDMD_OK;
    vdmd_qmat value, power;
    fmpq_poly_t f;
    VDMD_QMATS(vdmd_qmat_init, value, power);
    fmpq_poly_init(f);
    fmpq_poly_set_fmpz_poly(f, family->f);
    vdmd_polynomial_of_qmat(value, f, inverse->a);
    vdmd_qmat_identity(power, vdmd_qmat_rows(value));
    family->has_only_twin_blocks = true;
    vdmd_status status = VDMD_OK;
    slong nullity = 0, longer = 0, rank;
    for (slong size = 1; status == VDMD_OK && nullity < multiplicity; size++) {
        vdmd_qmat_mul(power, power, value);
        status = vdmd_qmat_rank(&rank, power, inverse->ctx);
        slong at_least = (vdmd_qmat_rows(power) - rank) / fmpq_poly_degree(f) - nullity;
        if (size == 1)
            family->blocks = at_least;
        else
            count_blocks_of_one_size(family, longer - at_least);
        family->longest_block = size;
        family->unpaired += at_least % 2;
        nullity += longer = at_least;
    }
    count_blocks_of_one_size(family, longer);
    VDMD_QMATS(vdmd_qmat_clear, value, power);
    fmpq_poly_clear(f);
    return status;
}

/* Q^d f(P / Q) by Horner's rule. A root is as multiple as it is of R(z) - lambda. */
static void find_preimages(vdmd_family *family, const vdmd_method *method)
{
    fmpq_poly_t sum, power, term;
    fmpz_poly_t integers;
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_init, sum, power, term);
    fmpz_poly_init(integers);
    fmpq_poly_one(power);
    for (slong k = fmpz_poly_degree(family->f); k >= 0; k--) {
        fmpq_poly_mul(sum, sum, method->p_exact);
        fmpq_poly_scalar_mul_fmpz(term, power, family->f->coeffs + k);
        fmpq_poly_add(sum, sum, term);
        fmpq_poly_mul(power, power, method->q_exact);
    }
    fmpq_poly_get_numerator(integers, sum);
    fmpz_poly_factor(family->preimages, integers);
    VDMD_EACH(fmpq_poly_struct, fmpq_poly_clear, sum, power, term);
    fmpz_poly_clear(integers);
}

vdmd_status vdmd_inverse_find_families(vdmd_inverse *inverse)
{
    vdmd_qpoly charpoly;
    fmpz_poly_t integers;
    fmpz_poly_factor_t factors;
    vdmd_qpoly_init(charpoly);
    fmpz_poly_init(integers);
    fmpz_poly_factor_init(factors);
    vdmd_status status = vdmd_qmat_charpoly(charpoly, inverse->a, inverse->ctx);
    vdmd_progress(inverse->ctx, "factoring");
    fmpq_poly_get_numerator(integers, charpoly->re);
    fmpz_poly_factor(factors, integers);
    inverse->families = vdmd_allocate(factors->num, sizeof *inverse->families);
    for (slong k = 0; status == VDMD_OK && k < factors->num; k++) {
        vdmd_family *family = &inverse->families[inverse->family_count++];
        fmpz_poly_init(family->f);
        fmpz_poly_factor_init(family->preimages);
        fmpz_poly_set(family->f, factors->p + k);
        status = find_blocks(family, factors->exp[k], inverse);
        if (inverse->method->is_rational)
            find_preimages(family, inverse->method);
    }
    vdmd_qpoly_clear(charpoly);
    fmpz_poly_clear(integers);
    fmpz_poly_factor_clear(factors);
    return status;
}
