/* Choosing a writer by the extension. */
#include <math.h>
#include <string.h>

#include <veridmd/io.h>
#include <veridmd/mask.h>

#include "core/limits.h"
#include "core/matrix.h"
#include "core/memory.h"
#include "io/shared/gather.h"
#include "io/shared/write.h"
#include "io/writers.h"

enum { LONGEST_NAME = 63 }; /* MATLAB's limit */

typedef struct {
    const char *extension;
    vdmd_writer write_doubles; /* NULL for the formats that keep the matrix as it is */
    vdmd_notation notation;
    bool has_names;
} format;

static const format formats[] = {{".csv", .notation = VDMD_CSV},
                                 {".json", .notation = VDMD_JSON, .has_names = true},
                                 {".tex", .notation = VDMD_LATEX},
                                 {".npy", .write_doubles = vdmd_write_npy},
                                 {".npz", .write_doubles = vdmd_write_npz, .has_names = true},
                                 {".mat", .write_doubles = vdmd_write_mat, .has_names = true},
                                 {".mtx", .write_doubles = vdmd_write_mtx},
                                 {".h5", .write_doubles = vdmd_write_h5, .has_names = true},
                                 {".hdf5", .write_doubles = vdmd_write_h5, .has_names = true}};

static const format *format_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t k = 0; dot && k < sizeof formats / sizeof *formats; k++)
        if (vdmd_span_is(vdmd_span_of(dot), formats[k].extension))
            return &formats[k];
    return NULL;
}

static vdmd_status choose_format(const format **chosen, const char *path, vdmd_context *ctx)
{
    if (!path)
        return vdmd_missing("the path", ctx);
    *chosen = format_of(path);
    if (!*chosen)
        return vdmd_fail(
            ctx, VDMD_INVALID,
            "%s: the extension must be .csv, .json, .tex, .npy, .npz, .h5, .mat or .mtx", path);
    return (*chosen)->write_doubles == vdmd_write_h5 ? vdmd_can_write_h5(path, ctx) : VDMD_OK;
}

vdmd_status vdmd_matrix_can_save(const char *path, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    const format *chosen;
    return choose_format(&chosen, path, ctx);
}

typedef struct {
    const format *format;
    const char *const *names;
    const vdmd_matrix *const *matrices;
    slong count;
} saving;

static vdmd_status write_printout(FILE *stream, const char *path, const void *content,
                                  vdmd_context *ctx)
{
    (void)path;
    const saving *s = content;
    vdmd_status status = vdmd_matrix_print(stream, s->matrices[0], s->format->notation, ctx);
    fputc('\n', stream);
    return status;
}

static vdmd_status write_json_object(FILE *stream, const char *path, const void *content,
                                     vdmd_context *ctx)
{
    (void)path;
    const saving *s = content;
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < s->count; k++) {
        fprintf(stream, "%c\n  \"%s\": ", k == 0 ? '{' : ',', s->names[k]);
        status = vdmd_matrix_print(stream, s->matrices[k], VDMD_JSON, ctx);
    }
    fputs("\n}\n", stream);
    return status;
}

/* A state is a whole row or a whole column, so it shows at an edge. */
static bool has_missing_states(const vdmd_matrix *matrix)
{
    bool has_one = false;
    for (slong i = 0; matrix->columns > 0 && i < matrix->rows; i++)
        has_one = has_one || vdmd_entry_is_missing(matrix, i, 0);
    for (slong j = 0; matrix->rows > 0 && j < matrix->columns; j++)
        has_one = has_one || vdmd_entry_is_missing(matrix, 0, j);
    return has_one;
}

/* As vdmd_matrix_to_doubles by columns, but a missing entry is NaN. */
static vdmd_status read_with_missing(double *values, const vdmd_matrix *matrix, bool is_complex,
                                     vdmd_context *ctx)
{
    int layout = VDMD_COLUMN_MAJOR | (is_complex ? VDMD_COMPLEX : 0);
    if (!has_missing_states(matrix))
        return vdmd_matrix_to_doubles(values, matrix, layout, ctx);
    vdmd_block whole = vdmd_block_of_array(values, matrix->rows, matrix->columns, layout);
    if (!vdmd_matrix_read(matrix, &whole))
        return vdmd_matrix_unreadable(ctx);
    for (slong k = 0; k < whole.columns * whole.column_stride; k++) {
        slong i = k % whole.column_stride / whole.row_stride, j = k / whole.column_stride;
        if (vdmd_entry_is_missing(matrix, i, j))
            values[k] = NAN; /* also in an imaginary part that only other members have */
        else if (!isfinite(values[k]))
            return vdmd_fail(ctx, VDMD_LIMIT, "row %ld, column %ld is too large for a double",
                             vdmd_row_number(matrix, i), j + 1);
    }
    return VDMD_OK;
}

