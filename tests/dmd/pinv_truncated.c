/* For X = U S V* with rational factors, X_r^+ is V S_r^+ U*. */
#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

/* The singular values are 3^-(step k). */
static void invent(vdmd_qmat x, vdmd_qmat pinv, slong n, slong m, slong rank, slong step,
                   bool is_complex, vdmd_random *random)
{
    slong size = FLINT_MIN(n, m);
    vdmd_qmat u, v;
    VDMD_QMATS(vdmd_qmat_init, u, v);
    vdmd_qmat_zero(x, n, m, false);
    vdmd_qmat_zero(pinv, m, n, false);
    fmpz_ui_pow_ui(x->den, 3, step * size);
    for (slong k = 0; k < size; k++)
        fmpz_ui_pow_ui(fmpz_mat_entry(x->re, k, k), 3, step * (size - k));
    for (slong k = 0; k < rank; k++)
        fmpz_ui_pow_ui(fmpz_mat_entry(pinv->re, k, k), 3, step * k);
    random_unitary(u, n, is_complex, random);
    random_unitary(v, m, is_complex, random);
    vdmd_qmat_mul(x, u, x);
    vdmd_qmat_mul_adjoint(x, x, v);
    vdmd_qmat_mul(pinv, v, pinv);
    vdmd_qmat_mul_adjoint(pinv, pinv, u);
    VDMD_QMATS(vdmd_qmat_clear, u, v);
}

TEST(truncated_pinv_encloses_that_of_a_known_svd)
{
    vdmd_random random = {31};
    vdmd_qmat x, truth;
    VDMD_QMATS(vdmd_qmat_init, x, truth);
    vdmd_options *options = vdmd_options_new();
    for (slong trial = 0; trial < 40; trial++) {
        slong least = trial < 34 ? 1 : 16, n = vdmd_random_between(&random, least, least + 6);
        slong m = vdmd_random_between(&random, least, least + 6);
        long rank = vdmd_random_between(&random, 1, FLINT_MIN(n, m)), found;
        invent(x, truth, n, m, rank, 1 + trial % 3 * 2, trial % 2, &random);
        vdmd_matrix *matrix = vdmd_matrix_from_qmat(x, 1), *pinv;
        vdmd_options_set_number(options, VDMD_OPTION_RANK, rank);
        REQUIRE_OK(vdmd_pinv_truncated(&pinv, &found, matrix, options, test_ctx));
        CU_ASSERT(found == rank && encloses(pinv, truth));
        CU_ASSERT(trial % 2 || !vdmd_matrix_is_complex(pinv));
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, matrix, pinv);
    }
    vdmd_options_free(options);
    VDMD_QMATS(vdmd_qmat_clear, x, truth);
}

TEST(truncated_pinv_needs_a_rank_that_exists)
{
    vdmd_matrix *x = matrix_of("[2 0 0; 0 2 0; 0 0 0]"), *pinv;
    vdmd_options *options = vdmd_options_new();
    long rank = 7;
    CHECK_FAILS(vdmd_pinv_truncated(&pinv, &rank, x, NULL, test_ctx), VDMD_INVALID, "`rank`");
    CU_ASSERT(!pinv && rank == 0);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 1);
    CHECK_FAILS(vdmd_pinv_truncated(&pinv, NULL, NULL, options, test_ctx), VDMD_INVALID, "missing");
    CHECK_FAILS(vdmd_pinv_truncated(&pinv, NULL, x, options, test_ctx), VDMD_UNDEFINED, "equal");
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 3);
    CHECK_FAILS(vdmd_pinv_truncated(&pinv, NULL, x, options, test_ctx), VDMD_UNDEFINED, "rank 2");
    vdmd_options_free(options);
    vdmd_matrix_free(x);
}
