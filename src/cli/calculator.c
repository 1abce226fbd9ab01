#include "cli/calculator.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "cli/progress.h"
#include "cli/prompt.h"

static vdmd_context *interruptible;
static volatile sig_atomic_t is_interrupted;

/* A second Ctrl-C ends the program, since one operation of FLINT cannot be cancelled. */
static void interrupt(int signal_number)
{
    (void)signal_number;
    is_interrupted = 1;
    vdmd_context_cancel(interruptible); // NOLINT(bugprone-signal-handler): it is made for this
}

/* Without SA_RESTART, so that Ctrl-C also ends the wait for a line. */
static void await_interrupt(vdmd_context *ctx)
{
    struct sigaction action = {.sa_handler = interrupt, .sa_flags = (int)SA_RESETHAND};
    interruptible = ctx;
    is_interrupted = 0;
    vdmd_context_resume(ctx);
    sigaction(SIGINT, &action, NULL);
}

/* Lines up to the end of a statement or block, for free(); NULL at the end of input. Ctrl-C leaves
 * an empty entry. */
static char *read_entry(void)
{
    char *entry = NULL;
    do {
        char *line = prompt_read(entry ? ".. " : ">> ");
        if (!line) {
            putchar('\n');
            if (!is_interrupted)
                break;
            free(entry);
            return format_string("\n");
        }
        char *longer = format_string("%s%s", entry ? entry : "", line);
        free(entry);
        free(line);
        entry = longer;
    } while (vdmd_claim_text_is_unfinished(entry));
    return entry;
}

/* Returns how many outcomes it printed. */
static long answer(invocation *call, vdmd_checker *checker, const char *entry, long shown)
{
    if (!option_text(call, "--quiet"))
        progress_start(call->ctx);
    vdmd_status status = vdmd_checker_run(checker, entry, "input", call->ctx);
    vdmd_context_resume(call->ctx);
    vdmd_report *report;
    if (vdmd_report_claims(&report, checker, shown, style_of(call) | VDMD_AT_PROMPT, call->ctx) ==
        VDMD_OK)
        conclude(call, report);
    fflush(stdout);
    succeeds(call, status, NULL);
    call->exit_code = EXIT_DONE;
    long count = 0;
    while (vdmd_checker_outcome(checker, shown + count))
        count++;
    return count;
}

int run_calculator(invocation *call, vdmd_checker *checker)
{
    progress_stop();
    puts("An exact calculator in Octave's notation. Try pinv([1 2; 1 2]); leave with quit or "
         "Ctrl-D.");
    prompt_start();
    long shown = 0;
    for (bool goes_on = true; goes_on;) {
        await_interrupt(call->ctx);
        char *entry = read_entry();
        await_interrupt(call->ctx);
        goes_on = entry && strcmp(entry, "quit\n") != 0 && strcmp(entry, "exit\n") != 0;
        if (goes_on && strcmp(entry, "help\n") == 0)
            print_help(call->command);
        else if (goes_on)
            shown += answer(call, checker, entry, shown);
        free(entry);
    }
    signal(SIGINT, SIG_DFL);
    return EXIT_DONE;
}
