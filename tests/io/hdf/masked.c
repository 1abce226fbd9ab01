/* Each format has NaN, or null, in the row of a state that was left out. */
#include <string.h>
#include <unistd.h>

#include "io/hdf/files.h"
#include "io/restored.h"

static vdmd_matrix *with_missing_row(const vdmd_matrix *column_of_two)
{
    slong *rows = vdmd_allocate(3, sizeof *rows);
    rows[1] = -1;
    rows[2] = 1;
    return vdmd_matrix_spread(column_of_two, rows, 3, vdmd_allocate(1, sizeof(slong)), 1);
}

static void check_saved(const vdmd_matrix *matrix, const char *extension, const char *text)
{
    char path[64], content[256] = "";
    snprintf(path, sizeof path, "masked-%ld%s", (long)getpid(), extension);
    REQUIRE_OK(vdmd_matrix_save(path, matrix, test_ctx));
    FILE *stream = fopen(path, "rb");
    REQUIRE(stream && fread(content, 1, sizeof content - 1, stream) > 0 && fclose(stream) == 0);
    vdmd_matrix *back = NULL;
    if (text)
        CU_ASSERT(strstr(content, text) != NULL)
    else
        CHECK_FAILS(vdmd_matrix_load(&back, path, NULL, test_ctx), VDMD_INVALID, "row 2, column 1");
    vdmd_matrix_free(back);
    unlink(path);
}

TEST(a_missing_state_is_nan_in_each_format)
{
    vdmd_matrix *kept = matrix_of("[1; 2]"), *matrix = with_missing_row(kept);
    check_saved(matrix, ".csv", "1\nNaN\n2\n");
    check_saved(matrix, ".json", "[null]");
    check_saved(matrix, ".tex", "  NaN \\\\");
    check_saved(matrix, ".mtx", "\nNaN\n2");
    check_saved(matrix, ".npy", NULL);
    check_saved(matrix, ".npz", NULL);
    check_saved(matrix, ".mat", NULL);
#ifdef HAVE_HDF5
    check_saved(matrix, ".h5", NULL);
#endif
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, matrix, kept);
}

TEST(an_overflow_beside_a_missing_state_is_still_refused)
{
    vdmd_matrix *kept = matrix_of("[1; 1e400i]"), *matrix = with_missing_row(kept);
    CHECK_FAILS(vdmd_matrix_save("overflow.npy", matrix, test_ctx), VDMD_LIMIT, "row 3, column 1");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, matrix, kept);
}
