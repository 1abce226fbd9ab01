#include <math.h>

#include <veridmd/audit.h>

#include "support/harness.h"
#include "support/matrices.h"

/* On well-conditioned data, p bits must give nearly p log10(2) digits and cannot give many more. */
static void check_digits(const vdmd_audit *audit)
{
    CU_ASSERT_EQUAL(vdmd_audit_algorithms(audit), 5);
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++) {
        double possible = (double)vdmd_audit_bits(audit, k) * log10(2);
        double digits = vdmd_audit_digits(audit, k, VDMD_WORST_DIGITS);
        CU_ASSERT(digits > possible - 4.5 && digits < possible + 2.5);
        CU_ASSERT(vdmd_matrix_kind(vdmd_audit_eigenvalues(audit, k)) == VDMD_FLOATING);
    }
}

TEST(each_floating_route_is_as_accurate_as_its_precision)
{
    vdmd_random random = {15};
    vdmd_qmat s;
    vdmd_qmat_init(s);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_text(options, VDMD_OPTION_BITS, "24,53,200");
    for (int trial = 0; trial < 32; trial++) {
        slong n = trial & 1 ? 12 : 5, columns = trial & 1 ? 6 : 13;
        random_qmat(s, n, columns, 1000, trial & 2, &random);
        vdmd_matrix *x = vdmd_matrix_from_qmat(s, 1);
        random_qmat(s, n, columns, 1000, trial & 4, &random);
        vdmd_matrix *z = vdmd_matrix_from_qmat(s, 1);
        vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, trial & 8 ? z : NULL);
        vdmd_options_set_number(options, VDMD_OPTION_RANK, trial & 16 ? 3 : 0);
        vdmd_audit *audit;
        REQUIRE_OK(vdmd_audit_compute(&audit, x, options, test_ctx));
        check_digits(audit);
        vdmd_audit_free(audit);
        vdmd_matrix_free(x);
        vdmd_matrix_free(z);
    }
    vdmd_options_free(options);
    vdmd_qmat_clear(s);
}
