/* Solving R(Y) = A for a real Y = hF. See "Identification" in docs/algorithms.md. */
#ifndef VDMD_IDENTIFY_INVERSE_H
#define VDMD_IDENTIFY_INVERSE_H

#include "rk/method.h"

/* The eigenvalues that share an irreducible factor of the characteristic polynomial, and with it
 * their Jordan structure. */
typedef struct {
    fmpz_poly_t f; /* 0 for simple eigenvalues that are only enclosed */
    slong multiplicity, blocks, longest_block;
    slong unpaired; /* the fewest dimensions to add so that the blocks come in equal pairs */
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
    slong column;          /* of W, if there is one */
    vdmd_branch *branches; /* the usable ones first, nearest to 0 first */
    slong count, usable;   /* usable: for a Y that is a polynomial in A */
    bool has_more;         /* infinitely many non-real branches are not listed */
} vdmd_site;

typedef struct {
    const vdmd_method *method;
    vdmd_qmat a; /* 0 x 0 if A is only enclosed */
    bool has_radius;
    fmpq_t radius; /* for Y */
    vdmd_family *families;
    slong family_count;
    vdmd_site *sites; /* at the last precision */
    slong site_count;
    acb_mat_t w, w_inverse; /* if the sites are from balls, A = W Lambda W^-1; else 0 x 0 */
    vdmd_qmat turn;         /* J of vdmd_inverse_find_turn, or 0 x 0 */
    vdmd_context *ctx;
} vdmd_inverse;

void vdmd_inverse_init(vdmd_inverse *inverse, const vdmd_method *method, vdmd_context *ctx);
void vdmd_inverse_clear(vdmd_inverse *inverse);

/* The exact analysis of A, done once. */
vdmd_status vdmd_inverse_find_families(vdmd_inverse *inverse);

/* One attempt of the precision loop. */
vdmd_status vdmd_inverse_find_sites(vdmd_inverse *inverse, slong prec);
/* The same from an enclosure of A, with no families. It succeeds only if every eigenvalue and every
 * root is simple, and no root is a pole of the stages or on the radius. */
vdmd_status vdmd_inverse_enclose_sites(vdmd_inverse *inverse, const acb_mat_t a, slong prec);
void vdmd_inverse_clear_sites(vdmd_inverse *inverse);

static inline bool vdmd_inverse_has_eigenvectors(const vdmd_inverse *inverse)
{
    return !acb_mat_is_empty(inverse->w);
}

/* A real Y needs a real root over a real eigenvalue. R splits a Jordan block at a critical point,
 * so such a root cannot make a block longer than 1. */
static inline bool vdmd_branch_is_usable(const vdmd_site *site, const vdmd_branch *branch)
{
    return (!acb_is_real(site->lambda) || acb_is_real(branch->z)) &&
           (!branch->is_critical || site->family->longest_block == 1);
}

/* The number of real Y: *count, unless *is_infinite. VDMD_UNDECIDED here is final. */
vdmd_status vdmd_inverse_count(fmpz_t count, bool *is_infinite, const vdmd_inverse *inverse);

/* A site which proves that no real R(Y) has A as its restriction to an invariant subspace of
 * codimension `spare`; or NULL. */
const vdmd_site *vdmd_inverse_obstacle(const vdmd_inverse *inverse, slong spare);

/* For a count that is not 0. Where a site has no usable branch, Y is no polynomial in A, and needs
 * a rational J that commutes with A and has J^2 = -I on that family's space. */
vdmd_status vdmd_inverse_find_turn(vdmd_inverse *inverse);

/* The Y that takes branch choice[k] at site k, which is 0 if none is usable. */
bool vdmd_inverse_is_rational(const vdmd_inverse *inverse, const slong *choice);
vdmd_status vdmd_inverse_exact(vdmd_qmat y, const vdmd_inverse *inverse, const slong *choice);
void vdmd_inverse_enclose(acb_mat_t y, const vdmd_inverse *inverse, const slong *choice,
                          slong prec);
/* The eigenvalues of the principal Y, as a column in the order of those of A. False if this
 * precision does not prove that order. */
bool vdmd_inverse_principal_roots(acb_mat_t roots, const vdmd_inverse *inverse, slong prec);

/* For a rational R of degree 1. VDMD_UNDEFINED if there is no Y. */
vdmd_status vdmd_inverse_of_degree_one(vdmd_qmat y, const vdmd_inverse *inverse);

/* For balls around a matrix that is known to be real. */
static inline void vdmd_keep_real_part(acb_mat_t a)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++)
            arb_zero(acb_imagref(acb_mat_entry(a, i, j)));
}

#endif
