#include "claim/sample/domains.h"

#include <string.h>

#include "exact/linear.h"

static bool is_orthonormal(const vdmd_qmat a, vdmd_context *ctx)
{
    (void)ctx;
    vdmd_qmat gram, identity;
    VDMD_QMATS(vdmd_qmat_init, gram, identity);
    vdmd_qmat_adjoint_mul(gram, a, a);
    vdmd_qmat_identity(identity, vdmd_qmat_columns(a));
    bool is = vdmd_qmat_equal(gram, identity);
    VDMD_QMATS(vdmd_qmat_clear, gram, identity);
    return is;
}

static bool is_kept_by(void (*mend)(vdmd_qmat), const vdmd_qmat a)
{
    vdmd_qmat mended;
    vdmd_qmat_init(mended);
    vdmd_qmat_set(mended, a);
    mend(mended);
    bool is = vdmd_qmat_equal(mended, a);
    vdmd_qmat_clear(mended);
    return is;
}

static bool is_symmetric(const vdmd_qmat a, vdmd_context *ctx)
{
    (void)ctx;
    return is_kept_by(vdmd_make_symmetric, a);
}

static bool is_skew(const vdmd_qmat a, vdmd_context *ctx)
{
    (void)ctx;
    return is_kept_by(vdmd_make_skew, a);
}

/* Sylvester's criterion. Bareiss's elimination has the leading minors as its pivots, for as long as
 * it needs to swap no rows. */
static bool is_positive(const vdmd_qmat a, vdmd_context *ctx)
{
    slong n = vdmd_qmat_rows(a), *order = vdmd_allocate(n, sizeof *order);
    fmpz_mat_t lu;
    fmpz_t last;
    fmpz_mat_init(lu, n, n);
    fmpz_init(last);
    for (slong k = 0; k < n; k++)
        order[k] = k;
    bool is = is_symmetric(a, ctx) && fmpz_mat_fflu(lu, last, order, a->re, false) == n;
    for (slong k = 0; is && k < n; k++)
        is = order[k] == k && fmpz_sgn(fmpz_mat_entry(lu, k, k)) > 0;
    fmpz_mat_clear(lu);
    fmpz_clear(last);
    flint_free(order);
    return is;
}

static bool is_idempotent(const vdmd_qmat a, vdmd_context *ctx)
{
    (void)ctx;
    vdmd_qmat square;
    vdmd_qmat_init(square);
    vdmd_qmat_mul(square, a, a);
    bool is = vdmd_qmat_equal(square, a);
    vdmd_qmat_clear(square);
    return is;
}

static const vdmd_domain domains[] = {
    {"matrix", "matrix(n, m) or matrix(n, m, rank)", 2, 3, .is_reserved = true,
     .draw = vdmd_draw_matrix},
    {"invertible", "invertible(n)", 1, 1, .has_full_rank = true, .is_reserved = true,
     .draw = vdmd_draw_matrix},
    {"orthogonal", "orthogonal(n) or orthogonal(n, columns)", 1, 2, .has_full_rank = true,
     .is_reserved = true, .draw = vdmd_draw_orthogonal, .has_structure = is_orthonormal},
    {"complex_matrix", "complex_matrix(n, m) or complex_matrix(n, m, rank)", 2, 3,
     .is_complex = true, .draw = vdmd_draw_complex},
    {"symmetric", "symmetric(n)", 1, 1, .draw = vdmd_draw_symmetric, .has_structure = is_symmetric,
     .mend = vdmd_make_symmetric},
    {"skew", "skew(n)", 1, 1, .draw = vdmd_draw_skew, .has_structure = is_skew,
     .mend = vdmd_make_skew},
    {"positive", "positive(n)", 1, 1, .draw = vdmd_draw_positive, .has_structure = is_positive,
     .mend = vdmd_make_symmetric},
    {"projection", "projection(n)", 1, 1, .draw = vdmd_draw_projection,
     .has_structure = is_idempotent},
};

const vdmd_domain *vdmd_domain_named(const char *name)
{
    for (size_t k = 0; k < sizeof domains / sizeof *domains; k++)
        if (strcmp(domains[k].name, name) == 0)
            return &domains[k];
    return NULL;
}

bool vdmd_is_generator(const char *name)
{
    return vdmd_domain_named(name) || strcmp(name, "rational") == 0;
}

const vdmd_domain *vdmd_matrix_domain(const vdmd_node *node)
{
    const vdmd_domain *domain =
        node->kind == VDMD_NODE_APPLY ? vdmd_domain_named(node->text) : NULL;
    return domain && (domain->is_reserved || !node->is_variable) ? domain : NULL;
}

bool vdmd_claim_draws_matrices(const vdmd_node *claim)
{
    for (slong k = 0; k < claim->count; k++) {
        const vdmd_node *statement = claim->children[k];
        for (slong j = 1; statement->kind == VDMD_NODE_FORALL && j < statement->count; j += 2)
            if (vdmd_matrix_domain(statement->children[j]))
                return true;
    }
    return false;
}

vdmd_status vdmd_domain_holds(bool *holds, const vdmd_domain *domain, const vdmd_qmat a,
                              const vdmd_wish *wish, vdmd_context *ctx)
{
    *holds = (domain->is_complex || !a->is_complex) &&
             (!domain->has_structure || domain->has_structure(a, ctx));
    if (!*holds || wish->rank < 0)
        return VDMD_OK;
    slong rank;
    vdmd_status status = vdmd_qmat_rank(&rank, a, ctx);
    *holds = status == VDMD_OK && rank == wish->rank;
    return status;
}

/* A draw with a structure has it, and its rank, by construction. For any other rank, every second
 * try is a product that has it at most, and nearly always has it. */
vdmd_status vdmd_domain_draw(vdmd_qmat a, const vdmd_domain *domain, const vdmd_wish *wish,
                             vdmd_random *random, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    bool holds = false;
    for (slong tries = 0; status == VDMD_OK && !holds; tries++) {
        if (tries % 2 == 0)
            domain->draw(a, wish, random);
        else
            vdmd_draw_product(a, wish, domain->is_complex, random);
        holds = domain->has_structure != NULL;
        if (!holds)
            status = vdmd_domain_holds(&holds, domain, a, wish, ctx);
    }
    return status;
}
