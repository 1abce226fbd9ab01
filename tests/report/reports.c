/* Reports as a program gets them. tests/cli reads their wording in full. */
#include <locale.h>
#include <math.h>
#include <string.h>

#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

/* The powers of 1/2 and of 9/10. */
static const char two_decays[] = "[1 0.5 0.25 0.125; 1 0.9 0.81 0.729]";

static bool says(const vdmd_report *report, const char *fragment)
{
    char *text;
    REQUIRE_OK(vdmd_report_string(&text, report, test_ctx));
    bool is_there = strstr(text, fragment) && text[strlen(text) - 1] == '\n';
    vdmd_free(text);
    return is_there;
}

static bool draws(const vdmd_report *report)
{
    char *svg;
    bool is_whole = vdmd_report_plot(&svg, report, test_ctx) == VDMD_OK && strstr(svg, "<svg") &&
                    strstr(svg, "</svg>");
    vdmd_free(svg);
    return is_whole;
}

/* The report, and the plot after it. */
static char *dmd_in_words(const vdmd_matrix *data, unsigned more_parts, unsigned style)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 1);
    unsigned parts;
    vdmd_dmd *dmd;
    vdmd_report *report;
    char *text, *svg;
    REQUIRE_OK(vdmd_dmd_plan(&parts, options, data, 0, style, test_ctx));
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, parts | more_parts, options, test_ctx));
    REQUIRE_OK(vdmd_report_dmd(&report, dmd, 0, data, NULL, options, style, test_ctx));
    vdmd_options_free(options); /* which a report does not borrow */
    REQUIRE_OK(vdmd_report_string(&text, report, test_ctx));
    REQUIRE_OK(vdmd_report_plot(&svg, report, test_ctx));
    vdmd_text both = {0};
    vdmd_text_printf(&both, "%s%s", text, svg);
    vdmd_free(text);
    vdmd_free(svg);
    vdmd_report_free(report);
    vdmd_dmd_free(dmd);
    return vdmd_text_release(&both);
}

TEST(parts_beyond_the_plan_change_no_report)
{
    vdmd_matrix *data = matrix_of("[1 2 4 8; 1 0 1 0; 0 1 1 2; 3 1 0 0]");
    char *planned = dmd_in_words(data, 0, VDMD_FORMAT_TEXT);
    char *with_more = dmd_in_words(data, VDMD_MODES | VDMD_AMPLITUDES, VDMD_FORMAT_TEXT);
    CHECK_TEXT(with_more, planned);
    vdmd_free(planned);
    vdmd_free(with_more);
    vdmd_matrix_free(data);
}

TEST(advice_names_options_in_the_spelling_of_the_style)
{
    vdmd_matrix *data = matrix_of("[0 1 0 -1 0 1 0]");
    vdmd_dmd *dmd;
    vdmd_report *flags, *keywords, *silent;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, data, VDMD_MATRIX, NULL, test_ctx));
    REQUIRE_OK(vdmd_report_dmd(&flags, dmd, 0, data, NULL, NULL, VDMD_SPELL_FLAGS, test_ctx));
    REQUIRE_OK(vdmd_report_dmd(&keywords, dmd, 0, data, NULL, NULL, VDMD_SPELL_KEYWORDS, test_ctx));
    REQUIRE_OK(vdmd_report_dmd(&silent, dmd, 0, data, NULL, NULL, VDMD_NO_ADVICE, test_ctx));
    CU_ASSERT(strstr(vdmd_report_advice(flags), "--delay 2") && says(flags, "--delay 2"));
    CU_ASSERT(strstr(vdmd_report_advice(keywords), "delay=2") && says(keywords, "delay=2"));
    CU_ASSERT(!vdmd_report_advice(silent) && !says(silent, "delay"));
    CU_ASSERT(is_matrix(vdmd_report_matrix(flags, "matrix"), "0"));
    CU_ASSERT(!vdmd_report_matrix(flags, "modes") && !vdmd_report_matrix(flags, "rank"));
    vdmd_report_free(flags);
    vdmd_report_free(keywords);
    vdmd_report_free(silent);
    vdmd_dmd_free(dmd);
    vdmd_matrix_free(data);
}

