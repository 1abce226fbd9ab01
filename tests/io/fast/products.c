/* Sliced products of decimals contain the exact products of the same fractions. */
#include <veridmd/dmd.h>

#include "certified/gram.h"
#include "certified/image.h"
#include "core/balls.h"
#include "model/decimals.h"
#include "model/exact.h"
#include "model/problem.h"
#include "support/harness.h"
#include "support/matrices.h"

/* The same data, held in both ways. */
typedef struct {
    vdmd_matrix *decimals, *fractions;
} twins;

typedef enum { FIXED_PLACES, FULL_DIGITS, WIDE_RANGE, WITH_ODD_CELLS, ALL_NINES, KINDS } kind;

static void draw_entry(fmpq_t value, kind of, vdmd_random *random)
{
    static const char *const odd[] = {
        "1/3", "-22/7", "123456789012345678901234567891/1000000000000000000000000000000"};
    vdmd_decimal x = {.digits = vdmd_random_next(random) >> 1, .exponent = -18};
    x.is_negative = vdmd_random_between(random, 0, 1);
    if (of == FIXED_PLACES)
        x = (vdmd_decimal){.digits = x.digits % 10000000, -6, x.is_negative};
    else if (of == ALL_NINES) /* every digit carries */
        x = (vdmd_decimal){.digits = UWORD_MAX - x.digits % 1000, 0, x.is_negative};
    else
        x.exponent -= (int)vdmd_random_between(random, 0, of == WIDE_RANGE ? 300 : 4);
    int64_t rare = of == WITH_ODD_CELLS ? vdmd_random_between(random, 0, 1500) : -1;
    if (rare == 3)
        x.exponent = -90;
    vdmd_decimal_get_fmpq(value, x);
    if (rare >= 0 && rare < 3)
        fmpq_set_str(value, odd[rare], 10);
    if (rare == 4)
        fmpq_div_2exp(value, value, 1500);
}

/* Row 1 is 0. */
static twins draw_twins(slong rows, slong columns, kind of, vdmd_random *random)
{
    twins it = {vdmd_matrix_new_decimals(rows, columns),
                vdmd_matrix_new_rational(rows, columns, false)};
    fmpq_t value, zero;
    VDMD_EACH(fmpq, fmpq_init, value, zero);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; i != 1 && j < columns; j++) {
            draw_entry(value, of, random);
            vdmd_matrix_set_entry(it.decimals, i, j, value, zero);
            vdmd_matrix_set_entry(it.fractions, i, j, value, zero);
        }
    vdmd_matrix_choose_places(it.decimals);
    VDMD_EACH(fmpq, fmpq_clear, value, zero);
    return it;
}

typedef enum { PLAIN, CENTRED, DELAYED, PAIRED, CENTRED_PAIRS, CENTRED_DELAYS, MODELS } variant;

static vdmd_options *options_of(variant model, const vdmd_matrix *next)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_CENTER,
                            model == CENTRED || model >= CENTRED_PAIRS);
    vdmd_options_set_number(options, VDMD_OPTION_DELAY,
                            model == DELAYED || model == CENTRED_DELAYS ? 2 : 1);
    if (model == PAIRED || model == CENTRED_PAIRS)
        vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, next);
    return options;
}

typedef void model_check(const vdmd_model *model, const vdmd_qmat x, const vdmd_qmat z, slong prec);

