#include "io/snapshots/series.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/options.h"
#include "io/snapshots/digest.h"
#include "io/snapshots/stack.h"

enum { MAT_HEADER_BYTES = 128 };

typedef struct {
    const vdmd_files *names;
    vdmd_options *options; /* for one file */
    vdmd_mask *mask;
    vdmd_stack stack;
    slong rows, columns; /* of the first file */
    bool by_columns;
    vdmd_context *ctx;
} series;

/* A pipe is not opened, which would take its first bytes away. */
static bool is_from_matlab(const char *source)
{
    char *path = vdmd_string_copy(source), start[MAT_HEADER_BYTES];
    vdmd_split_variable(path);
    struct stat about;
    bool is_file = stat(path, &about) == 0 && S_ISREG(about.st_mode);
    int descriptor = is_file ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    vdmd_free(path);
    if (descriptor < 0)
        return false;
    ssize_t count = read(descriptor, start, sizeof start);
    close(descriptor);
    return count > 0 && vdmd_looks_like_mat((vdmd_span){start, (size_t)count});
}

static bool is_vector(const series *s)
{
    return s->rows == 1 || s->columns == 1;
}

/* A vector may be a row in one format and a column in another. */
static vdmd_status check_shape(series *s, const vdmd_loaded *file)
{
    slong rows = file->matrix->rows, columns = file->matrix->columns;
    if (s->stack.filled == 0) {
        s->rows = rows;
        s->columns = columns;
    }
    if ((rows == s->rows && columns == s->columns) ||
        (is_vector(s) && rows == s->columns && columns == s->rows))
        return VDMD_OK;
    return vdmd_fail(s->ctx, VDMD_INVALID,
                     "%s is %ld x %ld, but %s is %ld x %ld; as each file is one snapshot, all must "
                     "have one shape",
                     file->name, rows, columns, s->names->at[0], s->rows, s->columns);
}

static vdmd_status add_file(series *s, const char *source)
{
    vdmd_loaded file;
    vdmd_status status = vdmd_load_file(&file, source, s->options, s->ctx);
    if (status == VDMD_OK)
        status = check_shape(s, &file);
    if (status == VDMD_OK && s->by_columns) {
        vdmd_matrix_transpose(file.matrix);
        file.is_turned = true;
    }
    if (status == VDMD_OK)
        status = vdmd_mask_add_snapshot(s->mask, &file, s->ctx);
    if (status == VDMD_OK)
        status = vdmd_stack_push(&s->stack, file.matrix, s->ctx);
    vdmd_loaded_clear(&file);
    return status;
}

static vdmd_status add_files(series *s)
{
    vdmd_digest digest;
    vdmd_digest_start(&digest, s->ctx);
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < s->names->count; k++) {
        vdmd_progress(s->ctx, "reading file %ld of %ld", k + 1, s->names->count);
        digest.source = s->names->at[k];
        status = vdmd_unless_cancelled(add_file(s, digest.source), s->ctx);
    }
    vdmd_digest_finish(&digest);
    return status;
}

static void describe(const series *s)
{
    const vdmd_files *names = s->names;
    vdmd_text text = {0};
    vdmd_text_printf(&text, "each of the %ld files from %s to %s is one snapshot", names->count,
                     names->at[0], names->at[names->count - 1]);
    if (!is_vector(s))
        vdmd_text_printf(&text, ": %ld x %ld, taken %s", s->rows, s->columns,
                         s->by_columns ? "column by column" : "row by row");
    if (!is_vector(s) && names->count == 2)
        vdmd_text_append(&text, "; if they are X and Z, give Z as `next`");
    else if (!is_vector(s))
        vdmd_text_append(&text, "; files that each hold several times must be joined first");
    vdmd_note(s->ctx, "%s", text.data);
    vdmd_text_clear(&text);
}

vdmd_status vdmd_read_series(vdmd_matrix **matrix, vdmd_mask *mask, const vdmd_files *names,
                             const vdmd_options *options, vdmd_context *ctx)
{
    series s = {.names = names,
                .options = vdmd_options_copy(options),
                .mask = mask,
                .stack = {.count = names->count},
                .by_columns = is_from_matlab(names->at[0]),
                .ctx = ctx};
    /* No side of a file is time. */
    vdmd_options_set_number(s.options, VDMD_OPTION_ROWS, 0);
    vdmd_options_set_number(s.options, VDMD_OPTION_DELAY, 1);
    vdmd_status status = add_files(&s);
    if (status == VDMD_OK) {
        describe(&s);
        *matrix = vdmd_stack_take(&s.stack);
    }
    vdmd_stack_clear(&s.stack);
    vdmd_options_free(s.options);
    return status;
}
