/* Several matrices in one file, and outputs that are reserved. */
#include <unistd.h>

#include <veridmd/io.h>

#include "support/harness.h"
#include "support/matrices.h"

static void check_holds(const char *path, const char *name, const char *literal)
{
    char source[128];
    snprintf(source, sizeof source, "%s:%s", path, name);
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_load(&matrix, source, NULL, test_ctx));
    CU_ASSERT(is_matrix(matrix, literal));
    vdmd_matrix_free(matrix);
}

TEST(named_matrices_read_back_and_outlast_a_bad_call)
{
    const char *const extensions[] = {"mat", "npz", "json"};
    const char *const bad[][2] = {{"u", "u"}, {"u", "2u"}, {"u", "a\"b"}, {"u", ""}, {"u", NULL}};
    vdmd_matrix *real = matrix_of("[1 2 3; 4 5 6]"), *wave = matrix_of("[1/2+i; -3i]");
    const vdmd_matrix *both[] = {real, wave}, *one_missing[] = {real, NULL};
    const char *const names[] = {"u", "Wave_2"};
    for (size_t k = 0; k < sizeof extensions / sizeof *extensions; k++) {
        char path[64];
        snprintf(path, sizeof path, "named-%ld.%s", (long)getpid(), extensions[k]);
        REQUIRE_OK(vdmd_matrices_save(path, names, both, 2, test_ctx));
        for (size_t j = 0; j < sizeof bad / sizeof *bad; j++)
            CHECK_FAILS(vdmd_matrices_save(path, bad[j], both, 2, test_ctx), VDMD_INVALID, "name");
        CHECK_FAILS(vdmd_matrices_save(path, names, one_missing, 2, test_ctx), VDMD_INVALID,
                    "NULL");
        CHECK_FAILS(vdmd_matrices_save(path, names, both, 0, test_ctx), VDMD_INVALID, "no matrix");
        check_holds(path, "u", "[1 2 3; 4 5 6]");
        check_holds(path, "Wave_2", "[1/2+i; -3i]");
        unlink(path);
    }
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, real, wave);
}

TEST(a_file_may_be_read_and_then_replaced_unless_it_is_reserved)
{
    char path[64];
    snprintf(path, sizeof path, "reserved-%ld.csv", (long)getpid());
    vdmd_matrix *matrix, *refused;
    REQUIRE_OK(vdmd_text_save(path, "1,2\n", test_ctx));
    REQUIRE_OK(vdmd_matrix_load(&matrix, path, NULL, test_ctx));
    REQUIRE_OK(vdmd_matrix_save(path, matrix, test_ctx));
    REQUIRE_OK(vdmd_reserve_output(path, "the result", test_ctx));
    CHECK_FAILS(vdmd_reserve_output(path, "the plot", test_ctx), VDMD_INVALID, "same file");
    CHECK_FAILS(vdmd_matrix_load(&refused, path, NULL, test_ctx), VDMD_INVALID, "the result");
    CHECK_FAILS(vdmd_matrix_save(path, matrix, test_ctx), VDMD_INVALID, "would replace");
    vdmd_matrix_free(matrix);
    unlink(path);
}
