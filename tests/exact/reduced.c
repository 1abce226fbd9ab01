/* The reduced DMD from the Gram matrix, against the factored one from the entries. */
#include "exact/reduced.h"
#include "exact/linear.h"
#include "exact/models.h"
#include "exact/modular.h"
#include "support/harness.h"
#include "support/matrices.h"

static void check_polynomial(vdmd_factored *reduced, const vdmd_factored *full)
{
    vdmd_qpoly ours, expected;
    vdmd_factors factors = {0};
    VDMD_EACH(vdmd_qpoly_struct, vdmd_qpoly_init, ours, expected);
    REQUIRE_OK(vdmd_factored_charpoly(ours, reduced, test_ctx));
    REQUIRE_OK(vdmd_factored_charpoly(expected, full, test_ctx));
    CU_ASSERT(fmpq_poly_equal(ours->re, expected->re) && fmpq_poly_equal(ours->im, expected->im));
    vdmd_factors_split(&factors, expected);
    if (vdmd_factored_is_generic(reduced))
        CU_ASSERT(factors.count == 1 && factors.at[0].multiplicity == 1 && full->rank > 1);
    vdmd_factors_clear(&factors);
    VDMD_EACH(vdmd_qpoly_struct, vdmd_qpoly_clear, ours, expected);
}

static void check_length(const vdmd_factored *reduced, const vdmd_factored *full)
{
    vdmd_qmat m;
    vdmd_qmat_init(m);
    REQUIRE_OK(vdmd_qmat_solve(m, full->k, full->h, test_ctx));
    slong bits = FLINT_MAX(vdmd_qmat_bits(m), (slong)fmpz_bits(m->den));
    CU_ASSERT_FALSE(vdmd_factored_is_long(reduced, bits, test_ctx));
    vdmd_qmat_clear(m);
}

TEST(the_gram_matrix_gives_the_same_dmd)
{
    vdmd_random random = {23};
    int generic = 0, long_ones = 0;
    for (int trial = 0; trial < 300; trial++) {
        test_model data = random_model(&random);
        vdmd_factored reduced, full;
        VDMD_EACH(vdmd_factored, vdmd_factored_init, &reduced, &full);
        REQUIRE_OK(vdmd_factored_from_gram(&reduced, &data.model, test_ctx));
        REQUIRE_OK(vdmd_factored_from_model(&full, &data.model, test_ctx));
        CU_ASSERT(reduced.rank == full.rank && reduced.is_closed == full.is_closed &&
                  reduced.is_consistent == full.is_consistent);
        check_polynomial(&reduced, &full);
        check_length(&reduced, &full);
        generic += vdmd_factored_is_generic(&reduced);
        long_ones += vdmd_factored_is_long(&reduced, 20, test_ctx);
        VDMD_EACH(vdmd_factored, vdmd_factored_clear, &reduced, &full);
        test_model_clear(&data);
    }
    CU_ASSERT(generic > 50 && long_ones > 50);
}

/* Of the pencil with K = p I, for the first prime p. */
static bool is_generic(const char *h)
{
    vdmd_matrix *matrix = matrix_of(h);
    vdmd_factored a;
    vdmd_factored_init(&a);
    a.rank = matrix->rows;
    REQUIRE_OK(vdmd_matrix_get_qmat(a.h, matrix, "H", test_ctx));
    vdmd_qmat_identity(a.k, a.rank);
    fmpz_mat_scalar_mul_ui(a.k->re, a.k->re, vdmd_first_prime().p);
    bool is = vdmd_factored_is_generic(&a);
    vdmd_factored_clear(&a);
    vdmd_matrix_free(matrix);
    return is;
}

TEST(repeated_and_rational_roots_are_never_generic)
{
    CU_ASSERT(is_generic("[0 0 2; 1 0 0; 0 1 0]"));
    CU_ASSERT_FALSE(is_generic("[0 -1; 1 0]"));
    CU_ASSERT_FALSE(is_generic("[0 3 0; 1 0 0; 0 0 1/7]"));
    CU_ASSERT_FALSE(is_generic("[0 3 0 0; 1 0 0 0; 0 0 0 3; 0 0 1 0]"));
}
