/* The fast products against FLINT's and Arb's plain ones. */
#include "core/balls.h"
#include "core/integer_product.h"
#include "support/harness.h"
#include "support/matrices.h"

static void fill_with_bits(fmpz_mat_t a, slong bits, vdmd_random *random)
{
    for (slong k = 0; k < fmpz_mat_nrows(a) * fmpz_mat_ncols(a); k++) {
        fmpz *entry = fmpz_mat_entry(a, k / fmpz_mat_ncols(a), k % fmpz_mat_ncols(a));
        fmpz_one_2exp(entry, bits); /* near the top, so that every carry is needed */
        fmpz_sub_ui(entry, entry, 1 + vdmd_random_next(random) % 1000);
        slong sign = vdmd_random_between(random, -1, 5);
        fmpz_mul_si(entry, entry, FLINT_MIN(sign, 1));
    }
}

TEST(long_by_short_products_equal_the_classical_ones)
{
    vdmd_random random = {3};
    for (slong trial = 0; trial < 130; trial++) {
        slong size = trial % 40 == 0 ? 64 : 1 + trial % 5, inner = 1 + trial % 9 * size;
        fmpz_mat_t a, b, fast, plain;
        fmpz_mat_init(a, size, inner);
        fmpz_mat_init(b, inner, size + 1);
        fmpz_mat_init(fast, size, size + 1);
        fmpz_mat_init(plain, size, size + 1);
        fill_with_bits(trial % 2 ? a : b, 60 + trial % 4, &random);
        fill_with_bits(trial % 2 ? b : a, 256 + trial, &random);
        vdmd_integer_product(fast, a, b, 2);
        fmpz_mat_mul_classical(plain, a, b);
        CU_ASSERT(fmpz_mat_equal(fast, plain));
        VDMD_EACH(fmpz_mat_struct, fmpz_mat_clear, a, b, fast, plain);
    }
}

TEST(a_product_in_halves_is_the_same_on_any_threads)
{
    vdmd_random random = {4};
    vdmd_qmat a;
    acb_mat_t balls, one, two;
    vdmd_qmat_init(a);
    VDMD_BALLS(vdmd_balls_init, balls, one, two);
    random_qmat(a, 65, 65, 1000, true, &random);
    fmpz_set_ui(a->den, 7);
    vdmd_qmat_get_balls(balls, a, 80);
    vdmd_balls_in_halves(vdmd_balls_mul, one, balls, balls, 80, 1);
    vdmd_balls_in_halves(vdmd_balls_mul, two, balls, balls, 80, 2);
    CU_ASSERT(acb_mat_equal(one, two));
    vdmd_qmat_mul(a, a, a);
    vdmd_matrix *product = vdmd_matrix_from_balls(two);
    CU_ASSERT(encloses(product, a));
    vdmd_matrix_free(product);
    vdmd_qmat_clear(a);
    VDMD_BALLS(acb_mat_clear, balls, one, two);
}
