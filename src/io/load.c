/* From a source's name to a matrix, and the options that hold for every format. */
#include "io/load.h"

#include <string.h>
#include <unistd.h>

#include "core/limits.h"
#include "core/options.h"
#include "io/file.h"
#include "io/input.h"
#include "io/loan.h"
#include "io/reserved.h"
#include "io/snapshots/mask.h"

static vdmd_status round_to_doubles(vdmd_matrix **matrix, const vdmd_reading *reading)
{
    vdmd_matrix *exact = *matrix;
    int layout = exact->is_complex ? VDMD_COMPLEX : VDMD_ROW_MAJOR;
    double *values = vdmd_allocate(exact->rows * exact->columns, (layout ? 2 : 1) * sizeof *values);
    vdmd_status status = vdmd_matrix_to_doubles(values, exact, layout, reading->ctx);
    *matrix = vdmd_matrix_adopt_doubles(values, exact->rows, exact->columns, layout);
    vdmd_matrix_free(exact);
    return status == VDMD_OK ? status
                             : vdmd_fail(reading->ctx, status, "%s: `as_double`: %s", reading->name,
                                         vdmd_context_error(reading->ctx));
}

static void turn(vdmd_loaded *loaded)
{
    vdmd_matrix_transpose(loaded->matrix);
    loaded->is_turned = !loaded->is_turned;
}

