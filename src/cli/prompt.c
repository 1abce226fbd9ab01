#include "cli/prompt.h"

#include <stdio.h>
#include <stdlib.h>

static char *read_plainly(const char *prompt)
{
    char *line = NULL;
    size_t room = 0;
    fputs(prompt, stdout);
    fflush(stdout);
    if (getline(&line, &room, stdin) >= 0)
        return line;
    clearerr(stdin); /* it may only have been interrupted */
    free(line);
    return NULL;
}

#ifdef HAVE_LIBEDIT

#include <locale.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

#include <editline/readline.h>

#include "cli/memory.h"

enum { MOST_LINES_REMEMBERED = 1000 };

/* For free(); NULL if nothing is to be kept. */
static char *history_path(void)
{
    const char *chosen = getenv("VERIDMD_HISTORY"), *home = getenv("HOME");
    if (chosen)
        return *chosen ? format_string("%s", chosen) : NULL;
    return home ? format_string("%s/.veridmd_history", home) : NULL;
}

/* A file that is there but is no history must not be overwritten. */
static bool may_write_history;

void prompt_start(void)
{
    setlocale(LC_CTYPE, ""); /* or libedit drops all but ASCII */
    rl_readline_name = "veridmd";
    rl_inhibit_completion = 1;
    using_history();
    stifle_history(MOST_LINES_REMEMBERED);
    char *path = history_path();
    struct stat file;
    may_write_history =
        path && (stat(path, &file) != 0 || file.st_size == 0 || read_history(path) == 0);
    if (path && !may_write_history)
        fprintf(stderr, "note: %s is no history file, so it is left as it is\n", path);
    free(path);
}

/* After each line, since a signal may end the program. */
static void remember(const char *line)
{
    add_history(line);
    char *path = history_path();
    if (may_write_history)
        write_history(path);
    free(path);
}

char *prompt_read(const char *prompt)
{
    if (!isatty(STDOUT_FILENO))
        return read_plainly(prompt);
    char *typed = readline(prompt);
    if (!typed)
        return NULL;
    if (*typed)
        remember(typed);
    char *line = format_string("%s\n", typed);
    free(typed);
    return line;
}

#else

void prompt_start(void)
{
}

char *prompt_read(const char *prompt)
{
    return read_plainly(prompt);
}

#endif
