#include "cli/calculator.h"

#include <stdlib.h>
#include <string.h>

#include "cli/progress.h"
#include "cli/prompt.h"

/* Lines up to the end of a statement or block, for free(); NULL at the end of input. */
static char *read_entry(void)
{
    char *entry = NULL;
    do {
        char *line = prompt_read(entry ? ".. " : ">> ");
        if (!line) {
            putchar('\n');
            break;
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
    char *entry = read_entry();
    while (entry && strcmp(entry, "quit\n") != 0 && strcmp(entry, "exit\n") != 0) {
        if (strcmp(entry, "help\n") == 0)
            print_help(call->command);
        else
            shown += answer(call, checker, entry, shown);
        free(entry);
        entry = read_entry();
    }
    free(entry);
    return EXIT_DONE;
}
