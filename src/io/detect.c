/* Telling the format from the content; a file's name is never trusted. */
#include <string.h>

#include "core/options.h"
#include "io/detect.h"
#include "io/input.h"
#include "io/binary/gzip.h"
#include "io/binary/hdf/hdf.h"
#include "io/binary/npy.h"
#include "io/text/foam.h"
#include "io/text/fortran.h"
#include "io/text/names.h"
#include "io/text/number.h"
#include "io/text/printed.h"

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
           vdmd_opens_array_call(text) || vdmd_parse_number(NULL, NULL, text) < VDMD_NUMBER_EMPTY;
}

/* A literal or JSON may stand under comments, or in the code fence of a README. */
static vdmd_span without_fence(vdmd_span text, const char *start)
{
    const char *fence = strstr(start, "\n```");
    return (vdmd_span){start, (size_t)((fence ? fence : text.start + text.length) - start)};
}

typedef struct {
    vdmd_reader *reader;
    vdmd_span body;
    slong bad_banner; /* its line, or 0 */
} text_format;

/* By the first line that is no comment. NULL for a table. */
static vdmd_reader *reader_of_body(vdmd_span body)
{
    if (vdmd_opens_array_call(body) ||
        (*body.start == '[' && opens_literal((vdmd_span){body.start + 1, body.length - 1})))
        return vdmd_read_literal;
    if (*body.start == '{')
        return vdmd_read_json;
    if (vdmd_is_one_of(*body.start, "\\$") && strstr(body.start, "\\begin{"))
        return vdmd_read_tex;
    return NULL;
}

static vdmd_reader *reader_of_rows(vdmd_span text)
{
    if (vdmd_is_foam_field(text))
        return vdmd_read_foam_field;
    if (vdmd_is_foam_probes(text))
        return vdmd_read_foam_probes;
    return vdmd_may_be_fortran(text) ? vdmd_read_fortran : vdmd_read_table;
}

static text_format format_of(vdmd_span text, const vdmd_options *options)
{
    vdmd_span line, rest = text;
    slong skipped = vdmd_option_number(options, VDMD_OPTION_SKIP, 0), bad_banner = 0;
    for (slong number = 1; vdmd_next_line(&line, &rest); number++) {
        line = vdmd_span_trim(line);
        if (number > skipped && vdmd_resembles_mtx_banner(line))
            bad_banner = number;
        if (vdmd_is_mtx_banner(line))
            return (text_format){vdmd_read_mtx, text, 0};
        if (vdmd_span_starts_with(line, "# name:") && vdmd_span_starts_with(rest, "# type:"))
            return (text_format){vdmd_read_octave, text, 0};
        if (line.length == 0 || vdmd_is_one_of(*line.start, "#%`") ||
            vdmd_span_starts_with(line, "//"))
            continue;
        vdmd_span body = without_fence(text, line.start);
        vdmd_reader *reader = reader_of_body(body);
        if (reader)
            return (text_format){reader, body, 0};
        break;
    }
    return (text_format){reader_of_rows(text), text, bad_banner};
}

bool vdmd_is_plain_table(vdmd_span text, const vdmd_options *options)
{
    text_format format = format_of(text, options);
    return format.reader == vdmd_read_table && format.bad_banner == 0;
}

static vdmd_status read_text(vdmd_matrix **matrix, vdmd_span text, vdmd_reading *reading)
{
    text_format format = format_of(text, reading->options);
    if (format.bad_banner > 0)
        return vdmd_fail(
            reading->ctx, VDMD_INVALID,
            "%s:%ld: a Matrix Market banner must start with %%%%MatrixMarket; mend it, "
            "or give `skip` %ld if a plain table follows",
            reading->name, format.bad_banner, format.bad_banner);
    return format.reader(matrix, format.body, reading);
}

static bool is_tar(vdmd_span content)
{
    enum { MAGIC_AT = 257 };
    return content.length > MAGIC_AT + 5 && memcmp(content.start + MAGIC_AT - 1, "\0ustar", 6) == 0;
}

static const char *advice_for(vdmd_span content)
{
    if (vdmd_is_gzip(content))
        return "this gzip file holds another; unpack it once with gunzip";
    if (is_tar(content))
        return "this is a tar archive; unpack it, and name the files in it";
    if (vdmd_is_binary_foam_field(content))
        return "binary OpenFOAM files are not read; set writeFormat to ascii in controlDict, and "
               "run foamFormatConvert";
    if (has_magic(content, "\xd0\xcf\x11\xe0"))
        return "spreadsheet files are not read; save the sheet as CSV";
    if (has_magic(content, "version https://git-lfs"))
        return "this is a Git LFS pointer; fetch the data with git lfs pull";
    return has_magic(content, "MATLAB 5.0 MAT-file") ? "the MAT file is cut short" : NULL;
}

static vdmd_status read_unpacked(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    if (has_magic(content, VDMD_NPY_MAGIC))
        return vdmd_read_npy(matrix, content, reading);
    if (has_magic(content, "PK\3\4") || has_magic(content, "PK\5\6"))
        return vdmd_read_npz(matrix, content, reading);
    if (vdmd_looks_like_mat(content))
        return vdmd_read_mat_bytes(matrix, content, reading);
    if (vdmd_looks_like_hdf(content))
        return vdmd_read_hdf_bytes(matrix, content, reading);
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

vdmd_status vdmd_read_any(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    if (!vdmd_is_gzip(content))
        return read_unpacked(matrix, content, reading);
    vdmd_text bytes = {0};
    vdmd_status status = vdmd_gunzip(&bytes, content, reading);
    if (status == VDMD_OK)
        status = read_unpacked(matrix, (vdmd_span){bytes.data, bytes.length}, reading);
    vdmd_text_clear(&bytes);
    return status;
}
