/* One matrix reader, named by READER when compiling. The last byte chooses the options. Whatever is
 * read must also survive being printed and read again. */
#include <stdlib.h>

#include "fuzz/fuzz.h"
#include "io/input.h"
#include "io/text/foam.h"
#include "io/text/fortran.h"
#include "io/text/printed.h"

#ifndef READER
#define READER vdmd_read_table
#endif

static void require_round_trip(const vdmd_matrix *matrix, vdmd_notation notation, vdmd_context *ctx)
{
    char *text;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    vdmd_matrix_print(stream, matrix, notation, ctx);
    fclose(stream);
    vdmd_matrix *again = NULL;
    vdmd_reading reading = {.name = "again", .ctx = ctx};
    vdmd_status status = vdmd_read_any(&again, (vdmd_span){text, length}, &reading);
    if (status != VDMD_LIMIT && (status != VDMD_OK || !vdmd_matrix_equal(matrix, again)))
        abort();
    vdmd_matrix_free(again);
    free(text);
}

static vdmd_options *options_from(unsigned choice)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, choice % 8 == 1);
    vdmd_options_set_number(options, VDMD_OPTION_SKIP, choice % 8 == 3);
    if (choice % 8 == 4 || choice % 8 == 5)
        vdmd_options_set_number(options, choice % 8 == 4 ? VDMD_OPTION_HEADER : VDMD_OPTION_LABELS,
                                choice & 8);
    vdmd_options_set_text(options, VDMD_OPTION_DECIMAL, choice % 8 == 6 ? "comma" : NULL);
    return options;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    unsigned choice = size > 0 ? data[size - 1] : 0;
    vdmd_context *ctx = vdmd_context_new();
    vdmd_options *options = options_from(choice);
    vdmd_reading reading = {.name = "fuzz",
                            .variable = choice & 64 ? "a" : NULL,
                            .columns = choice % 8 == 7 ? "a,2:end" : NULL,
                            .options = options,
                            .ctx = ctx};
    vdmd_reader *reader = READER;
    vdmd_span content = {(const char *)data, size};
    vdmd_text text = {0};
    vdmd_matrix *matrix = NULL;
    bool is_binary =
        reader == vdmd_read_npy || reader == vdmd_read_npz || reader == vdmd_read_mat_bytes;
    vdmd_status status = is_binary ? VDMD_OK : vdmd_decode_text(&text, content, "fuzz", ctx);
    if (status == VDMD_OK)
        status =
            reader(&matrix, is_binary ? content : (vdmd_span){text.data, text.length}, &reading);
    if (status != VDMD_OK && !*vdmd_context_error(ctx))
        abort();
    if (status == VDMD_OK && !is_binary && matrix->rows > 0 && matrix->columns > 0 &&
        matrix->rows * matrix->columns < 64)
        require_round_trip(matrix, (vdmd_notation)(size % 3), ctx);
    vdmd_matrix_free(matrix);
    vdmd_text_clear(&text);
    vdmd_options_free(options);
    vdmd_context_free(ctx);
    return 0;
}
