/* The command line, as options and operands in their order. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/command.h"

/* Also keeps the name nearest to this one in *nearest. */
static const option *option_of(const command *owner, const char *name, const char **nearest)
{
    const option *tables[] = {owner->options, output_options,
                              owner->has_model ? model_options : NULL,
                              owner->reads_data ? input_options : NULL};
    for (size_t k = 0; k < sizeof tables / sizeof(option *); k++)
        for (const option *it = tables[k]; it && it->name; it++) {
            if (strcmp(it->name, name) == 0)
                return it;
            *nearest = vdmd_nearer_name(name, *nearest, it->name);
        }
    return NULL;
}

/* What other programs, or our other commands, call the same thing. */
static const char *synonym_of(const command *owner, const char *name)
{
    static const char *const pairs[][2] = {{"-r", "--rank"},          {"--svd-rank", "--rank"},
                                           {"--svd_rank", "--rank"},  {"--dt", "--step"},
                                           {"--x0", "--from"},        {"--from", "--x0"},
                                           {"-f", "--format"},        {"--json", "--format"},
                                           {"--transpose", "--rows"}, {"-q", "--quiet"}};
    const char *unused = NULL;
    for (size_t k = 0; k < sizeof pairs / sizeof *pairs; k++)
        if (strcmp(pairs[k][0], name) == 0 && option_of(owner, pairs[k][1], &unused))
            return pairs[k][1];
    return NULL;
}

static void refuse_option(invocation *call, const char *name, const char *nearest)
{
    const char *here = call->command->name, *unused = NULL;
    const char *synonym = synonym_of(call->command, name);
    if (synonym)
        nearest = synonym;
    else if (strlen(name) <= 2)
        nearest = NULL;
    for (const command *const *other = commands; !synonym && *other; other++)
        if (option_of(*other, name, &unused)) {
            fail(call, "%s is an option of %s, not of %s; see 'veridmd %s --help'", name,
                 (*other)->name, here, here);
            return;
        }
    if (nearest)
        fail(call, "unknown option %s; did you mean %s?", name, nearest);
    else
        fail(call, "unknown option %s; see 'veridmd %s --help'", name, here);
}

/* Returns how many further words it used. */
static int parse_option(invocation *call, const char *word, const char *next)
{
    int length = (int)strcspn(word, "=");
    char *name = format_string("%.*s", length, word);
    const char *nearest = NULL, *attached = word[length] ? word + length + 1 : NULL;
    const option *found =
        option_of(call->command, strcmp(name, "--output") == 0 ? "-o" : name, &nearest);
    bool takes_next = found && found->value && !attached;
    const char *given = attached ? attached : "";
    if (!found)
        refuse_option(call, name, nearest);
    else if (takes_next && (!next || strncmp(next, "--", 2) == 0))
        fail(call, "%s needs a value: %s %s", name, name, found->value);
    else if (!found->value && attached)
        fail(call, "%s takes no value", name);
    else
        call->arguments[call->argument_count++] = (argument){found, takes_next ? next : given};
    free(name);
    return takes_next;
}

/* "-" is standard input, and "-3" a number. */
static bool looks_like_option(const char *word)
{
    return word[0] == '-' && word[1] && word[1] != '.' && word[1] != ':' &&
           !isdigit((unsigned char)word[1]);
}

static void refuse_operand(invocation *call, const char *word)
{
    const char *unused = NULL;
    bool is_piece = strchr(word, ']') ? !strchr(word, '[') : isdigit((unsigned char)*word);
    const char *hint = "";
    if (is_piece)
        hint = "; a literal needs quotes, as in '[1 2; 3 4]'";
    else if (option_of(call->command, "--next", &unused))
        hint = "; Z follows --next";
    fail(call, "'%s' is one argument too many%s\nusage: veridmd %s %s", word, hint,
         call->command->name, call->command->usage);
}

static bool is_no_file(const char *word)
{
    return strcmp(word, "-") == 0 ||
           (word[0] == '[' && !strpbrk(word, "*?") && access(word, F_OK) != 0);
}

/* Only files make a series. After --next, more of them come from a pattern that lacks its quotes.
 */
static void add_operand(invocation *call, const char *word)
{
    const command *chosen = call->command;
    const char *first = operand(call);
    const option *before = first ? call->arguments[call->argument_count - 1].option : NULL;
    if ((chosen->most_operands >= 0 && operand_count(call) == chosen->most_operands) ||
        (first && chosen->reads_data && (is_no_file(first) || is_no_file(word))))
        refuse_operand(call, word);
    else if (before && strcmp(before->name, "--next") == 0)
        fail(call,
             "'%s' is one argument too many; for several files, give --next a pattern in quotes",
             word);
    else
        call->arguments[call->argument_count++] = (argument){NULL, word};
}

void parse_arguments(invocation *call, int argc, char **argv)
{
    const command *chosen = call->command;
    call->arguments = allocate((size_t)argc, sizeof *call->arguments);
    bool has_options = true;
    for (int k = 0; k < argc && !call->exit_code; k++)
        if (has_options && strcmp(argv[k], "--") == 0)
            has_options = false;
        else if (has_options && looks_like_option(argv[k]))
            k += parse_option(call, argv[k], k + 1 < argc ? argv[k + 1] : NULL);
        else
            add_operand(call, argv[k]);
    if (operand_count(call) < chosen->least_operands)
        fail(call, "a file or a literal is missing\nusage: veridmd %s %s", chosen->name,
             chosen->usage);
}