static vdmd_status round_matrix(vdmd_rounded *rounded, const vdmd_matrix *matrix, bool is_complex,
                                const char *place, vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_check_shape(matrix->rows, matrix->columns, VDMD_MOST_DOUBLES, place, ctx);
    if (status != VDMD_OK)
        return status;
    size_t entry = (is_complex ? 2 : 1) * sizeof(double);
    *rounded = (vdmd_rounded){vdmd_allocate_large(matrix->rows * matrix->columns, entry),
                              matrix->rows, matrix->columns, is_complex};
    status = read_with_missing(rounded->values, matrix, is_complex, ctx);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, "%s: %s; .csv and .json hold any number", place,
                       vdmd_context_error(ctx));
    return status;
}

/* All members of a team round their rows to one type, and learn whether any entry is enclosed. */
static vdmd_status round_variable(vdmd_rounded *rounded, bool *has_enclosed, const char *path,
                                  const saving *s, slong k, vdmd_context *ctx)
{
    const char *step = "rounding a result";
    const vdmd_matrix *matrix = s->matrices[k];
    int64_t any[] = {matrix->is_complex, vdmd_matrix_kind(matrix) == VDMD_ENCLOSED};
    vdmd_status status =
        vdmd_share_combine(any, 2, VDMD_TEAM_MAXIMUM, &matrix->share, step, VDMD_OK, ctx);
    if (status != VDMD_OK)
        return status;
    *has_enclosed = *has_enclosed || any[1];
    vdmd_text place = {0};
    vdmd_text_append(&place, path);
    if (s->count > 1)
        vdmd_text_printf(&place, ":%s", s->names[k]);
    status = round_matrix(rounded, matrix, any[0], place.data, ctx);
    vdmd_text_clear(&place);
    return vdmd_share_meet(&matrix->share, step, 0, status, ctx);
}

static bool is_for_team(const saving *s)
{
    bool is = false;
    for (slong k = 0; k < s->count; k++)
        is = is || s->matrices[k]->share.is_shared;
    return is;
}

/* What a team saves is written by member 0. */
static vdmd_status write_once(const char *path, vdmd_writer writer, const void *content,
                              const saving *s, vdmd_context *ctx)
{
    if (!is_for_team(s))
        return vdmd_write_file(path, writer, content, ctx);
    vdmd_status status =
        vdmd_is_leader(ctx) ? vdmd_write_file(path, writer, content, ctx) : VDMD_OK;
    return vdmd_team_meet("writing a file", 0, status, ctx);
}

static vdmd_status write_rounded(const char *path, vdmd_rounded *rounded, const saving *s,
                                 vdmd_context *ctx)
{
    if (s->format->write_doubles == vdmd_write_npy && is_for_team(s))
        return vdmd_write_shared_npy(path, rounded, &s->matrices[0]->share, ctx);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < s->count; k++)
        if (s->matrices[k]->share.is_shared)
            status = vdmd_gather_rounded(&rounded[k], &s->matrices[k]->share, ctx);
    if (status != VDMD_OK)
        return status;
    return write_once(path, s->format->write_doubles, &(vdmd_arrays){s->count, s->names, rounded},
                      s, ctx);
}

static vdmd_status save_rounded(const char *path, const saving *s, vdmd_context *ctx)
{
    vdmd_rounded *rounded = vdmd_allocate(s->count, sizeof *rounded);
    vdmd_status status = VDMD_OK;
    bool has_enclosed = false;
    for (slong k = 0; status == VDMD_OK && k < s->count; k++)
        status = round_variable(&rounded[k], &has_enclosed, path, s, k, ctx);
    if (status == VDMD_OK)
        status = write_rounded(path, rounded, s, ctx);
    if (status == VDMD_OK)
        vdmd_note(ctx, "%s: %s are rounded to the nearest double; .csv and .json keep more", path,
                  has_enclosed ? "midpoints" : "entries");
    for (slong k = 0; k < s->count; k++)
        vdmd_free(rounded[k].values);
    flint_free(rounded);
    return status;
}