static vdmd_status apply_options(vdmd_loaded *loaded, vdmd_reading *reading, bool is_file)
{
    vdmd_matrix **matrix = &loaded->matrix;
    if (reading->variable)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: this format holds one matrix without a name; leave out ':%s'",
                         reading->name, reading->variable);
    if ((*matrix)->rows == 0 || (*matrix)->columns == 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the matrix is empty", reading->name);
    vdmd_status status = reading->columns ? vdmd_keep_columns(matrix, reading) : VDMD_OK;
    bool is_binary = status == VDMD_OK && (*matrix)->storage == VDMD_STORED_BINARY;
    if (is_binary && !reading->holes &&
        !reading->portion) /* else the search for NaN finds infinities too */
        status = vdmd_require_finite(*matrix, reading);
    if (status == VDMD_OK && !is_binary &&
        vdmd_option_number(reading->options, VDMD_OPTION_AS_DOUBLE, 0))
        status = round_to_doubles(matrix, reading);
    if (status != VDMD_OK)
        return status;
    if (is_file && !reading->portion &&
        vdmd_option_number(reading->options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        vdmd_note_time_axis(*matrix, reading);
    if (vdmd_option_number(reading->options, VDMD_OPTION_ROWS, 0))
        turn(loaded);
    /* One snapshot cannot be delayed, so these are the values of one state. */
    if ((*matrix)->columns == 1 && vdmd_option_number(reading->options, VDMD_OPTION_DELAY, 1) > 1)
        turn(loaded);
    return VDMD_OK;
}

static vdmd_reading start(vdmd_loaded *loaded, const char *name, const vdmd_options *options,
                          vdmd_context *ctx)
{
    *loaded = (vdmd_loaded){.name = vdmd_string_copy(name)};
    if (vdmd_option_number(options, VDMD_OPTION_DROP_MISSING, 0)) {
        loaded->holes = vdmd_allocate(1, sizeof *loaded->holes);
        vdmd_holes_init(loaded->holes);
    }
    return (vdmd_reading){.name = loaded->name,
                          .columns = vdmd_option_text(options, VDMD_OPTION_COLUMNS),
                          .options = options,
                          .ctx = ctx,
                          .holes = loaded->holes};
}

void vdmd_loaded_clear(vdmd_loaded *loaded)
{
    vdmd_matrix_free(loaded->matrix);
    if (loaded->holes)
        vdmd_holes_clear(loaded->holes);
    vdmd_free(loaded->holes);
    vdmd_free(loaded->name);
    *loaded = (vdmd_loaded){0};
}

static vdmd_status load_literal(vdmd_loaded *loaded, const char *literal,
                                const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_reading reading = start(loaded, vdmd_excerpt_of(vdmd_span_of(literal)).text, options, ctx);
    vdmd_text text = {0};
    vdmd_status status = vdmd_decode_text(&text, vdmd_span_of(literal), reading.name, ctx);
    if (status == VDMD_OK)
        status = vdmd_read_literal(&loaded->matrix, (vdmd_span){text.data, text.length}, &reading);
    vdmd_text_clear(&text);
    return status == VDMD_OK ? apply_options(loaded, &reading, false) : status;
}

static vdmd_status load_loan(vdmd_loaded *loaded, const vdmd_loan *loan,
                             const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_reading reading = start(loaded, loan->name, options, ctx);
    vdmd_status status = vdmd_read_loan(&loaded->matrix, loan, &reading);
    return status == VDMD_OK ? apply_options(loaded, &reading, true) : status;
}

const char *vdmd_split_variable(char *path)
{
    char *colon = strrchr(path, ':');
    if (!colon || colon == path || !colon[1] || access(path, F_OK) == 0)
        return NULL;
    *colon = '\0';
    return colon + 1;
}

vdmd_status vdmd_admit_source(const char *source, vdmd_context *ctx)
{
    char *path = vdmd_string_copy(source);
    vdmd_split_variable(path);
    vdmd_status status = vdmd_admit_path(path, ctx);
    vdmd_free(path);
    return status;
}

vdmd_status vdmd_load_portion(vdmd_loaded *loaded, const char *source, const vdmd_portion *portion,
                              const vdmd_options *options, vdmd_context *ctx)
{
    const vdmd_loan *loan = vdmd_find_loan(source, ctx);
    if (loan)
        return load_loan(loaded, loan, options, ctx);
    char *path = vdmd_string_copy(source);
    const char *variable = vdmd_split_variable(path);
    vdmd_reading reading = start(loaded, vdmd_input_name(path), options, ctx);
    reading.variable = variable;
    reading.portion = portion;
    int descriptor;
    vdmd_status status = vdmd_open_input(&descriptor, path, ctx);
    if (status == VDMD_OK) {
        status = vdmd_read_open_file(&loaded->matrix, descriptor, path, &reading);
        close(descriptor);
    } else if (status == VDMD_IO && vdmd_is_one_of(*source, "0123456789-") &&
               strpbrk(source, " ;")) {
        vdmd_set_error(ctx, "%s; a literal needs brackets, as in '[1 2; 3 4]'",
                       vdmd_context_error(ctx));
    }
    if (status == VDMD_OK)
        status = apply_options(loaded, &reading, true);
    vdmd_free(path);
    return status;
}

vdmd_status vdmd_load_file(vdmd_loaded *loaded, const char *source, const vdmd_options *options,
                           vdmd_context *ctx)
{
    return vdmd_load_portion(loaded, source, NULL, options, ctx);
}

vdmd_status vdmd_load(vdmd_loaded *loaded, const char *source, const vdmd_options *options,
                      vdmd_context *ctx)
{
    if (vdmd_is_cancelled(ctx)) {
        *loaded = (vdmd_loaded){0};
        return vdmd_check_cancel(ctx);
    }
    if (vdmd_is_literal(source))
        return load_literal(loaded, source, options, ctx);
    return vdmd_load_file(loaded, source, options, ctx);
}

/* Hands the matrix over, less the states that have a missing value, and clears the rest. */
static vdmd_status finish(vdmd_matrix **matrix, vdmd_loaded *loaded, vdmd_status status,
                          vdmd_context *ctx)
{
    if (status == VDMD_OK && loaded->holes)
        status = vdmd_drop_own_missing(loaded, ctx);
    if (status == VDMD_OK)
        *matrix = vdmd_loaded_take(loaded);
    vdmd_loaded_clear(loaded);
    return status;
}

vdmd_status vdmd_matrix_parse(vdmd_matrix **matrix, const char *literal,
                              const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *matrix = NULL;
    if (!literal)
        return vdmd_missing("the literal", ctx);
    vdmd_loaded loaded;
    vdmd_status status = load_literal(&loaded, literal, options, ctx);
    return finish(matrix, &loaded, status, ctx);
}

vdmd_status vdmd_matrix_load(vdmd_matrix **matrix, const char *source, const vdmd_options *options,
                             vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *matrix = NULL;
    if (!source)
        return vdmd_missing("the source", ctx);
    vdmd_loaded loaded;
    vdmd_status status = vdmd_load(&loaded, source, options, ctx);
    return finish(matrix, &loaded, status, ctx);
}
