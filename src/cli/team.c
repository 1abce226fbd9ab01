/* Whether several processes can run a command together. */
#include <string.h>
#include <sys/stat.h>

#include "cli/command.h"

/* Only one process can take what comes through a pipe. */
static bool reads_pipe(const invocation *call)
{
    for (int k = 0; k < call->argument_count; k++) {
        const char *value = call->arguments[k].value;
        struct stat about;
        if (strcmp(value, "-") == 0 || (stat(value, &about) == 0 && S_ISFIFO(about.st_mode)))
            return true;
    }
    return false;
}

static bool has_result_to_audit(const invocation *call)
{
    return option_text(call, "--eigenvalues") || option_text(call, "--modes") ||
           option_text(call, "--matrix");
}

/* What the arguments alone rule out, before any data is read; or NULL. */
static const char *obstacle_to_sharing(const invocation *call)
{
    bool is_audit = call->command == &audit_command;
    if (!is_audit && call->command != &dmd_command && call->command != &predict_command)
        return "only dmd, predict and audit share out their rows";
    if (!is_audit && !option_text(call, "--rank") && !option_text(call, "--tls"))
        return "without --rank, the result is exact and needs all the rows in one place";
    if (is_audit && (!has_result_to_audit(call) || option_text(call, "--bits")))
        return "the built-in SVD route needs all the rows in one place";
    if (option_text(call, "--transform"))
        return "--transform needs all the rows in one place";
    if (operand_count(call) > 1)
        return "a series of files is not read in parts; join them in one .npy file";
    return reads_pipe(call) ? "a pipe can be read only once" : NULL;
}

void join_team(invocation *call)
{
    const team *it = call->team;
    if (!it)
        return;
    succeeds(call, vdmd_team_join(it->member, it->members, it->combine, NULL, call->ctx), NULL);
    if (!call->exit_code && obstacle_to_sharing(call))
        leave_to_leader(call, obstacle_to_sharing(call));
}
