/* A quarter turn between Jordan blocks of equal size, which lets a real Y take a root that is not
 * real over a real eigenvalue. */
#include "exact/linear.h"
#include "identify/inverse.h"

/* [v, A v, ..., A^(length - 1) v] for one column v of `vectors`. */
static void get_chain(vdmd_qmat chain, const vdmd_qmat a, const vdmd_qmat vectors, slong column,
                      slong length)
{
    vdmd_qmat v;
    vdmd_qmat_init(v);
    vdmd_qmat_column_range(v, vectors, column, 1);
    vdmd_qmat_set(chain, v);
    for (slong k = 1; k < length; k++) {
        vdmd_qmat_mul(v, a, v);
        vdmd_qmat_beside(chain, chain, v);
    }
    vdmd_qmat_reduce(chain);
    vdmd_qmat_clear(v);
}

/* Appends each chain of this length that starts in the kernel of `power` and is independent of the
 * columns so far. They come in pairs (S, T), and `turned` gets J (S, T) = (T, -S). */
static vdmd_status add_chains(vdmd_qmat chains, vdmd_qmat turned, const vdmd_qmat power,
                              slong length, const vdmd_inverse *inverse)
{
    vdmd_qmat kernel, chain, longer, twin;
    VDMD_QMATS(vdmd_qmat_init, kernel, chain, longer, twin);
    vdmd_status status = vdmd_qmat_kernel(kernel, power, inverse->ctx);
    for (slong k = 0; status == VDMD_OK && k < vdmd_qmat_columns(kernel); k++) {
        slong rank;
        get_chain(chain, inverse->a, kernel, k, length);
        vdmd_qmat_beside(longer, chains, chain);
        status = vdmd_qmat_rank(&rank, longer, inverse->ctx);
        if (status != VDMD_OK || rank < vdmd_qmat_columns(longer))
            continue;
        if (vdmd_qmat_columns(chains) > vdmd_qmat_columns(turned)) {
            fmpz_mat_neg(twin->re, twin->re);
            vdmd_qmat_beside(turned, turned, chain);
            vdmd_qmat_beside(turned, turned, twin);
        }
        vdmd_qmat_swap(chains, longer);
        vdmd_qmat_swap(twin, chain);
    }
    VDMD_QMATS(vdmd_qmat_clear, kernel, chain, longer, twin);
    return status;
}

/* f(A)^exponent */
static void get_power(vdmd_qmat power, const vdmd_family *family, slong exponent, const vdmd_qmat a)
{
    fmpq_poly_t f;
    fmpq_poly_init(f);
    fmpq_poly_set_fmpz_poly(f, family->f);
    fmpq_poly_pow(f, f, exponent);
    vdmd_polynomial_of_qmat(power, f, a);
    fmpq_poly_clear(f);
}

/* The chains T are a basis of the family's space. If the rows of N span the left kernel of the
 * highest power, then (N T)^-1 N gives coordinates in T, and is 0 on the other families. */
static vdmd_status add_turn(vdmd_inverse *inverse, const vdmd_family *family)
{
    slong n = vdmd_qmat_rows(inverse->a);
    vdmd_qmat chains, turned, power, rows;
    VDMD_QMATS(vdmd_qmat_init, chains, turned, power, rows);
    vdmd_qmat_zero(chains, n, 0, false);
    vdmd_qmat_zero(turned, n, 0, false);
    get_power(power, family, family->longest_block, inverse->a);
    vdmd_qmat_transpose(power, power);
    vdmd_status status = vdmd_qmat_kernel(rows, power, inverse->ctx);
    vdmd_qmat_transpose(rows, rows);
    for (slong size = family->longest_block; status == VDMD_OK && size > 0; size--) {
        get_power(power, family, size, inverse->a);
        status = add_chains(chains, turned, power, size * fmpz_poly_degree(family->f), inverse);
    }
    if (status == VDMD_OK) {
        vdmd_qmat_mul(chains, rows, chains);
        status = vdmd_qmat_solve(rows, chains, rows, inverse->ctx);
    }
    if (status == VDMD_OK) {
        vdmd_qmat_mul(turned, turned, rows);
        vdmd_qmat_add(inverse->turn, inverse->turn, turned);
    }
    VDMD_QMATS(vdmd_qmat_clear, chains, turned, power, rows);
    return status;
}

vdmd_status vdmd_inverse_find_turn(vdmd_inverse *inverse)
{
    if (vdmd_qmat_rows(inverse->turn) > 0) /* from a lower precision */
        return VDMD_OK;
    const vdmd_family *done = NULL;
    slong n = vdmd_qmat_rows(inverse->a);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < inverse->site_count; k++) {
        const vdmd_site *site = &inverse->sites[k];
        if (site->usable > 0 || site->family == done)
            continue;
        if (!done)
            vdmd_qmat_zero(inverse->turn, n, n, false);
        done = site->family;
        status = add_turn(inverse, done);
    }
    return status;
}
