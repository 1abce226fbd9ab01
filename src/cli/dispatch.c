/* From the first argument to a command, and to the exit code. */
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "cli/command.h"

static void print_overview(FILE *stream)
{
    fputs("usage: veridmd COMMAND [ARGUMENTS]\n\n"
          "Dynamic Mode Decomposition in exact and ball arithmetic.\n\n",
          stream);
    for (const command *const *it = commands; *it; it++)
        fprintf(stream, "  %-9s %s\n", (*it)->name, (*it)->summary);
    fputs("\nA matrix is a file (text, .npy, .npz, .mat, .h5, .nc, .mtx, .json), - for standard\n"
          "input, or a literal such as '[1 2; 3/4 0.1]'. Several files, or a quoted pattern, are\n"
          "one snapshot each. 'veridmd COMMAND --help' lists a command's options.\n\n"
          "Exit codes: 0 done, 1 not as stated, 2 bad input or a failed write, 3 undecided.\n\n"
          "Example:\n  veridmd dmd '[1 2 3; 0 0 0]'\n",
          stream);
}

static bool asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static const command *command_named(const char *name)
{
    for (const command *const *it = commands; *it; it++)
        if (strcmp((*it)->name, name) == 0)
            return *it;
    return NULL;
}

static int refuse_command(const char *name)
{
    const char *nearest = NULL;
    for (const command *const *it = commands; *it; it++)
        nearest = vdmd_nearer_name(name, nearest, (*it)->name);
    fprintf(stderr, "veridmd: '%s' is not a command; ", name);
    if (nearest)
        fprintf(stderr, "did you mean '%s'?\n", nearest);
    else
        fputs("one comes first, and 'veridmd --help' lists them\n", stderr);
    return EXIT_ERROR;
}

/* Help, the version, or what is wrong with the command. */
static int explain(int argc, char **argv)
{
    bool wants_help = argc > 1 && (asks_for_help(argv[1]) || strcmp(argv[1], "help") == 0);
    if (argc < 2 || (wants_help && argc == 2)) {
        print_overview(wants_help ? stdout : stderr);
        return wants_help ? EXIT_DONE : EXIT_ERROR;
    }
    if (strcmp(argv[1], "--version") == 0) {
        printf("veridmd %s\n", vdmd_version());
        return EXIT_DONE;
    }
    const char *name = argv[wants_help ? 2 : 1];
    if (!command_named(name))
        return refuse_command(name);
    print_help(command_named(name));
    return EXIT_DONE;
}

static int dispatch(int argc, char **argv, const team *members)
{
    const command *chosen = argc > 1 ? command_named(argv[1]) : NULL;
    bool wants_help = false;
    for (int k = 2; k < argc && strcmp(argv[k], "--") != 0; k++)
        wants_help = wants_help || asks_for_help(argv[k]);
    if (chosen && !wants_help)
        return run_command(chosen, argc - 2, argv + 2, members);
    return !members || members->member == 0 ? explain(argc, argv) : EXIT_DONE;
}

int run_program(int argc, char **argv, const team *members)
{
    install_allocators();
    /* A closed pipe or a file size limit is then a failed write like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    int exit_code = dispatch(argc, argv, members);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "veridmd: cannot write to standard output: %s\n", strerror(errno));
        exit_code = EXIT_ERROR;
    }
    vdmd_thread_cleanup();
    return exit_code;
}
