#include <veridmd/dmd.h>

#include "exact/linear.h"
#include "exact/modular.h"
#include "support/harness.h"
#include "support/matrices.h"

static bool is_hermitian(const vdmd_qmat a)
{
    vdmd_qmat adjoint;
    vdmd_qmat_init(adjoint);
    vdmd_qmat_adjoint(adjoint, a);
    bool is = vdmd_qmat_equal(a, adjoint);
    vdmd_qmat_clear(adjoint);
    return is;
}

static void check_penrose(const vdmd_qmat x, slong true_rank)
{
    vdmd_qmat p, xp, px, kernel;
    VDMD_QMATS(vdmd_qmat_init, p, xp, px, kernel);
    slong rank;
    REQUIRE_OK(vdmd_qmat_pinv(p, &rank, x, test_ctx));
    CU_ASSERT_EQUAL(rank, true_rank);
    vdmd_qmat_mul(xp, x, p);
    vdmd_qmat_mul(px, p, x);
    CU_ASSERT(is_hermitian(xp) && is_hermitian(px));
    vdmd_qmat_mul(xp, xp, x);
    vdmd_qmat_mul(px, px, p);
    CU_ASSERT(vdmd_qmat_equal(xp, x) && vdmd_qmat_equal(px, p));

    REQUIRE_OK(vdmd_qmat_kernel(kernel, x, test_ctx));
    REQUIRE_OK(vdmd_qmat_rank(&rank, kernel, test_ctx));
    CU_ASSERT_EQUAL(rank, vdmd_qmat_columns(x) - true_rank);
    vdmd_qmat_mul(kernel, x, kernel);
    CU_ASSERT(vdmd_qmat_is_zero(kernel));
    VDMD_QMATS(vdmd_qmat_clear, p, xp, px, kernel);
}

TEST(penrose_conditions_hold_in_every_shape_and_rank)
{
    vdmd_random random = {1};
    vdmd_qmat x;
    vdmd_qmat_init(x);
    for (int trial = 0; trial < 400; trial++) {
        slong most = trial % 10 < 8 ? 7 : 24;
        slong n = vdmd_random_between(&random, 0, most), m = vdmd_random_between(&random, 0, most);
        slong rank = vdmd_random_between(&random, 0, FLINT_MIN(n, m));
        test_ctx->threads = 1 + trial % 3;
        random_qmat_of_rank(x, n, m, rank, trial % 2, &random);
        check_penrose(x, rank);
    }
    vdmd_qmat_clear(x);
}

/* X = U D V*, where D's later entries are multiples of our first primes, and of FLINT's. */
TEST(minors_that_are_multiples_of_the_primes_change_nothing)
{
    vdmd_random random = {2};
    vdmd_qmat x, d, v;
    fmpz_t product;
    VDMD_QMATS(vdmd_qmat_init, x, d, v);
    fmpz_init_set_ui(product, 1);
    vdmd_prime prime = vdmd_first_prime();
    for (int k = 0; k < 4; k++, prime = vdmd_next_prime(prime)) {
        fmpz_mul_ui(product, product, prime.p);
        fmpz_mul_ui(product, product, n_nextprime(UWORD(1) << (58 + k), 1));
    }
    for (int trial = 0; trial < 40; trial++) {
        slong rank = 1 + trial % 18, clean = vdmd_random_between(&random, 0, rank - 1);
        vdmd_qmat_identity(d, rank);
        for (slong k = clean; k < rank; k++)
            fmpz_set(fmpz_mat_entry(d->re, k, k), product);
        random_qmat_of_rank(x, rank + trial % 3, rank, rank, trial % 2, &random);
        random_qmat_of_rank(v, rank + trial % 4, rank, rank, trial % 2, &random);
        vdmd_qmat_mul(x, x, d);
        vdmd_qmat_mul_adjoint(x, x, v);
        CU_ASSERT(vdmd_qmat_rank_at_least(x) < rank); /* the first prime really is unlucky */
        check_penrose(x, rank);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, d, v);
    fmpz_clear(product);
}

TEST(a_gaussian_entry_that_vanishes_modulo_the_prime_still_counts)
{
    vdmd_prime prime = vdmd_first_prime();
    vdmd_qmat x;
    vdmd_qmat_init(x);
    vdmd_qmat_zero(x, 1, 1, true);
    fmpz_set_ui(fmpz_mat_entry(x->re, 0, 0), prime.i);
    fmpz_set_si(fmpz_mat_entry(x->im, 0, 0), -1);
    CU_ASSERT_EQUAL(vdmd_qmat_rank_at_least(x), 0);
    check_penrose(x, 1);
    vdmd_qmat_clear(x);
}

/* The sizes reach elimination, the short guess, p-adic lifting and the lifted adjugate. */
TEST(every_solver_agrees_with_fraction_free_elimination)
{
    vdmd_random random = {3};
    vdmd_qmat a, b, x, plain;
    VDMD_QMATS(vdmd_qmat_init, a, b, x, plain);
    for (int trial = 0; trial < 36; trial++) {
        slong n = 5 + trial % 3 * 10, columns = 1 + trial % 4 * 3;
        random_qmat(a, n, n, WORD(1) << 61, false, &random);
        random_qmat(b, n, columns, 99, false, &random);
        fmpz_one(a->den);
        if (trial % 5 < 2) /* a short answer */
            vdmd_qmat_mul(b, a, b);
        vdmd_qmat_zero(plain, n, columns, false);
        REQUIRE(fmpz_mat_solve_fflu(plain->re, plain->den, a->re, b->re));
        fmpz_mat_scalar_mul_si(plain->re, plain->re, fmpz_sgn(plain->den));
        fmpz_abs(plain->den, plain->den);
        fmpz_mul(plain->den, plain->den, b->den);
        REQUIRE_OK(vdmd_qmat_solve(x, a, b, test_ctx));
        CU_ASSERT(vdmd_qmat_equal(x, plain));
    }
    VDMD_QMATS(vdmd_qmat_clear, a, b, x, plain);
}

TEST(the_public_function_gives_either_output_alone)
{
    vdmd_matrix *x = matrix_of("[1 2; 1 2]"), *pinv;
    long rank;
    REQUIRE_OK(vdmd_pinv(NULL, &rank, x, test_ctx));
    REQUIRE_OK(vdmd_pinv(&pinv, NULL, x, test_ctx));
    CU_ASSERT(rank == 1 && is_matrix(pinv, "[1 1; 2 2] / 10"));
    vdmd_matrix_free(pinv);
    CHECK_FAILS(vdmd_pinv(&pinv, &rank, NULL, test_ctx), VDMD_INVALID, "missing");
    CU_ASSERT(!pinv && rank == 0);
    vdmd_matrix_free(x);
}
