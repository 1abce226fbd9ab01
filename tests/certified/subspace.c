/* The two bounds on their own, fed with bases so poor that the radius has to do all the work. */
#include "certified/subspace.h"
#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { PREC = 200, SIZE = 4, RANK = 2 };

static bool takes_any(const vdmd_hermitian *e, const void *is_measured)
{
    (void)e;
    return (*(int *)is_measured)++ > 0;
}

/* G is diagonal, so its eigenvalues and its dominant subspace are plain to see. */
TEST(a_poor_basis_still_gives_true_bounds)
{
    static const slong lambda[SIZE] = {400, 90, 8, 1};
    vdmd_random random = {10};
    vdmd_qmat noise;
    acb_mat_t g, v;
    vdmd_qmat_init(noise);
    vdmd_balls_init(v);
    acb_mat_init(g, SIZE, SIZE);
    for (slong k = 0; k < SIZE; k++)
        acb_set_si(acb_mat_entry(g, k, k), lambda[k]);
    int proved = 0;
    for (int trial = 0; trial < 200; trial++) {
        vdmd_hermitian e;
        vdmd_hermitian_init(&e, SIZE);
        random_qmat(noise, SIZE, SIZE, 20, trial % 2, &random);
        fmpz_set_ui(noise->den, 1024);
        fmpz_mat_scalar_mul_si(noise->re, noise->re, 1 + trial % 2);
        vdmd_qmat_get_balls(e.q, noise, PREC);
        for (slong k = 0; k < SIZE; k++)
            acb_add_ui(acb_mat_entry(e.q, k, k), acb_mat_entry(e.q, k, k), 1, PREC);
        int calls = 0;
        vdmd_hermitian_refine(&e, g, PREC, takes_any, &calls, test_ctx);
        for (slong k = 0; k < SIZE; k++)
            CU_ASSERT(arb_contains_si(e.lambda + k, lambda[k]));
        if (arb_gt(e.lambda + RANK - 1, e.lambda + RANK) &&
            vdmd_subspace_from_hermitian(v, &(vdmd_operand){.balls = g}, &e, RANK, PREC,
                                         test_ctx) &&
            ++proved)
            for (slong k = 0; k < (SIZE - RANK) * RANK; k++)
                CU_ASSERT(acb_contains_zero(acb_mat_entry(v, RANK + k / RANK, k % RANK)));
        vdmd_hermitian_clear(&e);
    }
    CU_ASSERT(proved > 100);
    vdmd_qmat_clear(noise);
    VDMD_BALLS(acb_mat_clear, g, v);
}