static vdmd_status save_text(const char *path, vdmd_writer writer, const saving *s,
                             vdmd_context *ctx)
{
    vdmd_matrix **gathered = (vdmd_matrix **)vdmd_allocate(s->count, sizeof(vdmd_matrix *));
    const vdmd_matrix **whole =
        (const vdmd_matrix **)vdmd_allocate(s->count, sizeof(vdmd_matrix *));
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < s->count; k++) {
        if (s->matrices[k]->share.is_shared)
            status = vdmd_gather_matrix(&gathered[k], s->matrices[k], WORD_MAX, ctx);
        whole[k] = gathered[k] ? gathered[k] : s->matrices[k];
    }
    if (status == VDMD_OK)
        status = write_once(path, writer, &(saving){s->format, s->names, whole, s->count}, s, ctx);
    for (slong k = 0; k < s->count; k++)
        vdmd_matrix_free(gathered[k]);
    flint_free((void *)gathered);
    flint_free((void *)whole);
    return status;
}

vdmd_status vdmd_matrix_save(const char *path, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!matrix)
        return vdmd_missing("the matrix to save", ctx);
    saving s = {NULL, (const char *const[]){"A"}, &matrix, 1};
    vdmd_status status = choose_format(&s.format, path, ctx);
    if (status != VDMD_OK)
        return status;
    if (s.format->write_doubles)
        return save_rounded(path, &s, ctx);
    return save_text(path, write_printout, &s, ctx);
}

static bool is_variable_name(const char *name)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (const char *c = name; *c; c++)
        if (!vdmd_is_one_of(*c, letters) && !vdmd_is_one_of(*c, "0123456789_"))
            return false;
    return vdmd_is_one_of(*name, letters) && strlen(name) <= LONGEST_NAME;
}

static vdmd_status check_variables(const char *path, const saving *s, vdmd_context *ctx)
{
    if (s->count < 1 || !s->names || !s->matrices)
        return vdmd_fail(ctx, VDMD_INVALID, "%s: there is no matrix to write", path);
    for (slong k = 0; k < s->count; k++) {
        const char *name = s->names[k];
        if (!name)
            return vdmd_fail(ctx, VDMD_INVALID, "%s: name %ld is NULL", path, k);
        if (!is_variable_name(name))
            return vdmd_fail(ctx, VDMD_INVALID,
                             "%s: '%s' is no name for a variable; use a letter, and then up to %d "
                             "letters, digits and underscores",
                             path, vdmd_excerpt_of(vdmd_span_of(name)).text, LONGEST_NAME - 1);
        if (!s->matrices[k])
            return vdmd_fail(ctx, VDMD_INVALID, "%s: the matrix %s is NULL", path, name);
        for (slong j = 0; j < k; j++)
            if (strcmp(s->names[j], name) == 0)
                return vdmd_fail(ctx, VDMD_INVALID, "%s: two variables are named %s", path, name);
    }
    return VDMD_OK;
}

static vdmd_status save_first(const char *path, const saving *s, vdmd_context *ctx)
{
    bool is_left_to_leader = is_for_team(s) && !s->matrices[0]->share.is_shared;
    vdmd_status status = VDMD_OK;
    if (!is_left_to_leader || vdmd_is_leader(ctx))
        status = vdmd_matrix_save(path, s->matrices[0], ctx);
    if (is_left_to_leader)
        status = vdmd_team_meet("writing a file", 0, status, ctx);
    if (status != VDMD_OK || s->count == 1)
        return status;
    vdmd_text others = {0};
    for (slong k = 1; k < s->count; k++)
        vdmd_text_printf(&others, "%s%s", k > 1 ? ", " : "", s->names[k]);
    vdmd_note(ctx, "%s: holds only %s, and not %s; .mat, .npz, .h5 and .json hold several", path,
              s->names[0], others.data);
    vdmd_text_clear(&others);
    return VDMD_OK;
}

vdmd_status vdmd_matrices_save(const char *path, const char *const *names,
                               const vdmd_matrix *const *matrices, long count, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    saving s = {NULL, names, matrices, count};
    vdmd_status status = choose_format(&s.format, path, ctx);
    if (status != VDMD_OK)
        return status;
    status = check_variables(path, &s, ctx);
    if (status != VDMD_OK)
        return status;
    if (!s.format->has_names)
        return save_first(path, &s, ctx);
    if (s.format->write_doubles)
        return save_rounded(path, &s, ctx);
    return save_text(path, write_json_object, &s, ctx);
}
