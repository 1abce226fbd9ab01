/* What all commands do before and after their own work. */
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/flags.h"
#include "cli/progress.h"

#ifdef HAVE_OPENBLAS_SET_NUM_THREADS
void openblas_set_num_threads(int count);
#endif

enum { MOST_DEFAULT_THREADS = 8 }; /* each holds a block of the data, and more gain little */

static void pass_on_note(const char *line, void *call)
{
    char *message = with_flags(line);
    note(call, "%s", message);
    vdmd_free(message);
}

static void choose_format(invocation *call)
{
    static const char *const names[] = {"text", "json", "csv", "latex", "tap"};
    const char *name = option_text(call, "--format");
    bool has_tap = call->command == &check_command;
    for (unsigned k = VDMD_FORMAT_TEXT; k <= (has_tap ? VDMD_FORMAT_TAP : VDMD_FORMAT_LATEX); k++)
        if (!name || strcasecmp(name, names[k]) == 0) {
            call->format = k;
            return;
        }
    fail(call, "--format '%s': choose text, json, csv%s", name,
         has_tap ? ", latex or tap" : " or latex");
}

static void apply_setting(invocation *call, const char *name, vdmd_setting setting, long fallback)
{
    succeeds(call, vdmd_context_set(call->ctx, setting, option_number(call, name, 1, fallback)),
             name);
}

/* Idle OpenBLAS threads spin beside ours, and only an audit's own routes have large work for them.
 */
static void share_threads(const invocation *call)
{
#ifdef HAVE_OPENBLAS_SET_NUM_THREADS
    int threads = (int)vdmd_context_get(call->ctx, VDMD_THREADS);
    bool has_routes = call->command == &audit_command && !call->team;
    if (!has_routes || option_text(call, "--threads") || call->said)
        openblas_set_num_threads(has_routes ? threads : 1);
#else
    (void)call;
#endif
}

/* A team has a process for each processor already. */
static long default_threads(const invocation *call)
{
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    if (processors < 1 || call->team)
        return 1;
    return processors > MOST_DEFAULT_THREADS ? MOST_DEFAULT_THREADS : processors;
}

static void apply_common_options(invocation *call)
{
    choose_format(call);
    apply_setting(call, "--digits", VDMD_DIGITS, vdmd_context_get(call->ctx, VDMD_DIGITS));
    apply_setting(call, "--max-bits", VDMD_MAX_BITS, 0);
    apply_setting(call, "--threads", VDMD_THREADS, default_threads(call));
    share_threads(call);
}

static int run_once(const command *chosen, int argc, char **argv, const team *members, char **said)
{
    invocation call = {.command = chosen,
                       .ctx = vdmd_context_new(),
                       .options = vdmd_options_new(),
                       .team = members,
                       .said = said};
    parse_arguments(&call, argc, argv);
    if (!option_text(&call, "--quiet"))
        vdmd_context_on_note(call.ctx, pass_on_note, &call);
    apply_common_options(&call);
    reserve_outputs(&call);
    join_team(&call);
    if (!option_text(&call, "--quiet") && leads(&call))
        progress_start(call.ctx);
    int exit_code = call.exit_code ? call.exit_code : chosen->run(&call);
    progress_stop();
    if (!call.is_settled && call.team) {
        settle_with_team(&call);
        exit_code = call.exit_code;
    }
    for (int k = 0; k < call.matrix_count; k++)
        vdmd_matrix_free(call.matrices[k]);
    free((void *)call.matrices);
    vdmd_mask_free(call.mask);
    vdmd_options_free(call.options);
    vdmd_context_free(call.ctx);
    free(call.arguments);
    return exit_code;
}

int run_command(const command *chosen, int argc, char **argv, const team *members)
{
    if (!members)
        return run_once(chosen, argc, argv, NULL, NULL);
    char *said = format_string("%s", "\n");
    int exit_code = run_once(chosen, argc, argv, members, &said);
    if (exit_code == EXIT_UNSHARED)
        exit_code = members->member == 0 ? run_once(chosen, argc, argv, NULL, &said) : EXIT_DONE;
    free(said);
    return exit_code;
}
