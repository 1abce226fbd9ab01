#include <stdlib.h>

#include "cli/command.h"

void print_overview(FILE *stream)
{
    fputs("usage: veridmd COMMAND [ARGUMENTS]\n\n"
          "Dynamic Mode Decomposition in exact and ball arithmetic.\n\n",
          stream);
    for (const command *const *it = commands; *it; it++)
        fprintf(stream, "  %-9s %s\n", (*it)->name, (*it)->summary);
    fputs(
        "\nA matrix is a file (text, .npy, .npz, .mat, .mtx, .json), - for standard input, or a\n"
        "literal such as '[1 2; 3/4 0.1]'. 'veridmd COMMAND --help' lists a command's options.\n\n"
        "Exit codes: 0 done, 1 not as stated, 2 bad input or a failed write, 3 undecided.\n\n"
        "Example:\n  veridmd dmd '[1 2 3; 0 0 0]'\n",
        stream);
}

static void print_options(const char *heading, const option *options)
{
    printf("\n%s:\n", heading);
    for (; options->name; options++) {
        char *form = format_string("%s %s", options->name, options->value ? options->value : "");
        printf("  %-19s %s\n", form, options->help);
        free(form);
    }
}

void print_help(const command *chosen)
{
    printf("usage: veridmd %s %s\n\n%s\n", chosen->name, chosen->usage, chosen->details);
    print_options("Options", chosen->options);
    if (chosen->reads_data)
        print_options("Reading the data", input_options);
    print_options("Output", output_options);
    printf("\nExample:\n  veridmd %s %s\n", chosen->name, chosen->example);
}
