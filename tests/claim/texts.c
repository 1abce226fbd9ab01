#include "claim/texts.h"

#include "core/precision.h"

static vdmd_status run(vdmd_checker **checker, const char *text)
{
    if (test_ctx->max_bits == 0)
        REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_MAX_BITS, 1000));
    REQUIRE_OK(vdmd_checker_new(checker, NULL, test_ctx));
    return vdmd_checker_run(*checker, text, "t", test_ctx);
}

void allow_algebra(void)
{
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_MAX_BITS, VDMD_LEAST_DEFAULT_CAP));
}

const vdmd_outcome *outcome_of(vdmd_checker **checker, const char *text)
{
    REQUIRE_OK(run(checker, text));
    REQUIRE(vdmd_checker_outcome(*checker, 0) != NULL);
    return vdmd_checker_outcome(*checker, 0);
}

void check_verdict(const char *text, vdmd_verdict verdict, vdmd_grade grade, test_place at)
{
    vdmd_checker *checker;
    const vdmd_outcome *outcome = outcome_of(&checker, text);
    CU_assertImplementation(vdmd_outcome_verdict(outcome) == verdict &&
                                vdmd_outcome_grade(outcome) == grade,
                            at.line, text, at.file, "", CU_FALSE);
    vdmd_checker_free(checker);
}

void check_field(const char *text, vdmd_outcome_field field, const char *expected, test_place at)
{
    vdmd_checker *checker;
    check_text(vdmd_outcome_text(outcome_of(&checker, text), field), expected, at.file, at.line);
    vdmd_checker_free(checker);
}

void check_exceptions(const char *text, const char *expected, test_place at)
{
    vdmd_checker *checker;
    const vdmd_outcome *outcome = outcome_of(&checker, text);
    vdmd_text list = {0};
    vdmd_text_append(&list, vdmd_outcome_verdict(outcome) == VDMD_HOLDS ? "" : "does not hold");
    for (long k = 0; vdmd_outcome_exception(outcome, k); k++)
        vdmd_text_printf(&list, "%s%s", k ? " " : "", vdmd_outcome_exception(outcome, k));
    check_text(list.data, expected, at.file, at.line);
    vdmd_text_clear(&list);
    vdmd_checker_free(checker);
}

void check_failure(const char *text, vdmd_status status, const char *fragment, test_place at)
{
    vdmd_checker *checker;
    check_status(run(&checker, text), status, fragment, at.file, at.line);
    vdmd_checker_free(checker);
}
