/* What a command asks of its invocation: options, messages and the end. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/flags.h"
#include "cli/progress.h"

static void say(const char *prefix, const char *message)
{
    progress_erase();
    fprintf(stderr, "%s%s\n", prefix, message);
}

void fail(invocation *call, const char *format, ...)
{
    if (call->exit_code)
        return;
    call->exit_code = EXIT_ERROR;
    va_list arguments;
    va_start(arguments, format);
    char *message = format_list(format, arguments);
    va_end(arguments);
    if (call->team) {
        call->failure = message;
        return;
    }
    say("veridmd: ", message);
    free(message);
}

/* Remembers a team's note, and tells whether that of a second start is one of those. */
static bool was_said(const invocation *call, const char *message)
{
    if (!call->said)
        return false;
    char *line = format_string("\n%s\n", message);
    bool is_repeat = !call->team && strstr(*call->said, line);
    char *all = format_string("%s%s", *call->said, call->team ? line : "");
    free(*call->said);
    free(line);
    *call->said = all;
    return is_repeat;
}

void note(const invocation *call, const char *format, ...)
{
    if (option_text(call, "--quiet") || !leads(call))
        return;
    va_list arguments;
    va_start(arguments, format);
    char *message = format_list(format, arguments);
    va_end(arguments);
    if (!was_said(call, message))
        say("note: ", message);
    free(message);
}

bool leads(const invocation *call)
{
    return !call->team || call->team->member == 0;
}

void leave_to_leader(invocation *call, const char *reason)
{
    note(call, "%s; so this runs on rank 0 alone", reason);
    call->exit_code = EXIT_UNSHARED;
}

bool succeeds(invocation *call, vdmd_status status, const char *subject)
{
    if (status == VDMD_OK || call->exit_code)
        return !call->exit_code;
    char *message = with_flags(vdmd_context_error(call->ctx));
    if (status == VDMD_UNSHARED)
        leave_to_leader(call, message);
    else
        fail(call, "%s%s%s%s", status == VDMD_UNDECIDED ? "undecided: " : "",
             subject ? subject : "", subject ? ": " : "", message);
    vdmd_free(message);
    if (status == VDMD_UNDECIDED)
        call->exit_code = EXIT_UNDECIDED;
    return false;
}

/* The library names an option as its flag does, with underscores for the dashes inside. */
void check_combination(invocation *call, const char *operand_name)
{
    char *given = format_string("%s", operand_name && operand(call) ? operand_name : "");
    for (int k = 0; k < call->argument_count; k++) {
        const option *it = call->arguments[k].option;
        if (!it)
            continue;
        char *longer = format_string("%s %s", given, it->name + strspn(it->name, "-"));
        free(given);
        given = longer;
    }
    for (char *dash = strchr(given, '-'); dash; dash = strchr(dash, '-'))
        *dash = '_';
    succeeds(call, vdmd_check_combination(call->command->name, given, call->ctx), NULL);
    free(given);
}

const char *option_text(const invocation *call, const char *name)
{
    for (int k = call->argument_count - 1; k >= 0; k--)
        if (call->arguments[k].option && strcmp(call->arguments[k].option->name, name) == 0)
            return call->arguments[k].value;
    return NULL;
}

const char *required_text(invocation *call, const char *name)
{
    const char *text = option_text(call, name);
    if (!text)
        fail(call, "%s is missing\nusage: veridmd %s %s", name, call->command->name,
             call->command->usage);
    return text;
}

long option_number(invocation *call, const char *name, long least, long fallback)
{
    const char *text = option_text(call, name);
    if (!text)
        return fallback;
    char *end;
    errno = 0;
    long number = strtol(text, &end, 10);
    if (errno == 0 && end != text && !*end && number >= least)
        return number;
    if (errno == ERANGE)
        fail(call, "%s %s: that is too large", name, text);
    else
        fail(call, "%s '%s': expected a whole number, %ld or more", name, text, least);
    return fallback;
}

const char *operand(const invocation *call)
{
    for (int k = 0; k < call->argument_count; k++)
        if (!call->arguments[k].option)
            return call->arguments[k].value;
    return NULL;
}

int operand_count(const invocation *call)
{
    int count = 0;
    for (int k = 0; k < call->argument_count; k++)
        count += !call->arguments[k].option;
    return count;
}

const vdmd_matrix *keep(invocation *call, vdmd_matrix *matrix)
{
    size_t bytes = ((size_t)call->matrix_count + 1) * sizeof(vdmd_matrix *);
    call->matrices = (vdmd_matrix **)reallocate((void *)call->matrices, bytes);
    call->matrices[call->matrix_count++] = matrix;
    return matrix;
}
