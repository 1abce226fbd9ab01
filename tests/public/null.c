/* The rule for NULL that veridmd.h states. */
#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

#define CHECK_MISSING(call) CHECK_FAILS(call, VDMD_INVALID, "is missing")

TEST(a_part_that_was_not_computed_can_be_passed_on)
{
    vdmd_matrix *data = matrix_of("[1 2 4]"), *out, *other;
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, VDMD_EIGENVALUES, NULL, test_ctx));
    const vdmd_matrix *none = vdmd_dmd_part(dmd, VDMD_MODES);
    REQUIRE(!none);
    double value;
    CHECK_MISSING(vdmd_matrix_save("never.npy", none, test_ctx));
    CHECK_MISSING(vdmd_matrix_save("never.csv", none, test_ctx));
    CHECK_MISSING(vdmd_matrix_to_doubles(&value, none, VDMD_ROW_MAJOR, test_ctx));
    CHECK_MISSING(vdmd_matrix_print(stdout, none, VDMD_CSV, test_ctx));
    CHECK_MISSING(vdmd_matrix_clear_denominators(&out, &other, none, test_ctx));
    CU_ASSERT(vdmd_matrix_rows(none) == 0 && vdmd_matrix_columns(none) == 0);
    CU_ASSERT(!vdmd_matrix_is_complex(none) && vdmd_matrix_kind(none) == VDMD_EXACT);
    CU_ASSERT(!vdmd_matrix_equal(none, data) && !vdmd_matrix_equal(none, none));
    vdmd_matrix_transpose(NULL);
    vdmd_dmd_free(dmd);
    vdmd_matrix_free(data);
}

