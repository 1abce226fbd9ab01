/* A report on the terminal, and its plot in a file. */
#include "cli/command.h"
#include "cli/progress.h"

unsigned style_of(const invocation *call)
{
    unsigned style = call->format | VDMD_SPELL_FLAGS;
    if (option_text(call, "--digits"))
        style |= VDMD_CHOSEN_DIGITS;
    if (option_text(call, "--plot"))
        style |= VDMD_WITH_PLOT;
    if (option_text(call, "-o"))
        style |= VDMD_WITH_FILE;
    if (option_text(call, "--quiet") && call->format == VDMD_FORMAT_CSV) /* nobody would see it */
        style |= VDMD_NO_ADVICE;
    return style;
}

void note_advice(const invocation *call, const vdmd_report *report)
{
    if (!call->exit_code && call->format != VDMD_FORMAT_TEXT && vdmd_report_advice(report))
        note(call, "%s", vdmd_report_advice(report));
}

void save_plot(invocation *call, const vdmd_report *report)
{
    char *svg = NULL;
    if (option_text(call, "--plot") && !call->exit_code && leads(call) &&
        succeeds(call, vdmd_report_plot(&svg, report, call->ctx), NULL))
        save_text(call, "--plot", svg);
    vdmd_free(svg);
}

static int print(const invocation *call, const vdmd_report *report)
{
    static const int exit_codes[] = {
        [VDMD_YES] = EXIT_DONE, [VDMD_NO] = EXIT_NOT_AS_STATED, [VDMD_UNKNOWN] = EXIT_UNDECIDED};
    vdmd_report_print(stdout, report, call->ctx); /* main checks the stream */
    if (vdmd_report_shortfall(report)) {
        fflush(stdout);
        fprintf(stderr, "veridmd: %s\n", vdmd_report_shortfall(report));
    }
    return exit_codes[vdmd_report_verdict(report)];
}

int conclude(invocation *call, vdmd_report *report)
{
    progress_stop();
    settle_with_team(call);
    int exit_code = call->exit_code || !leads(call) ? call->exit_code : print(call, report);
    vdmd_report_free(report);
    return exit_code;
}