/* Hands the check a model over decimals, and its X and Z as the fractions give them. */
static void for_each_model(model_check *check, slong rows, slong columns, slong most_prec,
                           uint64_t seed)
{
    vdmd_random random = {seed};
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    for (int k = 0; k < 2 * MODELS; k++) {
        twins data = draw_twins(rows, columns, (kind)(k % KINDS), &random);
        twins next =
            draw_twins(rows, columns, k < MODELS ? FULL_DIGITS : (kind)(k % KINDS), &random);
        vdmd_options *fast = options_of((variant)(k % MODELS), next.decimals);
        vdmd_options *slow = options_of((variant)(k % MODELS), next.fractions);
        vdmd_problem found, expected;
        REQUIRE_OK(vdmd_problem_init(&found, data.decimals, fast, test_ctx));
        REQUIRE_OK(vdmd_problem_init(&expected, data.fractions, slow, test_ctx));
        REQUIRE_OK(vdmd_model_get_exact(x, z, &expected.data, test_ctx));
        check(&found.data, x, z, vdmd_random_between(&random, 30, k % 3 ? 200 : most_prec));
        VDMD_EACH(vdmd_problem, vdmd_problem_clear, &found, &expected);
        VDMD_EACH(vdmd_options, vdmd_options_free, fast, slow);
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data.decimals, data.fractions, next.decimals,
                  next.fractions);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z);
}

static void check_balls(const acb_mat_t balls, const vdmd_qmat truth, slong bits)
{
    vdmd_matrix *matrix = vdmd_matrix_from_balls(balls);
    CU_ASSERT(encloses(matrix, truth));
    CU_ASSERT(acb_mat_is_exact(balls) ||
              vdmd_balls_exponent(balls) - vdmd_balls_radius_exponent(balls) >= bits);
    vdmd_matrix_free(matrix);
}

/* a* b for tall data, and b a* for wide. */
static void check_part(const vdmd_gram *gram, vdmd_gram_part part, const vdmd_qmat a,
                       const vdmd_qmat b, slong bits)
{
    vdmd_qmat truth;
    vdmd_qmat_init(truth);
    vdmd_qmat_adjoint(truth, a);
    if (gram->is_tall)
        vdmd_qmat_mul(truth, truth, b);
    else
        vdmd_qmat_mul(truth, b, truth);
    acb_mat_t balls;
    vdmd_balls_init(balls);
    vdmd_operand found = vdmd_gram_get(gram, part);
    vdmd_operand_get_balls(balls, &found, 1);
    check_balls(balls, truth, bits);
    acb_mat_clear(balls);
    vdmd_qmat_clear(truth);
}

static void check_gram(const vdmd_model *model, const vdmd_qmat x, const vdmd_qmat z, slong prec)
{
    enum { LOST_BITS = 20 };
    vdmd_gram gram;
    vdmd_gram_init(&gram, model);
    REQUIRE_OK(vdmd_gram_update(&gram, prec, test_ctx));
    /* The bits count from the largest entry of any part. */
    check_part(&gram, VDMD_GRAM_G, x, x, model->sources[1] ? WORD_MIN : prec - LOST_BITS);
    check_part(&gram, VDMD_GRAM_H, x, z, WORD_MIN);
    check_part(&gram, VDMD_GRAM_ZZ, z, z, WORD_MIN);
    vdmd_gram_clear(&gram);
}

TEST(gram_matrices_of_decimals_contain_the_exact_ones)
{
    for_each_model(check_gram, 530, 17, 1100, 1);
    for_each_model(check_gram, 16, 60, 1100, 2);
    for_each_model(check_gram, 40, 5, 6000, 3);
}

static void check_exact_products(const vdmd_model *model, const vdmd_qmat x, const vdmd_qmat z,
                                 slong prec)
{
    (void)z;
    (void)prec;
    if (!vdmd_model_is_decimal(model))
        return;
    vdmd_qmat found, expected;
    VDMD_QMATS(vdmd_qmat_init, found, expected);
    REQUIRE_OK(vdmd_model_exact_products(found, model, test_ctx));
    const slong first[] = {0, 1, 2};
    vdmd_qmat_select(found, found, first, 3, first, 3);
    vdmd_qmat_adjoint_mul(expected, x, x);
    vdmd_qmat_select(expected, expected, first, 3, first, 3);
    CU_ASSERT(vdmd_qmat_equal(found, expected));
    VDMD_QMATS(vdmd_qmat_clear, found, expected);
}

TEST(exact_products_of_decimals_are_those_of_fractions)
{
    for_each_model(check_exact_products, 80, 6, 200, 4);
}