TEST(computations_name_a_missing_matrix)
{
    vdmd_matrix *data = matrix_of("[1 2 4]"), *out;
    vdmd_dmd *dmd;
    vdmd_audit *audit;
    long rank;
    char *text;
    CHECK_MISSING(vdmd_pinv(&out, &rank, NULL, test_ctx));
    CHECK_MISSING(vdmd_dmd_compute(&dmd, NULL, VDMD_MATRIX, NULL, test_ctx));
    CHECK_MISSING(vdmd_predict(&out, NULL, NULL, data, 1, NULL, test_ctx));
    CHECK_MISSING(vdmd_predict(&out, NULL, data, NULL, 1, NULL, test_ctx));
    CHECK_MISSING(vdmd_audit_compute(&audit, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_double_rank(&rank, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_certify_pinv(&text, NULL, data, test_ctx));
    CHECK_MISSING(vdmd_certify_pinv(&text, data, NULL, test_ctx));
    CHECK_MISSING(vdmd_certify_dmd(&text, NULL, data, NULL, test_ctx));
    CU_ASSERT(!out && !dmd && !audit && !text && rank == 0);
    vdmd_matrix_free(data);
}

TEST(methods_name_what_is_missing)
{
    vdmd_matrix *one = matrix_of("1"), *data = matrix_of("[1 2 4]"), *out, *other;
    vdmd_method *euler, *method;
    vdmd_identification *result;
    long order;
    char *text;
    REQUIRE_OK(vdmd_method_load(&euler, "euler", test_ctx));
    CHECK_MISSING(vdmd_method_load(&method, NULL, test_ctx));
    CHECK_MISSING(vdmd_method_from_matrix(&method, NULL, test_ctx));
    CHECK_MISSING(vdmd_stability_function(&out, &other, NULL, test_ctx));
    CHECK_MISSING(vdmd_classical_order(&order, &text, &out, NULL, test_ctx));
    CHECK_MISSING(vdmd_embedded_order(&order, &text, &out, NULL, test_ctx));
    CHECK_MISSING(vdmd_step_matrix(&out, NULL, NULL, one, one, test_ctx));
    CHECK_MISSING(vdmd_step_matrix(&out, NULL, euler, NULL, one, test_ctx));
    CHECK_MISSING(vdmd_step_matrix(&out, NULL, euler, one, NULL, test_ctx));
    CHECK_MISSING(vdmd_simulate(&out, NULL, one, 1, euler, one, test_ctx));
    CHECK_MISSING(vdmd_simulate(&out, one, NULL, 1, euler, one, test_ctx));
    CHECK_MISSING(vdmd_identify(&result, NULL, euler, one, NULL, test_ctx));
    CHECK_MISSING(vdmd_identify(&result, data, NULL, one, NULL, test_ctx));
    CHECK_MISSING(vdmd_identify(&result, data, euler, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_certify_identification(&text, NULL, data, euler, one, NULL, test_ctx));
    REQUIRE_OK(vdmd_identify(&result, data, euler, one, NULL, test_ctx));
    CHECK_MISSING(vdmd_certify_identification(&text, result, NULL, euler, one, NULL, test_ctx));
    CHECK_MISSING(vdmd_certify_identification(&text, result, data, euler, NULL, NULL, test_ctx));
    vdmd_identification_free(result);
    vdmd_method_free(euler);
    vdmd_matrix_free(one);
    vdmd_matrix_free(data);
}

TEST(texts_and_paths_may_not_be_missing_either)
{
    vdmd_matrix *out;
    vdmd_checker *checker;
    REQUIRE_OK(vdmd_checker_new(&checker, NULL, test_ctx));
    CHECK_MISSING(vdmd_matrix_load(&out, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_matrix_parse(&out, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_matrix_can_save(NULL, test_ctx));
    CHECK_MISSING(vdmd_text_save("never.txt", NULL, test_ctx));
    CHECK_MISSING(vdmd_checker_run(checker, NULL, "-", test_ctx));
    CHECK_MISSING(vdmd_checker_run_file(checker, NULL, test_ctx));
    vdmd_checker_free(checker);
}

TEST(requests_name_what_is_missing)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_matrix *out;
    vdmd_audit *audit;
    unsigned parts;
    long rank;
    CHECK_MISSING(vdmd_check_combination(NULL, "", test_ctx));
    CHECK_MISSING(vdmd_check_combination("dmd", NULL, test_ctx));
    CHECK_MISSING(vdmd_check_step(NULL, test_ctx));
    CHECK_MISSING(vdmd_read_rank(&out, NULL, "1", test_ctx));
    CHECK_MISSING(vdmd_read_rank(&out, options, NULL, test_ctx));
    CHECK_MISSING(vdmd_read_fit(NULL, "all", test_ctx));
    CHECK_MISSING(vdmd_read_fit(options, NULL, test_ctx));
    CHECK_MISSING(vdmd_read_parts(&parts, NULL, false, test_ctx));
    CHECK_MISSING(vdmd_dmd_plan(&parts, options, NULL, 0, 0, test_ctx));
    CHECK_MISSING(vdmd_pinv_compute(&out, &rank, NULL, NULL, test_ctx));
    CHECK_MISSING(vdmd_audit_compute_gated(&audit, NULL, 8, NULL, test_ctx));
    CU_ASSERT(!out && !audit && parts == 0 && rank == 0);
    vdmd_options_free(options);
}

TEST(reports_name_what_is_missing)
{
    vdmd_matrix *one = matrix_of("1");
    vdmd_method *euler;
    vdmd_report *r;
    char *text;
    REQUIRE_OK(vdmd_method_load(&euler, "euler", test_ctx));
    CHECK_MISSING(vdmd_report_pinv(&r, NULL, 1, one, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_pinv(&r, one, 1, NULL, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_dmd(&r, NULL, 0, one, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_prediction(&r, NULL, true, NULL, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_audit(&r, NULL, 8, one, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(
        vdmd_report_identification(&r, NULL, 0, one, euler, one, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_simulation(&r, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_method(&r, NULL, NULL, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_method(&r, euler, one, NULL, NULL, 0, test_ctx));
    CHECK_MISSING(vdmd_report_claims(&r, NULL, 0, 0, test_ctx));
    CHECK_MISSING(vdmd_report_string(&text, NULL, test_ctx));
    CHECK_MISSING(vdmd_report_plot(&text, NULL, test_ctx));
    CHECK_MISSING(vdmd_report_print(stdout, NULL, test_ctx));
    CU_ASSERT(!r && !text);
    vdmd_report_free(NULL);
    vdmd_method_free(euler);
    vdmd_matrix_free(one);
}
