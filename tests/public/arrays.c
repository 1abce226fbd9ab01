/* A host's arrays on their way in, and doubles with radii on their way out. */
#include <math.h>

#include <veridmd.h>

#include "core/rounding.h"
#include "support/harness.h"
#include "support/matrices.h"

static void check_reads_as(const char *source, const vdmd_options *options, const char *literal)
{
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_load(&matrix, source, options, test_ctx));
    CU_ASSERT(is_matrix(matrix, literal));
    vdmd_matrix_free(matrix);
}

TEST(a_lent_array_is_read_as_its_file_would_be)
{
    const float entries[] = {1, 2, 3, 4, NAN, 0.5F};
    const long shape[] = {2, 3};
    vdmd_matrix *matrix;
    vdmd_options *options = vdmd_options_new();
    REQUIRE_OK(vdmd_lend_array("S", entries, "=f4", shape, 2, VDMD_ROW_MAJOR, test_ctx));
    CHECK_FAILS(vdmd_matrix_load(&matrix, "S", NULL, test_ctx), VDMD_INVALID,
                "S: row 2, column 2 is NaN");
    vdmd_options_set_number(options, VDMD_OPTION_DROP_MISSING, 1);
    check_reads_as("S", options, "[1 2 3]");
    REQUIRE_OK(vdmd_lend_array("S", entries, "=f4", shape, 2, VDMD_COLUMN_MAJOR, test_ctx));
    check_reads_as("S", options, "[2 4 0.5]");
    vdmd_options_free(options);
}

TEST(a_loan_is_refused_if_it_describes_no_array)
{
    const double entry = 1;
    const long negative[] = {-1};
    vdmd_matrix *matrix;
    CHECK_FAILS(vdmd_lend_array("S", &entry, "<U2", NULL, 0, 0, test_ctx), VDMD_INVALID, "'<U2'");
    CHECK_FAILS(vdmd_lend_array("S", NULL, "=f8", NULL, 0, 0, test_ctx), VDMD_INVALID, "missing");
    CHECK_FAILS(vdmd_lend_array("S", &entry, "=f8", negative, 33, 0, test_ctx), VDMD_INVALID,
                "33 dimensions");
    CHECK_FAILS(vdmd_lend_array("S", &entry, "=f8", NULL, 0, VDMD_COMPLEX, test_ctx), VDMD_INVALID,
                "layout");
    CHECK_FAILS(vdmd_lend_matrix("S", NULL, test_ctx), VDMD_INVALID, "missing");
    REQUIRE_OK(vdmd_lend_array("S", &entry, "=f8", negative, 1, 0, test_ctx));
    CHECK_FAILS(vdmd_matrix_load(&matrix, "S", NULL, test_ctx), VDMD_INVALID, "this shape");
}

TEST(a_large_array_is_borrowed_and_may_not_change)
{
    const long shape[] = {1000, 200}, count = shape[0] * shape[1];
    double *entries = vdmd_allocate(count, sizeof *entries);
    double *copy = vdmd_allocate(count, sizeof *copy);
    entries[count - 1] = 7;
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_lend_array("S", entries, "=f8", shape, 2, VDMD_ROW_MAJOR, test_ctx));
    REQUIRE_OK(vdmd_matrix_load(&matrix, "S", NULL, test_ctx));
    REQUIRE_OK(vdmd_matrix_to_doubles(copy, matrix, VDMD_ROW_MAJOR, test_ctx));
    CU_ASSERT(copy[count - 1] == 7);
    entries[count / 2] = 0x1p-1074;
    CHECK_FAILS(vdmd_matrix_to_doubles(copy, matrix, VDMD_ROW_MAJOR, test_ctx), VDMD_IO, "changed");
    vdmd_matrix_free(matrix);
    vdmd_free(entries);
    vdmd_free(copy);
}

