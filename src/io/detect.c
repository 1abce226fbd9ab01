/* Telling the format from the content; a file's name is never trusted. */
#include <string.h>

#include "core/options.h"
#include "io/input.h"
#include "io/binary/npy.h"
#include "io/text/names.h"
#include "io/text/number.h"

static bool has_magic(vdmd_span content, const char *magic)
{
    return content.length >= strlen(magic) && memcmp(content.start, magic, strlen(magic)) == 0;
}

/* "[1 2; 3 4]" and "[[1, 2]]", but not a header such as "[s],[m]". */
static bool opens_literal(vdmd_span rest)
{
    vdmd_span word;
    return vdmd_next_word(&word, &rest) && vdmd_is_one_of(*word.start, "0123456789+-.[{(\"i");
}

bool vdmd_is_literal(const char *source)
{
    vdmd_span text = vdmd_span_trim(vdmd_span_of(source));
    return vdmd_span_starts_with(text, "[") || vdmd_span_starts_with(text, "\u2212") ||
           vdmd_parse_number(NULL, NULL, text) < VDMD_NUMBER_EMPTY;
}

/* A literal or JSON may stand under comments, or in the code fence of a README. */
static vdmd_span without_fence(vdmd_span text, const char *start)
{
    const char *fence = strstr(start, "\n```");
    return (vdmd_span){start, (size_t)((fence ? fence : text.start + text.length) - start)};
}

static vdmd_status read_text(vdmd_matrix **matrix, vdmd_span text, vdmd_reading *reading)
{
    vdmd_span line, rest = text;
    slong skipped = vdmd_option_number(reading->options, VDMD_OPTION_SKIP, 0), bad_banner = 0;
    for (slong number = 1; vdmd_next_line(&line, &rest); number++) {
        line = vdmd_span_trim(line);
        if (number > skipped && vdmd_resembles_mtx_banner(line))
            bad_banner = number;
        if (vdmd_is_mtx_banner(line))
            return vdmd_read_mtx(matrix, text, reading);
        if (vdmd_span_starts_with(line, "# name:") && vdmd_span_starts_with(rest, "# type:"))
            return vdmd_read_octave(matrix, text, reading);
        if (line.length == 0 || vdmd_is_one_of(*line.start, "#%`") ||
            vdmd_span_starts_with(line, "//"))
            continue;
        vdmd_span body = without_fence(text, line.start);
        if (*line.start == '[' && opens_literal((vdmd_span){body.start + 1, body.length - 1}))
            return vdmd_read_literal(matrix, body, reading);
        if (*line.start == '{')
            return vdmd_read_json(matrix, body, reading);
        if (vdmd_is_one_of(*line.start, "\\$") && strstr(line.start, "\\begin{"))
            return vdmd_read_tex(matrix, body, reading);
        break;
    }
    if (bad_banner > 0)
        return vdmd_fail(
            reading->ctx, VDMD_INVALID,
            "%s:%ld: a Matrix Market banner must start with %%%%MatrixMarket; mend it, "
            "or give `skip` %ld if a plain table follows",
            reading->name, bad_banner, bad_banner);
    return vdmd_read_table(matrix, text, reading);
}

static const char *advice_for(vdmd_span content)
{
    if (has_magic(content, "\x1f\x8b"))
        return "this is a gzip file; pipe it in with zcat and give - as the file";
    if (has_magic(content, "\x89HDF"))
        return "plain HDF5 is not read; save the dataset as .npy, or as MATLAB's -v7.3";
    if (has_magic(content, "\xd0\xcf\x11\xe0"))
        return "spreadsheet files are not read; save the sheet as CSV";
    if (has_magic(content, "version https://git-lfs"))
        return "this is a Git LFS pointer; fetch the data with git lfs pull";
    return has_magic(content, "MATLAB 5.0 MAT-file") ? "the MAT file is cut short" : NULL;
}

vdmd_status vdmd_read_any(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    if (has_magic(content, VDMD_NPY_MAGIC))
        return vdmd_read_npy(matrix, content, reading);
    if (has_magic(content, "PK\3\4") || has_magic(content, "PK\5\6"))
        return vdmd_read_npz(matrix, content, reading);
    if (vdmd_looks_like_mat(content))
        return vdmd_read_mat_bytes(matrix, content, reading);
    const char *advice = advice_for(content);
    if (advice)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: %s", reading->name, advice);
    vdmd_text text = {0};
    vdmd_status status = vdmd_decode_text(&text, content, reading->name, reading->ctx);
    vdmd_span decoded = {text.data, text.length};
    if (status == VDMD_OK)
        status = read_text(matrix, decoded, reading);
    /* Only after a failure, since a table's header may start with the same words. */
    if (status == VDMD_INVALID &&
        (has_magic(content, "trajectory (") || has_magic(content, "x0 in span X")))
        vdmd_set_error(
            reading->ctx,
            "%s; if this is a report for people, write the matrix with `format` csv or `output`",
            vdmd_context_error(reading->ctx));
    vdmd_text_clear(&text);
    return status;
}
