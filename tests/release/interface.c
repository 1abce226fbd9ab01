#include "release/interface.h"
#include "support/harness.h"

#define POINTER_TO(name) in_1_0_##name
#include "release/1.0.0/interface.inc"

TEST(a_program_of_the_first_release_runs)
{
    const double snapshots[] = {1, 2, 4, 1, 3, 9};
    double a[4];
    vdmd_matrix *data;
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_matrix_from_doubles(&data, snapshots, 2, 3, VDMD_ROW_MAJOR, test_ctx));
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, VDMD_MATRIX, NULL, test_ctx));
    REQUIRE_OK(
        vdmd_matrix_to_doubles(a, vdmd_dmd_part(dmd, VDMD_MATRIX), VDMD_ROW_MAJOR, test_ctx));
    CU_ASSERT(a[0] == 2 && a[1] == 0 && a[2] == 0 && a[3] == 3);
    CU_ASSERT(vdmd_dmd_rank(dmd) == 2 && !vdmd_dmd_part(dmd, VDMD_MODES));
    vdmd_dmd_free(dmd);
    vdmd_matrix_free(data);
}
