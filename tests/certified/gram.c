/* The sliced Gram matrix against the exact one, on every kernel and thread count. */
#include <float.h>
#include <math.h>

#include "certified/gram.h"
#include "product/kernel.h"
#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { EXACT_PREC = 5000 }; /* holds any product of doubles, and sums of them */

typedef enum { MEASURED, INTEGERS, WORST_CARRIES, WIDE_RANGE, SUBNORMAL, EXTREMES, STYLES } style;

static double random_double(style chosen, vdmd_random *random)
{
    double fraction = ldexp((double)vdmd_random_between(random, -(1L << 53), 1L << 53), -53);
    switch (chosen) {
    case INTEGERS:
        return (double)vdmd_random_between(random, -3, 3);
    case WORST_CARRIES: /* the first two slices are as large as they can be */
        return 0x1p21 - 0.5 - 0x1p-23;
    case WIDE_RANGE:
        return ldexp(fraction, (int)vdmd_random_between(random, -300, 300));
    case SUBNORMAL:
        return ldexp(fraction, -1050);
    case EXTREMES:
        return fraction < -0.5  ? -DBL_MAX
               : fraction < 0   ? DBL_TRUE_MIN
               : fraction < 0.5 ? 0
                                : 0x1p1000;
    default:
        return fraction * fraction * fraction;
    }
}

static vdmd_matrix *random_binary(slong rows, slong columns, int layout, style chosen,
                                  vdmd_random *random)
{
    slong count = rows * columns * (layout & VDMD_COMPLEX ? 2 : 1);
    double *values = vdmd_allocate(count, sizeof *values);
    for (slong k = 0; k < count; k++)
        values[k] = random_double(chosen, random);
    return vdmd_matrix_adopt_doubles(values, rows, columns, layout);
}

static void check_products(const vdmd_matrix *x, const vdmd_matrix *z, slong prec,
                           bool must_be_exact)
{
    vdmd_model data;
    vdmd_gram gram;
    acb_mat_t plain, first, other;
    REQUIRE_OK(vdmd_model_init(&data, x, z, test_ctx));
    vdmd_gram_init(&gram, &data);
    VDMD_BALLS(vdmd_balls_init, plain, first, other);
    REQUIRE_OK(vdmd_products_by_balls(plain, &gram, EXACT_PREC, test_ctx));
    test_ctx->threads = 1;
    REQUIRE_OK(vdmd_products_by_slices(first, &gram, prec, vdmd_kernel_at(0), test_ctx));
    CU_ASSERT(acb_mat_is_exact(plain) && acb_mat_contains(first, plain));
    CU_ASSERT(must_be_exact
                  ? acb_mat_is_exact(first)
                  : vdmd_balls_radius_exponent(first) < vdmd_balls_exponent(first) - prec + 20);
    for (int k = 0; vdmd_kernel_at(k); k++) {
        test_ctx->threads = 2 + k;
        REQUIRE_OK(vdmd_products_by_slices(other, &gram, prec, vdmd_kernel_at(k), test_ctx));
        CU_ASSERT(acb_mat_equal(first, other));
    }
    VDMD_BALLS(acb_mat_clear, plain, first, other);
    vdmd_gram_clear(&gram);
}

TEST(sliced_products_contain_the_exact_ones_in_every_layout)
{
    vdmd_random random = {11};
    for (int trial = 0; trial < 90; trial++) {
        style chosen = (style)(trial % STYLES);
        slong rows = vdmd_random_between(&random, 1, 30),
              columns = vdmd_random_between(&random, 2, 30);
        vdmd_matrix *x = random_binary(rows, columns, trial / STYLES % 4, chosen, &random);
        vdmd_matrix *z =
            trial % 5 < 2 ? random_binary(rows, columns, trial % 4, chosen, &random) : NULL;
        slong prec = trial % 7 == 0 ? VDMD_MOST_SLICED_BITS : 30 + trial * 2;
        check_products(x, z, prec,
                       chosen == INTEGERS || chosen == WORST_CARRIES || chosen == SUBNORMAL);
        vdmd_matrix_free(x);
        vdmd_matrix_free(z);
    }
}

TEST(long_data_crosses_planes_and_blocks)
{
    vdmd_random random = {12};
    for (style chosen = MEASURED; chosen < STYLES; chosen++) {
        vdmd_matrix *x = random_binary(17000, 3, VDMD_ROW_MAJOR, chosen, &random);
        if (chosen % 2)
            vdmd_matrix_transpose(x);
        check_products(x, NULL, 150,
                       chosen == INTEGERS || chosen == WORST_CARRIES || chosen == MEASURED);
        vdmd_matrix_free(x);
    }
}
