#include <stdlib.h>

#include "cli/command.h"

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
    if (chosen->has_model)
        print_options("The model", model_options);
    if (chosen->reads_data)
        print_options("Reading the data", input_options);
    print_options("Output", output_options);
    printf("\nExample:\n  veridmd %s %s\n", chosen->name, chosen->example);
}