TEST(a_pseudoinverse_is_written_in_each_format)
{
    static const char *const fifth[] = {[VDMD_FORMAT_TEXT] = "[ 2 ] / 5",
                                        [VDMD_FORMAT_JSON] = "\"2/5\"",
                                        [VDMD_FORMAT_CSV] = "1/5\n2/5\n",
                                        [VDMD_FORMAT_LATEX] = "\\frac"};
    vdmd_matrix *x = matrix_of("[1 2]"), *pinv;
    long rank;
    vdmd_report *report;
    REQUIRE_OK(vdmd_pinv_compute(&pinv, &rank, x, NULL, test_ctx));
    for (unsigned format = VDMD_FORMAT_TEXT; format <= VDMD_FORMAT_LATEX; format++) {
        REQUIRE_OK(vdmd_report_pinv(&report, pinv, rank, x, NULL, NULL, format, test_ctx));
        CU_ASSERT(says(report, fifth[format]) && draws(report));
        vdmd_report_free(report);
    }
    CHECK_FAILS(vdmd_report_pinv(&report, pinv, rank, x, NULL, NULL, VDMD_FORMAT_TAP, test_ctx),
                VDMD_INVALID, "TAP is for claims");
    CHECK_FAILS(vdmd_report_pinv(&report, pinv, rank, x, NULL, NULL,
                                 VDMD_SPELL_FLAGS | VDMD_SPELL_KEYWORDS, test_ctx),
                VDMD_INVALID, "unknown style");
    CU_ASSERT(!report);
    vdmd_matrix_free(pinv);
    vdmd_matrix_free(x);
}

static vdmd_answer audit_verdict(const char *eigenvalues, double min_digits)
{
    vdmd_matrix *data = matrix_of(two_decays), *yours = matrix_of(eigenvalues);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES, yours);
    vdmd_audit *audit;
    vdmd_report *report;
    REQUIRE_OK(vdmd_audit_compute_gated(&audit, data, min_digits, options, test_ctx));
    REQUIRE_OK(vdmd_report_audit(&report, audit, min_digits, data, NULL, options, 0, test_ctx));
    CHECK_TEXT(vdmd_audit_name(audit, vdmd_audit_judged(audit)), "yours");
    vdmd_answer verdict = vdmd_report_verdict(report);
    CU_ASSERT((vdmd_report_shortfall(report) != NULL) == (verdict == VDMD_NO));
    CU_ASSERT(says(report, "worst digits") && draws(report));
    vdmd_report_free(report);
    vdmd_audit_free(audit);
    vdmd_options_free(options);
    vdmd_matrix_free(yours);
    vdmd_matrix_free(data);
    return verdict;
}

TEST(an_audit_has_to_reach_its_gate)
{
    CU_ASSERT(audit_verdict("[0.5 0.90009]", 3.9) == VDMD_YES);
    CU_ASSERT(audit_verdict("[0.5 0.90009]", 4.1) == VDMD_NO);
    CU_ASSERT(audit_verdict("[0.5 0.90009]", NAN) == VDMD_YES);
    CU_ASSERT(audit_verdict("[0.5 0.9]", 40) == VDMD_YES);
}

