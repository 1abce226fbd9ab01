/* The parts of the Gram matrix against exact products, however the data and they are held. */
#include "certified/gram.h"
#include "core/balls.h"
#include "model/exact.h"
#include "support/harness.h"
#include "support/matrices.h"

static void check_part(const vdmd_gram *gram, vdmd_gram_part part, const vdmd_qmat first,
                       const vdmd_qmat second)
{
    vdmd_qmat truth;
    acb_mat_t balls;
    vdmd_qmat_init(truth);
    vdmd_balls_init(balls);
    if (gram->is_tall)
        vdmd_qmat_adjoint_mul(truth, first, second);
    else
        vdmd_qmat_mul_adjoint(truth, second, first);
    vdmd_operand it = vdmd_gram_get(gram, part);
    vdmd_operand_get_balls(balls, &it, 1);
    vdmd_matrix *found = vdmd_matrix_from_balls(balls);
    CU_ASSERT(encloses(found, truth));
    CU_ASSERT(vdmd_balls_radius_exponent(balls) < 40 - gram->bits);
    vdmd_matrix_free(found);
    vdmd_qmat_clear(truth);
    acb_mat_clear(balls);
}

static vdmd_matrix *random_data(slong rows, slong columns, bool is_binary, vdmd_random *random)
{
    int layout = vdmd_random_between(random, 0, 1) ? VDMD_COMPLEX : 0;
    vdmd_qmat a;
    vdmd_qmat_init(a);
    random_qmat(a, rows, columns, 1000, layout, random);
    vdmd_matrix *exact = vdmd_matrix_from_qmat(a, 1);
    vdmd_qmat_clear(a);
    if (!is_binary)
        return exact;
    double *values = vdmd_allocate(2 * rows * columns, sizeof *values);
    REQUIRE_OK(vdmd_matrix_to_doubles(values, exact, layout, test_ctx));
    vdmd_matrix_free(exact);
    values[0] = 1e-305; /* beyond all slices */
    return vdmd_matrix_adopt_doubles(values, rows, columns, layout);
}

TEST(each_part_contains_the_exact_product_as_the_precision_rises)
{
    vdmd_random random = {11};
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    for (int trial = 0; trial < 24; trial++) {
        slong rows = vdmd_random_between(&random, 10, 24);
        slong columns = vdmd_random_between(&random, 10, 24);
        vdmd_matrix *first = random_data(rows, columns, trial % 4, &random);
        vdmd_matrix *next = trial % 3 ? NULL : random_data(rows, columns, trial % 2, &random);
        vdmd_model model;
        vdmd_gram gram;
        REQUIRE_OK(vdmd_model_init(&model, first, next, test_ctx));
        REQUIRE_OK(vdmd_model_get_exact(x, z, &model, test_ctx));
        vdmd_gram_init(&gram, &model);
        for (slong prec = 10 + trial; prec < 8000; prec *= 6) {
            REQUIRE_OK(vdmd_gram_update(&gram, prec, test_ctx));
            CU_ASSERT(gram.is_exact || gram.bits >= prec);
            check_part(&gram, VDMD_GRAM_G, x, x);
            check_part(&gram, VDMD_GRAM_H, x, z);
            check_part(&gram, VDMD_GRAM_ZZ, z, z);
        }
        vdmd_gram_clear(&gram);
        vdmd_matrix_free(first);
        vdmd_matrix_free(next);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z);
}
