/* Proves that Heun's method cannot tell F = 0 from F = -2/h, for any step h.
 *
 *     cc certify_identity.c $(pkg-config --cflags --libs veridmd) */
#include <stdio.h>

#include <veridmd.h>

static const char claim[] = "claim \"Heun's method cannot tell 0 from -2/h\"\n"
                            "  symbol h\n"
                            "  assert rkstep(\"heun\", 0, h) == rkstep(\"heun\", -2/h, h)\n"
                            "end\n";

static bool report(const vdmd_outcome *outcome)
{
    /* A sampled claim that holds is only evidence. */
    bool is_proved = vdmd_outcome_verdict(outcome) == VDMD_HOLDS &&
                     vdmd_outcome_grade(outcome) != VDMD_GRADE_SAMPLED;
    printf("%s: %s\n", is_proved ? "proved" : "not proved", vdmd_outcome_text(outcome, VDMD_TITLE));
    for (long i = 0; vdmd_outcome_exception(outcome, i); i++)
        printf("except where %s = 0\n", vdmd_outcome_exception(outcome, i));
    return is_proved;
}

int main(void)
{
    vdmd_context *ctx = vdmd_context_new();
    vdmd_checker *checker = NULL;
    bool is_proved = false;
    if (vdmd_checker_new(&checker, NULL, ctx) == VDMD_OK &&
        vdmd_checker_run(checker, claim, "heun", ctx) == VDMD_OK)
        is_proved = report(vdmd_checker_outcome(checker, 0));
    else
        fprintf(stderr, "%s\n", vdmd_context_error(ctx));
    vdmd_checker_free(checker);
    vdmd_context_free(ctx);
    return is_proved ? 0 : 1;
}