TEST(methods_trajectories_and_systems_have_reports)
{
    vdmd_matrix *f = matrix_of("-1"), *h = matrix_of("1/2"), *data = matrix_of("[4 2 1]");
    vdmd_method *euler;
    vdmd_identification *found;
    vdmd_report *r[5];
    REQUIRE_OK(vdmd_method_load(&euler, "euler", test_ctx));
    REQUIRE_OK(vdmd_identify(&found, data, euler, h, NULL, test_ctx));
    REQUIRE_OK(vdmd_report_method(&r[0], euler, f, h, NULL, 0, test_ctx));
    REQUIRE_OK(vdmd_report_simulation(&r[1], data, h, VDMD_FORMAT_CSV, test_ctx));
    REQUIRE_OK(vdmd_report_prediction(&r[2], data, false, h, NULL, NULL, 0, test_ctx));
    REQUIRE_OK(
        vdmd_report_identification(&r[3], found, 0, data, euler, h, NULL, NULL, 0, test_ctx));
    REQUIRE_OK(vdmd_report_catalogue(&r[4], 0, test_ctx));
    CU_ASSERT(is_matrix(vdmd_report_matrix(r[0], "step_matrix"), "1/2"));
    CU_ASSERT(says(r[1], "4,2,1\n") && says(r[2], "drops what lies outside"));
    CU_ASSERT(is_matrix(vdmd_report_matrix(r[3], "system"), "-1") && says(r[4], "euler"));
    for (int k = 0; k < 5; k++) {
        CU_ASSERT(draws(r[k]) == (k < 4));
        vdmd_report_free(r[k]);
    }
    vdmd_identification_free(found);
    vdmd_method_free(euler);
    vdmd_matrix_free(data);
    vdmd_matrix_free(h);
    vdmd_matrix_free(f);
}

TEST(claims_are_reported_from_an_outcome_on)
{
    vdmd_checker *checker;
    vdmd_report *all, *last, *none;
    REQUIRE_OK(vdmd_checker_new(&checker, NULL, test_ctx));
    REQUIRE_OK(vdmd_checker_run(checker, "assert 1 == 2\nassert 1 == 1", "-", test_ctx));
    REQUIRE_OK(vdmd_report_claims(&all, checker, 0, VDMD_FORMAT_TAP, test_ctx));
    REQUIRE_OK(vdmd_report_claims(&last, checker, 1, VDMD_FORMAT_TAP, test_ctx));
    CU_ASSERT(vdmd_report_verdict(all) == VDMD_NO && says(all, "not ok 1") && says(all, "1..2"));
    CU_ASSERT(vdmd_report_verdict(last) == VDMD_YES && says(last, "1..1"));
    CHECK_FAILS(vdmd_report_claims(&none, checker, 2, 0, test_ctx), VDMD_INVALID, "no claim");
    vdmd_report_free(all);
    vdmd_report_free(last);
    vdmd_checker_free(checker);
}

TEST(a_stream_that_fails_is_an_error)
{
    vdmd_report *report;
    REQUIRE_OK(vdmd_report_catalogue(&report, 0, test_ctx));
    FILE *read_only = fopen("/dev/null", "r");
    REQUIRE(read_only);
    CHECK_FAILS(vdmd_report_print(read_only, report, test_ctx), VDMD_IO, "cannot write");
    fclose(read_only);
    vdmd_report_free(report);
}

/* locale.sh runs this where the decimal mark is a comma. */
TEST(the_locale_changes_no_report)
{
    vdmd_matrix *data = matrix_of("[1 2 4 8; 1 0 1 0; 0 1 1 2; 3 1 0 0]");
    for (unsigned format = VDMD_FORMAT_TEXT; format <= VDMD_FORMAT_LATEX; format++) {
        char *plain = dmd_in_words(data, 0, format);
        setlocale(LC_ALL, "");
        char mark = *localeconv()->decimal_point;
        char *local = dmd_in_words(data, 0, format);
        CU_ASSERT(audit_verdict("[0.5 0.90009]", 4.1) == VDMD_NO);
        CU_ASSERT(*localeconv()->decimal_point == mark);
        setlocale(LC_ALL, "C");
        CHECK_TEXT(local, plain);
        vdmd_free(plain);
        vdmd_free(local);
    }
    vdmd_matrix_free(data);
}
