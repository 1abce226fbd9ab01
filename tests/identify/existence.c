/* "Infinitely many" comes with an F, and "none" only where there is none. */
#include "exact/linear.h"
#include "identify/checks.h"
#include "support/harness.h"
#include "support/matrices.h"

static void read_literal(vdmd_qmat a, const char *literal)
{
    vdmd_matrix *given = matrix_of(literal);
    REQUIRE_OK(vdmd_matrix_get_qmat(a, given, "A", test_ctx));
    vdmd_matrix_free(given);
}

/* a = [a 0; 0 b] */
static void append_block(vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat zero, lower;
    VDMD_QMATS(vdmd_qmat_init, zero, lower);
    vdmd_qmat_zero(zero, vdmd_qmat_rows(b), vdmd_qmat_columns(a), false);
    vdmd_qmat_beside(lower, zero, b);
    vdmd_qmat_transpose(zero, zero);
    vdmd_qmat_beside(a, a, zero);
    vdmd_qmat_above(a, a, lower);
    VDMD_QMATS(vdmd_qmat_clear, zero, lower);
}

/* Blocks with a negative eigenvalue, of which the last three are irrational, each twice. */
static void random_twins(vdmd_qmat a, vdmd_random *random)
{
    const char *const blocks[] = {"[-1]",         "[-1 1; 0 -1]",
                                  "[-1/2]",       "[0 2; 1 0]",
                                  "[-3 1; 1 -2]", "[0 2 1 0; 1 0 0 1; 0 0 0 2; 0 0 1 0]"};
    vdmd_qmat block;
    vdmd_qmat_init(block);
    read_literal(a, "[3]");
    for (int k = 0; k < 2; k++) {
        read_literal(block, blocks[vdmd_random_between(random, 0, k == 0 ? 5 : 3)]);
        append_block(a, block);
        append_block(a, block);
    }
    vdmd_qmat_clear(block);
}

TEST(paired_jordan_blocks_without_a_real_root_still_show_a_system)
{
    const char *const methods[] = {"exact", "heun", "rk4"};
    vdmd_random random = {8};
    vdmd_qmat a, x, z;
    VDMD_QMATS(vdmd_qmat_init, a, x, z);
    for (int trial = 0; trial < 18; trial++) {
        vdmd_method *method = method_of(methods[trial % 3]);
        random_twins(a, &random);
        slong n = vdmd_qmat_rows(a);
        random_unitary(x, n, false, &random); /* else exp loses the digits that the check needs */
        vdmd_qmat_mul(z, x, a);
        REQUIRE_OK(vdmd_qmat_solve_right(a, z, x, test_ctx));
        vdmd_identification *found = identify_pairs(x, z, method, NULL);
        vdmd_matrix *step = vdmd_matrix_from_qmat(a, 1);
        CU_ASSERT_STRING_EQUAL(vdmd_identification_count(found), "infinite");
        CU_ASSERT(check_step_matrices(found, method, step) > 0);
        vdmd_matrix_free(step);
        vdmd_identification_free(found);
        vdmd_method_free(method);
    }
    VDMD_QMATS(vdmd_qmat_clear, a, x, z);
}

/* Heun's method takes these to the eigenvalue -3/2, in blocks of sizes 1 and 2, and to 1/2, its
 * branch point, in blocks of sizes 2 and 1. */
static void random_awkward_system(vdmd_qmat y, vdmd_random *random)
{
    const char *const blocks[] = {"[-1 -2; 2 -1]", "[-1 -2 1 0; 2 -1 0 1; 0 0 -1 -2; 0 0 2 -1]",
                                  "[-1 1 0; 0 -1 1; 0 0 -1]", "[1 2; 3 1]"};
    vdmd_qmat block;
    vdmd_qmat_init(block);
    read_literal(y, blocks[vdmd_random_between(random, 0, 2)]);
    read_literal(block, blocks[vdmd_random_between(random, 0, 3)]);
    if (vdmd_random_between(random, 0, 1))
        append_block(y, block);
    vdmd_qmat_clear(block);
}

TEST(a_part_of_the_steps_of_a_real_system_is_never_refuted)
{
    vdmd_random random = {9};
    vdmd_method *heun = method_of("heun");
    vdmd_matrix *h = matrix_of("1/16");
    vdmd_options *options = vdmd_options_new();
    vdmd_qmat y, a, x;
    VDMD_QMATS(vdmd_qmat_init, y, a, x);
    int partial = 0;
    for (int trial = 0; trial < 200; trial++) {
        random_awkward_system(y, &random);
        REQUIRE_OK(vdmd_method_step_exact(a, heun, y, test_ctx));
        slong n = vdmd_qmat_rows(a), r = vdmd_random_between(&random, 1, n - 1);
        vdmd_qmat_zero(x, n, r, false);
        for (slong j = 0; j < r; j++)
            fmpz_one(fmpz_mat_entry(x->re, vdmd_random_between(&random, 0, n - 1), j));
        vdmd_qmat_mul(a, a, x);
        vdmd_matrix *data = vdmd_matrix_from_qmat(x, 1), *next = vdmd_matrix_from_qmat(a, 1);
        vdmd_identification *found;
        vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, next);
        vdmd_status status = vdmd_identify(&found, data, heun, h, options, test_ctx);
        CU_ASSERT(status == VDMD_UNDECIDED ||
                  (status == VDMD_OK && vdmd_identification_verdict(found) == VDMD_PARTIAL));
        partial += status == VDMD_OK;
        vdmd_identification_free(found);
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data, next);
    }
    CU_ASSERT(partial > 150);
    VDMD_QMATS(vdmd_qmat_clear, y, a, x);
    vdmd_options_free(options);
    vdmd_matrix_free(h);
    vdmd_method_free(heun);
}

/* X is random, and so is Z but for one combination of its columns, which is 0. */
TEST(a_kernel_is_found_in_data_that_is_not_closed)
{
    vdmd_random random = {10};
    vdmd_method *flow = method_of("exact");
    vdmd_qmat x, z;
    VDMD_QMATS(vdmd_qmat_init, x, z);
    for (int trial = 0; trial < 20; trial++) {
        slong r = vdmd_random_between(&random, 2, 6), n = r + vdmd_random_between(&random, 1, 3);
        random_qmat_of_rank(x, n, r, r, false, &random);
        random_qmat_of_rank(z, n, r, r - 1, false, &random);
        vdmd_identification *found = identify_pairs(x, z, flow, NULL);
        CU_ASSERT_EQUAL(vdmd_identification_obstacle(found), VDMD_NO_ROOT);
        CU_ASSERT(is_matrix(vdmd_identification_eigenvalue(found), "[0]"));
        vdmd_identification_free(found);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z);
    vdmd_method_free(flow);
}
