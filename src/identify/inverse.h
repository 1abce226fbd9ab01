/* Solving R(Y) = A for a real Y = hF. See "Identification" in docs/algorithms.md. */
#ifndef VDMD_IDENTIFY_INVERSE_H
#define VDMD_IDENTIFY_INVERSE_H

#include "rk/method.h"

/* The eigenvalues that share an irreducible factor of the characteristic polynomial, and with it
 * their Jordan structure. */
typedef struct {
    fmpz_poly_t f;
    slong blocks, longest_block;
    bool has_twin_blocks, has_only_twin_blocks; /* of equal size */
    fmpz_poly_factor_t preimages; /* for a rational R: the factors of Q^deg f f(P / Q) */
} vdmd_family;

/* A root z of R(z) = lambda at which the stages are regular, within the radius. */
typedef struct {
    acb_t z;
    bool is_critical; /* R'(z) = 0 */
    slong preimage;   /* the factor that it is a root of, or -1 */
} vdmd_branch;

/* An eigenvalue that is real or in the upper half plane. The balls of real numbers are real. Over a
 * real eigenvalue, only one of two conjugate branches is listed. */
typedef struct {
    const vdmd_family *family;
    acb_t lambda;
    vdmd_branch *branches; /* the usable ones first, nearest to 0 first */
    slong count, usable;   /* usable: for a Y that is a polynomial in A */
    bool has_more;         /* infinitely many non-real branches are not listed */
} vdmd_site;

typedef struct {
    const vdmd_method *method;
    vdmd_qmat a;
    bool has_radius;
    fmpq_t radius; /* for Y */
    vdmd_family *families;
    slong family_count;
    vdmd_site *sites; /* at the last precision */
    slong site_count;
    vdmd_context *ctx;
} vdmd_inverse;

void vdmd_inverse_init(vdmd_inverse *inverse, const vdmd_method *method, vdmd_context *ctx);
void vdmd_inverse_clear(vdmd_inverse *inverse);

/* The exact analysis of A, done once. */
vdmd_status vdmd_inverse_find_families(vdmd_inverse *inverse);

/* One attempt of the precision loop. */
vdmd_status vdmd_inverse_find_sites(vdmd_inverse *inverse, slong prec);
void vdmd_inverse_clear_sites(vdmd_inverse *inverse);

/* The number of real Y: *count, unless *is_infinite. VDMD_UNDECIDED here is final. */
vdmd_status vdmd_inverse_count(fmpz_t count, bool *is_infinite, const vdmd_inverse *inverse);

/* The Y that takes branch choice[k] at site k. */
bool vdmd_inverse_is_rational(const vdmd_inverse *inverse, const slong *choice);
vdmd_status vdmd_inverse_exact(vdmd_qmat y, const vdmd_inverse *inverse, const slong *choice);
void vdmd_inverse_enclose(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice,
                          slong prec);

/* For a rational R of degree 1. VDMD_UNDEFINED if there is no Y. */
vdmd_status vdmd_inverse_of_degree_one(vdmd_qmat y, const vdmd_inverse *inverse);

#endif
