/* What a command asks of its invocation: options, messages and the end. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/flags.h"
#include "cli/progress.h"

PRINTF_LIKE(2, 0) static void say(const char *prefix, const char *format, va_list arguments)
{
    progress_erase();
    fputs(prefix, stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

void fail(invocation *call, const char *format, ...)
{
    if (call->exit_code)
        return;
    call->exit_code = EXIT_ERROR;
    va_list arguments;
    va_start(arguments, format);
    say("veridmd: ", format, arguments);
    va_end(arguments);
}

void note(const invocation *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!option_text(call, "--quiet"))
        say("note: ", format, arguments);
    va_end(arguments);
}

bool succeeds(invocation *call, vdmd_status status, const char *subject)
{
    if (status == VDMD_OK || call->exit_code)
        return !call->exit_code;
    char *message = with_flags(vdmd_context_error(call->ctx));
    fail(call, "%s%s%s%s", status == VDMD_UNDECIDED ? "undecided: " : "", subject ? subject : "",
         subject ? ": " : "", message);
    vdmd_free(message);
    call->exit_code = status == VDMD_UNDECIDED ? EXIT_UNDECIDED : EXIT_ERROR;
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
