#include <veridmd/audit.h>

#include "support/harness.h"
#include "support/matrices.h"

/* Snapshot k is unit vector k, so A is a shift and all its eigenvalues are 0. */
TEST(small_data_with_a_long_jordan_block_gets_an_exact_reference)
{
    enum { ORDER = 21 };
    double entries[ORDER * ORDER] = {0};
    for (int k = 0; k < ORDER; k++)
        entries[k * ORDER + k] = 1;
    vdmd_matrix *identity;
    vdmd_audit *audit;
    REQUIRE_OK(
        vdmd_matrix_from_doubles(&identity, entries, ORDER, ORDER, VDMD_COLUMN_MAJOR, test_ctx));
    REQUIRE_OK(vdmd_audit_compute(&audit, identity, NULL, test_ctx));
    const vdmd_dmd *reference = vdmd_audit_reference(audit);
    CU_ASSERT(is_matrix(vdmd_dmd_part(reference, VDMD_EIGENVALUES), "[0]"));
    CU_ASSERT_EQUAL(vdmd_dmd_multiplicity(reference, 0), ORDER - 1);
    vdmd_audit_free(audit);
    vdmd_matrix_free(identity);
}