TEST(a_lent_matrix_stays_as_it_is)
{
    vdmd_matrix *fractions = matrix_of("[1/3 0.1i]"), *doubles;
    REQUIRE_OK(vdmd_matrix_from_doubles(&doubles, (double[]){1, 0.5}, 1, 2, 0, test_ctx));
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, 1);
    REQUIRE_OK(vdmd_lend_matrix("fractions", fractions, test_ctx));
    REQUIRE_OK(vdmd_lend_matrix("doubles", doubles, test_ctx));
    check_reads_as("fractions", options, "[1/3; 0.1i]");
    check_reads_as("doubles", options, "[1; 0.5]");
    CU_ASSERT(is_matrix(fractions, "[1/3 0.1i]") && is_matrix(doubles, "[1 0.5]"));
    vdmd_options_free(options);
    vdmd_matrix_free(fractions);
    vdmd_matrix_free(doubles);
}

/* Adds (truth - value)^2. */
static void add_squared_error(fmpq_t sum, double value, const vdmd_matrix *truth, slong column,
                              vdmd_component component)
{
    fmpq_t error, rounded;
    fmpq_init(error);
    fmpq_init(rounded);
    vdmd_entry_fmpq(error, truth, 0, column, component);
    vdmd_fmpq_set_double(rounded, value);
    fmpq_sub(error, error, rounded);
    fmpq_addmul(sum, error, error);
    fmpq_clear(error);
    fmpq_clear(rounded);
}

/* Whether the disc around the double of `matrix` holds the entry of `truth`. */
static bool reaches(double radius, const vdmd_matrix *matrix, const vdmd_matrix *truth,
                    slong column)
{
    fmpq_t error, bound;
    fmpq_init(error);
    fmpq_init(bound);
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++)
        add_squared_error(error, vdmd_entry_double(matrix, 0, column, part), truth, column, part);
    vdmd_fmpq_set_double(bound, radius);
    fmpq_mul(bound, bound, bound);
    bool is_inside = fmpq_cmp(error, bound) <= 0;
    fmpq_clear(error);
    fmpq_clear(bound);
    return is_inside;
}

TEST(radii_cover_the_rounding_to_double_and_little_more)
{
    enum { COUNT = 5 };
    vdmd_matrix *truth = matrix_of("[1/3 1/7+2i/3 1e-400 1e-320 -1e300]");
    acb_mat_t balls;
    acb_mat_init(balls, 0, 0);
    REQUIRE_OK(vdmd_matrix_get_balls(balls, truth, 0, 0, 1, COUNT, 90, test_ctx));
    vdmd_matrix *forms[] = {truth, vdmd_matrix_from_balls(balls)};
    for (int k = 0; k < 2; k++) {
        double radii[COUNT];
        REQUIRE_OK(vdmd_matrix_radii(radii, forms[k], VDMD_ROW_MAJOR, test_ctx));
        for (slong j = 0; j < COUNT; j++) {
            CU_ASSERT(reaches(radii[j], forms[k], truth, j));
            CU_ASSERT(!reaches(radii[j] / 2, forms[k], truth, j) || radii[j] == 0x1p-1074);
        }
    }
    vdmd_matrix_free(forms[1]);
    vdmd_matrix_free(truth);
    acb_mat_clear(balls);
}

TEST(a_radius_is_zero_for_a_double_and_infinite_beyond_them)
{
    vdmd_matrix *matrix = matrix_of("[0.5 1e400; 0 -3]");
    double radii[4];
    REQUIRE_OK(vdmd_matrix_radii(radii, matrix, VDMD_COLUMN_MAJOR, test_ctx));
    CU_ASSERT(radii[0] == 0 && radii[1] == 0 && isinf(radii[2]) && radii[3] == 0);
    CHECK_FAILS(vdmd_matrix_radii(radii, NULL, 0, test_ctx), VDMD_INVALID, "missing");
    CHECK_FAILS(vdmd_matrix_radii(radii, matrix, VDMD_COMPLEX, test_ctx), VDMD_INVALID, "real");
    vdmd_matrix_free(matrix);
}
