/* Membership of span X, against X X^+ x0 = x0 and on data that misleads a sample. */
#include "exact/span.h"
#include "exact/linear.h"
#include "exact/models.h"
#include "exact/modular.h"
#include "model/exact.h"
#include "support/harness.h"
#include "support/matrices.h"

static bool spans(const vdmd_model *model, const vdmd_qmat x0)
{
    bool in_span;
    REQUIRE_OK(vdmd_model_spans(&in_span, model, x0, test_ctx));
    return in_span;
}

/* Returns the answer. */
static bool check_by_projection(const vdmd_model *model, int style, vdmd_random *random)
{
    vdmd_qmat x, z, x0, projected;
    slong rank;
    VDMD_QMATS(vdmd_qmat_init, x, z, x0, projected);
    REQUIRE_OK(vdmd_model_get_exact(x, z, model, test_ctx));
    bool is_complex = vdmd_random_between(random, 0, 1);
    random_qmat(x0, style == 0 ? model->m : model->n, 1, 5, is_complex, random);
    if (style == 0)
        vdmd_qmat_mul(x0, x, x0);
    if (style == 1)
        vdmd_qmat_column_range(x0, z, vdmd_random_between(random, 0, model->m - 1), 1);
    REQUIRE_OK(vdmd_qmat_pinv(projected, &rank, x, test_ctx));
    vdmd_qmat_mul(projected, projected, x0);
    vdmd_qmat_mul(projected, x, projected);
    bool expected = vdmd_qmat_equal(projected, x0);
    CU_ASSERT_EQUAL(spans(model, x0), expected);
    VDMD_QMATS(vdmd_qmat_clear, x, z, x0, projected);
    return expected;
}

TEST(span_agrees_with_the_projection)
{
    vdmd_random random = {21};
    int inside = 0;
    for (int trial = 0; trial < 300; trial++) {
        test_model data = random_model(&random);
        inside += check_by_projection(&data.model, trial % 3, &random);
        vdmd_qmat view;
        vdmd_qmat_init(view);
        REQUIRE_OK(vdmd_model_get_qmat(view, &data.model, test_ctx));
        vdmd_matrix *fractions = vdmd_matrix_from_qmat(view, 1);
        vdmd_model same = vdmd_model_over(fractions, data.model.m);
        check_by_projection(&same, trial % 3, &random);
        vdmd_matrix_free(fractions);
        vdmd_qmat_clear(view);
        test_model_clear(&data);
    }
    CU_ASSERT(inside > 100 && inside < 260);
}

/* Moving one entry of a snapshot leaves the span, since the other rows have rank m. */
static void check_one_entry_off(const vdmd_qmat view, slong row, ulong change)
{
    vdmd_matrix *doubles = numerators_as_doubles(view, 0);
    vdmd_model model = vdmd_model_over(doubles, vdmd_qmat_columns(view) - 1);
    vdmd_qmat x0;
    vdmd_qmat_init(x0);
    vdmd_qmat_column_range(x0, view, 1, 1);
    fmpz_one(x0->den);
    CU_ASSERT(spans(&model, x0));
    fmpz_mat_scalar_mul_si(x0->re, x0->re, 3);
    CU_ASSERT(spans(&model, x0));
    fmpz_mat_scalar_divexact_si(x0->re, x0->re, 3);
    fmpz_add_ui(fmpz_mat_entry(x0->re, row, 0), fmpz_mat_entry(x0->re, row, 0), change);
    CU_ASSERT_FALSE(spans(&model, x0));
    vdmd_qmat_clear(x0);
    vdmd_matrix_free(doubles);
}

TEST(span_sees_what_the_sample_and_the_prime_miss)
{
    const slong rows = 40000, columns = 4;
    vdmd_random random = {22};
    vdmd_qmat view;
    vdmd_qmat_init(view);
    random_qmat(view, rows, columns, 1000, false, &random);
    check_one_entry_off(view, rows - 1, 1);
    check_one_entry_off(view, 0, vdmd_first_prime().p);
    for (slong i = 0; i < rows - 10; i++)
        _fmpz_vec_set(fmpz_mat_entry(view->re, i, 0), fmpz_mat_entry(view->re, 0, 0), columns);
    check_one_entry_off(view, rows - 1, 1);
    for (slong i = 0; i < rows - 10; i++)
        _fmpz_vec_zero(fmpz_mat_entry(view->re, i, 0), columns);
    check_one_entry_off(view, rows / 2 + 100, 1);
    vdmd_qmat_clear(view);
}
