/* Matrices and methods named on the command line. */
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"

const option input_options[] = {
    {"--rows", NULL, "snapshots are rows, not columns"},
    {"--columns", "LIST", "keep these columns of the file: numbers, ranges (2:10) or names"},
    {"--as-double", NULL, "round text to the nearest double first, as NumPy would"},
    {"--drop-missing", NULL, "leave out each state that has a NaN, NA or empty cell"},
    {"--delimiter", "NAME", "comma, semicolon, tab, space or pipe (detected)"},
    {"--decimal", "MARK", "point or comma (detected)"},
    {"--header", "yes|no", "whether the first row holds names (detected)"},
    {"--labels", "yes|no", "whether the first column holds labels (detected)"},
    {"--skip", "N", "ignore the first N lines"},
    {0}};

static void set_choice(invocation *call, vdmd_options *options, const char *name,
                       vdmd_number_option key)
{
    const char *text = option_text(call, name);
    if (text && strcmp(text, "yes") != 0 && strcmp(text, "no") != 0)
        fail(call, "%s '%s': choose yes or no", name, text);
    if (text)
        vdmd_options_set_number(options, key, strcmp(text, "yes") == 0);
}

/* --as-double holds for every matrix; the rest describes the data's files only. */
static vdmd_options *reading_options(invocation *call, bool is_data)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_AS_DOUBLE,
                            option_text(call, "--as-double") != NULL);
    /* Left unset, the option is what the message on a missing value advises. */
    if (!is_data || option_text(call, "--drop-missing"))
        vdmd_options_set_number(options, VDMD_OPTION_DROP_MISSING, is_data);
    if (!is_data)
        return options;
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, option_text(call, "--rows") != NULL);
    vdmd_options_set_number(options, VDMD_OPTION_SKIP, option_number(call, "--skip", 0, 0));
    vdmd_options_set_text(options, VDMD_OPTION_COLUMNS, option_text(call, "--columns"));
    vdmd_options_set_text(options, VDMD_OPTION_DELIMITER, option_text(call, "--delimiter"));
    vdmd_options_set_text(options, VDMD_OPTION_DECIMAL, option_text(call, "--decimal"));
    set_choice(call, options, "--header", VDMD_OPTION_HEADER);
    set_choice(call, options, "--labels", VDMD_OPTION_LABELS);
    return options;
}

static bool may_read(invocation *call, const char *source)
{
    bool is_stdin = source && strcmp(source, "-") == 0;
    if (is_stdin && call->has_read_stdin)
        fail(call, "standard input (-) can supply only one matrix");
    call->has_read_stdin = call->has_read_stdin || is_stdin;
    return source && !call->exit_code;
}

/* Frees the options. Without any, the source is a number and never a file. */
static const vdmd_matrix *load(invocation *call, const char *name, vdmd_options *options)
{
    const char *source = option_text(call, name);
    vdmd_matrix *matrix = NULL;
    if (may_read(call, source)) {
        vdmd_status status = options ? vdmd_matrix_load(&matrix, source, options, call->ctx)
                                     : vdmd_matrix_parse(&matrix, source, NULL, call->ctx);
        if (succeeds(call, status, name))
            keep(call, matrix);
    }
    vdmd_options_free(options);
    return matrix;
}

static void load_operands(invocation *call, const vdmd_options *options)
{
    const char **sources = (const char **)allocate((size_t)call->argument_count, sizeof *sources);
    long count = 0;
    for (int k = 0; k < call->argument_count; k++)
        if (!call->arguments[k].option)
            sources[count++] = call->arguments[k].value;
    vdmd_matrix *data, *next;
    const char *next_source = option_text(call, "--next");
    vdmd_status status = call->team
                             ? vdmd_snapshots_load_shared(&data, &next, &call->mask, sources[0],
                                                          next_source, options, call->ctx)
                             : vdmd_snapshots_load(&data, &next, &call->mask, sources, count,
                                                   next_source, options, call->ctx);
    if (succeeds(call, status, NULL)) {
        call->data = keep(call, data);
        vdmd_options_set_matrix(call->options, VDMD_OPTION_NEXT, keep(call, next));
        vdmd_options_set_number(call->options, VDMD_OPTION_DROP_MISSING,
                                option_text(call, "--drop-missing") != NULL);
    }
    free((void *)sources);
}

const vdmd_matrix *load_data(invocation *call, bool are_snapshots)
{
    if (call->data)
        return call->data;
    vdmd_options *options = reading_options(call, true);
    vdmd_options_set_number(options, VDMD_OPTION_AS_SNAPSHOTS, are_snapshots);
    vdmd_options_set_number(options, VDMD_OPTION_DELAY, option_number(call, "--delay", 1, 1));
    may_read(call, option_text(call, "--next"));
    if (may_read(call, operand(call)))
        load_operands(call, options);
    vdmd_options_free(options);
    return call->data;
}

static vdmd_status read_by_state(vdmd_matrix **matrix, const invocation *call, const char *source,
                                 int sides, long delay, const vdmd_options *options)
{
    if (call->team && sides & VDMD_STATE_ROWS && !(sides & VDMD_STATE_COLUMNS))
        return vdmd_matrix_load_shared(matrix, source, call->data, call->mask, sides, delay,
                                       options, call->ctx);
    return vdmd_matrix_load_masked(matrix, source, call->mask, sides, delay, options, call->ctx);
}

/* Frees the options. The data comes first where it decides the mask or the share, and else last, so
 * that a mistake in a small file shows at once. */
static const vdmd_matrix *load_masked(invocation *call, const char *name, int sides, long delay,
                                      vdmd_options *options)
{
    const char *source = option_text(call, name);
    vdmd_matrix *matrix = NULL;
    if (source && (option_text(call, "--drop-missing") || call->team))
        load_data(call, true);
    if (may_read(call, source) &&
        succeeds(call, read_by_state(&matrix, call, source, sides, delay, options), name))
        keep(call, matrix);
    vdmd_options_free(options);
    return matrix;
}

const vdmd_matrix *load_by_state(invocation *call, const char *name, int sides, long delay)
{
    return load_masked(call, name, sides, delay, reading_options(call, false));
}

static vdmd_options *series_options(invocation *call)
{
    vdmd_options *options = reading_options(call, false);
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, option_text(call, "--rows") != NULL);
    return options;
}

const vdmd_matrix *load_start(invocation *call)
{
    if (option_number(call, "--delay", 1, 1) > 1)
        return load_masked(call, "--from", VDMD_STATE_ROWS, 1, series_options(call));
    return load_by_state(call, "--from", VDMD_STATE_ROWS | VDMD_STATE_VECTOR, 1);
}

const vdmd_matrix *load_matrix(invocation *call, const char *name)
{
    return load(call, name, reading_options(call, false));
}

const vdmd_matrix *load_series(invocation *call, const char *name)
{
    return load(call, name, series_options(call));
}

const vdmd_matrix *load_number(invocation *call, const char *name)
{
    return load(call, name, NULL);
}

vdmd_method *load_method(invocation *call, const char *source)
{
    vdmd_method *method = NULL;
    if (may_read(call, source))
        succeeds(call, vdmd_method_load(&method, source, call->ctx), NULL);
    return method;
}

const char *data_name(const invocation *call)
{
    const char *source = operand(call);
    if (!source || strchr(source, '[') || operand_count(call) > 1)
        return NULL;
    return strcmp(source, "-") == 0 ? "standard input" : source;
}