/* X y and X* x for integers y and x, so that all of the radius comes from the data. */
static void check_image(const vdmd_model *model, const vdmd_qmat x, const vdmd_qmat z, slong prec)
{
    (void)z;
    slong goal = prec;
    prec += 100; /* entries that are nearly equal cancel up to 64 bits */
    vdmd_qmat y, truth;
    VDMD_QMATS(vdmd_qmat_init, y, truth);
    vdmd_qmat_zero(y, model->m, 1, false);
    for (slong i = 0; i < model->m; i++)
        fmpz_set_si(fmpz_mat_entry(y->re, i, 0), 3 * i - 4);
    acb_mat_t balls, product;
    VDMD_BALLS(vdmd_balls_init, balls, product);
    vdmd_qmat_get_balls(balls, y, prec);
    vdmd_image image;
    vdmd_image_init_empty(&image);
    vdmd_image_set(&image, model, 0, balls);
    REQUIRE(vdmd_image_can_stream(&image, prec));
    vdmd_matrix *found;
    vdmd_image_layout layout = {NULL, &(vdmd_image_column){0, false, true, -1}, 1, goal};
    REQUIRE_OK(vdmd_image_to_matrix(&found, &image, &layout, prec, test_ctx));
    REQUIRE_OK(vdmd_matrix_get_balls(product, found, 0, 0, model->n, 1, prec, test_ctx));
    vdmd_qmat_mul(truth, x, y);
    check_balls(product, truth, goal);
    vdmd_balls_resize(balls, model->n, 1);
    acb_mat_ones(balls);
    REQUIRE_OK(vdmd_image_adjoint_times(product, &image, balls, prec, test_ctx));
    vdmd_qmat_zero(y, model->n, 1, false);
    for (slong i = 0; i < model->n; i++)
        fmpz_one(fmpz_mat_entry(y->re, i, 0));
    vdmd_qmat_adjoint_mul(truth, truth, y);
    check_balls(product, truth, goal);
    vdmd_matrix_free(found);
    vdmd_image_clear(&image);
    VDMD_BALLS(acb_mat_clear, balls, product);
    VDMD_QMATS(vdmd_qmat_clear, y, truth);
}

TEST(images_of_decimals_contain_the_exact_ones)
{
    for_each_model(check_image, 1100, 6, 800, 5);
}

static vdmd_dmd *decompose(const vdmd_matrix *data, variant model, unsigned parts, long digits)
{
    vdmd_options *options = options_of(model, NULL);
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 3);
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_DIGITS, digits));
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, parts, options, test_ctx));
    vdmd_options_free(options);
    return dmd;
}

/* The rational route runs at far more digits, so its balls stand for the truth. */
TEST(the_dmd_of_decimals_meets_that_of_fractions)
{
    const unsigned parts =
        VDMD_EIGENVALUES | VDMD_MODES | VDMD_AMPLITUDES | VDMD_RESIDUAL | VDMD_SINGULAR_VALUES;
    const long digits[] = {20, 5, 60, 300};
    const kind kinds[] = {FIXED_PLACES, FULL_DIGITS, WITH_ODD_CELLS};
    vdmd_random random = {6};
    for (int k = 0; k < 4; k++) {
        twins data = draw_twins(260, k < 3 ? 18 : 6, kinds[(k + 1) % 3], &random);
        variant model = (variant)((k + 1) / 2 % 3);
        vdmd_dmd *found = decompose(data.decimals, model, parts, digits[k % 4]);
        vdmd_dmd *expected = decompose(data.fractions, model, parts, digits[k % 4] + 40);
        for (unsigned part = 1; part <= parts; part *= 2)
            CU_ASSERT(!(part & parts) || overlap(vdmd_dmd_part(found, (vdmd_part)part),
                                                 vdmd_dmd_part(expected, (vdmd_part)part)));
        VDMD_EACH(vdmd_dmd, vdmd_dmd_free, found, expected);
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data.decimals, data.fractions);
    }
}
