/* Choosing a writer by the extension. */
#include <string.h>

#include <veridmd/io.h>

#include "core/limits.h"
#include "core/matrix.h"
#include "io/writers.h"

typedef struct {
    const char *extension;
    vdmd_writer write_doubles; /* NULL for the formats that keep the matrix as it is */
    vdmd_notation notation;
} format;

static const format formats[] = {
    {".csv", NULL, VDMD_CSV},           {".json", NULL, VDMD_JSON},
    {".tex", NULL, VDMD_LATEX},         {".npy", vdmd_write_npy, VDMD_CSV},
    {".mat", vdmd_write_mat, VDMD_CSV}, {".mtx", vdmd_write_mtx, VDMD_CSV}};

static const format *format_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t k = 0; dot && k < sizeof formats / sizeof *formats; k++)
        if (vdmd_span_is(vdmd_span_of(dot), formats[k].extension))
            return &formats[k];
    return NULL;
}

vdmd_status vdmd_matrix_can_save(const char *path, vdmd_context *ctx)
{
    return format_of(path)
               ? VDMD_OK
               : vdmd_fail(ctx, VDMD_INVALID,
                           "%s: the extension must be .csv, .json, .tex, .npy, .mat or .mtx", path);
}

typedef struct {
    const vdmd_matrix *matrix;
    vdmd_notation notation;
} printout;

static vdmd_status write_printout(FILE *stream, const char *path, const void *content,
                                  vdmd_context *ctx)
{
    (void)path;
    const printout *what = content;
    vdmd_status status = vdmd_matrix_print(stream, what->matrix, what->notation, ctx);
    fputc('\n', stream);
    return status;
}

static vdmd_status save_rounded(const char *path, const vdmd_matrix *matrix, vdmd_writer writer,
                                vdmd_context *ctx)
{
    vdmd_status status =
        vdmd_check_shape(matrix->rows, matrix->columns, VDMD_MOST_DOUBLES, path, ctx);
    if (status != VDMD_OK)
        return status;
    size_t entry = (matrix->is_complex ? 2 : 1) * sizeof(double);
    vdmd_rounded rounded = {vdmd_allocate(matrix->rows * matrix->columns, entry), matrix->rows,
                            matrix->columns, matrix->is_complex};
    status = vdmd_matrix_to_doubles(
        rounded.values, matrix, VDMD_COLUMN_MAJOR | (matrix->is_complex ? VDMD_COMPLEX : 0), ctx);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, "%s: %s; .csv and .json hold any number", path,
                       vdmd_context_error(ctx));
    else if ((status = vdmd_write_file(path, writer, &rounded, ctx)) == VDMD_OK)
        vdmd_note(ctx, "%s: %s rounded to the nearest double; .csv and .json keep more", path,
                  vdmd_matrix_kind(matrix) == VDMD_ENCLOSED ? "midpoints are" : "entries are");
    vdmd_free(rounded.values);
    return status;
}

vdmd_status vdmd_matrix_save(const char *path, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    const format *chosen = format_of(path);
    if (!chosen)
        return vdmd_matrix_can_save(path, ctx);
    if (chosen->write_doubles)
        return save_rounded(path, matrix, chosen->write_doubles, ctx);
    return vdmd_write_file(path, write_printout, &(printout){matrix, chosen->notation}, ctx);
}
